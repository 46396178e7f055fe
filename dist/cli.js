#!/usr/bin/env node
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// <stdin>
var import_node_module = __toESM(require("node:module"));
var import_node_path2 = require("node:path");

// src/support/private-folder.ts
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
function privateFolder() {
  const user = process.geteuid?.();
  const path = (0, import_node_path.join)((0, import_node_os.tmpdir)(), `tsx-pages-${user ?? "user"}`);
  try {
    const isNew = (0, import_node_fs.mkdirSync)(path, { recursive: true, mode: 448 }) !== void 0;
    const stats = (0, import_node_fs.lstatSync)(path);
    const isOurs = user === void 0 || stats.uid === user && (stats.mode & 63) === 0;
    return stats.isDirectory() && isOurs ? { path, isNew } : void 0;
  } catch {
    return void 0;
  }
}

// <stdin>
var folder = import_node_module.default.enableCompileCache && privateFolder();
if (folder && !folder.isNew) import_node_module.default.enableCompileCache((0, import_node_path2.join)(folder.path, "compile-cache"));
require("./core.js").cli();

#!/usr/bin/env node
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/support/hash.ts
function hash(data) {
  return (0, import_node_crypto.hash)("sha256", data, "base64url").slice(0, LENGTH);
}
var import_node_crypto, LENGTH, CHUNK;
var init_hash = __esm({
  "src/support/hash.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    LENGTH = 22;
    CHUNK = 4 * 1024 * 1024;
  }
});

// src/support/private-folder.ts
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
var import_node_fs, import_node_os, import_node_path;
var init_private_folder = __esm({
  "src/support/private-folder.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_os = require("node:os");
    import_node_path = require("node:path");
  }
});

// src/support/replace-file.ts
function replaceFile(path, temporary, fill) {
  let isReplaced = false;
  try {
    (0, import_node_fs2.mkdirSync)((0, import_node_path2.dirname)(path), { recursive: true });
    if (fill() === false) return false;
    (0, import_node_fs2.renameSync)(temporary, path);
    return isReplaced = true;
  } finally {
    try {
      if (!isReplaced) (0, import_node_fs2.rmSync)(temporary);
    } catch {
    }
  }
}
var import_node_fs2, import_node_path2;
var init_replace_file = __esm({
  "src/support/replace-file.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    import_node_path2 = require("node:path");
  }
});

// src/support/bytecode-cache.ts
var bytecode_cache_exports = {};
__export(bytecode_cache_exports, {
  requireCached: () => requireCached
});
function requireCached(file) {
  const folder = "Deno" in globalThis ? void 0 : privateFolder();
  if (!folder || folder.isNew) return (0, import_node_module.createRequire)(file)(file);
  const { enableCompileCache } = import_node_module.default;
  enableCompileCache?.((0, import_node_path3.join)(folder.path, "compile-cache"));
  const cache = new BytecodeCache((0, import_node_path3.join)(folder.path, `bytecode-${hash(file + process.version)}`));
  process.once("exit", () => cache.save());
  return cache.load(file, LIBRARY);
}
var import_node_fs3, import_node_module, import_node_path3, import_node_vm, LIBRARY, SIBLING, BytecodeCache;
var init_bytecode_cache = __esm({
  "src/support/bytecode-cache.ts"() {
    "use strict";
    import_node_fs3 = require("node:fs");
    import_node_module = __toESM(require("node:module"), 1);
    import_node_path3 = require("node:path");
    import_node_vm = require("node:vm");
    init_hash();
    init_private_folder();
    init_replace_file();
    LIBRARY = /^\.\/vendor\//;
    SIBLING = /^\.\//;
    BytecodeCache = class {
      #path;
      #stored = /* @__PURE__ */ new Map();
      #loaded = /* @__PURE__ */ new Map();
      #hasMissed = false;
      /** All is read now, since a later read could count as one of the page that is being rendered. */
      constructor(path) {
        this.#path = path;
        try {
          const bytes = (0, import_node_fs3.readFileSync)(path);
          let at = bytes.indexOf("\n") + 1;
          for (const [file, checksum, length] of JSON.parse(bytes.toString("utf8", 0, at))) {
            this.#stored.set(file, { checksum, bytecode: bytes.subarray(at, at += length) });
          }
        } catch {
        }
      }
      /** Runs a CommonJS file. Of the files that it requires, those that match `cached` load here too. */
      load(file, cached) {
        const nodeRequire = (0, import_node_module.createRequire)(file);
        const known = nodeRequire.cache[file];
        if (known) return known.exports;
        const folder = (0, import_node_path3.dirname)(file);
        const require2 = (name) => cached.test(name) ? this.load((0, import_node_path3.join)(folder, name), SIBLING) : nodeRequire(name);
        const run = this.#compile(file).runInThisContext();
        const module2 = nodeRequire.cache[file] = new import_node_module.default(file);
        module2.filename = file;
        try {
          run.call(module2.exports, module2.exports, require2, module2, file, folder);
        } catch (error) {
          delete nodeRequire.cache[file];
          throw error;
        }
        module2.loaded = true;
        return module2.exports;
      }
      /** A run that needed another library has done another kind of work, so all of it is kept then. */
      save() {
        if (!this.#hasMissed) return;
        try {
          for (const [file, { script, sourceDigest }] of this.#loaded) {
            const bytecode = script.createCachedData();
            this.#stored.set(file, { checksum: sourceDigest + hash(bytecode), bytecode });
          }
          const stored = [...this.#stored];
          const rows = stored.map(([file, one]) => [file, one.checksum, one.bytecode.length]);
          const header = Buffer.from(`${JSON.stringify(rows)}
`);
          const bytes = Buffer.concat([header, ...stored.map(([, { bytecode }]) => bytecode)]);
          const temporary = `${this.#path}.${process.pid}.tmp`;
          replaceFile(this.#path, temporary, () => (0, import_node_fs3.writeFileSync)(temporary, bytes));
        } catch {
        }
      }
      #compile(file) {
        const source = (0, import_node_fs3.readFileSync)(file);
        const sourceDigest = hash(source);
        const stored = this.#stored.get(file);
        const isSound = stored !== void 0 && stored.checksum === sourceDigest + hash(stored.bytecode);
        const code = `(function (exports, require, module, __filename, __dirname) {${source}
})`;
        const cachedData = isSound ? stored.bytecode : void 0;
        const script = new import_node_vm.Script(code, { filename: file, cachedData });
        if (!isSound || script.cachedDataRejected) this.#hasMissed = true;
        this.#loaded.set(file, { script, sourceDigest });
        return script;
      }
    };
  }
});

// <stdin>
(init_bytecode_cache(), __toCommonJS(bytecode_cache_exports)).requireCached(require.resolve("./core.js")).cli();

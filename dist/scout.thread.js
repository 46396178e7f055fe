"use strict";

// src/engine/scout.thread.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_worker_threads = require("node:worker_threads");
var QUIET = { throwIfNoEntry: false };
import_node_worker_threads.parentPort.on("message", ({ root, paths, numbers, modes, stop }) => {
  let row = -1;
  for (const path of paths.split("\0")) {
    if (Atomics.load(stop, 0)) return;
    const at = ++row * 4;
    try {
      const stats = (0, import_node_fs.lstatSync)((0, import_node_path.isAbsolute)(path) ? path : `${root}/${path}`, QUIET);
      if (!stats?.isFile() || stats.size !== numbers[at] || stats.ino !== numbers[at + 1]) continue;
      if (stats.mtimeMs === numbers[at + 2] && stats.ctimeMs === numbers[at + 3]) Atomics.store(modes, row, stats.mode);
    } catch {
    }
  }
});

"use strict";

// src/engine/write.thread.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_worker_threads = require("node:worker_threads");
var { scratch, backlog } = import_node_worker_threads.workerData;
import_node_worker_threads.parentPort.on("message", ({ paths, ends, bytes }) => {
  const reply = paths.map((path, at) => {
    try {
      (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(path), { recursive: true });
      (0, import_node_fs.writeFileSync)(scratch, bytes.subarray(ends[at - 1] ?? 0, ends[at]));
      (0, import_node_fs.renameSync)(scratch, path);
      const { size, ino, mtimeMs, ctimeMs } = (0, import_node_fs.statSync)(path);
      return { size, ino, mtimeMs, ctimeMs };
    } catch {
      return null;
    }
  });
  import_node_worker_threads.parentPort.postMessage(reply);
  Atomics.sub(backlog, 0, 1);
});

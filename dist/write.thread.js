"use strict";

// src/engine/fs/write.thread.ts
var import_node_fs2 = require("node:fs");

// src/support/clock.ts
var { uptime } = process;

// src/support/dates.ts
var MONTHS = "january february march april may june july august september october november december".split(" ");
var ZONES = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9 },
  ...{ est: -5, edt: -4, mst: -7, mdt: -6, pst: -8, pdt: -7 }
};

// src/support/hash.ts
var CHUNK = 4 * 1024 * 1024;

// src/support/replace-file.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function replaceFile(path, temporary, fill) {
  let isReplaced = false;
  try {
    (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(path), { recursive: true });
    if (fill() === false) return false;
    (0, import_node_fs.renameSync)(temporary, path);
    return isReplaced = true;
  } finally {
    try {
      if (!isReplaced) (0, import_node_fs.rmSync)(temporary);
    } catch {
    }
  }
}

// src/support/shape.ts
var typed = (type) => [
  `a ${type}`,
  (value) => typeof value === type
];
var BOOLEAN = typed("boolean");

// src/support/text.ts
var MAX_SOURCE_BYTES = 32 * 1024 * 1024;

// src/support/threads.ts
var threads;
function loadThreads() {
  return threads ??= require("node:worker_threads");
}
function serveRequests(handle) {
  const { port, setup } = loadThreads().workerData;
  port.on("message", (request) => {
    const reply = handle(request, setup);
    if (reply !== void 0) port.postMessage(reply);
  });
}

// src/engine/fs/stat-cache.ts
var NUMBERS_PER_ROW = 4;
function writeRow(stat, numbers, row) {
  const at = row * NUMBERS_PER_ROW;
  numbers[at] = stat.size;
  numbers[at + 1] = stat.ino;
  numbers[at + 2] = stat.mtimeMs;
  numbers[at + 3] = stat.ctimeMs;
}

// src/engine/fs/write.thread.ts
serveRequests(({ paths, ends, bytes }, temporary) => {
  const stats = new Float64Array(paths.length * NUMBERS_PER_ROW).fill(NaN);
  paths.forEach((path, at) => {
    try {
      const content = bytes.subarray(ends[at - 1] ?? 0, ends[at]);
      replaceFile(path, temporary, () => (0, import_node_fs2.writeFileSync)(temporary, content));
      writeRow((0, import_node_fs2.statSync)(path), stats, at);
    } catch {
    }
  });
  return stats;
});

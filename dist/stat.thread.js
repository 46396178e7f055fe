"use strict";

// src/engine/fs/stat.thread.ts
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");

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
function matchesRow(stat, numbers, row) {
  const at = row * NUMBERS_PER_ROW;
  return numbers[at] === stat.size && numbers[at + 1] === stat.ino && numbers[at + 2] === stat.mtimeMs && numbers[at + 3] === stat.ctimeMs;
}

// src/engine/fs/stat.thread.ts
var NO_THROW = { throwIfNoEntry: false };
serveRequests(({ root, paths, numbers, modes, stop }) => {
  const list = paths.split("\0");
  for (let row = 0; row < list.length && !Atomics.load(stop, 0); row++) {
    const path = list[row];
    try {
      const stats = (0, import_node_fs.lstatSync)((0, import_node_path.isAbsolute)(path) ? path : `${root}/${path}`, NO_THROW);
      if (stats?.isFile() && matchesRow(stats, numbers, row)) Atomics.store(modes, row, stats.mode);
    } catch {
    }
  }
});

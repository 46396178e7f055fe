// Compares files with their stamps, ahead of the main thread. See StatCache.
import { lstatSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { serveRequests } from '../../support/index.ts'
import type { ScoutRequest } from './stat-cache.ts'

const QUIET = { throwIfNoEntry: false }

serveRequests(({ root, paths, numbers, modes, stop }: ScoutRequest): undefined => {
  let row = -1
  for (const path of paths.split('\0')) {
    if (Atomics.load(stop, 0)) return
    const at = ++row * 4
    try {
      const stats = lstatSync(isAbsolute(path) ? path : `${root}/${path}`, QUIET)
      if (!stats?.isFile() || stats.size !== numbers[at] || stats.ino !== numbers[at + 1]) continue
      if (stats.mtimeMs === numbers[at + 2] && stats.ctimeMs === numbers[at + 3])
        Atomics.store(modes, row, stats.mode)
    } catch {
      // The main thread looks for itself.
    }
  }
})

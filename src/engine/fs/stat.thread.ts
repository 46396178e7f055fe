// The stat cache's helper thread. It compares files with their rows, ahead of the main thread.
import { lstatSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { serveRequests } from '../../support/index.ts'
import { matchesRow, type PrefetchRequest } from './stat-cache.ts'

const NO_THROW = { throwIfNoEntry: false }

serveRequests(({ root, paths, numbers, modes, stop }: PrefetchRequest): undefined => {
  const list = paths.split('\0')
  for (let row = 0; row < list.length && !Atomics.load(stop, 0); row++) {
    const path = list[row]!
    try {
      const stats = lstatSync(isAbsolute(path) ? path : `${root}/${path}`, NO_THROW)
      if (stats?.isFile() && matchesRow(stats, numbers, row)) Atomics.store(modes, row, stats.mode)
    } catch {
      // The main thread checks this file itself.
    }
  }
})

// Writes the batches that WriteQueue sends.
import { statSync, writeFileSync } from 'node:fs'
import { replaceFile, serveRequests } from '../../support/index.ts'
import { NUMBERS_PER_ROW, writeRow } from './stat-cache.ts'
import type { WriteReply, WriteRequest } from './write-queue.ts'

serveRequests(({ paths, ends, bytes }: WriteRequest, temporary: string): WriteReply => {
  const stats = new Float64Array(paths.length * NUMBERS_PER_ROW).fill(NaN)
  paths.forEach((path, at) => {
    try {
      const content = bytes.subarray(ends[at - 1] ?? 0, ends[at])
      replaceFile(path, temporary, () => writeFileSync(temporary, content))
      writeRow(statSync(path), stats, at)
    } catch {
      // Its row stays NaN.
    }
  })
  return stats
})

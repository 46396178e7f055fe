// Writes the batches that WriteQueue sends.
import { statSync, writeFileSync } from 'node:fs'
import { replaceFile, serveRequests } from '../../support/index.ts'
import type { WriteReply, WriteRequest } from './write-queue.ts'

serveRequests(({ paths, ends, bytes }: WriteRequest, temporary: string): WriteReply =>
  paths.map((path, at) => {
    try {
      const content = bytes.subarray(ends[at - 1] ?? 0, ends[at])
      replaceFile(path, temporary, () => writeFileSync(temporary, content))
      const { size, ino, mtimeMs, ctimeMs } = statSync(path)
      return { size, ino, mtimeMs, ctimeMs }
    } catch {
      return null
    }
  }),
)

// The other side of WriterThread.
import { mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { parentPort, workerData } from 'node:worker_threads'
import type { Reply, Request } from './writer-thread.ts'

const { scratch, backlog } = workerData as { scratch: string; backlog: Int32Array }

parentPort!.on('message', ({ paths, ends, bytes }: Request) => {
  const reply: Reply = paths.map((path, at) => {
    try {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(scratch, bytes.subarray(ends[at - 1] ?? 0, ends[at]))
      renameSync(scratch, path)
      const { size, ino, mtimeMs, ctimeMs } = statSync(path)
      return { size, ino, mtimeMs, ctimeMs }
    } catch {
      return null
    }
  })
  parentPort!.postMessage(reply)
  Atomics.sub(backlog, 0, 1)
})

// A second thread that writes files, since the kernel takes about as long to create a page as we take to render it.
import { mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { parentPort, Worker, workerData } from 'node:worker_threads'
import type { Stamp } from './stamps.ts'

export interface FileToWrite {
  absolute: string
  bytes: Uint8Array
}

/** Null for a file that could not be written. The main thread tries those again, and deals with the error. */
type Reply = (Stamp | null)[]
type Request = { paths: string[]; ends: number[]; bytes: Uint8Array }

/** With more batches than this waiting, the main thread may as well write the next one itself. */
const MAX_BACKLOG = 3

export class WriterThread {
  readonly #worker: Worker
  /** How many batches it has yet to finish. It counts as busy until it has started. */
  readonly #backlog = new Int32Array(new SharedArrayBuffer(4)).fill(MAX_BACKLOG)
  readonly #waiting: ((reply: Reply) => void)[] = []
  #isDead = false

  constructor(scratch: string) {
    const source = `require(${JSON.stringify(__filename)}).writerThread()`
    this.#worker = new Worker(source, {
      eval: true,
      env: {},
      execArgv: [],
      workerData: { scratch, backlog: this.#backlog },
    })
    this.#worker.on('message', (reply: Reply) => this.#waiting.shift()!(reply))
    this.#worker.on('error', () => {
      this.#isDead = true
      for (const answer of this.#waiting.splice(0)) answer([])
    })
  }

  get hasRoom(): boolean {
    return !this.#isDead && Atomics.load(this.#backlog, 0) < MAX_BACKLOG
  }

  write(files: FileToWrite[]): Promise<Reply> {
    let end = 0
    const ends = files.map(({ bytes }) => (end += bytes.length))
    const bytes = new Uint8Array(end)
    files.forEach((file, at) => bytes.set(file.bytes, ends[at - 1] ?? 0))
    Atomics.add(this.#backlog, 0, 1)
    this.#worker.postMessage({ paths: files.map(({ absolute }) => absolute), ends, bytes } satisfies Request, [
      bytes.buffer,
    ])
    return new Promise((resolve) => this.#waiting.push(resolve))
  }

  stop(): void {
    this.#worker.unref()
    void this.#worker.terminate()
  }
}

/** The thread's side. */
export function main(): void {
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
  Atomics.store(backlog, 0, 0)
}

// A second thread that writes files, since the kernel takes about as long to create a page as we take to render it.
import type { Worker } from 'node:worker_threads'
import type { Stamp } from './stamps.ts'
import { startThread } from './threads.ts'

export interface FileToWrite {
  absolute: string
  bytes: Uint8Array
}

/** Null for a file that could not be written. The main thread tries those again, and deals with the error. */
export type Reply = (Stamp | null)[]
export type Request = { paths: string[]; ends: number[]; bytes: Uint8Array }

/** With more batches than this waiting, the main thread may as well write the next one itself. */
const MAX_BACKLOG = 8

export class WriterThread {
  /** How many batches it has yet to finish. It is shared, as the main thread may be too busy to take replies. */
  readonly #backlog = new Int32Array(new SharedArrayBuffer(4))
  readonly #waiting: ((reply: Reply) => void)[] = []
  #worker: Worker | undefined

  constructor(scratch: string) {
    this.#worker = startThread('write', { workerData: { scratch, backlog: this.#backlog } })
    this.#worker?.on('message', (reply: Reply) => this.#waiting.shift()?.(reply))
    this.#worker?.on('exit', () => {
      this.#worker = undefined
      for (const answer of this.#waiting.splice(0)) answer([])
    })
  }

  get hasRoom(): boolean {
    return this.#worker !== undefined && Atomics.load(this.#backlog, 0) < MAX_BACKLOG
  }

  write(files: FileToWrite[]): Promise<Reply> {
    let end = 0
    const ends = files.map(({ bytes }) => (end += bytes.length))
    const bytes = new Uint8Array(end)
    files.forEach((file, at) => bytes.set(file.bytes, ends[at - 1] ?? 0))
    Atomics.add(this.#backlog, 0, 1)
    const request: Request = { paths: files.map(({ absolute }) => absolute), ends, bytes }
    this.#worker!.postMessage(request, [bytes.buffer])
    this.#worker!.ref()
    return new Promise<Reply>((resolve) => this.#waiting.push(resolve)).finally(() => {
      // An idle thread must not hide that a page is stuck.
      if (this.#waiting.length === 0) this.#worker?.unref()
    })
  }

  stop(): void {
    void this.#worker?.terminate()
  }
}

import type { Files } from './files.ts'
import type { Digest } from './hash.ts'
import type { Writer } from './writer.ts'
import type { FileToWrite, WriterThread } from './writer-thread.ts'

/** The thread takes as long to start as this many files take to write. */
const THREAD_AFTER = 64
const BATCH_FILES = 32
const MAX_QUEUED_FILE = 256 * 1024

type Queued = FileToWrite & { path: string; digest: Digest }

/** Writes generated files: at once while they are few, and then in batches that a second thread shares. */
export class WriteQueue {
  readonly #files: Files
  readonly #writer: Writer
  readonly #scratch: string | undefined
  #count = 0
  #thread: WriterThread | undefined
  #batch: Queued[] = []
  #sent: Promise<void>[] = []
  #errors: [path: string, error: unknown][] = []

  constructor(files: Files, writer: Writer, scratch: string | undefined) {
    this.#files = files
    this.#writer = writer
    this.#scratch = scratch
  }

  /** The file is there, or its error is known, only after `drain`. */
  add(path: string, bytes: Uint8Array, digest: Digest): void {
    if (++this.#count === THREAD_AFTER && this.#scratch !== undefined) {
      const { WriterThread } = require('./writer-thread.ts') as typeof import('./writer-thread.ts')
      this.#thread = new WriterThread(this.#scratch)
    }
    if (!this.#thread || bytes.length > MAX_QUEUED_FILE)
      return this.#writer.write(path, bytes, digest)
    this.#batch.push({ path, absolute: this.#files.absolute(path), bytes, digest })
    if (this.#batch.length < BATCH_FILES) return
    const batch = this.#batch
    this.#batch = []
    if (!this.#thread.hasRoom) return batch.forEach((file) => this.#writeHere(file))
    const sent = this.#thread.write(batch).then((stamps) =>
      batch.forEach((file, at) => {
        const stamp = stamps[at]
        if (stamp) this.#files.wrote(file.path, file.digest, stamp)
        else this.#writeHere(file)
      }),
    )
    this.#sent.push(sent)
  }

  /** Finishes all the writes, and gives those that failed. */
  async drain(): Promise<[path: string, error: unknown][]> {
    // More may be added, and sent, while we wait.
    for (const sent of this.#sent) await sent
    for (const file of this.#batch.splice(0)) this.#writeHere(file)
    this.#thread?.stop()
    this.#thread = undefined
    this.#sent = []
    this.#count = 0
    return this.#errors.splice(0)
  }

  #writeHere({ path, bytes, digest }: Queued): void {
    try {
      this.#writer.write(path, bytes, digest)
    } catch (error) {
      this.#errors.push([path, error])
    }
  }
}

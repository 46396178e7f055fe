// Writes generated files: at once while they are few, and then in batches that a helper thread
// shares, since the kernel takes about as long to create a small file as we take to compute it.
import { HelperThread, type Digest } from '../../support/index.ts'
import type { Files } from './files.ts'
import { readRow } from './stat-cache.ts'
import type { Writer } from './writer.ts'

/** The thread takes as long to start as this many files take to write. */
const THREAD_AFTER = 64
const BATCH_FILES = 32
const MAX_QUEUED_BYTES = 256 * 1024
/** With more batches than this waiting, the main thread may as well write the next one itself. */
const MAX_BACKLOG = 8

/** The files' bytes lie end to end, so that they cross to the thread without a copy. */
export interface WriteRequest {
  paths: string[]
  ends: number[]
  bytes: Uint8Array
}

/**
 * A row of the stat cache for each file. It has NaN for one that could not be written: the main
 * thread tries that again, and has the error.
 */
export type WriteReply = Float64Array

interface Queued {
  path: string
  bytes: Uint8Array
  digest: Digest
}

export class WriteQueue {
  readonly #files: Files
  readonly #writer: Writer
  readonly #temporary: string | undefined
  readonly #announce: (batch: Queued[]) => void
  #count = 0
  #thread: HelperThread<WriteRequest, WriteReply> | undefined
  #batch: Queued[] = []
  /** The batches that the thread has yet to answer for, oldest first. */
  readonly #sent: Queued[][] = []
  readonly #errors: [path: string, error: unknown][] = []

  /**
   * With no `temporary` file for the thread's own use, there is no thread. `announce` is called
   * before files are written. If it throws, they are not.
   */
  constructor(
    files: Files,
    writer: Writer,
    temporary: string | undefined,
    announce: (batch: Queued[]) => void,
  ) {
    this.#announce = announce
    this.#files = files
    this.#writer = writer
    this.#temporary = temporary
  }

  /** The file is there, or its error is known, only after `drain`. */
  add(path: string, bytes: Uint8Array, digest: Digest): void {
    if (++this.#count === THREAD_AFTER && this.#temporary !== undefined) {
      this.#thread = HelperThread.start('write', this.#temporary)
    }
    if (!this.#thread || bytes.length > MAX_QUEUED_BYTES) {
      this.#announce([{ path, bytes, digest }])
      return this.#writer.write(path, bytes, digest)
    }
    this.#batch.push({ path, bytes, digest })
    if (this.#batch.length < BATCH_FILES) return
    this.#takeReplies()
    const batch = this.#takeBatch()
    if (this.#sent.length < MAX_BACKLOG) this.#send(batch)
    else for (const file of batch) this.#writeHere(file)
  }

  /** Finishes all the writes, and gives those that failed. */
  async drain(): Promise<[path: string, error: unknown][]> {
    // More may be added, and sent, while we wait.
    for (this.#takeReplies(); this.#sent.length > 0; this.#takeReplies()) {
      await this.#thread!.waitForReply()
    }
    for (const file of this.#takeBatch()) this.#writeHere(file)
    this.#thread?.stop()
    this.#thread = undefined
    this.#count = 0
    return this.#errors.splice(0)
  }

  /** The files that are waiting, once they have been announced. */
  #takeBatch(): Queued[] {
    const batch = this.#batch.splice(0)
    try {
      if (batch.length > 0) this.#announce(batch)
      return batch
    } catch (error) {
      for (const { path } of batch) this.#errors.push([path, error])
      return []
    }
  }

  #send(batch: Queued[]): void {
    let end = 0
    const ends = batch.map(({ bytes }) => (end += bytes.length))
    const bytes = Buffer.allocUnsafeSlow(end)
    batch.forEach((file, at) => bytes.set(file.bytes, ends[at - 1] ?? 0))
    const paths = batch.map(({ path }) => this.#files.absolute(path))
    this.#thread!.send({ paths, ends, bytes }, [bytes.buffer])
    this.#sent.push(batch)
  }

  #takeReplies(): void {
    while (this.#sent.length > 0) {
      const stats = this.#thread!.takeReply()
      if (!stats && !this.#thread!.hasEnded) return
      this.#sent.shift()!.forEach((file, at) => {
        const stat = stats && readRow(stats, at)
        if (stat && !Number.isNaN(stat.size)) this.#files.wrote(file.path, file.digest, stat)
        else this.#writeHere(file)
      })
    }
  }

  #writeHere({ path, bytes, digest }: Queued): void {
    try {
      this.#writer.write(path, bytes, digest)
    } catch (error) {
      this.#errors.push([path, error])
    }
  }
}

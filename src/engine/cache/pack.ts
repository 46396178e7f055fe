// The file that holds the cached outputs' bytes.
import { closeSync, constants, lstatSync, openSync, rmSync, writevSync } from 'node:fs'
import { join } from 'node:path'
import { CHUNK, readRange } from '../../support/index.ts'
import type { Blob } from './record.ts'

const READ_AHEAD = 128 * 1024

/**
 * The bytes of all outputs, end to end in one file. It only grows, so an older state stays true of
 * it.
 */
export class Pack {
  readonly number: number
  readonly name: string
  /** What `append` has taken, flushed or not. */
  size: number
  /** How much is safely in the file. After a failed write, nothing more is. */
  flushed: number
  failure: unknown
  readonly #path: string
  #fd: number | undefined
  #queue: Uint8Array[] = []
  #window: { start: number; bytes: Buffer } = { start: 0, bytes: Buffer.alloc(0) }

  /**
   * `size` is what the state vouches for. Anything after it is a killed build's, and is written
   * over.
   */
  constructor(folder: string, number: number, size: number) {
    this.number = number
    this.name = `pack-${number}`
    this.#path = join(folder, this.name)
    const stats = lstatSync(this.#path, { throwIfNoEntry: false })
    // Through a link, hard or soft, we would be writing to some other file.
    const usable = stats !== undefined && stats.isFile() && stats.nlink === 1 && size > 0
    if (stats && !usable) rmSync(this.#path, { recursive: true, force: true })
    this.size = this.flushed = usable ? Math.min(size, stats.size) : 0
  }

  #open(): number {
    return (this.#fd ??= openSync(this.#path, constants.O_RDWR | constants.O_CREAT))
  }

  append(chunks: Iterable<Uint8Array>): Blob {
    const at = this.size
    for (const chunk of chunks) {
      this.#queue.push(chunk)
      this.size += chunk.length
      if (this.size - this.flushed >= CHUNK) this.flush()
    }
    return { at, size: this.size - at }
  }

  /** Nothing here is checked: the caller compares the bytes with their digest. */
  read({ at, size }: Blob): Iterable<Buffer> {
    if (at + size > this.flushed) this.flush()
    return readRange(this.#open(), at, Math.min(size, this.flushed - at))
  }

  /** The same for a small blob. Blobs are mostly asked for in order, so this reads ahead. */
  readWhole(blob: Blob): Buffer {
    const { at, size } = blob
    let { start, bytes } = this.#window
    if (at < start || at + size > start + bytes.length) {
      const isNext = at >= start && at <= start + bytes.length
      ;[bytes = Buffer.alloc(0)] = this.read({
        at,
        size: isNext ? Math.max(size, READ_AHEAD) : size,
      })
      this.#window = { start: (start = at), bytes }
    }
    return bytes.subarray(at - start, at - start + size)
  }

  flush(): void {
    const queue = this.#queue
    this.#queue = []
    if (this.failure !== undefined || queue.length === 0) return
    try {
      const size = queue.reduce((sum, chunk) => sum + chunk.length, 0)
      let done = writevSync(this.#open(), queue, this.flushed)
      // A full disk cuts a write short, and only the next one says why.
      while (done < size) {
        const rest = Buffer.concat(queue).subarray(done)
        done += writevSync(this.#open(), [rest], this.flushed + done)
      }
      this.flushed += size
    } catch (error) {
      this.failure = error
    }
  }

  close(): void {
    this.flush()
    if (this.#fd !== undefined) closeSync(this.#fd)
    this.#fd = undefined
  }
}

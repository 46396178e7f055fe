// The shortcut past hashing. It keeps each file's digest with the size, inode, mtime and ctime that
// the file had then. While those four are the same, so is the digest.
//
// The table is kept in columns, and stored as three long strings, so that tens of thousands of rows
// load in a moment. In a large project, a helper thread checks the rows ahead of the main thread.
import type { Stats } from 'node:fs'
import { HelperThread, type Digest } from '../../support/index.ts'
import type { LocalFolder } from '../cache/local-folder.ts'

export type FileStat = Pick<Stats, 'size' | 'ino' | 'mtimeMs' | 'ctimeMs'>

/** A regular file that the helper thread has found unchanged. */
export interface PrefetchedFile {
  digest: Digest
  size: number
  mode: number
}

export interface PrefetchRequest {
  root: string
  /** Joined by zeros. */
  paths: string
  numbers: Float64Array
  /** Shared. The thread stores the mode of each file that matches its row. The others stay 0. */
  modes: Uint16Array
  /** Shared. The thread stops when its one element is set. */
  stop: Int32Array
}

/** The paths and the digests joined by zeros, and the numbers as doubles in base64. */
type StoredColumns = [paths: string, digests: string, numbers: string]

/** The file in the cache's local folder. */
const FILE_NAME = 'stamps'
const VERSION = 'stamps 2'
/** The size, inode, mtime and ctime. */
export const NUMBERS_PER_ROW = 4
/** From this many files on, the helper thread pays for its start. */
const MIN_ROWS_TO_PREFETCH = 5000

// Hashing a few small files again is quicker than saving a table of thousands. These costs, in
// bytes hashed, weigh the one against the other.
const MIN_COST_OF_HASHING_FILE = 20_000
const COST_OF_SAVING_ROW = 50

/** There is one for the process, so that `serve` starts it once. */
let thread: HelperThread<PrefetchRequest> | undefined

export function writeRow(stat: FileStat, numbers: Float64Array, row: number): void {
  const at = row * NUMBERS_PER_ROW
  numbers[at] = stat.size
  numbers[at + 1] = stat.ino
  numbers[at + 2] = stat.mtimeMs
  numbers[at + 3] = stat.ctimeMs
}

export function readRow(numbers: Float64Array, row: number): FileStat {
  const at = row * NUMBERS_PER_ROW
  const field = (offset: number): number => numbers[at + offset]!
  return { size: field(0), ino: field(1), mtimeMs: field(2), ctimeMs: field(3) }
}

/** Whether a file has the size, inode and times that a row holds. */
export function matchesRow(stat: FileStat, numbers: Float64Array, row: number): boolean {
  const at = row * NUMBERS_PER_ROW
  return (
    numbers[at] === stat.size &&
    numbers[at + 1] === stat.ino &&
    numbers[at + 2] === stat.mtimeMs &&
    numbers[at + 3] === stat.ctimeMs
  )
}

/**
 * Whether any later write must give the file other times. A second write within one tick of the
 * file system's clock need not, so a file as new as that cannot be cached.
 */
function isSettled(stat: FileStat, now: number): boolean {
  // A time with no fraction means a file system that counts in seconds, or in twos of them.
  const tickMs = stat.ctimeMs % 1000 === 0 ? 2100 : 20
  return now - stat.ctimeMs > tickMs && Math.abs(now - stat.mtimeMs) > tickMs
}

export class StatCache {
  readonly #local: LocalFolder | undefined
  readonly #paths: string[]
  readonly #digests: string[]
  #numbers: Float64Array
  /** The current row of each path. */
  readonly #rows = new Map<string, number>()
  /** The rows that this build has needed. Saved in this order, they are prefetched in it. */
  readonly #usedRows: number[] = []
  /** Set for as long as the helper thread's findings hold. */
  #prefetch: PrefetchRequest | undefined
  /** The files that we wrote, which get their rows in `expectChanges`. */
  #written: [path: string, stat: FileStat, digest: Digest][] = []
  /** What the next build would spend on hashing if the new rows were not saved. */
  #unsavedCost = 0

  constructor(local: LocalFolder | undefined) {
    this.#local = local
    const stored = local?.read(FILE_NAME, VERSION) as StoredColumns | undefined
    const [paths, digests, numbers] = stored ?? ['', '', '']
    this.#paths = paths ? paths.split('\0') : []
    if (this.#paths.length >= MIN_ROWS_TO_PREFETCH) thread ??= HelperThread.start('stat')
    this.#digests = digests ? digests.split('\0') : []
    // The bytes are copied, since a Buffer need not be aligned for doubles.
    this.#numbers = new Float64Array(new Uint8Array(Buffer.from(numbers, 'base64')).buffer)
    for (let row = 0; row < this.#paths.length; row++) this.#rows.set(this.#paths[row]!, row)
  }

  /** Has the helper thread check the files before we get to them. */
  prefetch(root: string): void {
    const rowCount = this.#paths.length
    if (!thread || rowCount < MIN_ROWS_TO_PREFETCH) return
    this.#prefetch = {
      root,
      paths: this.#paths.join('\0'),
      numbers: this.#numbers,
      modes: new Uint16Array(new SharedArrayBuffer(rowCount * Uint16Array.BYTES_PER_ELEMENT)),
      stop: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
    }
    thread.send(this.#prefetch)
  }

  /** Undefined unless the helper thread has checked this file, and found it unchanged. */
  prefetched(path: string): PrefetchedFile | undefined {
    if (!this.#prefetch) return undefined
    const row = this.#rows.get(path)
    if (row === undefined) return undefined
    const mode = this.#prefetch.modes[row]
    if (!mode) return undefined
    this.#usedRows.push(row)
    const size = this.#numbers[row * NUMBERS_PER_ROW]!
    return { digest: this.#digests[row] as Digest, size, mode }
  }

  get(path: string, stat: FileStat): Digest | undefined {
    const row = this.#rows.get(path)
    if (row === undefined || !matchesRow(stat, this.#numbers, row)) return undefined
    this.#usedRows.push(row)
    return this.#digests[row] as Digest
  }

  /** `readAt` is a time before the bytes were read. */
  set(path: string, stat: FileStat, digest: Digest, readAt: number): void {
    if (!isSettled(stat, readAt)) return
    // The path gets a new row, so that what the helper thread says of the old one is ignored.
    const row = this.#paths.push(path) - 1
    if (row * NUMBERS_PER_ROW === this.#numbers.length) this.#grow()
    writeRow(stat, this.#numbers, row)
    this.#digests.push(digest)
    this.#rows.set(path, row)
    this.#usedRows.push(row)
    this.#unsavedCost += Math.max(stat.size, MIN_COST_OF_HASHING_FILE)
  }

  /** A file that we wrote. It gets a row if it has settled by the time that others may write. */
  wrote(path: string, stat: FileStat, digest: Digest): void {
    if (this.#prefetch) this.#rows.delete(path)
    this.#written.push([path, stat, digest])
  }

  /** Others may change files from now on, so the helper thread's findings no longer hold. */
  expectChanges(): void {
    if (this.#prefetch) Atomics.store(this.#prefetch.stop, 0, 1)
    this.#prefetch = undefined
    if (this.#written.length === 0) return
    const now = Date.now()
    for (const [path, stat, digest] of this.#written) this.set(path, stat, digest, now)
    this.#written = []
  }

  /** With `prune`, the files that this build did not look at are dropped. */
  save(prune: boolean): void {
    this.expectChanges()
    const isMostlyUnused = prune && this.#usedRows.length < this.#rows.size / 2
    const isWorthSaving = this.#unsavedCost > this.#rows.size * COST_OF_SAVING_ROW
    if (!isMostlyUnused && !isWorthSaving) return
    const wanted = new Set(prune ? this.#usedRows : [...this.#usedRows, ...this.#rows.values()])
    const current = [...wanted].filter((row) => this.#rows.get(this.#paths[row]!) === row)
    this.#local?.write(FILE_NAME, VERSION, this.#columnsOf(current))
  }

  #grow(): void {
    const larger = new Float64Array(this.#numbers.length * 2 + 64 * NUMBERS_PER_ROW)
    larger.set(this.#numbers)
    this.#numbers = larger
  }

  #columnsOf(rows: number[]): StoredColumns {
    const numbers = new Float64Array(rows.length * NUMBERS_PER_ROW)
    let next = 0
    for (const row of rows) {
      for (let field = 0; field < NUMBERS_PER_ROW; field++) {
        numbers[next++] = this.#numbers[row * NUMBERS_PER_ROW + field]!
      }
    }
    const join = (column: string[]): string => rows.map((row) => column[row]).join('\0')
    return [join(this.#paths), join(this.#digests), Buffer.from(numbers.buffer).toString('base64')]
  }
}

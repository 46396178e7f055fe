import type { Stats } from 'node:fs'
import { HelperThread, type Digest } from '../../support/index.ts'
import type { LocalFolder } from '../cache/local-folder.ts'

export type Stamp = Pick<Stats, 'size' | 'ino' | 'mtimeMs' | 'ctimeMs'>

/** A regular file that is known to be as it was. */
export interface Vouched {
  digest: Digest
  size: number
  mode: number
}

export interface ScoutRequest {
  root: string
  paths: string
  numbers: Float64Array
  /** Set for each file that matches its stamp. */
  modes: Uint16Array
  stop: Int32Array
}

/** Paths and digests joined by zeros, and each file's size, inode, mtime and ctime as doubles in base64. It parses in a moment. */
type Stored = [paths: string, digests: string, numbers: string]

const VERSION = 'stamps 2'
/** From this many files on, a thread pays for its start. */
const SCOUT_FROM = 2000
/** A few small files are hashed again sooner than the stamps of thousands are written. A file counts as this many bytes at least. */
const COST_OF_FILE = 20_000
const COST_OF_ROW = 50

/** One for the process, so that `serve` starts it once. */
let scout: HelperThread<ScoutRequest> | undefined

/**
 * Whether any later write must give the file another timestamp. Within one tick of the file system's clock it need not.
 * A time with no fraction means a file system that counts in seconds, or in twos.
 */
function isSettled(stats: Stamp, now: number): boolean {
  const tick = stats.ctimeMs % 1000 === 0 ? 2100 : 20
  return now - stats.ctimeMs > tick && Math.abs(now - stats.mtimeMs) > tick
}

/** The shortcut past hashing: the digest that a file had when its size, inode, mtime and ctime were last what they are now. */
export class StatCache {
  readonly #local: LocalFolder | undefined
  readonly #paths: string[]
  readonly #digests: string[]
  #numbers: Float64Array
  readonly #rows = new Map<string, number>()
  /** The rows that this build has needed, in that order, which is the best one for the next build's scout. */
  readonly #used: number[] = []
  #scouting: ScoutRequest | undefined
  #written: [string, Stamp, Digest][] = []
  #unsavedCost = 0

  constructor(local: LocalFolder | undefined) {
    this.#local = local
    const [paths, digests, numbers] = (local?.read('stamps', VERSION) ?? ['', '', '']) as Stored
    this.#paths = paths ? paths.split('\0') : []
    if (this.#paths.length >= SCOUT_FROM) scout ??= HelperThread.start('stat')
    this.#digests = digests ? digests.split('\0') : []
    this.#numbers = new Float64Array(new Uint8Array(Buffer.from(numbers, 'base64')).buffer)
    for (let row = 0; row < this.#paths.length; row++) this.#rows.set(this.#paths[row]!, row)
  }

  /** Has a second thread look at the files before we get to them. What it finds holds until `handOver`. */
  scout(root: string): void {
    const { length } = this.#paths
    if (!scout || length < SCOUT_FROM) return
    const [modes, stop] = [
      new Uint16Array(new SharedArrayBuffer(length * 2)),
      new Int32Array(new SharedArrayBuffer(4)),
    ]
    this.#scouting = { root, paths: this.#paths.join('\0'), numbers: this.#numbers, modes, stop }
    scout.send(this.#scouting)
  }

  /** Undefined unless the scout has been there, and found nothing changed. */
  vouched(path: string): Vouched | undefined {
    const row = this.#scouting && this.#rows.get(path)
    const mode = row !== undefined && this.#scouting!.modes[row]
    if (!mode) return undefined
    this.#used.push(row)
    return { digest: this.#digests[row] as Digest, size: this.#numbers[row * 4]!, mode }
  }

  get(path: string, stats: Stamp): Digest | undefined {
    const row = this.#rows.get(path)
    if (row === undefined) return undefined
    const [numbers, at] = [this.#numbers, row * 4]
    if (numbers[at] !== stats.size || numbers[at + 1] !== stats.ino) return undefined
    if (numbers[at + 2] !== stats.mtimeMs || numbers[at + 3] !== stats.ctimeMs) return undefined
    this.#used.push(row)
    return this.#digests[row] as Digest
  }

  /** `since` is a time before the bytes were read. */
  set(path: string, stats: Stamp, digest: Digest, since: number): void {
    if (!isSettled(stats, since)) return
    // A new row, which the scout cannot vouch for.
    const row = this.#paths.push(path) - 1
    if (row * 4 === this.#numbers.length) {
      const old = this.#numbers
      ;(this.#numbers = new Float64Array(old.length * 2 + 256)).set(old)
    }
    const [numbers, at] = [this.#numbers, row * 4]
    numbers[at] = stats.size
    numbers[at + 1] = stats.ino
    numbers[at + 2] = stats.mtimeMs
    numbers[at + 3] = stats.ctimeMs
    this.#digests.push(digest)
    this.#rows.set(path, row)
    this.#used.push(row)
    this.#unsavedCost += Math.max(stats.size, COST_OF_FILE)
  }

  /** A file that we wrote ourselves. Its stamp counts if it has settled by the time that anyone else gets a turn. */
  wrote(path: string, stats: Stamp, digest: Digest): void {
    if (this.#scouting) this.#rows.delete(path)
    this.#written.push([path, stats, digest])
  }

  /** Called before someone else may change files. */
  handOver(): void {
    if (this.#scouting) Atomics.store(this.#scouting.stop, 0, 1)
    this.#scouting = undefined
    if (this.#written.length === 0) return
    const now = Date.now()
    for (const [path, stats, digest] of this.#written) this.set(path, stats, digest, now)
    this.#written = []
  }

  /** With `prune`, the files that this build did not look at are dropped. */
  save(prune: boolean): void {
    this.handOver()
    const isMostlyDead = prune && this.#used.length < this.#rows.size / 2
    if (!isMostlyDead && this.#unsavedCost <= this.#rows.size * COST_OF_ROW) return
    const wanted = new Set(prune ? this.#used : [...this.#used, ...this.#rows.values()])
    const rows = [...wanted].filter((row) => this.#rows.get(this.#paths[row]!) === row)
    const numbers = new Float64Array(rows.length * 4)
    for (let at = 0; at < numbers.length; at++)
      numbers[at] = this.#numbers[rows[at >> 2]! * 4 + (at & 3)]!
    const joined = (column: string[]): string => rows.map((row) => column[row]).join('\0')
    const stored: Stored = [
      joined(this.#paths),
      joined(this.#digests),
      Buffer.from(numbers.buffer).toString('base64'),
    ]
    this.#local?.write('stamps', VERSION, stored)
  }
}

import type { Stats } from 'node:fs'
import type { Digest } from './hash.ts'
import type { LocalFolder } from './local-folder.ts'

export type Stamp = Pick<Stats, 'size' | 'ino' | 'mtimeMs' | 'ctimeMs'>

const VERSION = 'stamps 1'
/** path, digest, size, inode, mtime, ctime. One flat array parses several times faster than objects do. */
const WIDTH = 6

/**
 * Whether any later write must give the file another timestamp. Within one tick of the file system's clock it need not.
 * A time with no fraction means a file system that counts in seconds, or in twos.
 */
function isSettled(stats: Stamp, now: number): boolean {
  const tick = stats.ctimeMs % 1000 === 0 ? 2100 : 20
  return now - stats.ctimeMs > tick && Math.abs(now - stats.mtimeMs) > tick
}

/** The shortcut past hashing: the digest that a file had when its size, inode, mtime and ctime were last what they are now. */
export class Stamps {
  readonly #local: LocalFolder | undefined
  readonly #rows: (string | number)[]
  readonly #index = new Map<string, number>()
  readonly #used: boolean[] = []
  #written: [string, Stamp, Digest][] = []
  #changed = false

  constructor(local: LocalFolder | undefined) {
    this.#local = local
    this.#rows = (local?.read('stamps', VERSION) ?? []) as (string | number)[]
    for (let at = 0; at < this.#rows.length; at += WIDTH) {
      this.#index.set(this.#rows[at] as string, at)
      this.#used.push(false)
    }
  }

  get(path: string, stats: Stamp): Digest | undefined {
    const at = this.#index.get(path)
    if (at === undefined) return undefined
    const rows = this.#rows
    if (rows[at + 2] !== stats.size || rows[at + 3] !== stats.ino) return undefined
    if (rows[at + 4] !== stats.mtimeMs || rows[at + 5] !== stats.ctimeMs) return undefined
    this.#used[at / WIDTH] = true
    return rows[at + 1] as Digest
  }

  /** `since` is a time before the bytes were read. */
  set(path: string, stats: Stamp, digest: Digest, since: number): void {
    if (!isSettled(stats, since)) return
    const rows = this.#rows
    const at = this.#index.get(path) ?? rows.length
    this.#index.set(path, at)
    rows[at] = path
    rows[at + 1] = digest
    rows[at + 2] = stats.size
    rows[at + 3] = stats.ino
    rows[at + 4] = stats.mtimeMs
    rows[at + 5] = stats.ctimeMs
    this.#used[at / WIDTH] = this.#changed = true
  }

  /** A file that we wrote ourselves. Its stamp counts if it has settled by the time that anyone else gets a turn. */
  wrote(path: string, stats: Stamp, digest: Digest): void {
    this.#written.push([path, stats, digest])
  }

  handOver(): void {
    const now = Date.now()
    for (const [path, stats, digest] of this.#written) this.set(path, stats, digest, now)
    this.#written = []
  }

  /** With `prune`, the files that this build did not look at are dropped. */
  save(prune: boolean): void {
    this.handOver()
    const drop = prune && this.#used.includes(false)
    if (!this.#changed && !drop) return
    this.#local?.write(
      'stamps',
      VERSION,
      drop ? this.#rows.filter((_, at) => this.#used[(at / WIDTH) | 0]) : this.#rows,
    )
  }
}

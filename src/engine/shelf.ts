import type { Inputs } from './inputs.ts'
import type { Entry } from './state.ts'

/** On an entry, the number of the last shelf that was asked for it. JSON leaves it out, and it costs less than a set of names. */
const USED_BY = Symbol('used by')
type Marked = Entry & { [USED_BY]?: number }

let shelves = 0

/** The cache's entries of one owner: the site, or one build script. */
export class Shelf {
  readonly entries: Map<string, Entry>
  changed = false
  readonly #number = ++shelves
  readonly #unflattened = new Map<Entry, Inputs>()

  constructor(entries?: [string, Entry][]) {
    this.entries = new Map(entries)
  }

  get(name: string): Entry | undefined {
    const entry: Marked | undefined = this.entries.get(name)
    if (entry) entry[USED_BY] = this.#number
    return entry
  }

  set(name: string, entry: Marked, inputs?: Inputs): void {
    entry[USED_BY] = this.#number
    this.entries.set(name, entry)
    if (inputs) this.#unflattened.set(entry, inputs)
    this.changed = true
  }

  /** Forgets that the rule succeeded, but not what it made. */
  invalidate(name: string): void {
    const entry = this.entries.get(name)
    if (entry?.recipe) this.set(name, { recipe: '', inputs: [], outputs: entry.outputs })
  }

  delete(name: string): void {
    if (this.entries.delete(name)) this.changed = true
  }

  /** Whether this build has asked for an entry, or made it. */
  isUsed(entry: Marked): boolean {
    return entry[USED_BY] === this.#number
  }

  /** Drops the entries that this build has not used, but for those that `keep` accepts. */
  prune(keep: (name: string, entry: Entry) => boolean): void {
    this.entries.forEach((entry, name) => {
      if (!this.isUsed(entry) && !keep(name, entry)) this.delete(name)
    })
  }

  flatten(sets: Map<string, string[]>): void {
    for (const [entry, inputs] of this.#unflattened) entry.inputs = inputs.flatten(sets)
    this.#unflattened.clear()
  }
}

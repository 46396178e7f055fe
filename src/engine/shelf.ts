import type { Inputs } from './inputs.ts'
import type { Entry } from './state.ts'

/** The cache's entries of one owner: the site, or one build script. */
export class Shelf {
  readonly entries: Map<string, Entry>
  /** The names that this build asked about. */
  readonly used = new Set<string>()
  changed = false
  readonly #unflattened = new Map<Entry, Inputs>()

  constructor(entries?: [string, Entry][]) {
    this.entries = new Map(entries)
  }

  get(name: string): Entry | undefined {
    this.used.add(name)
    return this.entries.get(name)
  }

  set(name: string, entry: Entry, inputs?: Inputs): void {
    this.used.add(name)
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

  prune(keep: (name: string, entry: Entry) => boolean): void {
    for (const [name, entry] of this.entries) {
      if (!keep(name, entry)) this.delete(name)
    }
  }

  flatten(sets: Map<string, string[]>): void {
    for (const [entry, inputs] of this.#unflattened) entry.inputs = inputs.flatten(sets)
    this.#unflattened.clear()
  }
}

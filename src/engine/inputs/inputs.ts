// The set of inputs that a running task collects.
import { hash } from '../../support/index.ts'

/** The key of an input that never stays the same, such as the clock. */
export const VOLATILE = 'volatile'

/** In a stored list of inputs, this key has the name of a shared list for its fingerprint. */
export const SHARED_SET = 'set'

/** The stored lists of inputs that records share, by the digests of their contents. */
export interface SharedSets {
  get(name: string): string[] | undefined
  set(name: string, inputs: string[]): void
}

/**
 * What a task used: keys such as `file:data.json`, each with the fingerprint that it had then.
 *
 * One set can include others. That is how thousands of pages share the inputs of their layout,
 * stored and checked once. Sets are read only when the cache is saved, so whatever is added to one
 * until then counts for all who include it.
 */
export class Inputs {
  readonly #own = new Map<string, string>()
  #included: Set<Inputs> | undefined
  #deferred: (() => void)[] | undefined
  /** Its name, once it is among these shared sets. */
  #stored: { sets: SharedSets; name: string } | undefined

  /**
   * The first fingerprint stands: if a file changes during the build, the next build must see a
   * difference.
   */
  add(key: string, fingerprint: string): void {
    if (!this.#own.has(key)) this.#own.set(key, fingerprint)
  }

  /** What has been added to this set itself, without the sets that it includes. */
  entries(): [key: string, fingerprint: string][] {
    return [...this.#own]
  }

  /** Keeps the task out of the cache. `what` ends the sentence "It uses…". */
  addVolatile(what: string): void {
    this.add(`${VOLATILE}:${what}`, 'used')
  }

  /** Inclusions must not form a cycle. */
  include(other: Inputs): void {
    ;(this.#included ??= new Set()).add(other)
  }

  /** `addLast` is called just before the set is stored. */
  defer(addLast: () => void): void {
    ;(this.#deferred ??= []).push(addLast)
  }

  /** The stored form. Included sets go into `sets`, named by their content. */
  flatten(sets: SharedSets): string[] {
    for (const addLast of this.#deferred ?? []) addLast()
    const list: string[] = []
    for (const [key, fingerprint] of this.#own) list.push(key, fingerprint)
    for (const other of this.#included ?? []) {
      if (other.#stored?.sets !== sets) {
        const inner = other.flatten(sets)
        other.#stored = { sets, name: hash(JSON.stringify(inner)) }
        sets.set(other.#stored.name, inner)
      }
      list.push(SHARED_SET, other.#stored.name)
    }
    return list
  }
}

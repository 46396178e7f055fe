// A group of cache records with one owner, such as the site's pages or one build script's rules.
import type { Inputs } from '../inputs/inputs.ts'
import type { CacheRecord } from './state.ts'

/**
 * Marks a record with the number of the last namespace object that was asked for it. JSON leaves a
 * symbol out, and this costs less than a set of 40,000 names.
 */
const USED_BY = Symbol('used by')
type Marked = CacheRecord & { [USED_BY]?: number }

let count = 0

export class Namespace {
  readonly records: Map<string, CacheRecord>
  changed = false
  readonly #number = ++count
  /** The inputs of this build's new records. They can grow until the cache is saved. */
  readonly #unflattened = new Map<CacheRecord, Inputs>()

  constructor(records?: [string, CacheRecord][]) {
    this.records = new Map(records)
  }

  /** Also marks the record as used by this build. */
  get(name: string): CacheRecord | undefined {
    const record: Marked | undefined = this.records.get(name)
    if (record) record[USED_BY] = this.#number
    return record
  }

  set(name: string, record: Marked, inputs?: Inputs): void {
    record[USED_BY] = this.#number
    this.records.set(name, record)
    if (inputs) this.#unflattened.set(record, inputs)
    this.changed = true
  }

  /** Forgets that the task succeeded, but not what it made. */
  invalidate(name: string): void {
    const record = this.records.get(name)
    if (record?.definition) this.set(name, { definition: '', inputs: [], outputs: record.outputs })
  }

  delete(name: string): void {
    if (this.records.delete(name)) this.changed = true
  }

  /** Whether this build has asked for a record, or made it. */
  isUsed(record: Marked): boolean {
    return record[USED_BY] === this.#number
  }

  /** Drops the records that this build has not used, but for those that `keep` accepts. */
  prune(keep: (name: string, record: CacheRecord) => boolean): void {
    this.records.forEach((record, name) => {
      if (!this.isUsed(record) && !keep(name, record)) this.delete(name)
    })
  }

  /** Puts the inputs of the new records into their stored form. */
  flatten(sets: Map<string, string[]>): void {
    for (const [record, inputs] of this.#unflattened) record.inputs = inputs.flatten(sets)
    this.#unflattened.clear()
  }
}

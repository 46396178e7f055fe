// A group of cache records with one owner, such as the site's pages or one build script's rules.
import type { Inputs, SharedSets } from '../inputs/inputs.ts'
import { encodeTable, RecordTable, type Row } from './record-table.ts'
import type { CacheRecord } from './record.ts'

interface Replacement {
  /** Null once it is deleted. */
  record: CacheRecord | null
  isUsed: boolean
  /** Those of a record that this build made. They can grow until the cache is saved. */
  inputs?: Inputs
}

/** To change a record, `set` another: one that is handed out may be only a copy. */
export class Namespace {
  /** Whether this build has set or deleted a record. */
  changed = false
  /** The records in the state file. */
  readonly #table: RecordTable
  /** For each row of the table, whether this build has asked for it. */
  readonly #usedRows: Uint8Array
  /** What has been set or deleted since that file was written. It wins over the table. */
  readonly #replacements = new Map<string, Replacement>()

  constructor(table = new RecordTable(), changes: Iterable<Row> = []) {
    this.#table = table
    this.#usedRows = new Uint8Array(table.rowCount)
    for (const [name, record] of changes) this.#replacements.set(name, { record, isUsed: false })
  }

  /** Also marks the record as used by this build. */
  get(name: string): CacheRecord | undefined {
    return this.#find(name, true)
  }

  /** Does not count as a use. */
  peek(name: string): CacheRecord | undefined {
    return this.#find(name, false)
  }

  set(name: string, record: CacheRecord, inputs?: Inputs): void {
    this.#replacements.set(name, { record, isUsed: true, inputs })
    this.changed = true
  }

  /** Sets a record that another build made, and that this one has not used so far. */
  adopt(name: string, record: CacheRecord): void {
    this.#replacements.set(name, { record, isUsed: false })
    this.changed = true
  }

  /** Forgets that the task succeeded, but not what it made. */
  invalidate(name: string): void {
    const record = this.peek(name)
    if (record?.definition) this.set(name, { definition: '', inputs: [], outputs: record.outputs })
  }

  delete(name: string): void {
    if (!this.peek(name)) return
    this.#replacements.set(name, { record: null, isUsed: false })
    this.changed = true
  }

  names(): string[] {
    const all = new Set([...this.#table.rows.keys(), ...this.#replacements.keys()])
    return [...all].filter((name) => this.#replacements.get(name)?.record !== null)
  }

  /** The names of the records that this build has neither asked for nor made. */
  unusedNames(): string[] {
    const names: string[] = []
    this.#table.rows.forEach((row, name) => {
      if (!this.#usedRows[row] && !this.#replacements.has(name)) names.push(name)
    })
    this.#replacements.forEach(({ record, isUsed }, name) => {
      if (record && !isUsed) names.push(name)
    })
    return names
  }

  /** All the records, or only those that this build has asked for or made. */
  entries(which: 'all' | 'used' = 'all'): [name: string, record: CacheRecord][] {
    const leftOut = new Set(which === 'used' ? this.unusedNames() : [])
    const entries: [string, CacheRecord][] = []
    for (const name of this.names()) {
      const record = leftOut.has(name) ? undefined : this.peek(name)
      if (record) entries.push([name, record])
    }
    return entries
  }

  /** Drops the records that this build has not used, but for those that `keep` accepts. */
  prune(keep: (name: string, record: CacheRecord) => boolean): void {
    for (const name of this.unusedNames()) {
      const record = this.peek(name)
      if (record && !keep(name, record)) this.delete(name)
    }
  }

  // The rest is for saving.

  /** Puts the inputs of the new records into their stored form. */
  flatten(sets: SharedSets): void {
    for (const replacement of this.#replacements.values()) {
      if (replacement.inputs) replacement.record!.inputs = replacement.inputs.flatten(sets)
      replacement.inputs = undefined
    }
  }

  /** How many records the state file has, and how many have been set or deleted since. */
  get counts(): { stored: number; replaced: number } {
    return { stored: this.#table.rowCount, replaced: this.#replacements.size }
  }

  /** The records that differ from those in the state file. Call `flatten` first. */
  changes(): Row[] {
    const stored = (record: CacheRecord | null): string =>
      JSON.stringify(encodeTable([['', record]]))
    const changes: Row[] = []
    for (const [name, { record }] of this.#replacements) {
      const row = this.#table.rows.get(name)
      const before = row === undefined ? null : this.#table.recordAt(row)
      if (stored(record) !== stored(before)) changes.push([name, record])
    }
    return changes
  }

  /** How many bytes of the pack its records have. */
  blobSize(): number {
    let sum = 0
    for (let row = 0; row < this.#table.rowCount; row++) sum += this.#table.blobSizeAt(row)
    for (const [name, { record }] of this.#replacements) {
      const row = this.#table.rows.get(name)
      if (row !== undefined) sum -= this.#table.blobSizeAt(row)
      for (const { size = 0 } of record?.outputs ?? []) sum += size
    }
    return sum
  }

  /** Lets the caller change the records' outputs in place, as when their bytes move in the pack. */
  editableRecords(): CacheRecord[] {
    return this.entries().map(([name, record]) => {
      if (!this.#replacements.has(name)) {
        const isUsed = this.#usedRows[this.#table.rows.get(name)!] === 1
        this.#replacements.set(name, { record, isUsed })
      }
      return record
    })
  }

  #find(name: string, isUse: boolean): CacheRecord | undefined {
    const replacement = this.#replacements.get(name)
    if (replacement) {
      replacement.isUsed ||= isUse
      return replacement.record ?? undefined
    }
    const row = this.#table.rows.get(name)
    if (row === undefined) return undefined
    if (isUse) this.#usedRows[row] = 1
    return this.#table.recordAt(row) ?? undefined
  }
}

// The part of the cache that travels between machines: its records, and the pack that they point into.
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Digest } from '../../support/index.ts'
import { SHARED_SET } from '../inputs/inputs.ts'
import { makeRealFolder } from './local-folder.ts'
import { Namespace } from './namespace.ts'
import { Pack } from './pack.ts'
import {
  readState,
  writeState,
  type Blob,
  type Output,
  type State,
  type StoredState,
} from './state.ts'

export function blobOf(output: Output): Blob | undefined {
  return output.at === undefined || output.size === undefined ? undefined : (output as Blob)
}

/**
 * Saves `serve` from parsing what it has just written. One store takes it over, as each changes its
 * records in place.
 */
let lastSaved: StoredState | undefined

/**
 * The portable cache: one state file, read once, and one pack. With no folder, it keeps nothing
 * past the build.
 */
export class Store {
  readonly sets = new Map<string, string[]>()
  readonly namespaces = new Map<string, Namespace>()
  /** What is wrong with the stored files, if anything, as the end of "The cache …". */
  damage: string | undefined
  pack: Pack | undefined
  readonly #folder: string | undefined
  #digest: Digest | undefined

  /** A store that is not `isWritable` has its records, but no pack, and is never saved. */
  constructor(folder?: string, isWritable = true) {
    if (folder === undefined) return
    if (isWritable) this.#folder = makeRealFolder(folder)
    const found = readState(folder, lastSaved)
    lastSaved = undefined
    if (typeof found === 'string') {
      if (found === 'other label') this.damage = 'has another format version'
      if (found === 'damaged') this.damage = 'is damaged'
      if (isWritable) this.pack = new Pack(folder, 1, 0)
      return
    }
    const { state } = found
    this.#digest = found.digest
    for (const [name, inputs] of state.sets) this.sets.set(name, inputs)
    for (const [owner, records] of state.namespaces)
      this.namespaces.set(owner, new Namespace(records))
    if (!isWritable) return
    this.pack = new Pack(folder, state.pack, state.packSize)
    if (this.pack.size < state.packSize) {
      this.damage = 'is damaged'
      this.#dropBlobsPast(this.pack.size)
    }
  }

  namespace(owner: string): Namespace {
    if (!this.namespaces.has(owner)) this.namespaces.set(owner, new Namespace())
    return this.namespaces.get(owner)!
  }

  /** Called when a blob's bytes are not the ones that its record names. */
  condemn(output: Output): void {
    this.damage ??= 'is damaged'
    delete output.at
    delete output.size
  }

  /** Copies in the records of another store: all of them, or only those that its build used. */
  take(other: Store, which: 'all' | 'used'): void {
    other.#flatten()
    for (const [name, inputs] of other.sets) this.sets.set(name, inputs)
    for (const [owner, theirs] of other.namespaces) {
      const ours = this.namespace(owner)
      for (const [name, record] of theirs.records) {
        if (which === 'used' && !theirs.isUsed(record)) continue
        const known = new Map(
          ours.records.get(name)?.outputs.map((output) => [output.content, blobOf(output)]),
        )
        const outputs = record.outputs.map((output) => {
          const blob = blobOf(output)
          const copy =
            blob && (known.get(output.content) ?? this.pack?.append(other.pack!.read(blob)))
          return { ...output, at: copy?.at, size: copy?.size }
        })
        ours.records.set(name, { ...record, outputs })
        ours.changed = true
      }
    }
  }

  /**
   * Returns whether the files changed. The state goes last, so a build killed on the way leaves the
   * old cache whole.
   */
  save(): boolean {
    const folder = this.#folder
    if (folder === undefined || !this.pack) return false
    if (
      this.damage === undefined &&
      ![...this.namespaces.values()].some((namespace) => namespace.changed)
    )
      return false
    this.#flatten()
    this.pack.flush()
    if (this.pack.failure !== undefined) this.#dropBlobsPast(this.pack.flushed)
    else this.pack = this.#compacted(folder, this.pack)
    const namespaces: State['namespaces'] = []
    for (const [owner, { records }] of this.namespaces)
      if (records.size > 0) namespaces.push([owner, [...records]])
    const before = this.#digest
    const state = {
      pack: this.pack.number,
      packSize: this.pack.flushed,
      namespaces,
      sets: this.#liveSets(),
    }
    this.#digest = writeState(folder, state, before)
    lastSaved = { state, digest: this.#digest }
    for (const name of readdirSync(folder)) {
      if (name !== 'state' && name !== this.pack.name)
        rmSync(join(folder, name), { recursive: true, force: true })
    }
    return this.#digest !== before
  }

  #flatten(): void {
    for (const namespace of this.namespaces.values()) namespace.flatten(this.sets)
  }

  #storedOutputs(): (Output & Blob)[] {
    const stored: Output[] = []
    for (const { records } of this.namespaces.values()) {
      for (const { outputs } of records.values())
        for (const output of outputs) if (blobOf(output)) stored.push(output)
    }
    return stored as (Output & Blob)[]
  }

  #dropBlobsPast(end: number): void {
    for (const output of this.#storedOutputs() as Output[]) {
      if (output.at! + output.size! > end) output.at = output.size = undefined
    }
  }

  /** A new pack with the live blobs alone, once a fifth of this one is dead. */
  #compacted(folder: string, pack: Pack): Pack {
    const outputs = this.#storedOutputs()
    if (outputs.reduce((sum, { size }) => sum + size, 0) >= pack.size * 0.8) return pack
    const next = new Pack(folder, pack.number + 1, 0)
    const moved = outputs.map((output) => next.append(pack.read(output)))
    next.close()
    if (next.failure !== undefined) return pack
    pack.close()
    outputs.forEach((output, index) => Object.assign(output, moved[index]))
    return next
  }

  #liveSets(): State['sets'] {
    const live = new Map<string, string[]>()
    const mark = (inputs: string[]): void => {
      for (let at = 0; at < inputs.length; at += 2) {
        const set = inputs[at] === SHARED_SET && this.sets.get(inputs[at + 1]!)
        if (set) live.set(inputs[at + 1]!, set)
      }
    }
    for (const { records } of this.namespaces.values())
      for (const { inputs } of records.values()) mark(inputs)
    for (const inputs of live.values()) mark(inputs)
    return [...live]
  }
}

import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Digest } from './hash.ts'
import { makeRealFolder } from './local-folder.ts'
import { Pack } from './pack.ts'
import { Shelf } from './shelf.ts'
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

/** Saves `serve` from parsing what it has just written. One store takes it over, as each changes its entries in place. */
let lastSaved: StoredState | undefined

/** The portable cache: one state file, read once, and one pack. With no folder, it keeps nothing past the build. */
export class Store {
  readonly sets = new Map<string, string[]>()
  readonly shelves = new Map<string, Shelf>()
  /** What is wrong with the stored files, if anything, as the end of "The cache …". */
  damage: string | undefined
  pack: Pack | undefined
  readonly #folder: string | undefined
  #digest: Digest | undefined

  /** A store that is not `isWritable` has its entries, but no pack, and is never saved. */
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
    for (const [owner, entries] of state.shelves) this.shelves.set(owner, new Shelf(entries))
    if (!isWritable) return
    this.pack = new Pack(folder, state.pack, state.packSize)
    if (this.pack.size < state.packSize) {
      this.damage = 'is damaged'
      this.#dropBlobsPast(this.pack.size)
    }
  }

  shelf(owner: string): Shelf {
    if (!this.shelves.has(owner)) this.shelves.set(owner, new Shelf())
    return this.shelves.get(owner)!
  }

  /** Called when a blob's bytes are not the ones that its entry names. */
  condemn(output: Output): void {
    this.damage ??= 'is damaged'
    delete output.at
    delete output.size
  }

  /** Copies in the entries of another store: all of them, or only those that its build used. */
  take(other: Store, which: 'all' | 'used'): void {
    other.#flatten()
    for (const [name, inputs] of other.sets) this.sets.set(name, inputs)
    for (const [owner, theirs] of other.shelves) {
      const ours = this.shelf(owner)
      for (const [name, entry] of theirs.entries) {
        if (which === 'used' && !theirs.isUsed(entry)) continue
        const known = new Map(
          ours.entries.get(name)?.outputs.map((output) => [output.content, blobOf(output)]),
        )
        const outputs = entry.outputs.map((output) => {
          const blob = blobOf(output)
          const copy =
            blob && (known.get(output.content) ?? this.pack?.append(other.pack!.read(blob)))
          return { ...output, at: copy?.at, size: copy?.size }
        })
        ours.entries.set(name, { ...entry, outputs })
        ours.changed = true
      }
    }
  }

  /** Returns whether the files changed. The state goes last, so a build killed on the way leaves the old cache whole. */
  save(): boolean {
    const folder = this.#folder
    if (folder === undefined || !this.pack) return false
    if (this.damage === undefined && ![...this.shelves.values()].some((shelf) => shelf.changed))
      return false
    this.#flatten()
    this.pack.flush()
    if (this.pack.failure !== undefined) this.#dropBlobsPast(this.pack.flushed)
    else this.pack = this.#compacted(folder, this.pack)
    const shelves: State['shelves'] = []
    for (const [owner, { entries }] of this.shelves)
      if (entries.size > 0) shelves.push([owner, [...entries]])
    const before = this.#digest
    const state = {
      pack: this.pack.number,
      packSize: this.pack.flushed,
      shelves,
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
    for (const shelf of this.shelves.values()) shelf.flatten(this.sets)
  }

  #storedOutputs(): (Output & Blob)[] {
    const stored: Output[] = []
    for (const { entries } of this.shelves.values()) {
      for (const { outputs } of entries.values())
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
        const set = inputs[at] === 'set' && this.sets.get(inputs[at + 1]!)
        if (set) live.set(inputs[at + 1]!, set)
      }
    }
    for (const { entries } of this.shelves.values())
      for (const { inputs } of entries.values()) mark(inputs)
    for (const inputs of live.values()) mark(inputs)
    return [...live]
  }
}

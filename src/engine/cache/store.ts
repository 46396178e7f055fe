// The part of the cache that travels between machines: its records, and the pack that they point into.
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { makeRealFolder } from './local-folder.ts'
import type { Namespace } from './namespace.ts'
import { Pack } from './pack.ts'
import type { Blob, Output } from './record.ts'
import { Records } from './records.ts'

/** The pack is rewritten once less than this share of it is in use. */
const MIN_LIVE_SHARE = 0.8

/** With no folder, it keeps nothing past the build. */
export class Store {
  readonly #records = new Records()
  readonly sets = this.#records.sets
  readonly namespaces: ReadonlyMap<string, Namespace> = this.#records.namespaces
  /** What is wrong with the stored files, if anything, as the end of "The cache …". */
  damage: string | undefined
  pack: Pack | undefined
  readonly #folder: string | undefined
  /** Where the blobs start whose bytes have turned out to be wrong. */
  readonly #condemned = new Set<number>()

  /** A store that is not `isWritable` has its records, but no pack, and is never saved. */
  constructor(folder?: string, isWritable = true) {
    if (folder === undefined) return
    if (isWritable) this.#folder = makeRealFolder(folder)
    const found = this.#records.read(folder)
    if (typeof found === 'string') {
      if (found === 'other label') this.damage = 'has another format version'
      if (found === 'damaged') this.damage = 'is damaged'
      if (isWritable) this.pack = new Pack(folder, 1, 0)
      return
    }
    if (!isWritable) return
    this.pack = new Pack(folder, found.pack, found.packSize)
    if (this.pack.size < found.packSize) {
      this.damage = 'is damaged'
      this.#dropBlobsPast(this.pack.size)
    }
  }

  namespace(owner: string): Namespace {
    return this.#records.namespace(owner)
  }

  /** Undefined if the pack does not have an output's bytes. */
  blobOf({ at, size }: Output): Blob | undefined {
    const isStored = at !== undefined && size !== undefined && !this.#condemned.has(at)
    return isStored ? { at, size } : undefined
  }

  /** Called when a blob's bytes are not the ones that its record names. */
  condemn({ at }: Blob): void {
    this.damage ??= 'is damaged'
    this.#condemned.add(at)
  }

  /** Copies in the records of another store: all of them, or only those that its build used. */
  take(other: Store, which: 'all' | 'used'): void {
    other.#records.flatten()
    for (const [owner, theirs] of other.namespaces) {
      const ours = this.namespace(owner)
      const entries = theirs.entries(which)
      for (const [name, inputs] of other.#records.setsOf(entries)) this.sets.set(name, inputs)
      for (const [name, record] of entries) {
        const known = new Map(
          ours.peek(name)?.outputs.map((output) => [output.content, this.blobOf(output)]),
        )
        const outputs = record.outputs.map((output) => {
          const blob = other.blobOf(output)
          const copy =
            blob && (known.get(output.content) ?? this.pack?.append(other.pack!.read(blob)))
          return { ...output, at: copy?.at, size: copy?.size }
        })
        ours.adopt(name, { ...record, outputs })
      }
    }
  }

  /**
   * Returns whether the files changed. The records go last, so a build killed on the way leaves the
   * old cache whole.
   */
  save(): boolean {
    const folder = this.#folder
    if (folder === undefined || !this.pack) return false
    const hasNews = [...this.namespaces.values()].some((namespace) => namespace.changed)
    if (!hasNews && this.damage === undefined) return false

    this.#records.flatten()
    this.pack.flush()
    if (this.pack.failure !== undefined || this.#condemned.size > 0) {
      this.#dropBlobsPast(this.pack.flushed)
    }
    if (this.pack.failure === undefined) this.pack = this.#compacted(folder, this.pack)

    const { number, flushed, name: packName } = this.pack
    const { names, hasChanged } = this.#records.save(folder, { pack: number, packSize: flushed })
    for (const name of readdirSync(folder)) {
      if (name === packName || names.includes(name)) continue
      rmSync(join(folder, name), { recursive: true, force: true })
    }
    return hasChanged
  }

  /** Changing these changes the records. They then all count as new, and are saved whole. */
  #editableOutputs(): Output[] {
    const records = [...this.namespaces.values()].flatMap((one) => one.editableRecords())
    return records.flatMap(({ outputs }) => outputs)
  }

  /** The condemned ones go too. */
  #dropBlobsPast(end: number): void {
    for (const output of this.#editableOutputs()) {
      const blob = this.blobOf(output)
      if (!blob || blob.at + blob.size > end) output.at = output.size = undefined
    }
  }

  /** A new pack with the live blobs alone, or else this one. */
  #compacted(folder: string, pack: Pack): Pack {
    const liveSize = [...this.namespaces.values()].reduce((sum, one) => sum + one.blobSize(), 0)
    if (liveSize >= pack.size * MIN_LIVE_SHARE) return pack
    const outputs = this.#editableOutputs().filter((output) => this.blobOf(output))
    const next = new Pack(folder, pack.number + 1, 0)
    const moved = outputs.map((output) => next.append(pack.read(output as Blob)))
    next.close()
    if (next.failure !== undefined) return pack
    pack.close()
    outputs.forEach((output, index) => Object.assign(output, moved[index]))
    return next
  }
}

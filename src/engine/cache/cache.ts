// One build's view of the cache: the store, the files and the registry of outputs, opened and saved together.
import { readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { CACHE_FOLDER, messageOf, type Problem } from '../../support/index.ts'
import { Files } from '../fs/files.ts'
import { StatCache } from '../fs/stat-cache.ts'
import { WriteQueue } from '../fs/write-queue.ts'
import { Writer } from '../fs/writer.ts'
import { InputKinds } from '../inputs/input-kinds.ts'
import { OutputRegistry } from '../outputs/registry.ts'
import { makeRealFolder, type LocalFolder } from './local-folder.ts'
import { takeLock, type Lock } from './lock.ts'
import { Store } from './store.ts'

interface CacheSetup {
  local?: LocalFolder
  /** Without the lock, nothing is written to the store. */
  lock?: Lock
  /** For a dry run: the store is read, and no file of the project is changed. */
  isReadOnly?: boolean
  /** Another cache's, for a second build in the same folder. */
  registry?: OutputRegistry
}

/**
 * A project's cache, opened for one build. No trouble with it fails that build: it costs a warning.
 */
export class Cache {
  readonly files: Files
  readonly writer: Writer
  readonly writeQueue: WriteQueue
  readonly store: Store
  readonly inputKinds: InputKinds
  readonly registry: OutputRegistry
  readonly isReadOnly: boolean
  readonly warnings: Problem[] = []
  /** Set while we hold the lock. */
  readonly #held: { local: LocalFolder; lock: Lock } | undefined
  /** Folders of parts that were taken in, to be removed once their entries are saved. */
  #parts: string[] = []

  /** Use `open`, except for a build that must see no cache. */
  constructor(root: string, { local, lock, isReadOnly = false, registry }: CacheSetup = {}) {
    const held = (this.#held = local && lock && { local, lock })
    const isRead = held !== undefined || isReadOnly
    this.isReadOnly = isReadOnly
    // First, as it may start a thread.
    this.files = new Files(root, new StatCache(isRead ? local : undefined))
    this.store = new Store(isRead ? join(root, CACHE_FOLDER, 'store') : undefined, !isReadOnly)
    // A folder each, as the kernel lets one thread at a time create files in a folder.
    const scratch = (name: string): string | undefined => {
      const file = held && join(this.localFolder(name)!, 'file')
      if (file) rmSync(file, { force: true, recursive: true })
      return file
    }
    this.writer = new Writer(this.files, scratch('writing'))
    this.writeQueue = new WriteQueue(this.files, this.writer, scratch('writing-thread'), (batch) =>
      this.registry.announce(batch),
    )
    this.inputKinds = new InputKinds(this.files, this.store.sets)
    this.registry = registry ?? new OutputRegistry(this.files, this.writer, local, isReadOnly)
    if (held) this.registry.open()
  }

  static async open(
    root: string,
    local: LocalFolder | undefined,
    inheritedLocks: string[],
    onWait: (text: string) => void,
  ): Promise<Cache> {
    let lock: Lock | undefined
    let cause = 'the folder cannot be written to'
    try {
      if (local) {
        lock = await takeLock(local, inheritedLocks, (pid) =>
          onWait(`Waiting for another build (process ${pid}).`),
        )
        return new Cache(root, { local, lock })
      }
    } catch (error) {
      lock?.release()
      cause = messageOf(error)
    }
    const cache = new Cache(root)
    cache.#warn(`Building without the cache in ${CACHE_FOLDER}: ${cause}.`)
    return cache
  }

  get lockName(): string | undefined {
    return this.#held?.lock.name
  }

  /** A folder for this machine's notes on work in progress. */
  localFolder(name: string): string | undefined {
    return this.#held && makeRealFolder(join(this.#held.local.path, name))
  }

  /** Takes in every part that sharded builds have left in `parts/`. */
  takeParts(): void {
    if (!this.#held || !this.files.stat(`${CACHE_FOLDER}/parts`)) return
    const parts = makeRealFolder(join(this.#held.local.cache, 'parts'))
    this.#parts = readdirSync(parts)
      .sort()
      .map((name) => join(parts, name))
    for (const folder of this.#parts) {
      this.#guarded('read', () => {
        const part = new Store(folder)
        if (part.damage)
          this.#warn(`A part in ${CACHE_FOLDER}/parts ${part.damage}, so its pages are built here.`)
        this.store.take(part, 'all')
        part.pack?.close()
      })
    }
  }

  /**
   * Writes the entries that this build used as a store of their own, in `parts/`. Throws, as the
   * part is that build's result.
   */
  leavePart(name: string): void {
    if (!this.#held)
      throw new Error(`Cannot write the part: the cache in ${CACHE_FOLDER} is not available.`)
    const folder = join(makeRealFolder(join(this.#held.local.cache, 'parts')), name)
    rmSync(folder, { recursive: true, force: true })
    const part = new Store(folder)
    part.take(this.store, 'used')
    part.namespace('').changed = true
    part.save()
    part.pack?.close()
    if (part.pack?.failure !== undefined) throw part.pack.failure
  }

  /**
   * Saves and unlocks. `whole`: the build looked at every file that matters. Returns whether the
   * portable part changed.
   */
  close(whole: boolean): boolean {
    let changed = false
    const { store } = this
    if (store.damage)
      this.#warn(`The cache in ${CACHE_FOLDER} ${store.damage}, so what it held is built again.`)
    this.#guarded('save', () => {
      changed = store.save()
      for (const folder of this.#parts) rmSync(folder, { recursive: true, force: true })
      if (store.pack?.failure !== undefined) throw store.pack.failure
    })
    this.files.statCache.save(whole)
    this.registry.close(this.#held !== undefined)
    this.#guarded('close', () => {
      store.pack?.close()
      this.#held?.lock.release()
    })
    return changed
  }

  #guarded(verb: string, work: () => void): void {
    try {
      work()
    } catch (error) {
      this.#warn(`Cannot ${verb} the cache in ${CACHE_FOLDER}: ${messageOf(error)}.`)
    }
  }

  #warn(message: string): void {
    this.warnings.push({ severity: 'warning', message })
  }
}

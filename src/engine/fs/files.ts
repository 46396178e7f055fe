// The project's files as one build sees them. It looks at each path once and remembers the answer,
// until code that may change files has had a turn. Paths are relative to the project, or absolute.
import { lstatSync, readdirSync, statSync, type Dirent, type Stats } from 'node:fs'
import { isAbsolute } from 'node:path'
import {
  CACHE_FOLDER,
  CHUNK,
  codeOf,
  compareText,
  hash,
  hashChunks,
  readChunks,
  readSmall,
  TRASH_FOLDER,
  UserError,
  type Digest,
} from '../../support/index.ts'
import type { FileStat, StatCache } from './stat-cache.ts'

export const MISSING = 'missing'
export const FOLDER = 'folder'
/** A device, a socket or a pipe. */
export const SPECIAL = 'special'
/** What is at a path: a file's digest, or the kind of thing that is there instead. */
export type Content = Digest | typeof MISSING | typeof FOLDER | typeof SPECIAL

export function isDigest(content: string): boolean {
  return content !== MISSING && content !== FOLDER && content !== SPECIAL
}

const NO_THROW = { throwIfNoEntry: false }
/** The errors that mean that no file could have this path. */
const IMPOSSIBLE_PATH = /^(ENOTDIR|ENAMETOOLONG|ERR_INVALID_ARG_VALUE)$/

let lastGeneration = 0

export class Files {
  readonly root: string
  readonly statCache: StatCache
  readonly #contents = new Map<string, Content>()
  #generation = ++lastGeneration
  /** A folder that was not there, with a slash after it. See `expectToFill`. */
  #missingFolder: string | undefined

  constructor(root: string, statCache: StatCache) {
    this.root = root
    this.statCache = statCache
  }

  /** Changes whenever the remembered answers are dropped. No two `Files` share a value. */
  get generation(): number {
    return this.#generation
  }

  absolute(path: string): string {
    return isAbsolute(path) ? path : `${this.root}/${path}`
  }

  /** Follows links. Undefined where nothing can be reached. */
  stat(path: string): Stats | undefined {
    try {
      return statSync(this.absolute(path), NO_THROW)
    } catch (error) {
      const code = codeOf(error) ?? ''
      if (IMPOSSIBLE_PATH.test(code)) return undefined
      if (code !== 'ELOOP') throw error
      throw new UserError('This symbolic link is part of a loop.', { file: path })
    }
  }

  /** Does not follow a link at the end of the path. */
  lstat(path: string): Stats | undefined {
    try {
      return lstatSync(this.absolute(path), NO_THROW)
    } catch {
      return undefined
    }
  }

  /** What is at a path, from memory if we have looked before. */
  content(path: string): Content {
    const known = this.statCache.prefetched(path)?.digest ?? this.#contents.get(path)
    if (known !== undefined) return known
    if (this.#missingFolder !== undefined && path.startsWith(this.#missingFolder)) return MISSING
    return this.load(path).content
  }

  /** Looks afresh, and gives the bytes too if they had to be read. */
  load(path: string, stats = this.stat(path)): { content: Content; bytes?: Buffer } {
    let content: Content | undefined
    let bytes: Buffer | undefined
    if (!stats) content = MISSING
    else if (!stats.isFile()) content = stats.isDirectory() ? FOLDER : SPECIAL
    else content = this.statCache.get(path, stats)

    if (content === undefined) {
      const { size } = stats!
      const readAt = Date.now()
      if (size <= CHUNK) bytes = readSmall(this.absolute(path), size)
      content = bytes ? hash(bytes) : hashChunks(readChunks(this.absolute(path), size))
      this.statCache.set(path, stats!, content, readAt)
    }
    this.#contents.set(path, content)
    return { content, bytes }
  }

  /** Like `content`, but a folder stands for everything in it, less the folders named `skip`. */
  deepContent(path: string, skip?: string): Content {
    const content = this.content(path)
    if (content !== FOLDER) return content
    const rows: string[] = []
    const prefixLength = path === '.' ? 0 : path.length + 1
    this.walk(path, (inner, isFolder) => {
      if (isFolder && skip !== undefined && inner.endsWith(`/${skip}`)) return false
      rows.push(inner.slice(prefixLength), isFolder ? FOLDER : this.content(inner))
      return true
    })
    return hash(rows.join('\0'))
  }

  /** A folder's entries, sorted. The cache and the trash are never among them. */
  list(folder: string): Dirent[] {
    return readdirSync(this.absolute(folder), { withFileTypes: true })
      .filter(({ name }) => name !== CACHE_FOLDER && name !== TRASH_FOLDER)
      .sort((a, b) => compareText(a.name, b.name))
  }

  /**
   * Visits everything under a folder, following links. `visit` returns whether to go into a folder.
   * A link that leads nowhere is visited as a file.
   */
  walk(folder: string, visit: (path: string, isFolder: boolean) => boolean): void {
    this.#walk(folder, visit, [])
  }

  /** The paths of all the files and folders under a folder. */
  pathsUnder(folder: string): string[] {
    const paths: string[] = []
    this.walk(folder, (path) => {
      paths.push(path)
      return true
    })
    return paths
  }

  /**
   * If a folder is not there, takes every path in it to be missing until `filled`. Asking the file
   * system would mean waiting for the folder's lock, which the thread that writes there holds.
   */
  expectToFill(folder: string): void {
    if (!this.stat(folder)) this.#missingFolder = `${folder}/`
  }

  filled(): void {
    this.#missingFolder = undefined
  }

  /** Records a file that we have just written. */
  wrote(path: string, digest: Digest, stat: FileStat = statSync(this.absolute(path))): void {
    this.#contents.set(path, digest)
    this.statCache.wrote(path, stat, digest)
  }

  /** Runs work that may change any file. Nothing that was seen before or during it is remembered. */
  changing<T>(work: () => T): T {
    this.invalidate()
    let result: T | undefined
    try {
      result = work()
      return result instanceof Promise ? (result.finally(() => this.invalidate()) as T) : result
    } finally {
      if (!(result instanceof Promise)) this.invalidate()
    }
  }

  /**
   * Drops all that is remembered, here and in every `FileMemo`. This is for the points where the
   * user's code hands control back to us. Our own changes go through `wrote` or `changing`.
   */
  invalidate(): void {
    this.#generation = ++lastGeneration
    this.#contents.clear()
    this.#missingFolder = undefined
    this.statCache.expectChanges()
  }

  /** `above` identifies the folders on the way here, so that a link back to one is noticed. */
  #walk(
    folder: string,
    visit: (path: string, isFolder: boolean) => boolean,
    above: string[],
  ): void {
    const { dev, ino } = statSync(this.absolute(folder), { bigint: true })
    const identity = `${dev}:${ino}`
    if (ino !== 0n && above.includes(identity)) {
      const message = 'This symbolic link leads back to a folder that holds it, which makes a loop.'
      throw new UserError(message, { file: folder })
    }
    for (const entry of this.list(folder)) {
      const path = folder === '.' ? entry.name : `${folder}/${entry.name}`
      const target = entry.isSymbolicLink() ? this.stat(path) : entry
      const isFolder = target?.isDirectory() ?? false
      if (visit(path, isFolder) && isFolder) this.#walk(path, visit, [...above, identity])
    }
  }
}

/** Remembers values that were computed from files. It empties itself when any may have changed. */
export class FileMemo<Value> {
  readonly #values = new Map<string, Value>()
  #generation = 0

  get(files: Files, key: string, compute: () => Value): Value {
    if (this.#generation !== files.generation) {
      this.#values.clear()
      this.#generation = files.generation
    }
    if (!this.#values.has(key)) this.#values.set(key, compute())
    return this.#values.get(key)!
  }
}

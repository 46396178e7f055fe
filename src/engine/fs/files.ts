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
import type { Stamp, StatCache } from './stat-cache.ts'

export const MISSING = 'missing'
export const FOLDER = 'folder'
/** A device, a socket or a pipe. */
export const SPECIAL = 'special'
/** What is at a path: a file's digest, or the kind of thing that is there instead. */
export type Content = Digest | typeof MISSING | typeof FOLDER | typeof SPECIAL

export function isDigest(content: string): boolean {
  return content !== MISSING && content !== FOLDER && content !== SPECIAL
}

const QUIET = { throwIfNoEntry: false }

/** The project's files as one build sees them. Paths are relative to the project, or absolute. */
export class Files {
  readonly root: string
  readonly statCache: StatCache
  readonly #seen = new Map<string, Content>()
  #empty: string | undefined

  constructor(root: string, statCache: StatCache) {
    this.root = root
    this.statCache = statCache
  }

  absolute(path: string): string {
    return isAbsolute(path) ? path : `${this.root}/${path}`
  }

  /** Follows links. Undefined where nothing can be reached. */
  stat(path: string): Stats | undefined {
    try {
      return statSync(this.absolute(path), QUIET)
    } catch (error) {
      if (/^(ENOTDIR|ENAMETOOLONG|ERR_INVALID_ARG_VALUE)$/.test(codeOf(error) ?? ''))
        return undefined
      if (codeOf(error) === 'ELOOP')
        throw new UserError('This symbolic link is part of a loop.', { file: path })
      throw error
    }
  }

  /** Does not follow a link at the end of the path. */
  lstat(path: string): Stats | undefined {
    try {
      return lstatSync(this.absolute(path), QUIET)
    } catch {
      return undefined
    }
  }

  content(path: string): Content {
    const known = this.statCache.vouched(path)?.digest ?? this.#seen.get(path)
    return (
      known ??
      (this.#empty !== undefined && path.startsWith(this.#empty)
        ? MISSING
        : this.load(path).content)
    )
  }

  /** Spares us asking for each file of a folder that is not there, which has to wait for whoever is filling it. Until `filled`. */
  expectToFill(folder: string): void {
    if (!this.stat(folder)) this.#empty = `${folder}/`
  }

  filled(): void {
    this.#empty = undefined
  }

  /** Looks afresh, and gives the bytes too if they had to be read. */
  load(path: string, stats = this.stat(path)): { content: Content; bytes?: Buffer } {
    let content: Content | undefined
    let bytes: Buffer | undefined
    if (!stats) content = MISSING
    else if (!stats.isFile()) content = stats.isDirectory() ? FOLDER : SPECIAL
    else if (!(content = this.statCache.get(path, stats))) {
      const since = Date.now()
      if (stats.size <= CHUNK) bytes = readSmall(this.absolute(path), stats.size)
      content = bytes ? hash(bytes) : hashChunks(readChunks(this.absolute(path), stats.size))
      this.statCache.set(path, stats, content, since)
    }
    this.#seen.set(path, content)
    return { content, bytes }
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
  walk(
    folder: string,
    visit: (path: string, isFolder: boolean) => boolean,
    above: string[] = [],
  ): void {
    const { dev, ino } = statSync(this.absolute(folder), { bigint: true })
    const identity = `${dev}:${ino}`
    if (ino !== 0n && above.includes(identity)) {
      throw new UserError(
        'This symbolic link leads back to a folder that holds it, which makes a loop.',
        {
          file: folder,
        },
      )
    }
    for (const entry of this.list(folder)) {
      const path = folder === '.' ? entry.name : `${folder}/${entry.name}`
      const isFolder = (entry.isSymbolicLink() ? this.stat(path) : entry)?.isDirectory() ?? false
      if (visit(path, isFolder) && isFolder) this.walk(path, visit, [...above, identity])
    }
  }

  /** Like `content`, but a folder stands for everything in it, less the folders named `skip`. */
  deepContent(path: string, skip?: string): Content {
    const content = this.content(path)
    if (content !== FOLDER) return content
    const rows: string[] = []
    const start = path === '.' ? 0 : path.length + 1
    this.walk(path, (inner, isFolder) => {
      if (isFolder && skip !== undefined && inner.endsWith(`/${skip}`)) return false
      rows.push(inner.slice(start), isFolder ? FOLDER : this.content(inner))
      return true
    })
    return hash(rows.join('\0'))
  }

  /** Notes a file that we have just written. */
  wrote(path: string, digest: Digest, stamp: Stamp = statSync(this.absolute(path))): void {
    this.#seen.set(path, digest)
    this.statCache.wrote(path, stamp, digest)
  }

  /** Called before and after a rule's own code runs, which may change any file. */
  forget(): void {
    this.#seen.clear()
    this.#empty = undefined
    this.statCache.handOver()
  }
}

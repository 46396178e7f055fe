// `.tsx-pages-outputs`: the files that we wrote in the out folder, each with the digest of its bytes.
//
// It lies among those files, so it holds with the cache gone. Users keep it, so every later version
// must read every format. Format 1 has the names alone.
//
// The list is JSON, and is saved when a build ends. Until then it has a write-ahead log at its end: a
// row is appended before each file is written, so that the bytes of a killed build are known as ours.
import { closeSync, constants, openSync, readFileSync, writeFileSync } from 'node:fs'
import {
  compareText,
  foldersAbove,
  hash,
  isPlainRelative,
  systemMessageOf,
  UserError,
  type Problem,
} from '../../support/index.ts'
import type { Files } from '../fs/files.ts'
import type { Writer } from '../fs/writer.ts'

export const OUTPUT_LIST = '.tsx-pages-outputs'
const VERSION = 2

/** The first and last lines of the JSON. The log follows the last. */
const START = `{"version":${VERSION},"files":[\n`
const END = '\n]}\n'

/** In place of a digest: the file was listed in format 1. */
export const UNKNOWN = ''
/** In place of a digest: this build means to write a new file. Such a row is never saved. */
const CLAIMED = 'claimed'

type Row = [name: string, digest: string]

function isRow(row: unknown): row is Row {
  if (!Array.isArray(row)) return false
  return typeof row[0] === 'string' && typeof row[1] === 'string' && isPlainRelative(row[0])
}

/** The rows of a log. A kill may have cut the last one short. */
function parseLog(text: string): Row[] {
  return text.split('\n').flatMap((line) => {
    try {
      const row: unknown = JSON.parse(line)
      return isRow(row) ? [row] : []
    } catch {
      return []
    }
  })
}

/** Its methods take and give paths relative to the project. */
export class OutputList {
  readonly folder: string
  readonly warnings: Problem[] = []
  readonly #files: Files
  readonly #writer: Writer
  readonly #digests = new Map<string, string>()
  #folders: Set<string> | undefined
  #hasChanged = false
  /** The file is sound and in today's format, so that a log can be appended to it. */
  #canTakeLog = false
  #logFd: number | undefined

  constructor(files: Files, writer: Writer, folder: string) {
    this.#files = files
    this.#writer = writer
    this.folder = folder
    if (!files.stat(this.#path)) return
    const text = this.#readText()
    const end = text.indexOf(END)
    const logStart = end < 0 ? text.length : end + END.length
    for (const row of this.#parse(text.slice(0, logStart))) {
      this.#digests.set(`${folder}/${row[0]}`, row[1])
    }
    if (logStart < text.length) this.#replay(parseLog(text.slice(logStart)))
    this.#canTakeLog = text.startsWith(START) && text.endsWith(END) && !this.#hasChanged
  }

  paths(): string[] {
    return [...this.#digests.keys()]
  }

  /** Undefined if the path is not on the list. */
  digestOf(path: string): string | undefined {
    return this.#digests.get(path)
  }

  /** Whether a listed file lies in this folder, at any depth. */
  hasFilesIn(folder: string): boolean {
    return (this.#folders ??= foldersAbove(this.#digests.keys())).has(folder)
  }

  set(path: string, digest: string): void {
    const before = this.#digests.get(path)
    if (before === digest) return
    if (before === undefined) this.#folders = undefined
    this.#digests.set(path, digest)
    this.#hasChanged = true
  }

  delete(path: string): void {
    if (!this.#digests.delete(path)) return
    this.#folders = undefined
    this.#hasChanged = true
  }

  /** Has a file count as listed from now on, although it has not been written. */
  claim(path: string): void {
    if (this.#digests.has(path)) return
    this.#digests.set(path, CLAIMED)
    this.#folders = undefined
  }

  /** Drops the claims that came to nothing. */
  dropClaims(): void {
    this.#digests.forEach((digest, path) => {
      if (digest === CLAIMED) this.delete(path)
    })
  }

  /** Appends to the log. Call it before the files are written. */
  log(files: readonly { path: string; digest: string }[]): void {
    const lines = files.map(({ path, digest }) => `${this.#rowText(path, digest)}\n`)
    try {
      writeFileSync((this.#logFd ??= this.#openLog()), lines.join(''))
    } catch (error) {
      if (error instanceof UserError) throw error
      throw new UserError(`Cannot write ${this.#path}: ${systemMessageOf(error)}.`)
    } finally {
      this.#hasChanged = true
    }
  }

  save(): void {
    if (this.#hasChanged) this.#write()
  }

  close(): void {
    if (this.#logFd !== undefined) closeSync(this.#logFd)
    this.#logFd = undefined
  }

  /** One file a line, sorted, so that a list which is committed has small diffs. The log goes. */
  #write(): void {
    this.close()
    const rows: string[] = []
    for (const path of this.paths().sort(compareText)) {
      const digest = this.#digests.get(path)!
      if (digest !== CLAIMED) rows.push(this.#rowText(path, digest))
    }
    const bytes = Buffer.from(START + rows.join(',\n') + END)
    this.#writer.write(this.#path, bytes, hash(bytes))
    this.#hasChanged = false
    this.#canTakeLog = true
  }

  #rowText(path: string, digest: string): string {
    return JSON.stringify([path.slice(this.folder.length + 1), digest])
  }

  #openLog(): number {
    const stats = this.#files.lstat(this.#path)
    // Through a link, hard or soft, we would be appending to some other file.
    const isPlainFile = stats?.isFile() && stats.nlink === 1
    if (this.#canTakeLog && isPlainFile) {
      try {
        return this.#openToAppend()
      } catch {
        // It is read-only, or another user's. It can still be replaced.
      }
    }
    this.#write()
    return this.#openToAppend()
  }

  #openToAppend(): number {
    return openSync(this.#files.absolute(this.#path), constants.O_WRONLY | constants.O_APPEND)
  }

  /** A logged file may or may not have been written. It is ours if it holds the logged bytes. */
  #replay(log: Row[]): void {
    this.#hasChanged = true
    for (const [name, digest] of log) {
      const path = `${this.folder}/${name}`
      const stats = this.#files.lstat(path)
      // A missing file is listed too, as the folders on the way to it may have been made.
      const isOurs = !stats || (stats.isFile() && this.#files.load(path, stats).content === digest)
      if (isOurs) this.set(path, digest)
    }
  }

  get #path(): string {
    return `${this.folder}/${OUTPUT_LIST}`
  }

  /** Empty if it cannot be read, which is then reported as damage. */
  #readText(): string {
    try {
      return readFileSync(this.#files.absolute(this.#path), 'utf8').replace(/^\uFEFF/, '')
    } catch {
      return ''
    }
  }

  #parse(json: string): Row[] {
    const file = this.#path
    let list: { version?: unknown; files?: unknown } | undefined
    try {
      list = JSON.parse(json) as typeof list
    } catch {
      // It is reported as damaged below.
    }
    const { version, files } = list ?? {}
    if (typeof version === 'number' && version > VERSION) {
      const message = `A newer tsx-pages wrote this list of outputs, in format ${version}.`
      throw new UserError(message, { file, hint: `Update tsx-pages, or delete ${this.folder}.` })
    }
    let rows: unknown[] | undefined
    if (Array.isArray(files) && version === 1) rows = files.map((name: unknown) => [name, UNKNOWN])
    if (Array.isArray(files) && version === VERSION) rows = files
    const sound = rows?.filter(isRow) ?? []
    if (sound.length !== rows?.length) {
      this.#hasChanged = true
      this.warnings.push({
        severity: 'warning',
        file,
        message:
          'This list of outputs is damaged, so files from earlier builds may be left behind.',
        hint: `Delete ${this.folder} to be sure.`,
      })
    }
    return sound
  }
}

// `.tsx-pages-outputs`: the files that we wrote in the out folder, each with the digest of its bytes.
//
// It lies among those files, so it holds with the cache gone. Users keep it, so every later version
// must read every format. Format 1 has the names alone.
import { readFileSync } from 'node:fs'
import {
  compareText,
  foldersAbove,
  hash,
  isPlainRelative,
  UserError,
  type Problem,
} from '../../support/index.ts'
import type { Files } from '../fs/files.ts'
import type { Writer } from '../fs/writer.ts'

export const OUTPUT_LIST = '.tsx-pages-outputs'
const VERSION = 2

/** In place of a digest: the list is of format 1, or the build that wrote the file was killed. */
export const UNKNOWN = ''

type Row = [name: string, digest: string]

function isRow(row: unknown): row is Row {
  const [name, digest] = Array.isArray(row) ? (row as unknown[]) : []
  return typeof name === 'string' && typeof digest === 'string' && isPlainRelative(name)
}

/** Its methods take and give paths relative to the project. */
export class OutputList {
  readonly folder: string
  readonly warnings: Problem[] = []
  readonly #files: Files
  readonly #digests = new Map<string, string>()
  #folders: Set<string> | undefined
  #hasChanged = false

  constructor(files: Files, folder: string) {
    this.#files = files
    this.folder = folder
    for (const [name, digest] of this.#read()) this.#digests.set(`${folder}/${name}`, digest)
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

  /** One file a line, sorted, so that a list which is committed has small diffs. */
  save(writer: Writer): void {
    if (!this.#hasChanged) return
    const start = this.folder.length + 1
    const paths = this.paths().sort(compareText)
    const rows = paths.map((path) => JSON.stringify([path.slice(start), this.#digests.get(path)]))
    const bytes = Buffer.from(`{"version":${VERSION},"files":[\n${rows.join(',\n')}\n]}\n`)
    writer.write(this.#path, bytes, hash(bytes))
    this.#hasChanged = false
  }

  get #path(): string {
    return `${this.folder}/${OUTPUT_LIST}`
  }

  #read(): Row[] {
    const file = this.#path
    if (!this.#files.stat(file)) return []
    let list: { version?: unknown; files?: unknown } | undefined
    try {
      const text = readFileSync(this.#files.absolute(file), 'utf8')
      list = JSON.parse(text.replace(/^\uFEFF/, '')) as typeof list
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

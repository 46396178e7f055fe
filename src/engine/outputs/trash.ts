// `.tsx-pages-trash/`: where a file goes in place of being destroyed, when we cannot make it again.
//
//   2026-05-01T093000Z/PATH     a file that the build at that time took from PATH in the project
//   2026-05-01T093000Z.PROCESS  a marker, until that build has told the user about its files
//   held.PROCESS.N/PATH         a file that is set aside while a rule runs: see held-files.ts
//
// It stands beside the cache and not in it, so that deleting the cache never loses a file.
import * as fs from 'node:fs'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import {
  codeOf,
  isProcessAlive,
  listPaths,
  processName,
  systemMessageOf,
  TRASH_FOLDER,
  UserError,
  withSlashes,
  type Problem,
} from '../../support/index.ts'

const KEPT_DAYS = 30
const DAY_MS = 24 * 60 * 60 * 1000
const LARGE_BYTES = 1024 ** 3

/** One build's folder. Its name holds the time, as a moved file keeps its old mtime. */
const BATCH = /^(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d)Z(?:-\d+)?$/
const MARKER = /^(\d[^.]*)\.(\d+-\w*)$/

/** Files from outside the project go under this name, by their absolute paths. */
export const OUTSIDE = '.outside'

/** A file in the trash. Both paths are relative to the project. */
export interface Trashed {
  path: string
  copy: string
}

/** Where a project path lies within one of the trash's folders. */
export function storedName(root: string, path: string): string {
  if (!isAbsolute(path) && !path.startsWith('../')) return path
  return `${OUTSIDE}/${withSlashes(resolve(root, path)).replace(/^\/+|:/g, '')}`
}

/** Copies a file with its mode and times, or a link as a link. */
export function copyFile(from: string, to: string, stats = fs.lstatSync(from)): void {
  if (stats.isSymbolicLink()) return fs.symlinkSync(fs.readlinkSync(from), to)
  // A file system that can share the bytes between the two files makes this nearly free.
  fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE)
  fs.utimesSync(to, stats.atimeMs / 1000, stats.mtimeMs / 1000)
}

/** Renames a file, also from one file system to another. */
export function moveFile(from: string, to: string): void {
  try {
    fs.renameSync(from, to)
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error
    copyFile(from, to)
    fs.unlinkSync(from)
  }
}

/** The files and links under a folder, relative to it and sorted. Links are not followed. */
export function filesUnder(folder: string, prefix = ''): string[] {
  const entries = fs.readdirSync(folder, { withFileTypes: true })
  const found = entries.flatMap((entry) => {
    const name = prefix + entry.name
    return entry.isDirectory() ? filesUnder(join(folder, entry.name), `${name}/`) : name
  })
  return found.sort()
}

export function cannotKeep(path: string, error: unknown): UserError {
  const message = `Cannot keep a copy of ${path} in ${TRASH_FOLDER}/: ${systemMessageOf(error)}.`
  const hint = 'The file is untouched. Make room for the trash, or move the file away yourself.'
  return new UserError(message, { hint })
}

/** Says which files are meant and where their copies are, as the end of a warning. */
export function describeTrashed(files: Trashed[]): string {
  const [first] = files as [Trashed]
  if (files.length === 1) return `${first.path} is in the trash, as ${first.copy}.`
  const folders = new Set(files.map(({ copy }) => `${copy.split('/', 2).join('/')}/`))
  const paths = listPaths(files.map(({ path }) => path).sort())
  return `${paths} are in the trash, by those paths under ${[...folders].join(' and ')}.`
}

export class Trash {
  readonly root: string
  /** Absolute. */
  readonly folder: string
  /** The folders that this build has filled and not yet reported. Files go into the last. */
  #batches: string[] = []

  constructor(root: string) {
    this.root = root
    this.folder = join(root, TRASH_FOLDER)
  }

  /** The names at the top of the trash. There are none if it is missing, or is a link. */
  names(): string[] {
    const isFolder = fs.lstatSync(this.folder, { throwIfNoEntry: false })?.isDirectory()
    return isFolder ? fs.readdirSync(this.folder).sort() : []
  }

  /** Makes a new folder at the top of the trash. Returns false if the name is taken. */
  makeFolder(name: string): boolean {
    fs.mkdirSync(this.folder, { recursive: true })
    // Through a link, expiry would delete files somewhere else.
    if (!fs.lstatSync(this.folder).isDirectory()) throw new Error('it is a symbolic link')
    fs.writeFileSync(join(this.folder, '.gitignore'), '*\n')
    return fs.mkdirSync(join(this.folder, name), { recursive: true }) !== undefined
  }

  /** Moves a file in. `from` is where it is now, if that is not at `path`. */
  put(path: string, from = resolve(this.root, path)): Trashed {
    try {
      const name = storedName(this.root, path)
      const batch = this.#batchWithRoomFor(name)
      const to = join(this.folder, batch, name)
      fs.mkdirSync(dirname(to), { recursive: true })
      moveFile(from, to)
      return { path, copy: `${TRASH_FOLDER}/${batch}/${name}` }
    } catch (error) {
      throw cannotKeep(path, error)
    }
  }

  /** Notes that the user has been told of all that this build put here. */
  markReported(): void {
    for (const batch of this.#batches) {
      fs.rmSync(join(this.folder, `${batch}.${processName()}`), { force: true })
    }
    this.#batches = []
  }

  /** The files of builds that were stopped before they could name them. Each is given once. */
  takeUnreported(): Trashed[] {
    const names = this.names()
    return names.flatMap((name) => {
      const [, batch, owner] = MARKER.exec(name) ?? []
      if (batch === undefined || isProcessAlive(owner!)) return []
      fs.rmSync(join(this.folder, name), { force: true })
      const paths = names.includes(batch) ? filesUnder(join(this.folder, batch)) : []
      return paths.map((path) => ({ path, copy: `${TRASH_FOLDER}/${batch}/${path}` }))
    })
  }

  /** Deletes what has been here for its 30 days, and says so. Size alone never deletes anything. */
  expire(): Problem[] {
    const warnings: Problem[] = []
    let bytes = 0
    for (const name of this.names()) {
      const [, hour, minute, second] = BATCH.exec(name) ?? []
      const folder = join(this.folder, name)
      if (hour === undefined || !fs.lstatSync(folder).isDirectory()) continue
      const paths = filesUnder(folder)
      const age = Date.now() - Date.parse(`${hour}:${minute}:${second}Z`)
      if (!(age > KEPT_DAYS * DAY_MS)) {
        for (const path of paths) bytes += fs.lstatSync(join(folder, path)).size
        continue
      }
      fs.rmSync(folder, { recursive: true })
      if (paths.length === 0) continue
      const message = `Deleted from ${TRASH_FOLDER}/${name}/ after ${KEPT_DAYS} days: ${listPaths(paths)}.`
      warnings.push({ severity: 'warning', message })
    }
    if (bytes > LARGE_BYTES) {
      warnings.push({
        severity: 'warning',
        message: `${TRASH_FOLDER}/ holds ${(bytes / LARGE_BYTES).toFixed(1)} GB.`,
        hint: `Files stay there for ${KEPT_DAYS} days. Delete those that you do not need.`,
      })
    }
    return warnings
  }

  /** Leaves no folder behind in a project where nothing had to be kept. */
  removeIfEmpty(): void {
    if (this.names().join() !== '.gitignore') return
    fs.rmSync(join(this.folder, '.gitignore'))
    fs.rmdirSync(this.folder)
  }

  /** One build can take two files from one path, and the second must not replace the first. */
  #batchWithRoomFor(name: string): string {
    const current = this.#batches.at(-1)
    if (current !== undefined && isFree(join(this.folder, current, name))) return current
    const time = new Date().toISOString().replace(/:|\.\d+/g, '')
    let batch = time
    for (let count = 2; !this.makeFolder(batch); count++) batch = `${time}-${count}`
    fs.writeFileSync(join(this.folder, `${batch}.${processName()}`), '')
    this.#batches.push(batch)
    return batch
  }
}

/** Whether a file could be put at a path: nothing is there, and no file is in the way above it. */
export function isFree(path: string): boolean {
  try {
    fs.lstatSync(path)
    return false
  } catch (error) {
    return codeOf(error) === 'ENOENT'
  }
}

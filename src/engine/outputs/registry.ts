// The output registry: who owns each file that a build writes, and the one place that gets rid of
// one.
//
// The rule is that we destroy only bytes that we can make again. A file is deleted or overwritten
// only if we know that we wrote the very bytes that it holds. Any other goes to the trash, and a
// warning says where.
import { realpathSync, rmdirSync, rmSync } from 'node:fs'
import {
  folderOf,
  isWithin,
  liesIn,
  listPaths,
  messageOf,
  TRASH_FOLDER,
  type Problem,
} from '../../support/index.ts'
import type { LocalFolder } from '../cache/local-folder.ts'
import { FOLDER, isDigest, type Files } from '../fs/files.ts'
import type { Writer } from '../fs/writer.ts'
import { HeldFiles } from './held-files.ts'
import { OutputJournal } from './journal.ts'
import { OutputList, UNKNOWN } from './output-list.ts'
import { describeTrashed, Trash, type Trashed } from './trash.ts'

/** Why files went to the trash. Those with the same cause share one warning. */
export interface Cause {
  /** A sentence, which the names of the files follow. */
  message: string
  hint?: string
}

export const NOT_OURS: Cause = {
  message: 'The build replaced or removed bytes that it is not known to have written.',
  hint: 'If they are yours, take them back, and keep them where no rule or page writes.',
}

const NOT_ON_LIST: Cause = {
  message: 'The list of outputs is from an older tsx-pages, and lacks some digests.',
  hint: 'Unless you edited those files by hand, there is nothing to do.',
}

const STOPPED: Cause = { message: 'An earlier build was stopped while it replaced files.' }

export class OutputRegistry {
  /** The owners of the files that rules write. */
  readonly journal: OutputJournal
  readonly #files: Files
  readonly #writer: Writer
  readonly #trash: Trash
  readonly #trashed = new Map<string, { cause: Cause; files: Trashed[] }>()
  readonly #warnings: Problem[] = []
  readonly #startTime = Date.now()
  #outFolder: string | undefined
  #list: OutputList | undefined
  /** The files of the out folder that this build has set out to write, and whether it has. */
  readonly #claims = new Map<string, boolean>()
  /** The digests that the list had for the files that this build has set out to replace. */
  readonly #replaced = new Map<string, string>()

  readonly #isDryRun: boolean
  /** In a dry run, the files that the real one may move to the trash. */
  readonly #atRisk = new Set<string>()

  constructor(files: Files, writer: Writer, local: LocalFolder | undefined, isDryRun: boolean) {
    this.#isDryRun = isDryRun
    this.#files = files
    this.#writer = writer
    this.#trash = new Trash(files.root)
    this.journal = new OutputJournal(local)
  }

  /** Finishes what killed builds left undone, and deletes what has been in the trash too long. */
  open(): void {
    this.#tidy(() => {
      for (const file of this.#trash.takeUnreported()) this.report(STOPPED, file)
      for (const file of HeldFiles.recover(this.#trash)) this.report(STOPPED, file)
      this.#warnings.push(...this.#trash.expire())
    })
  }

  close(holdsLock: boolean): void {
    this.#tidy(() => {
      this.#list?.close()
      this.journal.close(holdsLock)
      if (holdsLock) this.#trash.removeIfEmpty()
    })
  }

  /** Call it once the warnings are sure to be shown. Until then, a later build would give them. */
  takeWarnings(): Problem[] {
    this.#tidy(() => this.#trash.markReported())
    const warnings = this.#warnings.splice(0)
    for (const { cause, files } of this.#trashed.values()) {
      const message = `${cause.message} ${describeTrashed(files)}`
      warnings.push({ severity: 'warning', message, hint: cause.hint })
    }
    this.#trashed.clear()
    if (this.#atRisk.size > 0) {
      const message = `These may go to ${TRASH_FOLDER}/: ${listPaths([...this.#atRisk].sort())}.`
      warnings.push({ severity: 'warning', message })
    }
    this.#atRisk.clear()
    return warnings
  }

  /** A place to set files aside while a rule runs. */
  hold(): HeldFiles {
    return new HeldFiles(this.#trash)
  }

  /** Gets rid of a file: for good if `isOurs`, and otherwise by way of the trash. */
  discard(path: string, isOurs: boolean, cause = NOT_OURS): void {
    this.#files.changing(() => this.#discard(path, isOurs, cause))
  }

  /** Has a warning name a file that has gone to the trash. */
  report(cause: Cause, file: Trashed): void {
    const group = this.#trashed.get(cause.message) ?? { cause, files: [] }
    group.files.push(file)
    this.#trashed.set(cause.message, group)
  }

  // The rest is about the out folder, where generated files go. Its list says which are ours.

  setOutFolder(folder: string): void {
    this.#outFolder = folder
  }

  /** The list, if the path is in the out folder. It is read on first use. */
  listFor(path: string): OutputList | undefined {
    const folder = this.#outFolder
    return folder !== undefined && liesIn(path, folder) ? this.list : undefined
  }

  get list(): OutputList {
    if (!this.#list) {
      this.#list = new OutputList(this.#files, this.#writer, this.#outFolder!)
      this.#warnings.push(...this.#list.warnings)
    }
    return this.#list
  }

  /** Reads the list again, as a rule may have deleted or replaced the folder. */
  reloadList(): void {
    this.#list?.close()
    this.#list = undefined
  }

  /** Notes that this build will write these files, so that no rule takes them for its own. */
  claim(paths: string[]): void {
    const { list } = this
    for (const path of paths) {
      if (!this.#claims.has(path)) this.#claims.set(path, false)
      list.claim(path)
    }
  }

  /** Call it just before claimed files are written, so that a killed build leaves none unlisted. */
  announce(files: readonly { path: string; digest: string }[]): void {
    this.list.log(files)
  }

  /** Takes files off the list, as they have passed from the site to a rule. */
  disown(paths: string[]): void {
    const listed = paths.filter((path) => this.listFor(path)?.digestOf(path) !== undefined)
    for (const path of listed) this.list.delete(path)
    if (listed.length > 0) this.list.save()
  }

  isClaimed(path: string): boolean {
    return this.#claims.has(path)
  }

  get hasClaims(): boolean {
    return this.#claims.size > 0
  }

  /** Call it before a claimed file is written over. `content` is what is there now. */
  makeWayFor(path: string, content: string): void {
    if (!isDigest(content)) return
    if (this.list.digestOf(path) === content) return void this.#replaced.set(path, content)
    // What we remember of other files still holds, and the write will update this one.
    this.#discard(path, false, this.#causeFor(path))
  }

  /** Notes that a claimed file holds these bytes, or is about to. */
  confirm(path: string, digest: string): void {
    this.list.set(path, digest)
    this.#claims.set(path, true)
  }

  /** Takes `confirm` back for a file that could not be written, and so still has its old bytes. */
  retract(path: string): void {
    const before = this.#replaced.get(path)
    if (before !== undefined) this.list.set(path, before)
    this.#claims.set(path, false)
  }

  /**
   * Takes the changes that rules have made to this build's files, as a minifier would, for our own.
   * Returns whether there were any.
   */
  adoptChanges(): boolean {
    let hasChanges = false
    for (const [path, isWritten] of this.#claims) {
      const stats = isWritten ? this.#files.stat(path) : undefined
      const { content } = this.#files.load(path, stats)
      if (!isWritten || content === this.list.digestOf(path)) continue
      hasChanges = true
      // An older file was moved here, and may be someone's only copy.
      if (stats?.isFile() && stats.mtimeMs >= this.#startTime) this.list.set(path, content)
    }
    return hasChanges
  }

  /** Removes a listed file, and the folders that this empties. Returns whether it was there. */
  removeListed(path: string): boolean {
    const files = this.#files
    const out = this.#outFolder!
    // A killed build may have made or removed only some of the folders on the way.
    let folder = folderOf(path)
    while (folder !== out && files.content(folder) !== FOLDER) folder = folderOf(folder)
    const real = (name: string): string => realpathSync(files.absolute(name))
    const isInside = folder === out || isWithin(real(out), real(folder))
    const stats = isInside ? files.lstat(path) : undefined
    if (stats?.isFile()) {
      const isOurs = files.load(path, stats).content === this.list.digestOf(path)
      this.discard(path, isOurs, this.#causeFor(path))
    }
    this.list.delete(path)
    if (isInside) this.removeEmptyFolders(folder, out)
    return stats?.isFile() === true
  }

  /** Removes a folder if it is empty, and so on upwards, short of `top`. */
  removeEmptyFolders(folder: string, top: string): void {
    if (this.#isDryRun) return
    this.#files.changing(() => {
      try {
        for (let inner = folder; liesIn(inner, top); inner = folderOf(inner)) {
          rmdirSync(this.#files.absolute(inner))
        }
      } catch {
        // It holds something else.
      }
    })
  }

  /** Writes the list, less the new claims that came to nothing. */
  saveList(): void {
    if (this.#isDryRun) return
    this.#list?.dropClaims()
    // A rule may have deleted the out folder, and the list with it.
    if (this.#list && this.#files.stat(this.#list.folder)) this.#list.save()
  }

  #discard(path: string, isOurs: boolean, cause: Cause): void {
    if (this.#isDryRun) {
      if (!isOurs) this.#atRisk.add(path)
    } else if (isOurs) {
      rmSync(this.#files.absolute(path), { force: true })
    } else {
      this.report(cause, this.#trash.put(path))
    }
  }

  #causeFor(path: string): Cause {
    return this.list.digestOf(path) === UNKNOWN ? NOT_ON_LIST : NOT_OURS
  }

  /** Housekeeping that fails loses nothing, so it does not fail the build. */
  #tidy(work: () => void): void {
    try {
      work()
    } catch (error) {
      const message = `Cannot tidy ${TRASH_FOLDER}/ or the record of outputs: ${messageOf(error)}.`
      this.#warnings.push({ severity: 'warning', message })
    }
  }
}

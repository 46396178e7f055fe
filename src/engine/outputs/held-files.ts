// Files that are set aside while a rule runs, until its result shows whether they are still needed.
//
// They are held in the trash's folder, so a build that is killed loses none. The next build finds
// them there.
import * as fs from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { hashChunks, isProcessAlive, processName, readChunks } from '../../support/index.ts'
import {
  cannotKeep,
  copyFile,
  filesUnder,
  isFree,
  moveFile,
  OUTSIDE,
  storedName,
  type Trash,
  type Trashed,
} from './trash.ts'

const HELD = /^held\.(\d+-\w*)\.\d+$/

let count = 0

export class HeldFiles {
  readonly #trash: Trash
  /** Absolute. It is made when the first file is held. */
  #folder: string | undefined
  readonly #madeFolders = new Set<string>()

  constructor(trash: Trash, folder?: string) {
    this.#trash = trash
    this.#folder = folder
  }

  /** Deals with what killed builds held: a file goes back if its place is free. Gives the rest. */
  static recover(trash: Trash): Trashed[] {
    const trashed: Trashed[] = []
    for (const name of trash.names()) {
      const owner = HELD.exec(name)?.[1]
      const folder = join(trash.folder, name)
      if (owner === undefined || isProcessAlive(owner)) continue
      if (!fs.lstatSync(folder).isDirectory()) continue
      const held = new HeldFiles(trash, folder)
      for (const path of filesUnder(folder)) {
        const isBack = !path.startsWith(`${OUTSIDE}/`) && held.putBack(path)
        if (!isBack && !held.#equalsFileInPlace(path)) trashed.push(held.moveToTrash(path))
      }
      held.discardRest()
    }
    return trashed
  }

  /** Takes a file out of its place. Returns false if its folder does not allow that. */
  take(path: string): boolean {
    const to = this.#prepare(path)
    try {
      moveFile(this.#original(path), to)
      return true
    } catch {
      fs.rmSync(to, { force: true })
      return false
    }
  }

  /** Holds a copy of a file that stays in its place. */
  copy(path: string, stats: fs.Stats): void {
    const to = this.#prepare(path)
    try {
      copyFile(this.#original(path), to, stats)
    } catch (error) {
      throw cannotKeep(path, error)
    }
  }

  /** Returns false, and goes on holding the file, if something else has its place. */
  putBack(path: string): boolean {
    const to = this.#original(path)
    if (!isFree(to)) return false
    try {
      fs.mkdirSync(dirname(to), { recursive: true })
      moveFile(this.#held(path), to)
      return true
    } catch {
      return false
    }
  }

  moveToTrash(path: string): Trashed {
    return this.#trash.put(path, this.#held(path))
  }

  /** Deletes the files that have been neither put back nor moved to the trash. */
  discardRest(): void {
    if (this.#folder !== undefined) fs.rmSync(this.#folder, { recursive: true, force: true })
  }

  #original(path: string): string {
    return resolve(this.#trash.root, path)
  }

  #held(path: string): string {
    return join(this.#folder!, storedName(this.#trash.root, path))
  }

  /** Makes the folder in which a file will be held, and returns the file's path there. */
  #prepare(path: string): string {
    try {
      while (this.#folder === undefined) {
        const name = `held.${processName()}.${++count}`
        if (this.#trash.makeFolder(name)) this.#folder = join(this.#trash.folder, name)
      }
      const held = this.#held(path)
      if (!this.#madeFolders.has(dirname(held))) fs.mkdirSync(dirname(held), { recursive: true })
      this.#madeFolders.add(dirname(held))
      return held
    } catch (error) {
      throw cannotKeep(path, error)
    }
  }

  #equalsFileInPlace(path: string): boolean {
    const contentOf = (file: string): string => {
      const stats = fs.lstatSync(file)
      if (stats.isFile()) return hashChunks(readChunks(file, stats.size))
      return fs.readlinkSync(file)
    }
    try {
      return contentOf(this.#held(path)) === contentOf(this.#original(path))
    } catch {
      return false
    }
  }
}

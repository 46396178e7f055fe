// What rules have put where the site is published from, so that it does not stay published once its rule is gone.
import { lstatSync, rmdirSync, rmSync, type Stats } from 'node:fs'
import type { Engine } from './engine.ts'
import type { Files } from './files.ts'
import type { LocalFolder } from './local-folder.ts'
import { folderOf, isPlainRelative } from './paths.ts'
import { RuleOutputs } from './rule-outputs.ts'
import { liesIn, type Rule, type Rulebook } from './rulebook.ts'

const NAME = 'published'
const VERSION = 'published 1'

type Row = [path: string, stamp: string]

/** Equal bytes would not do: a copy of the user's, or a source behind a new link, has them too. */
const stampOf = ({ ino, size, ctimeMs }: Stats): string => `${ino} ${size} ${ctimeMs}`

const covers = (tops: string[], path: string): boolean =>
  tops.some((top) => path === top || liesIn(path, top))

/** The files that this machine saw each rule create. It takes nothing from the store, whose word is not enough to delete on. */
export class Ledger {
  readonly #local: LocalFolder | undefined
  readonly #files: Files
  readonly #book: Rulebook
  readonly #folders: string[]
  readonly #rows: Map<string, Row[]>
  #changed = false

  /** `folders` are those that are published. */
  constructor(local: LocalFolder | undefined, files: Files, book: Rulebook, folders: string[]) {
    this.#local = local
    this.#files = files
    this.#book = book
    this.#folders = folders
    this.#rows = new Map(local?.read(NAME, VERSION) as [string, Row[]][] | undefined)
  }

  /** The published folders that a rule's outputs are in, or hold. */
  foldersOf({ paths }: Rule): string[] {
    return this.#folders.filter(
      (folder) => covers(paths, folder) || paths.some((path) => liesIn(path, folder)),
    )
  }

  isPublished(path: string): boolean {
    return this.#folders.some(
      (folder) => liesIn(path, folder) && isPlainRelative(path.slice(folder.length + 1)),
    )
  }

  /** Call it before a rule's outputs are written, and the result afterwards. */
  watch(engine: Engine, rule: Rule): (() => void) | undefined {
    if (rule.spec.cache === false || this.foldersOf(rule).length === 0) return undefined
    const outputs = new RuleOutputs(engine, this.#book, rule)
    const known = new Map(this.#rows.get(rule.key))
    const before = outputs.survey(rule.paths)
    // A task named "pages" does not own what it adds to that folder.
    const isShared = rule.type === 'auto' && known.size === 0 && before.get(rule.key)?.isDirectory()
    const isOurs = (path: string): boolean =>
      !before.has(path) || stampOf(before.get(path)!) === known.get(path)
    return () => {
      const rows: Row[] = [...known].filter(([path]) => !covers(rule.paths, path))
      for (const [path, stats] of outputs.survey(rule.paths.slice(isShared ? 1 : 0))) {
        if (!stats.isDirectory() && this.isPublished(path) && isOurs(path))
          rows.push([path, stampOf(stats)])
      }
      this.#set(rule.key, rows)
    }
  }

  /** Removes the files that no rule makes any more, where nothing has touched them since. Returns their paths. */
  sweep(): string[] {
    const removed: string[] = []
    for (const [key, rows] of this.#rows) {
      const paths = this.#book.rules.get(key)?.paths
      const kept = rows.filter(([path, stamp]) => {
        if (paths && covers(paths, path)) return true
        if (!this.#book.find(path) && this.#remove(path, stamp)) removed.push(path)
        return false
      })
      if (kept.length < rows.length) this.#set(key, kept)
    }
    if (removed.length > 0) this.#files.forget()
    return removed
  }

  save(): void {
    if (this.#changed) this.#local?.write(NAME, VERSION, [...this.#rows])
    this.#changed = false
  }

  #set(key: string, rows: Row[]): void {
    if (rows.length > 0) this.#rows.set(key, rows)
    else if (!this.#rows.delete(key)) return
    this.#changed = true
  }

  #remove(path: string, stamp: string): boolean {
    let isRemoved = false
    try {
      if (!this.isPublished(path) || stampOf(lstatSync(this.#files.absolute(path))) !== stamp)
        return false
      // A folder may have been moved among the sources, with a link left in its place.
      for (let up = folderOf(path); this.isPublished(up); up = folderOf(up)) {
        if (!lstatSync(this.#files.absolute(up)).isDirectory()) return false
      }
      rmSync(this.#files.absolute(path))
      isRemoved = true
      for (let up = folderOf(path); this.isPublished(up); up = folderOf(up))
        rmdirSync(this.#files.absolute(up))
    } catch {
      // It is gone already, or its folder holds something else.
    }
    return isRemoved
  }
}

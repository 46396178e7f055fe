import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  rmdirSync,
  rmSync,
  symlinkSync,
  type Stats,
} from 'node:fs'
import { dirname, isAbsolute } from 'node:path'
import type { Engine } from './engine.ts'
import { FOLDER, type Files } from './files.ts'
import { restoreFile } from './generated.ts'
import { hash, readChunks } from './hash.ts'
import { folderOf, isPlainRelative, isWithin } from './paths.ts'
import type { Strays } from './rule-trail.ts'
import { isToolCache, liesIn, type Rule, type Rulebook } from './rulebook.ts'
import type { Output } from './state.ts'
import { blobOf } from './store.ts'

export type Survey = Map<string, Stats>

const LINK = 'link:'
const QUIET = { throwIfNoEntry: false }

function untouched(before: Stats | undefined, after: Stats): boolean {
  return before?.ctimeMs === after.ctimeMs && before.ino === after.ino && before.size === after.size
}

/** Whether a file or link is there, with the content that an entry has for it. */
export function isFileAsLeft(files: Files, { path = '', content }: Output): boolean {
  try {
    if (content.startsWith(LINK)) return content === LINK + readlinkSync(files.absolute(path))
    return files.stat(path)?.isFile() === true && files.load(path).content === content
  } catch {
    return false
  }
}

/**
 * What a user's rule leaves on disk: files, or folders with everything in them but other rules' files.
 * The paths in a stored entry are believed only as far as they lie within the rule's own.
 */
export class RuleOutputs {
  readonly #engine: Engine
  readonly #files: Files
  readonly #book: Rulebook
  readonly #rule: Rule
  #implied: string[] | undefined

  constructor(engine: Engine, book: Rulebook, rule: Rule) {
    this.#engine = engine
    this.#files = engine.cache.files
    this.#book = book
    this.#rule = rule
  }

  /** The targets of the groups that depend on this rule. They are its outputs if it writes them. */
  get implied(): string[] {
    return (this.#implied ??= this.#book.impliedBy(this.#rule))
  }

  /** Everything at and under the paths, each folder before its entries. Links are not followed. */
  survey(tops = [...this.#rule.paths, ...this.implied]): Survey {
    const found: Survey = new Map()
    const visit = (path: string, isTop: boolean): void => {
      const stats = this.#lstat(path)
      if (stats && (isTop || !this.#isShared(path, stats))) found.set(path, stats)
      if (!stats?.isDirectory()) return
      for (const { name } of this.#files.list(path)) {
        const inner = `${path}/${name}`
        if (!this.#book.makes(inner) && !isToolCache(inner)) visit(inner, false)
      }
    }
    for (const top of tops) visit(top, true)
    return found
  }

  /** The stored outputs that are missing, or 'changed' if anything else differs. */
  compare(outputs: Output[]): Output[] | 'changed' {
    const { paths } = this.#rule
    if (outputs.length === 1 && paths.length === 1 && outputs[0]!.path === paths[0]) {
      const known = this.#files.stamps.vouched(paths[0]!)
      if (known?.digest === outputs[0]!.content && known.mode % 0o1000 === outputs[0]!.mode)
        return []
      const stats = this.#lstat(paths[0]!)
      if (!stats?.isDirectory())
        return !stats ? outputs : this.#holds(outputs[0]!, stats) ? [] : 'changed'
    }
    const stored = new Set(outputs.map(({ path }) => path))
    if (stored.size < outputs.length || !paths.some((path) => stored.has(path))) return 'changed'
    const found = this.survey([...paths, ...this.implied.filter((path) => stored.has(path))])
    const missing: Output[] = []
    for (const output of outputs) {
      const stats = found.get(output.path ?? '')
      if (!stats) missing.push(output)
      else if (!this.#holds(output, stats)) return 'changed'
    }
    return found.size + missing.length === outputs.length ? missing : 'changed'
  }

  /** Brings back all of them and returns true, or else leaves none. */
  restore(missing: Output[]): boolean {
    // A group's name may be that of a folder of sources, so we write under it only if it is not there.
    const tops = [...this.#rule.paths, ...this.implied.filter((path) => !this.#lstat(path))]
    const done: Output[] = []
    if (missing.every((output) => this.#restoreOne(output, tops) && done.push(output))) {
      this.#setFolderModes(done)
      return true
    }
    for (const output of done.reverse()) this.#remove(output)
    return false
  }

  /**
   * Removes the folders that the last run created, and what it created in them, where that is as the run left it.
   * Otherwise a file that the rule no longer makes would stay, as it would not in a clean build.
   */
  clear(outputs: Output[]): Output[] {
    const tops = this.#ownFolders(outputs)
    const cleared = outputs.toReversed().filter((output) => {
      const { path = '', origin } = output
      const stats =
        origin === 'created' && this.#topOf(path, tops) !== undefined && this.#lstat(path)
      return (
        stats && !this.#isShared(path, stats) && this.#holds(output, stats) && this.#remove(output)
      )
    })
    return cleared.reverse()
  }

  /** Undoes `clear`, where the failed run has left nothing of its own. */
  putBack(cleared: Output[]): void {
    this.#setFolderModes(cleared.filter((output) => this.#restoreOne(output, this.#rule.paths)))
  }

  /** What dependents see of the outputs: through a link, that is what it leads to. */
  fingerprint(outputs: Output[]): string {
    const seen = outputs.map(({ path = '', content }) => {
      if (!content.startsWith(LINK)) return content
      return this.#rule.paths.includes(path)
        ? this.#files.deepContent(path)
        : content + this.#files.content(path)
    })
    return seen.length === 1
      ? seen[0]!
      : hash(outputs.map(({ path }, at) => `${path}\0${seen[at]}`).join('\0'))
  }

  /** Describes the outputs after a run. With `store`, the files that the rule wrote go into the pack. */
  capture(before: Survey, previous: Output[], store: boolean): Output[] {
    const earlier = new Map(previous.map((output) => [output.path, output]))
    const written = this.implied.filter((path) => {
      const stats = this.#lstat(path)
      return stats && (earlier.has(path) || !untouched(before.get(path), stats))
    })
    return [...this.survey([...this.#rule.paths, ...written])].map(([path, stats]) => {
      const output: Output = {
        path,
        content: this.#contentOf(path, stats),
        mode: stats.mode & 0o777,
      }
      const last = earlier.get(path)
      const same = last?.content === output.content ? last : undefined
      if (!before.has(path)) output.origin = 'created'
      else if (!untouched(before.get(path), stats)) output.origin = last?.origin ?? 'rewritten'
      else if (same?.origin) output.origin = same.origin
      if (!store || !output.origin || !stats.isFile()) return output
      const kept = same && !this.#engine.options.force ? blobOf(same) : undefined
      const blob =
        kept ??
        this.#engine.cache.store.pack?.append(readChunks(this.#files.absolute(path), stats.size))
      return { ...output, at: blob?.at, size: blob?.size }
    })
  }

  /**
   * Accounts for the `strays` of a run that was never recorded. Someone else may have added one just then,
   * so it is ours to remove only if the rule has now written it again, in a folder of its own making.
   */
  adopt(made: Output[], strays: Strays, before: Survey): void {
    if (strays.size === 0) return
    const isCreated = ({ path = '', origin }: Output): boolean =>
      origin === 'created' || strays.get(path) === 'during'
    const tops = made.filter(
      (output) => this.#rule.paths.includes(output.path!) && isCreated(output),
    )
    for (const output of made) {
      const { path = '', content } = output
      if (!strays.has(path)) continue
      const isInOwn = tops.some(
        (top) => top.content === FOLDER && (top === output || liesIn(path, top.path!)),
      )
      if (
        isInOwn &&
        strays.get(path) === 'during' &&
        (content === FOLDER || this.#isWritten(path, before))
      )
        output.origin = 'created'
      else if (content !== FOLDER) output.origin = 'rewritten'
    }
  }

  /** The files in the rule's folders that an earlier run wrote, and that this one left alone. */
  leftovers(made: Output[], before: Survey): Output[] {
    const tops = this.#ownFolders(made)
    return made.filter(
      ({ path = '', content, origin }) =>
        origin &&
        content !== FOLDER &&
        tops.some((top) => liesIn(path, top)) &&
        !this.#isWritten(path, before),
    )
  }

  /** Whether an `auto` rule only shares its name with what is there, as "test" does with a folder of tests. */
  isNamesake(made: Output[], before: Survey): boolean {
    const { key, type, paths } = this.#rule
    const top = made.find(({ path }) => path === key)
    if (type !== 'auto' || paths.length > 1 || !top) return false
    if (top.content !== FOLDER) return !top.origin
    // A folder's own times change with any scratch file that comes and goes.
    const isNew = ({ path = '', content }: Output): boolean =>
      liesIn(path, key) && (content === FOLDER ? !before.has(path) : this.#isWritten(path, before))
    return top.origin !== 'created' && !made.some(isNew)
  }

  /** A folder on the way to someone else's file comes and goes with that file. */
  #isShared(path: string, stats: Stats): boolean {
    const book = this.#book
    if (stats.isDirectory()) return book.holdsTargets(path) || book.neighbour?.fills(path) === true
    return book.isAnothers(path, this.#rule)
  }

  #isWritten(path: string, before: Survey): boolean {
    const stats = before.has(path) && this.#lstat(path)
    return !stats || !untouched(before.get(path), stats)
  }

  /** A task named "test" does not own the folder of that name. */
  #ownFolders(outputs: Output[]): string[] {
    const { key, type, paths } = this.#rule
    const isOwn = (top: string): boolean =>
      top !== key ||
      type === 'directory' ||
      outputs.some(({ path, origin }) => path === top && origin === 'created')
    return paths.filter((top) => this.#lstat(top)?.isDirectory() && isOwn(top))
  }

  #lstat(path: string): Stats | undefined {
    try {
      return lstatSync(this.#files.absolute(path), QUIET)
    } catch {
      return undefined
    }
  }

  #contentOf(path: string, stats: Stats): string {
    if (stats.isSymbolicLink()) return LINK + readlinkSync(this.#files.absolute(path))
    return this.#files.load(path, stats).content
  }

  #holds(output: Output, stats: Stats): boolean {
    if (stats.isFile() && ((output.mode ?? 0) ^ stats.mode) & 0o100) return false
    return this.#contentOf(output.path!, stats) === output.content
  }

  /** The output that a stored path lies in, unless the way from there leads through a link or another rule's target. */
  #topOf(path: string, tops: string[]): string | undefined {
    if (tops.includes(path)) return path
    const top = tops.find(
      (name) => liesIn(path, name) && isPlainRelative(path.slice(name.length + 1)),
    )
    for (let inner = path; top !== undefined && inner !== top; inner = folderOf(inner)) {
      if (this.#book.makes(inner) && this.#book.find(inner) !== this.#rule) return undefined
      if (this.#lstat(folderOf(inner))?.isDirectory() === false) return undefined
    }
    return top
  }

  /** A file that the rule never wrote is not ours to bring back. */
  #restoreOne(output: Output, tops: string[]): boolean {
    const { path = '', content, mode = 0o644, origin } = output
    const top = this.#topOf(path, tops)
    if (top === undefined || this.#lstat(path) || (!origin && content !== FOLDER)) return false
    const absolute = this.#files.absolute(path)
    try {
      if (content === FOLDER) mkdirSync(absolute, { recursive: true })
      else if (!content.startsWith(LINK)) return restoreFile(this.#engine, path, output, mode)
      else {
        const text = content.slice(LINK.length)
        // `..` after a name could climb out through another link.
        if (top === path || isAbsolute(text) || !isPlainRelative(text.replace(/^(\.\.?\/)+/, '')))
          return false
        if (!isWithin(this.#files.absolute(top), `${dirname(absolute)}/${text}`)) return false
        symlinkSync(text, absolute)
      }
      return true
    } catch {
      // Running the rule either works or says why not.
      return false
    }
  }

  /** Last, and from the inside out, as a folder may be read-only. */
  #setFolderModes(restored: Output[]): void {
    for (const { path, content, mode = 0o755 } of restored.toReversed()) {
      if (content === FOLDER) chmodSync(this.#files.absolute(path!), mode & 0o777)
    }
  }

  /** Returns false for a folder that is not empty, or one that we may not write in. */
  #remove({ path, content }: Output): boolean {
    try {
      ;(content === FOLDER ? rmdirSync : rmSync)(this.#files.absolute(path!))
      return true
    } catch {
      return false
    }
  }
}

// What a rule leaves on disk: files, or folders with everything in them but others' files.
// The paths in a cache record are believed only as far as they lie within the rule's own.
import { chmodSync, mkdirSync, readlinkSync, rmdirSync, symlinkSync, type Stats } from 'node:fs'
import { dirname, isAbsolute } from 'node:path'
import {
  FOLDER,
  restoreFile,
  type Engine,
  type Files,
  type Output,
  type OwnedFile,
} from '../../engine/index.ts'
import {
  folderOf,
  hash,
  isAtOrIn,
  isPlainRelative,
  isWithin,
  liesIn,
  readChunks,
} from '../../support/index.ts'
import { isToolCache, type Rule, type RuleSet } from '../rule-set.ts'

/** Files, links and folders by path, each folder before its entries. */
export type Snapshot = Map<string, Stats>

/** What a run did to its outputs. */
export interface RunEffects {
  /** Those that this run or an earlier one wrote, by path. */
  owned: Map<string, OwnedFile>
  /** The paths that this run created or wrote to. */
  written: Set<string>
  /** The files in its folders that an earlier run left, and that this one did not write. */
  orphans: string[]
}

interface SnapshotOptions {
  /** Picks the outputs that are links to be followed. */
  follows?(root: string): boolean
  /** Takes in the site's files too. */
  withListed?: boolean
}

const LINK = 'link:'

/** Changes when a file is touched or replaced by a copy, but not when it is moved away and back. */
export function fileIdOf({ ino, mtimeMs }: Stats): string {
  return `${ino} ${mtimeMs}`
}

/** A file's digest, `folder`, or `link:` and the link's text. */
export function contentOf(files: Files, path: string, stats: Stats): string {
  if (stats.isSymbolicLink()) return LINK + readlinkSync(files.absolute(path))
  return files.load(path, stats).content
}

export class RuleOutputs {
  readonly #engine: Engine
  readonly #files: Files
  readonly #ruleSet: RuleSet
  readonly #rule: Rule
  #implied: string[] | undefined

  constructor(engine: Engine, ruleSet: RuleSet, rule: Rule) {
    this.#engine = engine
    this.#files = engine.cache.files
    this.#ruleSet = ruleSet
    this.#rule = rule
  }

  /** The targets of the groups that depend on this rule. They are its outputs if it writes them. */
  get implied(): string[] {
    return (this.#implied ??= this.#ruleSet.impliedBy(this.#rule))
  }

  /** The paths at and under which its outputs lie. */
  get roots(): string[] {
    return [...this.#rule.paths, ...this.implied]
  }

  /** A group's file counts, but not a folder of its name, which may as well hold sources. */
  declares(path: string, stats: Stats): boolean {
    if (this.#rule.paths.some((root) => isAtOrIn(path, root))) return true
    return !stats.isDirectory() && this.implied.includes(path)
  }

  contentOf(path: string, stats: Stats): string {
    return contentOf(this.#files, path, stats)
  }

  /** Everything at and under the paths. Links are not followed. */
  snapshot(roots: string[], { follows, withListed = false }: SnapshotOptions = {}): Snapshot {
    const found: Snapshot = new Map()
    const visitEntries = (folder: string): void => {
      for (const { name } of this.#files.list(folder)) {
        const path = `${folder}/${name}`
        const stats = !this.#ruleSet.makes(path) && !isToolCache(path) && this.#files.lstat(path)
        if (!stats) continue
        if (!this.#isShared(path, stats, withListed)) found.set(path, stats)
        if (stats.isDirectory()) visitEntries(path)
      }
    }
    for (const root of roots) {
      const stats = follows?.(root) ? this.#files.stat(root) : this.#files.lstat(root)
      if (stats) found.set(root, stats)
      if (stats?.isDirectory()) visitEntries(root)
    }
    return found
  }

  /** The stored outputs that are missing, or 'changed' if anything else differs. */
  compare(outputs: Output[]): Output[] | 'changed' {
    const { paths } = this.#rule
    if (outputs.length === 1 && paths.length === 1 && outputs[0]!.path === paths[0]) {
      // Most rules make one file, which needs no snapshot.
      const known = this.#files.statCache.prefetched(paths[0]!)
      if (known?.digest === outputs[0]!.content && known.mode % 0o1000 === outputs[0]!.mode)
        return []
      const stats = this.#files.lstat(paths[0]!)
      if (!stats) return outputs
      if (!stats.isDirectory()) return this.#matches(outputs[0]!, stats) ? [] : 'changed'
    }
    const stored = new Set(outputs.map(({ path }) => path))
    if (stored.size < outputs.length || !paths.some((path) => stored.has(path))) return 'changed'
    const found = this.snapshot([...paths, ...this.implied.filter((path) => stored.has(path))])
    const missing: Output[] = []
    for (const output of outputs) {
      const stats = found.get(output.path ?? '')
      if (!stats) missing.push(output)
      else if (!this.#matches(output, stats)) return 'changed'
    }
    return found.size + missing.length === outputs.length ? missing : 'changed'
  }

  /** Whether the cache has all that it takes to bring an output back. */
  isStored(output: Output): boolean {
    const { content, origin } = output
    if (content === FOLDER) return true
    // A file that was there before the rule ran may hold a person's work, which they then deleted.
    return (
      origin === 'created' &&
      (content.startsWith(LINK) || this.#engine.cache.store.blobOf(output) !== undefined)
    )
  }

  /** Brings back all of them and returns true, or else leaves none. */
  restore(missing: Output[], isOfProject?: boolean): boolean {
    // A group's name may be that of a folder of sources, so we write under it only if it is absent.
    const roots = [...this.#rule.paths, ...this.implied.filter((path) => !this.#files.lstat(path))]
    const restored: Output[] = []
    for (const output of missing) {
      if (this.#restoreOne(output, roots)) restored.push(output)
      else return this.#undo(restored)
    }
    // Modes go last, and from the inside out, as a folder may be read-only.
    for (const { path, content, mode = 0o755 } of restored.toReversed()) {
      if (content === FOLDER) chmodSync(this.#files.absolute(path!), mode & 0o777)
    }
    const { journal } = this.#engine.cache.registry
    const files = new Map(journal.records.get(this.#rule.key)?.files.map((f) => [f.path, f]))
    for (const { path = '', content } of restored) {
      const fileId = fileIdOf(this.#files.lstat(path)!)
      files.set(path, { path, content, origin: 'created', isProven: true, fileId })
    }
    this.record([...files.values()], isOfProject)
    return true
  }

  /** Tells the registry which files are the rule's. Those of outputs that it has dropped stay. */
  record(owned: OwnedFile[], isOfProject?: boolean): void {
    const { journal } = this.#engine.cache.registry
    const { key, paths } = this.#rule
    const isCurrent = ({ path, content }: OwnedFile): boolean =>
      paths.some((root) => isAtOrIn(path, root)) ||
      (content !== FOLDER && this.implied.includes(path))
    const dropped = journal.records.get(key)?.files.filter((file) => !isCurrent(file)) ?? []
    journal.set(key, { files: [...dropped, ...owned.filter(isCurrent)], isOfProject })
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

  /** Describes the outputs after a run. With `store`, the files that it created go into the pack. */
  capture({ owned, written, orphans }: RunEffects, previous: Output[], store: boolean): Output[] {
    const earlier = new Map(previous.map((output) => [output.path, output]))
    const isWritten = (root: string): boolean => [...written].some((path) => isAtOrIn(path, root))
    const implied = this.implied.filter((root) => earlier.has(root) || isWritten(root))
    // Orphans are not stored: once deleted, they must not come back.
    const stale = new Set(orphans)
    return [...this.snapshot([...this.#rule.paths, ...implied])].map(([path, stats]) => {
      const content = this.contentOf(path, stats)
      const origin = owned.get(path)?.content === content ? owned.get(path)!.origin : undefined
      const output: Output = { path, content, mode: stats.mode & 0o777, origin }
      if (!store || origin !== 'created' || !stats.isFile() || stale.has(path)) return output
      const last = earlier.get(path)
      const { cache, options } = this.#engine
      const kept =
        last?.content === content && !options.force ? cache.store.blobOf(last) : undefined
      const blob =
        kept ?? cache.store.pack?.append(readChunks(this.#files.absolute(path), stats.size))
      return { ...output, at: blob?.at, size: blob?.size }
    })
  }

  /** Whether an `auto` rule only shares its name with what is there, as "test" may with a folder. */
  isPhonyDespiteItsName(made: Output[], { written }: RunEffects): boolean {
    const { key, type, paths } = this.#rule
    const root = made.find(({ path }) => path === key)
    if (type !== 'auto' || paths.length > 1 || !root) return false
    if (root.content !== FOLDER) return !root.origin
    return root.origin !== 'created' && ![...written].some((path) => liesIn(path, key))
  }

  /** Whether something in the rule's folder is another's: a file, or a folder on the way to one. */
  #isShared(path: string, stats: Stats, withListed: boolean): boolean {
    const list = this.#engine.cache.registry.listFor(path)
    if (stats.isDirectory())
      return this.#ruleSet.holdsTargets(path) || list?.hasFilesIn(path) === true
    if (!withListed && list?.digestOf(path) !== undefined) return true
    return this.#ruleSet.isAnothers(path, this.#rule)
  }

  #matches(output: Output, stats: Stats): boolean {
    if (stats.isFile() && ((output.mode ?? 0) ^ stats.mode) & 0o100) return false
    return this.contentOf(output.path!, stats) === output.content
  }

  /** The output that a stored path lies in, unless the way leads through a link or another target. */
  #rootOf(path: string, roots: string[]): string | undefined {
    if (roots.includes(path)) return path
    const root = roots.find(
      (name) => liesIn(path, name) && isPlainRelative(path.slice(name.length + 1)),
    )
    for (let inner = path; root !== undefined && inner !== root; inner = folderOf(inner)) {
      if (this.#ruleSet.makes(inner) && this.#ruleSet.find(inner) !== this.#rule) return undefined
      if (this.#files.lstat(folderOf(inner))?.isDirectory() === false) return undefined
    }
    return root
  }

  /** It writes only where nothing is, so a restore never replaces a file. */
  #restoreOne(output: Output, roots: string[]): boolean {
    const { path = '', content, mode = 0o644 } = output
    const root = this.#rootOf(path, roots)
    if (root === undefined || this.#files.lstat(path) || !this.isStored(output)) return false
    const absolute = this.#files.absolute(path)
    try {
      if (content === FOLDER) mkdirSync(absolute, { recursive: true })
      else if (!content.startsWith(LINK)) return restoreFile(this.#engine, path, output, mode)
      else {
        const text = content.slice(LINK.length)
        // `..` after a name could climb out through another link.
        if (root === path || isAbsolute(text) || !isPlainRelative(text.replace(/^(\.\.?\/)+/, '')))
          return false
        if (!isWithin(this.#files.absolute(root), `${dirname(absolute)}/${text}`)) return false
        symlinkSync(text, absolute)
      }
      return true
    } catch {
      // Running the rule either works or says why not.
      return false
    }
  }

  #undo(restored: Output[]): false {
    for (const { path = '', content } of restored.toReversed()) {
      if (content !== FOLDER) this.#engine.cache.registry.discard(path, true)
      else if (this.#files.list(path).length === 0) rmdirSync(this.#files.absolute(path))
    }
    return false
  }
}

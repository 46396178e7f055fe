// Keeps the files at a rule's outputs safe through one run.
//
// Before the run, what the rule created in its folders is cleared away, so that it starts as in a
// clean build, and every file that we cannot make again is copied. Afterwards, each of those is put
// back, goes to the trash, or is dropped because the run has made it again.
import { chmodSync, mkdirSync, rmdirSync, type Stats } from 'node:fs'
import {
  FOLDER,
  NOT_OURS,
  type Cause,
  type Files,
  type HeldFiles,
  type OutputRegistry,
  type OwnedFile,
} from '../../engine/index.ts'
import { isAtOrIn } from '../../support/index.ts'
import type { RuleContext } from '../context.ts'
import type { Rule } from '../rule-set.ts'
import { planClearing, type Cleaning, type FileAtStart } from './clearing.ts'
import { RuleOutputs, fileIdOf, type RunEffects, type Snapshot } from './outputs.ts'
import { leftByFailedRun, notMadeAgain } from './warnings.ts'

function isUntouched(before: Stats, after: Stats): boolean {
  return before.ctimeMs === after.ctimeMs && before.ino === after.ino && before.size === after.size
}

export class RuleGuard {
  readonly #context: RuleContext
  readonly #rule: Rule
  readonly #files: Files
  readonly #registry: OutputRegistry
  readonly #outputs: RuleOutputs
  readonly #held: HeldFiles
  readonly #snapshot: () => Snapshot
  /** What was in place when the rule's code began. */
  readonly #inPlace: Map<string, FileAtStart>
  /** What had been taken away by then, each folder after its entries. */
  readonly #cleared = new Map<string, FileAtStart>()
  readonly #putBack = new Set<string>()

  /** Clears and copies. If that fails, everything is as it was, and the rule must not run. */
  constructor(context: RuleContext, rule: Rule) {
    const { engine, ruleSet } = context
    this.#context = context
    this.#rule = rule
    this.#files = engine.cache.files
    this.#registry = engine.cache.registry
    this.#outputs = new RuleOutputs(engine, ruleSet, rule)
    this.#held = this.#registry.hold()
    const { atStart, snapshot } = planClearing(context, rule)
    this.#inPlace = atStart
    this.#snapshot = snapshot
    try {
      this.#setAside()
    } catch (error) {
      this.#putAllBack()
      throw error
    }
    if (rule.type === 'file' && rule.paths.length === 1) return
    const { journal } = this.#registry
    const record = journal.records.get(rule.key) ?? { files: [] }
    journal.set(rule.key, { ...record, presentAtStart: [...atStart.keys()] })
  }

  afterSuccess(): RunEffects {
    const found = this.#snapshot()
    const written = this.#writtenIn(found)
    for (const [path, start] of this.#cleared) {
      if (start.content === FOLDER) continue
      const stats = found.get(path)
      if (!stats || stats.isDirectory()) this.#settleMissing(path, start)
      else if (!start.owned?.isProven) this.#trashIfChanged(path, start, found, NOT_OURS)
    }
    for (const [path, start] of this.#inPlace) {
      if (start.needsCopy) this.#trashIfChanged(path, start, found, NOT_OURS)
    }
    this.#held.discardRest()
    return this.#record(this.#putBack.size > 0 ? this.#snapshot() : found, written)
  }

  afterFailure(): void {
    const found = this.#snapshot()
    const written = this.#writtenIn(found)
    this.#removeFailedOutputs(found, written)
    this.#putAllBack()
    this.#record(this.#snapshot(), written)
  }

  #setAside(): void {
    for (const [path, start] of [...this.#inPlace].reverse()) {
      const isCleared =
        start.isToBeCleared &&
        (start.content === FOLDER ? this.#removeFolder(path) : this.#held.take(path))
      if (isCleared) {
        this.#inPlace.delete(path)
        this.#cleared.set(path, start)
      } else if (start.needsCopy) {
        this.#held.copy(path, start.stats)
        start.isCopied = true
      }
    }
  }

  /** A cleared file that the run did not make again. */
  #settleMissing(path: string, { cleaning, owned }: FileAtStart): void {
    // One that we have no record of appeared with a killed run, and a person may have added it.
    const goesBack = cleaning === 'put back' || !owned
    if (goesBack && this.#held.putBack(path)) return void this.#putBack.add(path)
    const trashed = this.#held.moveToTrash(path)
    if (goesBack || cleaning === 'trash') this.#registry.report(notMadeAgain(this.#rule), trashed)
  }

  /** The held file goes to the trash, unless the one in its place has the same bytes. */
  #trashIfChanged(path: string, start: FileAtStart, found: Snapshot, cause: Cause): void {
    if (this.#hasSameContent(path, start, found.get(path))) return
    this.#registry.report(cause, this.#held.moveToTrash(path))
  }

  #hasSameContent(path: string, start: FileAtStart, now: Stats | undefined): boolean {
    if (!now) return false
    return this.#outputs.contentOf(path, now) === start.content
  }

  /** Where the rule's outputs are not kept on failure, takes away those that this run wrote. */
  #removeFailedOutputs(found: Snapshot, written: Set<string>): void {
    const { spec, type, key, paths } = this.#rule
    const isKept: boolean = spec.keepOnFailure ?? this.#rule.type !== 'file'
    if (isKept) return
    // A phony rule "test" does not own the folder of that name, and a `file` rule owns no folder.
    const isFolderOfOthers = (root: string): boolean =>
      root === key &&
      found.get(root)?.isDirectory() === true &&
      (type === 'file' || (type === 'auto' && this.#inPlace.has(root)))
    const roots = paths.filter((root) => !isFolderOfOthers(root))
    for (const [path, stats] of [...found].reverse()) {
      if (!written.has(path) || !roots.some((root) => isAtOrIn(path, root))) continue
      const start = this.#inPlace.get(path) ?? this.#cleared.get(path)
      if (stats.isDirectory()) this.#removeFolder(path)
      else if (!start || !this.#hasSameContent(path, start, stats)) {
        // The command may have moved someone's only copy here before it failed.
        this.#registry.discard(path, stats.size === 0, leftByFailedRun(this.#rule))
      }
    }
  }

  /** Undoes `#setAside`. A file whose place the run has filled with other bytes goes to the trash. */
  #putAllBack(): void {
    const folders: [string, FileAtStart][] = []
    const copied = [...this.#inPlace].filter(([, { isCopied }]) => isCopied)
    for (const [path, start] of [...this.#cleared, ...copied]) {
      if (start.content === FOLDER) folders.push([path, start])
      else if (this.#held.putBack(path)) this.#putBack.add(path)
      else {
        const now = start.isThroughLink ? this.#files.stat(path) : this.#files.lstat(path)
        if (this.#hasSameContent(path, start, now)) continue
        const cause = start.owned?.isProven ? leftByFailedRun(this.#rule) : NOT_OURS
        this.#registry.report(cause, this.#held.moveToTrash(path))
      }
    }
    this.#held.discardRest()
    for (const [path, { stats }] of folders) {
      if (this.#files.lstat(path)?.isDirectory() === false) continue
      mkdirSync(this.#files.absolute(path), { recursive: true })
      chmodSync(this.#files.absolute(path), stats.mode)
    }
  }

  /** Returns false for a folder that is not empty, or that we may not remove. */
  #removeFolder(path: string): boolean {
    try {
      rmdirSync(this.#files.absolute(path))
      return true
    } catch {
      return false
    }
  }

  #writtenIn(found: Snapshot): Set<string> {
    const written = new Set<string>()
    for (const [path, stats] of found) {
      // A page that is written while the rule runs is not the rule's work.
      if (this.#registry.isClaimed(path)) continue
      const before = this.#inPlace.get(path)?.stats
      // A folder's own times change with any scratch file that comes and goes.
      const isSameFolder = before?.isDirectory() && stats.isDirectory()
      if (!before || !(isSameFolder || isUntouched(before, stats))) written.add(path)
    }
    return written
  }

  /** Whose a file is after the run. Undefined if the rule has never written it. */
  #ownerOf(path: string, stats: Stats, isWritten: boolean): OwnedFile | undefined {
    const start = this.#inPlace.get(path)
    const cleared = this.#cleared.get(path)
    if (this.#putBack.has(path)) {
      return (
        (start ?? cleared)!.owned ??
        (cleared && { path, content: cleared.content!, origin: 'rewritten' })
      )
    }
    if (start && !isWritten) return start.isListed ? undefined : start.owned
    const content = this.#outputs.contentOf(path, stats)
    if (!start) return { path, content, origin: 'created', isProven: true }
    const origin = start.owned?.origin ?? 'rewritten'
    // With the same bytes, the command may only have touched a person's file, as chmod does.
    const hasNewBytes = start.content !== undefined && content !== start.content
    return { path, content, origin, isProven: hasNewBytes || start.owned?.isProven }
  }

  #record(found: Snapshot, written: Set<string>): RunEffects {
    const owned = new Map<string, OwnedFile>()
    const orphans: string[] = []
    for (const [path, stats] of found) {
      if (this.#registry.isClaimed(path)) continue
      const file = this.#ownerOf(path, stats, written.has(path))
      if (!file) continue
      owned.set(path, { ...file, fileId: fileIdOf(stats) })
      if (file.content === FOLDER || written.has(path)) continue
      if (this.#putBack.has(path) || isEmptied(this.#inPlace.get(path)?.cleaning))
        orphans.push(path)
    }
    this.#registry.disown([...owned.keys()])
    this.#outputs.record([...owned.values()], this.#context.script.isProject)
    return { owned, written, orphans }
  }
}

/** Whether a folder is meant to hold only what the rule's last run made. */
function isEmptied(cleaning: Cleaning | undefined): boolean {
  return cleaning === 'trash' || cleaning === 'trash quietly'
}

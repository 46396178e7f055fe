// Brings a rule's prerequisites up to date: first the targets among them, and then the files that no rule makes.
import {
  Failure,
  FOLDER,
  MISSING,
  PENDING,
  type Built,
  type Node,
  type Outcome,
} from '../../engine/index.ts'
import { folderOf, hash, liesIn, then, type MaybePromise } from '../../support/index.ts'
import { findOrphans, reportMatchedOrphans } from '../outputs/orphans.ts'
import type { RuleProvider } from '../provider.ts'
import { isToolCache, type Rule } from '../rule-set.ts'
import { Glob } from './globs.ts'
import { mtimeOf } from './mtimes.ts'

export interface Prereqs {
  /** As the rule sees them. */
  names: string[]
  keys: string[]
  built: Built[]
}

export class PrereqBuilder {
  readonly #targets: RuleProvider
  /** Folders' fingerprints and paths' times. Walking a folder again for each rule that lists it would be quadratic. */
  readonly #folders = new Map<string, string>()
  readonly #times = new Map<string, Promise<number>>()
  #orphans: Set<string> | undefined

  constructor(targets: RuleProvider) {
    this.#targets = targets
  }

  /** Called whenever any file may have changed. */
  forget(): void {
    this.#folders.clear()
    this.#times.clear()
    this.#targets.programs.forget()
    this.#targets.engine.cache.files.invalidate()
  }

  /** A rule's listed prerequisites, and then the global ones. */
  listed(rule: Rule, own: string[], node: Node): MaybePromise<Prereqs | Failure> {
    const all = this.#targets.ruleSet.withGlobals(rule, own)
    return then(all.some(this.#isGlob) ? this.#expand(rule, all, node) : all, (names) => {
      if (names instanceof Failure) return names
      const keys = this.#targets.ruleSet.keysOf(names)
      return then(
        this.need(keys, rule, node),
        (built) => Failure.among(built) ?? { names, keys, built: built as Built[] },
      )
    })
  }

  /** Synchronous unless something has to be waited for. */
  need(keys: string[], asker: Rule, node: Node): MaybePromise<Outcome[]> {
    const { engine } = this.#targets
    const makers = keys.map((key) => engine.makerOf(key) ?? this.#folderRuleFor(key, asker))
    const look = (): MaybePromise<Outcome[]> => {
      const outcomes = keys.map((key, at) => this.#look(key, makers[at], asker, node))
      return outcomes.some((outcome) => outcome instanceof Promise)
        ? Promise.all(outcomes)
        : (outcomes as Outcome[])
    }
    if (makers.every((name) => name === undefined || engine.graph.outcomeOf(name))) return look()
    const names = makers.filter((name) => name !== undefined)
    // Starting from a new stack is what lets a chain of 10,000 rules through.
    return Promise.resolve()
      .then(() => engine.needAll(names, node))
      .then((outcomes) => {
        // The search for cycles fails an edge, and not the target that it leads to.
        const cut = outcomes.some((outcome, at) => outcome !== engine.graph.outcomeOf(names[at]!))
        return cut ? keys.map(() => Failure.among(outcomes)!) : look()
      })
  }

  timeOf(key: string): Promise<number> {
    const { engine, ruleSet } = this.#targets
    if (!this.#times.has(key))
      this.#times.set(key, mtimeOf(engine.cache.files, key, ruleSet.options))
    return this.#times.get(key)!
  }

  #folderRuleFor(key: string, asker: Rule): string | undefined {
    const { ruleSet } = this.#targets
    const holder = ruleSet.directoryRuleAbove(key)
    return holder && !ruleSet.below([holder]).has(asker) ? holder.key : undefined
  }

  #look(key: string, maker: string | undefined, asker: Rule, node: Node): MaybePromise<Outcome> {
    const { engine, ruleSet, byMtime } = this.#targets
    const made = maker === undefined ? undefined : engine.graph.outcomeOf(maker)
    if (made instanceof Failure || made === PENDING) return made
    if (made && (maker === key || ruleSet.find(maker!) === undefined)) {
      if (byMtime && made.mtime !== undefined) return made
      if (byMtime)
        return this.timeOf(key).then((time) => ({
          ...made,
          mtime: time === -Infinity ? Infinity : time,
        }))
      // The files that other rules make in a folder are no part of its rule's output, but they are in it.
      const seesOthers = ruleSet.holdsTargets(key) && !asker.paths.some((path) => liesIn(path, key))
      return seesOthers
        ? { fingerprint: hash(made.fingerprint + this.#contentOf(key, asker)) }
        : made
    }
    const missing = (): MaybePromise<Outcome> => this.#missing(key, node)
    if (byMtime)
      return this.timeOf(key).then((mtime) =>
        mtime > -Infinity ? { fingerprint: '', mtime } : missing(),
      )
    const fingerprint = this.#contentOf(key, asker)
    return fingerprint === MISSING ? missing() : { fingerprint }
  }

  /** One node says that a file is missing, so that it is said once: and not at all if its folder's rule has failed. */
  #missing(key: string, node: Node): MaybePromise<Outcome> {
    const { engine } = this.#targets
    for (let folder = folderOf(key); folder; folder = folderOf(folder)) {
      const outcome = this.#targets.ruleSet.makes(folder) && engine.graph.outcomeOf(folder)
      if (outcome instanceof Failure) return outcome
    }
    // A rule that a dry run has passed over may be the one that makes it.
    if (engine.isDryRun && engine.built.length + engine.restored.length > 0) return PENDING
    return engine.need(key, node)
  }

  /** A folder stands for everything in it but the asker's own outputs. */
  #contentOf(key: string, { paths }: Rule): string {
    const { files } = this.#targets.engine.cache
    const content = files.content(key)
    if (content !== FOLDER) return content
    const own = paths.filter((path) => liesIn(path, key))
    const known = own.length === 0 && this.#folders.get(key)
    if (known) return known
    const rows: string[] = []
    files.walk(key, (path) => {
      if (own.includes(path) || isToolCache(path)) return false
      if (!own.some((output) => liesIn(output, path))) rows.push(path, files.content(path))
      return true
    })
    const fingerprint = hash(rows.join('\0'))
    if (own.length === 0) this.#folders.set(key, fingerprint)
    return fingerprint
  }

  readonly #isGlob = (name: string): boolean => {
    if (!/[*?[{]|^!/.test(name)) return false
    const { engine, ruleSet } = this.#targets
    return !ruleSet.find(ruleSet.keyOf(name)) && !engine.cache.files.stat(name)
  }

  async #expand(rule: Rule, names: string[], node: Node): Promise<string[] | Failure> {
    const { engine, ruleSet, namespace } = this.#targets
    const { files } = engine.cache
    const { Glob } = await import('./globs.ts')
    const parts = names.map((name) => (this.#isGlob(name) ? new Glob(name, ruleSet) : name))
    // An `auto` rule named like a folder is more often a task, such as "test", than that folder's maker.
    const makesFolder = ({ key, type }: Rule): boolean =>
      type === 'directory' ||
      !files.stat(key) ||
      namespace.records.get(key)?.outputs[0]?.origin === 'created'
    const first = parts.flatMap((part) => {
      if (typeof part === 'string') return engine.makerOf(ruleSet.keyOf(part)) ?? []
      const makers = part
        .folderRules()
        .filter((other) => makesFolder(other) && !ruleSet.below([other]).has(rule))
      return makers.map(({ key }) => key)
    })
    const toGlob = (name: string): Glob | undefined =>
      this.#isGlob(name) ? new Glob(name, ruleSet) : undefined
    const site = this.#siteSeenBy(rule, toGlob)
    const failure = Failure.among(await engine.needAll(site ? [...first, site] : first, node))
    if (failure) return failure

    const globs = parts.filter((part) => typeof part !== 'string')
    const { registry } = engine.cache
    const isWanted = (path: string): boolean =>
      !globs.some((glob) => glob.excludes && glob.matches(path)) &&
      // A rule that does not wait for the site would find its files on some builds only.
      (site !== undefined || registry.listFor(path)?.digestOf(path) === undefined)
    const matches = new Map(globs.map((glob) => [glob, glob.expand(files, rule).filter(isWanted)]))
    const orphans = [...matches.values()].flat().filter((path) => this.#isOrphan(path))
    reportMatchedOrphans(this.#targets, rule.name, orphans)
    return parts.flatMap((part) => (typeof part === 'string' ? part : matches.get(part)!))
  }

  /** The site's target, if the rule or one that it needs asks for the site or has a glob in it. */
  #siteSeenBy(rule: Rule, toGlob: (name: string) => Glob | undefined): string | undefined {
    const { engine, ruleSet } = this.#targets
    const site = engine.providers.find(({ outputFolder }) => outputFolder)?.outputFolder
    if (!site || ruleSet.below(ruleSet.rulesNamed(site.prereqs)).has(rule)) return undefined
    const asksForSite = (name: string): boolean =>
      toGlob(name)?.names(site.path) ?? engine.makerOf(ruleSet.keyOf(name)) === site.target
    const names = [...ruleSet.below([rule])].flatMap((one) =>
      ruleSet.withGlobals(one, one.prereqs ?? []),
    )
    return names.some(asksForSite) ? site.target : undefined
  }

  #isOrphan(path: string): boolean {
    if (!this.#targets.script.isProject) return false
    this.#orphans ??= new Set([...findOrphans(this.#targets).values()].flat().map((f) => f.path))
    return this.#orphans.has(path)
  }
}

// Brings a rule's prerequisites up to date. It expands globs, builds the targets among them, and
// takes the fingerprints (or times) of all.
import {
  Failure,
  FileMemo,
  FOLDER,
  MISSING,
  PENDING,
  type Built,
  type Node,
  type Outcome,
} from '../../engine/index.ts'
import { folderOf, hash, liesIn, then, type MaybePromise } from '../../support/index.ts'
import { findOrphans, reportMatchedOrphans } from '../outputs/orphans.ts'
import type { RuleContext } from '../context.ts'
import { isToolCache, type Rule } from '../rule-set.ts'
import type { Glob } from './globs.ts'

export interface Prereqs {
  /** As the rule sees them. */
  names: string[]
  keys: string[]
  built: Built[]
}

export class PrereqBuilder {
  readonly #context: RuleContext
  /** Folders' fingerprints. Walking one again for each rule that lists it would be quadratic. */
  readonly #folders = new FileMemo<string>()
  #orphans: Set<string> | undefined

  constructor(context: RuleContext) {
    this.#context = context
  }

  /** A rule's listed prerequisites, and then the global ones. */
  buildListed(rule: Rule, own: string[], node: Node): MaybePromise<Prereqs | Failure> {
    const all = this.#context.ruleSet.withGlobals(rule, own)
    return then(all.some(this.#isGlob) ? this.#expand(rule, all, node) : all, (names) => {
      if (names instanceof Failure) return names
      const keys = this.#context.ruleSet.keysOf(names)
      return then(
        this.need(keys, rule, node),
        (built) => Failure.among(built) ?? { names, keys, built: built as Built[] },
      )
    })
  }

  /** Builds prerequisites for a rule. It is synchronous unless something has to be waited for. */
  need(keys: string[], asker: Rule, node: Node): MaybePromise<Outcome[]> {
    const { engine } = this.#context
    const makers = keys.map((key) => engine.makerOf(key) ?? this.#folderRuleFor(key, asker))
    const outcomesOfKeys = (): MaybePromise<Outcome[]> => {
      const outcomes = keys.map((key, at) => this.#outcomeOf(key, makers[at], asker, node))
      const mustWait = outcomes.some((outcome) => outcome instanceof Promise)
      return mustWait ? Promise.all(outcomes) : (outcomes as Outcome[])
    }
    const areBuilt = makers.every((name) => name === undefined || engine.graph.outcomeOf(name))
    if (areBuilt) return outcomesOfKeys()

    const names = makers.filter((name) => name !== undefined)
    // Starting from a new stack is what lets a chain of 10,000 rules through.
    return Promise.resolve()
      .then(() => engine.needAll(names, node))
      .then((outcomes) => {
        // In a cycle it is our request that fails, and not the target that we asked for.
        const isCycle = outcomes.some((one, at) => one !== engine.graph.outcomeOf(names[at]!))
        return isCycle ? keys.map(() => Failure.among(outcomes)!) : outcomesOfKeys()
      })
  }

  /** The `directory` rule whose folder holds a path, unless that rule needs the asker. */
  #folderRuleFor(key: string, asker: Rule): string | undefined {
    const { ruleSet } = this.#context
    const holder = ruleSet.directoryRuleAbove(key)
    return holder && !ruleSet.below([holder]).has(asker) ? holder.key : undefined
  }

  /** Call it once `maker`, the target that makes the prerequisite if any does, has been built. */
  #outcomeOf(
    key: string,
    maker: string | undefined,
    asker: Rule,
    node: Node,
  ): MaybePromise<Outcome> {
    const { engine, ruleSet } = this.#context
    const made = maker === undefined ? undefined : engine.graph.outcomeOf(maker)
    if (made instanceof Failure || made === PENDING) return made
    // Otherwise it is a source, or just one of the files that its rule makes.
    const isWholeTarget = made && (maker === key || ruleSet.find(maker!) === undefined)
    return isWholeTarget
      ? this.#outcomeOfTarget(key, made, asker)
      : this.#outcomeOfFile(key, asker, node)
  }

  #outcomeOfTarget(key: string, made: Built, asker: Rule): MaybePromise<Built> {
    const context = this.#context
    if (context.byMtime) {
      if (made.mtime !== undefined) return made
      // A target with no file is always new.
      const withTime = (time: number): Built => ({
        ...made,
        mtime: time === -Infinity ? Infinity : time,
      })
      return context.timeOf(key).then(withTime)
    }
    // The files that other rules make in a folder are no part of its rule's output, but are in it.
    const holdsOthers =
      context.ruleSet.holdsTargets(key) && !asker.paths.some((path) => liesIn(path, key))
    if (!holdsOthers) return made
    return { fingerprint: hash(made.fingerprint + this.#contentOf(key, asker)) }
  }

  #outcomeOfFile(key: string, asker: Rule, node: Node): MaybePromise<Outcome> {
    if (this.#context.byMtime) {
      return this.#context
        .timeOf(key)
        .then((mtime) =>
          mtime > -Infinity ? { fingerprint: '', mtime } : this.#missing(key, node),
        )
    }
    const fingerprint = this.#contentOf(key, asker)
    return fingerprint === MISSING ? this.#missing(key, node) : { fingerprint }
  }

  /**
   * A missing file gets a node in the graph, so that it is reported once however many rules list it.
   * It is not reported at all if the rule of its folder has failed.
   */
  #missing(key: string, node: Node): MaybePromise<Outcome> {
    const { engine } = this.#context
    for (let folder = folderOf(key); folder; folder = folderOf(folder)) {
      const outcome = this.#context.ruleSet.makes(folder) && engine.graph.outcomeOf(folder)
      if (outcome instanceof Failure) return outcome
    }
    // A rule that a dry run has passed over may be the one that makes it.
    if (engine.isDryRun && engine.built.length + engine.restored.length > 0) return PENDING
    return engine.need(key, node)
  }

  /** A folder stands for everything in it but the asker's own outputs. */
  #contentOf(key: string, { paths }: Rule): string {
    const { files } = this.#context.engine.cache
    const content = files.content(key)
    if (content !== FOLDER) return content
    const own = paths.filter((path) => liesIn(path, key))
    const compute = (): string => {
      const rows: string[] = []
      files.walk(key, (path) => {
        if (own.includes(path) || isToolCache(path)) return false
        if (!own.some((output) => liesIn(output, path))) rows.push(path, files.content(path))
        return true
      })
      return hash(rows.join('\0'))
    }
    return own.length === 0 ? this.#folders.get(files, key, compute) : compute()
  }

  /** A rule or a file of that very name wins. */
  readonly #isGlob = (name: string): boolean => {
    if (!/[*?[{]|^!/.test(name)) return false
    const { engine, ruleSet } = this.#context
    return !ruleSet.find(ruleSet.keyOf(name)) && !engine.cache.files.stat(name)
  }

  /** Builds whatever could make a match, and then replaces each glob by its matches. */
  async #expand(rule: Rule, names: string[], node: Node): Promise<string[] | Failure> {
    const { engine, ruleSet, namespace } = this.#context
    const { files } = engine.cache
    const { Glob } = await import('./globs.ts')
    const parts = names.map((name) => (this.#isGlob(name) ? new Glob(name, ruleSet) : name))
    // An `auto` rule named like a folder is more often phony, as "test" is, than the folder's maker.
    const makesFolder = ({ key, type }: Rule): boolean =>
      type === 'directory' ||
      !files.stat(key) ||
      namespace.peek(key)?.outputs[0]?.origin === 'created'
    const makers = parts.flatMap((part) => {
      if (typeof part === 'string') return engine.makerOf(ruleSet.keyOf(part)) ?? []
      const folderRules = part
        .folderRules()
        .filter((other) => makesFolder(other) && !ruleSet.below([other]).has(rule))
      return folderRules.map(({ key }) => key)
    })
    const toGlob = (name: string): Glob | undefined =>
      this.#isGlob(name) ? new Glob(name, ruleSet) : undefined
    const site = this.#siteSeenBy(rule, toGlob)
    const failure = Failure.among(await engine.needAll(site ? [...makers, site] : makers, node))
    if (failure) return failure

    const globs = parts.filter((part) => typeof part !== 'string')
    const { registry } = engine.cache
    const isWanted = (path: string): boolean =>
      !globs.some((glob) => glob.excludes && glob.matches(path)) &&
      // A rule that does not wait for the site would find its files on some builds only.
      (site !== undefined || registry.listFor(path)?.digestOf(path) === undefined)
    const matches = new Map(globs.map((glob) => [glob, glob.expand(files, rule).filter(isWanted)]))
    const orphans = [...matches.values()].flat().filter((path) => this.#isOrphan(path))
    reportMatchedOrphans(this.#context, rule.name, orphans)
    return parts.flatMap((part) => (typeof part === 'string' ? part : matches.get(part)!))
  }

  /** The site's target, if the rule or one that it needs asks for the site or has a glob in it. */
  #siteSeenBy(rule: Rule, toGlob: (name: string) => Glob | undefined): string | undefined {
    const { engine, ruleSet } = this.#context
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
    if (!this.#context.script.isProject) return false
    this.#orphans ??= new Set([...findOrphans(this.#context).values()].flat().map((f) => f.path))
    return this.#orphans.has(path)
  }
}

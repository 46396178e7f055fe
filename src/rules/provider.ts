import { availableParallelism } from 'node:os'
import {
  Failure,
  PENDING,
  type Built,
  type Engine,
  type Inputs,
  type Namespace,
  type Node,
  type Outcome,
  type TargetProvider,
  type Task,
} from '../engine/index.ts'
import {
  attempt,
  elapsed,
  FILE_CLOCK_LAG_MS,
  hash,
  then,
  type MaybePromise,
  type Problem,
} from '../support/index.ts'
import { ContentUpdate, EDITED_SITE } from './freshness/by-content.ts'
import { updateByMtime } from './freshness/by-mtime.ts'
import { alwaysNew, type Job } from './freshness/job.ts'
import { removePublishedOrphans, reportPublishedOrphans } from './outputs/orphans.ts'
import { PrereqBuilder } from './prereqs/prereqs.ts'
import type { Rule, RuleSet } from './rule-set.ts'
import { looksLikeFile } from './run/arguments.ts'
import { Caller } from './run/caller.ts'
import { ParentFolders } from './run/parent-folders.ts'
import { Programs } from './run/programs.ts'
import { RuleRun } from './run/run.ts'
import { Semaphore } from './run/semaphore.ts'
import type { BuildResult, Logger } from './types.ts'

/** Sees the files and variables that a rule's function uses without declaring them. */
export interface ReadTracker {
  run<T>(work: () => T): T
  /** Runs our own code on the function's behalf, without counting what that reads. */
  outside<T>(work: () => T): T
  /** The keys and fingerprints of what it read, and did not write. */
  inputs(): [key: string, fingerprint: string][]
  /** What the script read as it loaded, and may have passed to the function. */
  atLoad: Inputs[]
}

/** The build script that the rules come from. */
export interface Script {
  /** Relative to the project. It names the rules' namespace, and is blamed for errors that have no better place. */
  file: string
  /** The files behind the rules' functions. */
  code: Inputs
  logger: Logger
  reserveStdout?: boolean
  /** These are all of the project's rules, so any other rule that we know of is gone. */
  isProject?: boolean
  /** The folders that the site is made from, and its out folder. */
  publishedFolders?: string[]
  /** Unset where we do not load the script, and so cannot see what its functions read. */
  trackReads?(rule: Rule, ruleSet: RuleSet): ReadTracker
}

/** With no -j. Commands often wait for the network, so a small machine still runs several. Functions are bounded by open files. */
const COMMANDS_AT_ONCE = 8
const FUNCTIONS_AT_ONCE = 64

/** A user's rules, as the targets of one engine. A rule that has nothing to do or to wait for costs no promise. */
export class RuleProvider implements TargetProvider {
  readonly engine: Engine
  readonly ruleSet: RuleSet
  readonly script: Script
  readonly byMtime: boolean
  readonly prereqs = new PrereqBuilder(this)
  readonly parentFolders = new ParentFolders()
  readonly programs: Programs
  /** The rules that ran once the site had begun to write, and so may have edited its files. */
  readonly ranAfterSite = new Set<Rule>()
  /** The warnings about files that a clean build would not make. */
  readonly orphanWarnings: Problem[] = []
  readonly #owner: string
  readonly #startTime = elapsed()
  readonly #pools = new Map<string, Semaphore>()
  readonly #commands: Semaphore
  readonly #functions: Semaphore
  #pause: Promise<void> | undefined
  #clockWait: Promise<void> | undefined

  constructor(engine: Engine, ruleSet: RuleSet, script: Script) {
    this.engine = engine
    this.ruleSet = ruleSet
    this.script = script
    this.programs = new Programs(engine)
    this.byMtime =
      ruleSet.options.freshness === 'mtime' || ruleSet.options.mtimeFunction !== undefined
    this.#owner = `rules of ${script.file}`
    const { jobs } = engine.options
    this.#commands = new Semaphore(jobs ?? Math.max(COMMANDS_AT_ONCE, availableParallelism()))
    this.#functions = jobs === undefined ? new Semaphore(FUNCTIONS_AT_ONCE) : this.#commands
    for (const message of ruleSet.warnings)
      engine.warnings.push({ severity: 'warning', message, file: script.file })
  }

  get namespace(): Namespace {
    return this.engine.cache.store.namespace(this.#owner)
  }

  /**
   * A rule may edit the site's files in place, as a minifier does. The next build renders those
   * pages anew, so the rule has to run again then.
   */
  finish(): void {
    if (this.ranAfterSite.size === 0 || !this.engine.cache.registry.adoptChanges()) return
    for (const { key } of this.ranAfterSite) {
      const entry = this.namespace.records.get(key)
      if (entry?.definition) this.namespace.set(key, { ...entry, definition: EDITED_SITE })
    }
  }

  /** Waits until a file that was saved before the build is sure to look older than the present. */
  async outwaitFileClock(): Promise<void> {
    const wait = this.#startTime + FILE_CLOCK_LAG_MS + 2 - elapsed()
    if (wait > 0) await (this.#clockWait ??= new Promise((resolve) => setTimeout(resolve, wait)))
  }

  reportLeftover(warning: Problem): void {
    this.orphanWarnings.push(warning)
    this.engine.warnings.push(warning)
  }

  defineInputs(): void {
    this.programs.defineInput()
  }

  removePublishedOrphans(): void {
    removePublishedOrphans(this)
  }

  prune(): void {
    const { store, files } = this.engine.cache
    const kept = reportPublishedOrphans(this)
    this.namespace.prune((key) => this.ruleSet.rules.has(key) || kept.has(key))
    for (const [owner, namespace] of store.namespaces) {
      if (owner === this.#owner || !owner.startsWith('rules of ')) continue
      if (!files.stat(owner.slice('rules of '.length))) namespace.prune(() => false)
    }
  }

  find(key: string): [string, Task] | undefined {
    const rule = this.ruleSet.find(key)
    return rule && [rule.key, (node) => this.#build(rule, node)]
  }

  names(): string[] {
    return this.ruleSet.keys()
  }

  writes(path: string): boolean {
    return this.ruleSet.makes(path)
  }

  *declaredOutputs(): Iterable<[path: string, kind: 'file' | 'folder' | 'either']> {
    for (const { key, type, paths } of this.ruleSet.rules.values()) {
      for (const path of paths) {
        const isTyped = path === key && type !== 'auto'
        if (isTyped) yield [path, type === 'directory' ? 'folder' : 'file']
        else yield [path, looksLikeFile(path) ? 'file' : 'either']
      }
    }
  }

  slotsFor({ spec }: Rule): Semaphore[] {
    const shared = spec.cmd ? this.#commands : this.#functions
    if (spec.pool === undefined) return [shared]
    if (!this.#pools.has(spec.pool)) this.#pools.set(spec.pool, new Semaphore(1))
    return [this.#pools.get(spec.pool)!, shared]
  }

  /** Lets signals and messages in now and then, which a run of synchronous rules would never do. */
  pause(): Promise<void> | undefined {
    if (!this.#pause && this.engine.progress()) {
      this.#pause = new Promise((resolve) => setImmediate(resolve)).then(
        () => (this.#pause = undefined),
      )
    }
    return this.#pause
  }

  /** Turns outcomes into what `Builder.build` resolves to, or throws. */
  async result(keys: string[], outcomes: Outcome[]): Promise<BuildResult> {
    const failure = Failure.among(outcomes)
    if (failure) throw failure.toError()
    let mtime = -Infinity
    for (const key of keys) {
      mtime = Math.max(
        mtime,
        this.ruleSet.rules.get(key)?.type === 'phony' ? Infinity : await this.prereqs.timeOf(key),
      )
    }
    return { mtime }
  }

  #build(rule: Rule, node: Node): MaybePromise<Outcome> {
    return attempt(
      () => {
        const listed = then(rule.prereqs ?? this.#readPrereqs(rule, node), (own) =>
          this.prereqs.listed(rule, own, node),
        )
        return then(listed, (prereqs) =>
          prereqs instanceof Failure
            ? prereqs
            : this.#update({ targets: this, rule, node, prereqs }),
        )
      },
      (error) => this.engine.fail(error, rule.name, node.chain(), this.script.file),
    )
  }

  /** A generator may build something to learn its names from. */
  async #readPrereqs(rule: Rule, node: Node): Promise<string[]> {
    const caller = new Caller(this, node, async (keys) =>
      this.result(keys, await this.prereqs.need(keys, rule, node)),
    )
    try {
      return await caller.call(() => this.ruleSet.readPrereqs(rule))
    } finally {
      await caller.finish()
      this.prereqs.forget()
    }
  }

  #update(job: Job): MaybePromise<Outcome> {
    const { isGroup, type, spec } = job.rule
    this.engine.signal.throwIfAborted()
    if (!isGroup) return this.byMtime ? updateByMtime(job) : new ContentUpdate(job).update()
    if (this.engine.isDryRun) {
      return job.prereqs.built.includes(PENDING) ? PENDING : this.#sumOfGroup(job)
    }
    const hasWork = type === 'file' || type === 'directory' || spec.buildFunctionTransformer
    return then(hasWork ? new RuleRun(job).run() : undefined, () => this.#sumOfGroup(job))
  }

  /** A group stands for its prerequisites, and for the file of its name if there is one. */
  #sumOfGroup({ rule: { key, type }, prereqs: { built } }: Job): MaybePromise<Built> {
    if (type === 'phony') return alwaysNew()
    if (!this.byMtime) {
      return {
        fingerprint: hash(
          this.engine.cache.files.deepContent(key) + built.map((b) => b.fingerprint).join(),
        ),
      }
    }
    return this.prereqs.timeOf(key).then((own) => ({
      fingerprint: '',
      mtime: built.reduce((newest, { mtime }) => Math.max(newest, mtime!), own),
    }))
  }
}

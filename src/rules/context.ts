// What all the rules of one script share during a build. The steps of a rule's build (prereqs/,
// freshness/, run/ and outputs/) each take this, and provider.ts puts them in order.
import {
  Failure,
  FileMemo,
  type Engine,
  type Files,
  type Namespace,
  type Outcome,
} from '../engine/index.ts'
import type { Problem } from '../support/index.ts'
import { mtimeOf } from './prereqs/mtimes.ts'
import type { Rule, RuleSet } from './rule-set.ts'
import { ParentFolders } from './run/parent-folders.ts'
import { Programs } from './run/programs.ts'
import { Scheduler } from './run/scheduler.ts'
import type { Script } from './script.ts'
import type { BuildResult } from './types.ts'

/** A script's namespace in the cache is named by this and the script's path. */
export const NAMESPACE_PREFIX = 'rules of '

export class RuleContext {
  readonly engine: Engine
  readonly ruleSet: RuleSet
  readonly script: Script
  /** Rules are judged by modification times, as in make, and not by content. */
  readonly byMtime: boolean
  readonly scheduler: Scheduler
  readonly programs: Programs
  readonly parentFolders = new ParentFolders()
  /** The rules that ran once the site had begun to write, and so may have edited its files. */
  readonly ranAfterSite = new Set<Rule>()
  /** The warnings about files that a clean build would not make. */
  readonly orphanWarnings: Problem[] = []
  readonly #namespaceName: string
  /** Walking a folder again for each rule that lists it would be quadratic. */
  readonly #times = new FileMemo<Promise<number>>()

  constructor(engine: Engine, ruleSet: RuleSet, script: Script) {
    const { freshness, mtimeFunction } = ruleSet.options
    this.engine = engine
    this.ruleSet = ruleSet
    this.script = script
    this.byMtime = freshness === 'mtime' || mtimeFunction !== undefined
    this.scheduler = new Scheduler(engine)
    this.programs = new Programs(engine)
    this.#namespaceName = NAMESPACE_PREFIX + script.file
  }

  // These two are looked up on each use, as a Builder closes and reopens the cache between calls.

  get files(): Files {
    return this.engine.cache.files
  }

  /** The cache records of this script's rules. */
  get namespace(): Namespace {
    return this.engine.cache.store.namespace(this.#namespaceName)
  }

  /** A path's modification time, or -Infinity if nothing is there. */
  timeOf(path: string): Promise<number> {
    const { files, ruleSet } = this
    return this.#times.get(files, path, () => mtimeOf(files, path, ruleSet.options))
  }

  /** Turns outcomes into what `Builder.build` resolves to, or throws. */
  async result(keys: string[], outcomes: Outcome[]): Promise<BuildResult> {
    const failure = Failure.among(outcomes)
    if (failure) throw failure.toError()
    let mtime = -Infinity
    for (const key of keys) {
      const isPhony = this.ruleSet.rules.get(key)?.type === 'phony'
      mtime = Math.max(mtime, isPhony ? Infinity : await this.timeOf(key))
    }
    return { mtime }
  }

  reportOrphans(warning: Problem): void {
    this.orphanWarnings.push(warning)
    this.engine.warnings.push(warning)
  }
}

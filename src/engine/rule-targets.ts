import { availableParallelism } from 'node:os'
import type { BuildResult, Logger } from './build-rule.ts'
import type { Engine, Targets } from './engine.ts'
import { Failure } from './failure.ts'
import type { Built, Node, Outcome, Task } from './graph.ts'
import type { Inputs } from './inputs.ts'
import { mtimeOf } from './mtimes.ts'
import { updateRule } from './rule-update.ts'
import type { Rule, Rulebook } from './rulebook.ts'
import type { Shelf } from './shelf.ts'
import { Slots } from './slots.ts'

/** The build script that the rules come from. */
export interface Script {
  /** Relative to the project. It names the rules' shelf, and is blamed for errors that have no better place. */
  file: string
  /** The files behind the rules' functions. */
  code: Inputs
  logger: Logger
  reserveStdout?: boolean
}

export interface Prereqs {
  /** As the rule sees them. */
  names: string[]
  keys: string[]
  built: Built[]
}

/** With no -j. Commands often wait for the network, so a small machine still runs several. Functions are bounded by open files. */
const COMMANDS_AT_ONCE = 8
const FUNCTIONS_AT_ONCE = 64

/** A user's rules, as the targets of one engine. */
export class RuleTargets implements Targets {
  readonly engine: Engine
  readonly book: Rulebook
  readonly script: Script
  readonly byMtime: boolean
  readonly #pools = new Map<string, Slots>()
  readonly #commands: Slots
  readonly #functions: Slots

  constructor(engine: Engine, book: Rulebook, script: Script) {
    this.engine = engine
    this.book = book
    this.script = script
    this.byMtime = book.options.freshness === 'mtime' || book.options.mtimeFunction !== undefined
    const { jobs } = engine.options
    this.#commands = new Slots(jobs ?? Math.max(COMMANDS_AT_ONCE, availableParallelism()))
    this.#functions = jobs === undefined ? new Slots(FUNCTIONS_AT_ONCE) : this.#commands
    for (const message of book.warnings) engine.warnings.push({ severity: 'warning', message, file: script.file })
  }

  get shelf(): Shelf {
    return this.engine.cache.store.shelf(`rules of ${this.script.file}`)
  }

  find(key: string): [string, Task] | undefined {
    const rule = this.book.find(key)
    return rule && [rule.key, (node) => this.#build(rule, node)]
  }

  names(): string[] {
    return this.book.keys()
  }

  slotsFor({ spec }: Rule): Slots[] {
    const shared = spec.cmd ? this.#commands : this.#functions
    if (spec.pool === undefined) return [shared]
    if (!this.#pools.has(spec.pool)) this.#pools.set(spec.pool, new Slots(1))
    return [this.#pools.get(spec.pool)!, shared]
  }

  async mtimeOf(key: string, built?: Built): Promise<number> {
    return built?.mtime ?? (await mtimeOf(this.engine.cache.files, key, this.book.options))
  }

  /** Turns outcomes into what `Builder.build` resolves to, or throws. */
  async result(keys: string[], outcomes: Outcome[]): Promise<BuildResult> {
    const failure = Failure.among(outcomes)
    if (failure) throw failure.toError()
    let mtime = -Infinity
    for (const key of keys) {
      mtime = Math.max(mtime, this.book.rules.get(key)?.type === 'phony' ? Infinity : await this.mtimeOf(key))
    }
    return { mtime }
  }

  async #build(rule: Rule, node: Node): Promise<Outcome> {
    const { engine } = this
    try {
      // Even with nothing to wait for, this await unwinds the stack, which a chain of 10,000 rules would overflow.
      const listed = await (rule.prereqs ?? engine.watchdog.watch(this.book.readPrereqs(rule)))
      const prereqs = await this.#buildPrereqs(rule, listed, node)
      return prereqs instanceof Failure ? prereqs : await updateRule(this, rule, node, prereqs)
    } catch (error) {
      return engine.fail(error, rule.name, node.chain(), this.script.file)
    } finally {
      engine.progress()
    }
  }

  async #buildPrereqs(rule: Rule, listed: string[], node: Node): Promise<Prereqs | Failure> {
    const { engine, book } = this
    let names = [...listed]
    const globals = book.options.globalPrerequisiteNames
    if (globals && !this.#leadsToGlobal(rule, globals)) names.push(...globals)
    if (names.some((name) => this.#isGlob(name))) {
      const { Glob } = await import('./globs.ts')
      const parts = names.map((name) => (this.#isGlob(name) ? new Glob(name, book) : name))
      const first = parts.flatMap((part) => (typeof part === 'string' ? book.keyOf(part) : part.folderRules(rule)))
      const failure = Failure.among(await engine.needAll(first, node))
      if (failure) return failure
      names = parts.flatMap((part) => (typeof part === 'string' ? part : part.expand(engine.cache.files, rule)))
    }
    const keys = names.map((name) => book.keyOf(name))
    const outcomes = await engine.needAll(keys, node)
    return Failure.among(outcomes) ?? { names, keys, built: outcomes as Built[] }
  }

  #isGlob(name: string): boolean {
    return /[*?[{]/.test(name) && !this.book.find(this.book.keyOf(name)) && !this.engine.cache.files.stat(name)
  }

  #belowGlobals: Set<Rule | undefined> | undefined

  /** A global prerequisite's own rule, and those that it needs, cannot wait for it. */
  #leadsToGlobal(rule: Rule, globals: string[]): boolean {
    if (!this.#belowGlobals) {
      const find = (name: string): Rule | undefined => this.book.find(this.book.keyOf(name))
      const below = (this.#belowGlobals = new Set(globals.map(find)))
      for (const other of below) for (const name of other?.prereqs ?? []) below.add(find(name))
    }
    return this.#belowGlobals.has(rule)
  }
}

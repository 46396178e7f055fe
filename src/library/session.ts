// The builds of a Builder that neither the CLI nor the Action runs. The cache is open while a
// request is under way, and is saved when none is.
import { realpathSync } from 'node:fs'
import {
  type Engine,
  Inputs,
  stopOnSignals,
  type EngineOptions,
  type Failure,
  type Outcome,
} from '../engine/index.ts'
import { currentHost, leaseCache, type CacheLease } from '../project/index.ts'
import {
  currentCaller,
  createEngine,
  type RuleContext,
  RuleSet,
  type BuilderOptions,
  type BuildResult,
  type Logger,
} from '../rules/index.ts'
import { describeProblem, framesOf, projectPath, UserError } from '../support/index.ts'

export interface SessionOptions extends Pick<EngineOptions, 'force' | 'jobs' | 'onEvent'> {
  logger?: Logger
  reserveStdout?: boolean
  dryRun?: boolean
  /** These are all of the script's rules, so the cache can drop any others. */
  hasAllRules?: boolean
  /** The build looks at every file that matters, so the cache can forget any others. */
  isWhole?: boolean
}

export const SILENT: Logger = { error() {}, warn() {}, log() {} }

/**
 * A script that calls `build` in a loop would read and write the whole cache each time, so after
 * some calls it stays open a moment.
 */
const LINGER_AFTER_OPENINGS = 20
const LINGER_MS = 100

export class Session {
  readonly ruleSet: RuleSet
  context: RuleContext | undefined
  readonly #options: SessionOptions
  readonly #logger: Logger
  /** The names of the rules that have started. */
  readonly #started: string[] = []
  #requests = 0
  #openings = 0
  #lingering: NodeJS.Timeout | undefined
  /** Resolves to the way to close the cache. Set while there are requests. */
  #opening: Promise<() => void> | undefined

  constructor(root: string, builder: BuilderOptions, options: SessionOptions) {
    this.ruleSet = new RuleSet(realpathSync.native(root), builder)
    this.#options = options
    this.#logger = options.logger ?? builder.logger ?? SILENT
  }

  async build(targets: string[], trace: string[]): Promise<BuildResult> {
    const keys = this.ruleSet.keysOf(targets)
    const known = keys.map(
      (key) => this.ruleSet.find(key) && this.context?.engine.graph.outcomeOf(key),
    )
    if (this.context && !known.includes(undefined))
      return this.context.result(keys, known as Outcome[])

    this.#requests++
    clearTimeout(this.#lingering)
    const close = await (this.#opening ??= this.#open())
    const context = this.context!
    const { engine } = context
    try {
      context.files.invalidate()
      const outcomes = await engine.needAll(keys, trace)
      if (engine.signal.aborted) outcomes.push(engine.signal.reason as Failure)
      return await context.result(keys, outcomes)
    } finally {
      // Only the last request waits for the others' rules: those may be waiting for what an earlier
      // one's caller does next.
      while (this.#requests === 1 && engine.graph.finished < engine.graph.started)
        await engine.graph.idle()
      const lingers = this.#openings > LINGER_AFTER_OPENINGS && !engine.signal.aborted
      if (--this.#requests === 0 && lingers) this.#lingering = setTimeout(close, LINGER_MS)
      else if (this.#requests === 0) close()
    }
  }

  async #open(): Promise<() => void> {
    const isNested = currentHost() !== undefined || currentCaller() !== undefined
    // A nested build shares a cache that is open anyway.
    if (!isNested) this.#openings++
    const onWait = (text: string): void => this.#logger.warn(text)
    const lease = await leaseCache(this.ruleSet.root, onWait, this.#options.dryRun)
    const context = (this.context ??= this.#start(lease))
    const { engine } = context
    engine.resumeWith(lease.cache)
    const afterSaving = stopOnSignals(engine)
    const stopWatching = process.versions.deno ? this.#watchForStall(engine) : undefined
    // A script may exit on its first failure, while other rules run.
    const onExit = (): void => {
      engine.stop({ severity: 'error', message: 'The process is ending.' })
      lease.release(false)
    }
    process.on('exit', onExit)
    return () => {
      process.off('exit', onExit)
      stopWatching?.()
      this.#opening = undefined
      if (!isNested) this.#prune(context)
      lease.release(this.#options.isWhole === true)
      for (const warning of [...engine.warnings.splice(0), ...lease.cache.warnings.splice(0)]) {
        this.#logger.warn(describeProblem(warning))
      }
      afterSaving()
      if (currentHost()) return
      // Where a file has gone must be said, even by a script that has no logger.
      const logger = this.#logger === SILENT ? console : this.#logger
      for (const warning of lease.cache.registry.takeWarnings())
        logger.warn(describeProblem(warning))
    }
  }

  #watchForStall({ graph }: Engine): () => void {
    const { warnOfStall } = require('./stall-warning.ts') as typeof import('./stall-warning.ts')
    const isRunning = (name: string): boolean => !graph.outcomeOf(this.ruleSet.keyOf(name))
    // A script with no logger would otherwise hang in silence.
    const logger = this.#logger === SILENT ? console : this.#logger
    return warnOfStall(
      graph,
      () => this.#started.filter(isRunning),
      (message) => logger.warn(message),
    )
  }

  /**
   * Another Builder of this script may own the other records, for as long as their outputs are
   * there.
   */
  #prune({ namespace, engine }: RuleContext): void {
    const { hasAllRules } = this.#options
    // On a fresh checkout, that an output is missing says nothing.
    if (!hasAllRules && (engine.upToDate === 0 || engine.restored.length > 0)) return
    namespace.prune(
      (key, { outputs }) =>
        this.ruleSet.rules.has(key) ||
        (!hasAllRules && engine.cache.files.stat(outputs[0]?.path ?? key) !== undefined),
    )
  }

  #start({ cache }: CacheLease): RuleContext {
    const { root } = this.ruleSet
    const { force, jobs, reserveStdout } = this.#options
    const logger = this.#logger
    const onEvent: EngineOptions['onEvent'] = (event) => {
      if (event.type === 'start') this.#started.push(event.target)
      if (this.#options.onEvent) this.#options.onEvent(event)
      else if (event.type === 'start') logger.log(`Building ${event.target}: ${event.reason}`)
    }
    // We did not load the script, so we do not know what it imports.
    const file = projectPath(root, process.argv[1] ?? 'make.ts')
    const code = new Inputs()
    code.add(`file:${file}`, cache.inputKinds.fingerprint(`file:${file}`) as string)
    const host = currentHost()
    const locate: EngineOptions['locate'] = (error) => {
      if (host || error instanceof UserError || !(error instanceof Error)) return undefined
      const frame = framesOf(error.stack).find(
        ({ path }) => !path.startsWith(__dirname) && !/node_modules/.test(path),
      )
      return frame && { file: projectPath(root, frame.path), line: frame.line }
    }
    const script = { ...(host?.script ?? { file, code, reserveStdout }), logger }
    return createEngine(cache, this.ruleSet, script, { force, jobs, onEvent, locate }).rules.context
  }
}

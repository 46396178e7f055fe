// A Builder that no host runs for: it opens the cache while a request is under way, and saves it when none is.
import { realpathSync } from 'node:fs'
import type { BuilderOptions, BuildResult, Logger } from '../engine/build-rule.ts'
import { Engine, type EngineOptions } from '../engine/engine.ts'
import type { Failure } from '../engine/failure.ts'
import { Inputs } from '../engine/inputs.ts'
import { projectPath } from '../engine/paths.ts'
import { describeProblem } from '../engine/problem.ts'
import { RuleTargets } from '../engine/rule-targets.ts'
import { Rulebook } from '../engine/rulebook.ts'
import { stopOnSignals } from '../engine/signals.ts'
import { sources } from '../engine/sources.ts'
import { framesOf } from '../modules/stack.ts'
import { leaseCache, type CacheLease } from '../project/cache-lease.ts'
import { currentHost } from '../project/host.ts'

export interface SessionOptions extends Pick<EngineOptions, 'force' | 'jobs' | 'onEvent'> {
  logger?: Logger
  reserveStdout?: boolean
  /** These are all of the script's rules, so the cache can drop any others. */
  hasAllRules?: boolean
}

export const SILENT: Logger = { error() {}, warn() {}, log() {} }

export class Session {
  readonly book: Rulebook
  rules: RuleTargets | undefined
  readonly #options: SessionOptions
  readonly #logger: Logger

  constructor(root: string, builder: BuilderOptions, options: SessionOptions) {
    this.book = new Rulebook(realpathSync(root), builder)
    this.#options = options
    this.#logger = options.logger ?? builder.logger ?? SILENT
  }

  async build(targets: string[], trace: string[]): Promise<BuildResult> {
    const lease = await leaseCache(this.book.root, (text) => this.#logger.warn(text))
    const rules = (this.rules ??= this.#start(lease))
    const { engine } = rules
    engine.cache = lease.cache
    const afterSaving = stopOnSignals(engine)
    try {
      const keys = targets.map((name) => this.book.keyOf(name))
      const outcomes = await engine.needAll(keys, trace)
      await engine.graph.idle()
      // Another Builder of this script may own the other entries, for as long as their outputs are there.
      const mayBeAnothers = (key: string): boolean =>
        !this.#options.hasAllRules && lease.cache.files.stat(key) !== undefined
      rules.shelf.prune((key) => this.book.rules.has(key) || mayBeAnothers(key))
      return await rules.result(keys, [
        ...outcomes,
        ...(engine.signal.aborted ? [engine.signal.reason as Failure] : []),
      ])
    } finally {
      lease.release(false)
      for (const warning of [...engine.warnings.splice(0), ...lease.cache.warnings.splice(0)]) {
        this.#logger.warn(describeProblem(warning))
      }
      afterSaving()
    }
  }

  #start({ cache }: CacheLease): RuleTargets {
    const { root, options: builder } = this.book
    const { force, jobs, reserveStdout } = this.#options
    const logger = this.#logger
    const onEvent: EngineOptions['onEvent'] =
      this.#options.onEvent ??
      ((event) => event.type === 'start' && logger.log(`Building ${event.target}: ${event.reason}`))
    // We did not load the script, so we do not know what it imports.
    const file = projectPath(root, process.argv[1] ?? 'make.ts')
    const code = new Inputs()
    code.add(`file:${file}`, cache.files.content(file))
    const host = currentHost()
    const locate: EngineOptions['locate'] = (error) => {
      const frame = framesOf((error as Error | undefined)?.stack).find(({ path }) => !path.startsWith(__dirname))
      return frame && !host ? { file: projectPath(root, frame.path), line: frame.line } : undefined
    }
    const engine = new Engine(cache, { force, jobs: builder.concurrencyMode === 'serial' ? 1 : jobs, onEvent, locate })
    const rules = new RuleTargets(engine, this.book, { ...(host?.script ?? { file, code, reserveStdout }), logger })
    engine.targets.push(rules, sources(engine))
    return rules
  }
}

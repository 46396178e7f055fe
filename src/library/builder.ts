// The Builder of a script that drives its own build. Its methods are TDBuilder's.
import { AsyncLocalStorage } from 'node:async_hooks'
import { currentHost } from '../project/index.ts'
import {
  BUILDER_OPTIONS,
  buildWithTimes,
  checkTargetNames,
  currentCaller,
  timesOf,
  type BuilderOptions,
  type BuildResult,
  type BuildRule,
  type BuildTrace,
  type MiniBuilder,
  type TargetTimes,
} from '../rules/index.ts'
import { checkShape, OBJECT, UserError } from '../support/index.ts'
import { untracked } from '../tracking/index.ts'
import { Session } from './session.ts'

/** The Builder whose `fetchGeneratedTargets` led to the code that is running. */
const generating = new AsyncLocalStorage<Builder>()

/**
 * Builds targets by rules, each at most once. Names are relative to the working directory.
 *
 * @example
 * const builder = new Builder({ rules: { hello: { cmd: ['echo', 'Hello'] } } })
 * process.exit(await builder.processCommandLine(process.argv.slice(2)))
 */
export class Builder implements MiniBuilder {
  readonly #options: BuilderOptions
  readonly #root = process.cwd()
  /** The calls that are under way, for `join`. None of these promises rejects. */
  readonly #calls = new Set<Promise<void>>()
  #generation: Promise<void> | undefined
  #hasAllRules = false
  #session: Session | undefined

  constructor(options: BuilderOptions = {}) {
    checkShape('new Builder()', options, BUILDER_OPTIONS)
    // A copy, by which its rules tell this Builder from another that was given the same object.
    this.#options = { ...options }
    currentHost()?.onBuilder()
  }

  /** Rejects with a BuildError. Called from a rule, it builds a prerequisite of that rule. */
  async build(target: string, trace?: BuildTrace): Promise<BuildResult> {
    const { mtime } = await this.buildAll([target], trace)
    return { mtime }
  }

  /** Resolves to the newest of the targets' times, and to the time of each. */
  buildAll(targets: string[], trace: BuildTrace = []): Promise<TargetTimes> {
    return this.#track(async () => {
      const names = checkTargetNames(targets)
      const caller = currentCaller()
      if (caller?.context.ruleSet.options === this.#options)
        return untracked(() => buildWithTimes(caller, names))

      const options = await this.#completeOptions()
      const { Session } = require('./session.ts') as typeof import('./session.ts')
      const session = (this.#session ??= new Session(this.#root, options, {}))
      return untracked(async () => {
        await session.build(names, Array.isArray(trace) ? trace : (trace.buildRuleTrace ?? []))
        return timesOf(names, session.context!)
      })
    })
  }

  /**
   * Resolves to the exit code once no rule is running. Under the CLI or the Action, their options
   * are used and not `args`.
   */
  processCommandLine(args: string[]): Promise<number> {
    return this.#track(async () => {
      const host = currentHost()
      if (host && !currentCaller()) {
        const options = await this.#completeOptions()
        return await untracked(() => host.build(options))
      }
      const { runCommandLine } = await import('./command-line.ts')
      const { buildScriptName } = this.#options
      return runCommandLine(this.#root, args, buildScriptName, () => this.#completeOptions())
    })
  }

  /**
   * Resolves when every call on this Builder has succeeded or failed, including the calls that
   * are made while it waits.
   *
   * @example
   * builder.build('a.txt').catch(console.error)
   * await builder.join()
   */
  async join(): Promise<void> {
    while (this.#calls.size > 0) {
      await Promise.all(this.#calls)
      // Let the callers go on first, since they may make another call at once.
      await new Promise((resolve) => setImmediate(resolve))
    }
  }

  /**
   * Override this to add rules that take time to work out. It is called once, before the first
   * build, and its rules replace those of the same name.
   *
   * @example
   * class Thumbnails extends Builder {
   *   protected override async fetchGeneratedTargets() {
   *     const names = await readdir('photos')
   *     return Object.fromEntries(names.map((name) => [`small/${name}`, shrink(name)]))
   *   }
   * }
   */
  protected fetchGeneratedTargets(): Promise<Record<string, BuildRule>> {
    return Promise.resolve({})
  }

  /** Makes `join` wait for a call. A rejection is still the caller's to handle. */
  async #track<T>(call: () => Promise<T>): Promise<T> {
    let settle: () => void
    const settled = new Promise<void>((resolve) => (settle = resolve))
    this.#calls.add(settled)
    try {
      // With a second handler on this promise, an error's stack would lose the script's line.
      return await call()
    } finally {
      this.#calls.delete(settled)
      settle!()
    }
  }

  /** The options, once the generated rules are among them. */
  async #completeOptions(): Promise<BuilderOptions> {
    if (this.#hasAllRules) return this.#options
    if (generating.getStore() === this) {
      throw new UserError(
        'fetchGeneratedTargets() cannot build with its own Builder, which waits for its rules.',
        { hint: 'Build what it needs with a second Builder.' },
      )
    }
    await (this.#generation ??= this.#addGeneratedRules())
    return this.#options
  }

  async #addGeneratedRules(): Promise<void> {
    const generated = await generating.run(this, () => this.fetchGeneratedTargets())
    const [, isObject] = OBJECT
    if (!isObject(generated)) {
      throw new UserError('fetchGeneratedTargets() must give an object of rules, by target.')
    }
    // Otherwise keep the script's own object, to which it may still add rules.
    if (Object.keys(generated).length > 0) {
      this.#options.rules = { ...this.#options.rules, ...generated }
    }
    this.#hasAllRules = true
  }
}

import type { BuilderOptions, BuildResult, BuildTrace, MiniBuilder } from '../engine/build-rule.ts'
import { BUILDER_OPTIONS, checkShape, checkTargetNames } from '../engine/check-options.ts'
import { currentCaller } from '../engine/rule-caller.ts'
import { untracked } from '../modules/recorder.ts'
import { currentHost } from '../project/host.ts'
import type { Session } from './session.ts'

/** Builds targets by rules, each at most once. Names are relative to the working directory. */
export class Builder implements MiniBuilder {
  readonly #options: BuilderOptions
  readonly #root = process.cwd()
  #session: Session | undefined

  constructor(options: BuilderOptions = {}) {
    checkShape('new Builder()', options, BUILDER_OPTIONS)
    // A copy, by which its rules tell this Builder from another that was given the same object.
    this.#options = { ...options }
    currentHost()?.onBuilder()
  }

  /** Rejects with a BuildError. Called from a rule, it builds a prerequisite of that rule. */
  build(target: string, trace?: BuildTrace): Promise<BuildResult> {
    return this.buildAll([target], trace)
  }

  /** Resolves to the newest of the targets' times. */
  async buildAll(targets: string[], trace: BuildTrace = []): Promise<BuildResult> {
    const caller = currentCaller()
    if (caller?.targets.book.options === this.#options) return caller.build(targets)
    const names = checkTargetNames(targets)
    const { Session } = require('./session.ts') as typeof import('./session.ts')
    const session = (this.#session ??= new Session(this.#root, this.#options, {}))
    return await untracked(() =>
      session.build(names, Array.isArray(trace) ? trace : (trace.buildRuleTrace ?? [])),
    )
  }

  /** Resolves to the exit code once no rule is running. Under the CLI or the Action, their options are used and not `args`. */
  async processCommandLine(args: string[]): Promise<number> {
    const host = currentHost()
    if (host && !currentCaller()) return untracked(() => host.build(this.#options))
    const { runCommandLine } = await import('./command-line.ts')
    return runCommandLine(this.#root, this.#options, args)
  }
}

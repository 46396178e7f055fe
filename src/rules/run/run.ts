// One run of a user's rule: it waits for its turn, guards the outputs, runs the command or function,
// and checks that the target was made.
import { mkdirSync, utimesSync } from 'node:fs'
import { resolve } from 'node:path'
import { Failure } from '../../engine/index.ts'
import { FILE_CLOCK_LAG_MS, isAtOrIn, UserError } from '../../support/index.ts'
import { RuleGuard } from '../outputs/guard.ts'
import type { RunEffects } from '../outputs/outputs.ts'
import type { ReadTracker } from '../script.ts'
import { buildWithTimes } from '../target-times.ts'
import type { RuleTask } from '../task.ts'
import type { BuildContext, BuildFunction, BuildResult } from '../types.ts'
import { commandOf } from './arguments.ts'
import { Caller } from './caller.ts'
import { searchPath } from './programs.ts'
import type { Permits } from './semaphore.ts'

export class RuleRun {
  /** The prerequisites that it asked for as it ran, with their fingerprints. */
  readonly asked = new Map<string, string>()
  /** Whether the last attempt passed its checks. A transformer may make several, or none. */
  succeeded = false
  /** What the last attempt did to the outputs, if it succeeded and the rule has any. */
  effects: RunEffects | undefined
  readonly reads: ReadTracker | undefined
  #startTime = Infinity
  readonly #task: RuleTask
  readonly #permits: Permits
  readonly #caller: Caller

  constructor(task: RuleTask) {
    this.#task = task
    const { script, ruleSet } = task.context
    if (task.rule.spec.invoke) this.reads = script.trackReads?.(task.rule, ruleSet)
    this.#permits = task.context.scheduler.permitsFor(task.rule)
    this.#caller = new Caller(task.context, task.node, (keys) => this.#need(keys))
  }

  /** `prepare` is called once the rule has its permits, just before its code. */
  async run(reason?: string, prepare?: () => void): Promise<void> {
    const { context, rule } = this.#task
    const { engine } = context
    let reportBuilt: (() => void) | undefined
    let attempt: Promise<void> | undefined
    // The permits are acquired inside the transformer. It may wait for a lock of the user's, whose
    // holder may need a permit.
    const checked: BuildFunction = (argument) =>
      (attempt = this.#permits.holdDuring(async () => {
        await context.scheduler.yieldIfDue()
        if (rule.spec.invoke) await context.scheduler.waitForFileClock()
        engine.signal.throwIfAborted()
        if (rule.isGroup) return this.#checkTarget()
        reportBuilt ??= engine.begin(rule.name, reason!, true)
        await this.#runChecked(argument, prepare)
      }))
    const transform = rule.spec.buildFunctionTransformer
    try {
      if (!transform) await checked(this.#argument())
      else await this.#caller.call(() => transform(checked)(this.#argument()))
    } finally {
      if (transform) await attempt?.catch(() => {})
      await this.#caller.finish()
      context.files.invalidate()
    }
    reportBuilt?.()
  }

  async #need(keys: string[]): Promise<BuildResult> {
    const { context, rule, node, prereqBuilder } = this.#task
    context.files.invalidate()
    const pending = prereqBuilder.need(keys, rule, node)
    const outcomes =
      pending instanceof Promise ? await this.#permits.releaseDuring(pending) : pending
    outcomes.forEach((outcome, at) => {
      const key = keys[at]!
      if (this.asked.has(key)) return
      const isUnsure = outcome instanceof Failure || this.#wasEditedDuringRun(key)
      this.asked.set(key, isUnsure ? '' : outcome.fingerprint)
    })
    return context.result(keys, outcomes)
  }

  /** The function may have read a source before it asked for it, and so have used older bytes. */
  #wasEditedDuringRun(key: string): boolean {
    const { engine, ruleSet } = this.#task.context
    const { files } = engine.cache
    if (engine.makerOf(key) !== undefined || ruleSet.directoryRuleAbove(key)) return false
    const paths = files.stat(key)?.isDirectory() ? [key, ...files.pathsUnder(key)] : [key]
    return paths.some((path) => {
      const changed = files.stat(path)?.ctimeMs ?? 0
      return changed > this.#startTime - FILE_CLOCK_LAG_MS && changed <= Date.now() + 1
    })
  }

  /** What the rule's function is called with. */
  #argument(): BuildContext {
    const { context, rule, node, prereqs } = this.#task
    const caller = this.#caller
    const outside = <T>(work: () => T): T => (this.reads ? this.reads.outside(work) : work())
    let trace: string[] | undefined
    return {
      targetName: rule.name,
      prereqNames: [...prereqs.names],
      logger: context.script.logger,
      // On demand: in a long chain, all the traces together are quadratic.
      get buildRuleTrace() {
        return (trace ??= node.chain())
      },
      builder: {
        build: (name) => outside(() => caller.build([name])),
        buildAll: (names) => outside(() => buildWithTimes(caller, names)),
      },
    }
  }

  async #runChecked(argument: BuildContext, prepare?: () => void): Promise<void> {
    const { context, rule } = this.#task
    const { files, registry } = context.engine.cache
    const { spec, paths } = rule
    const args = spec.cmd && commandOf(rule, files.root, argument.targetName, argument.prereqNames)
    this.succeeded = false
    this.#startTime = Math.min(this.#startTime, Date.now())
    prepare?.()
    context.files.invalidate()
    const guard = paths.length > 0 ? new RuleGuard(context, rule) : undefined
    const closeFolders = context.parentFolders.open(paths.map((path) => files.absolute(path)))
    try {
      context.files.invalidate()
      try {
        if (args) await this.#command(args)
        else await this.#invoke(argument)
        this.#checkTarget()
      } catch (error) {
        guard?.afterFailure()
        throw error
      }
      this.effects = guard?.afterSuccess()
      this.succeeded = true
    } finally {
      closeFolders()
      if (registry.hasClaims) context.ranAfterSite.add(rule)
      context.files.invalidate()
    }
  }

  async #invoke(argument: BuildContext): Promise<void> {
    const invoke = (): unknown => this.#task.rule.spec.invoke!(argument)
    await this.#caller.call(() => (this.reads ? this.reads.run(invoke) : invoke()))
  }

  async #command(args: string[]): Promise<void> {
    const { engine, script, ruleSet } = this.#task.context
    const { runCommand } = require('./command.ts') as typeof import('./command.ts')
    const cwd = this.#workingFolder()
    const path = searchPath(ruleSet.root, cwd)
    await runCommand(args, {
      cwd,
      path,
      reserveStdout: script.reserveStdout,
      signal: engine.signal,
    })
  }

  #workingFolder(): string {
    const { context, rule } = this.#task
    const { ruleSet, engine } = context
    const { cwd } = rule.spec
    if (cwd === undefined) return ruleSet.root
    const folder = resolve(ruleSet.root, cwd)
    // The rule's own folder is not there on a clean build, nor once it has been cleared.
    const isOwn = rule.paths.some((path) => isAtOrIn(ruleSet.keyOf(cwd), path))
    if (isOwn) mkdirSync(folder, { recursive: true })
    if (engine.cache.files.stat(folder)?.isDirectory()) return folder
    throw new UserError(`The cwd of "${rule.name}" is ${cwd}, and there is no such folder.`, {
      hint: 'It is a path from the project. If another rule makes it, list that rule in prereqs.',
    })
  }

  #checkTarget(): void {
    const { files } = this.#task.context.engine.cache
    const { name, key, type, paths, isGroup } = this.#task.rule
    const subject = isGroup ? `The prerequisites of "${name}"` : `The rule "${name}"`
    for (const path of paths) {
      const wanted = path === key ? type : 'output'
      if (wanted === 'auto') continue
      const stats = files.stat(path)
      if (!stats) throw new UserError(`${subject} did not make the ${wanted} ${path}.`)
      if (wanted === 'file' && !stats.isFile())
        throw new UserError(`${path} should be a regular file, but is not.`)
      if (wanted !== 'directory') continue
      if (!stats.isDirectory()) throw new UserError(`${path} should be a directory, but is not.`)
      if (!isGroup) utimesSync(files.absolute(path), new Date(), new Date())
    }
  }
}

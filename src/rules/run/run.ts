// One run of a user's rule: its context, its slots, its command or function, and the checks on its target.
import { mkdirSync, utimesSync } from 'node:fs'
import { resolve } from 'node:path'
import { Failure } from '../../engine/index.ts'
import { FILE_CLOCK_LAG_MS, isAtOrIn, UserError } from '../../support/index.ts'
import type { Job } from '../freshness/job.ts'
import { RuleGuard, type RunEffects } from '../outputs/guard.ts'
import type { ReadTracker } from '../provider.ts'
import { buildWithTimes } from '../target-times.ts'
import type { BuildContext, BuildFunction, BuildResult } from '../types.ts'
import { commandOf } from './arguments.ts'
import { Caller } from './caller.ts'
import { searchPath } from './programs.ts'
import { Seat } from './semaphore.ts'

export class RuleRun {
  /** The prerequisites that it asked for as it ran, with their fingerprints. */
  readonly asked = new Map<string, string>()
  /** Whether the last attempt passed its checks. A transformer may make several, or none. */
  succeeded = false
  /** What the last attempt did to the outputs, if it succeeded and the rule has any. */
  effects: RunEffects | undefined
  readonly reads: ReadTracker | undefined
  #startTime = Infinity
  readonly #job: Job
  readonly #seat: Seat
  readonly #caller: Caller

  constructor(job: Job) {
    this.#job = job
    const { script, ruleSet } = job.targets
    if (job.rule.spec.invoke) this.reads = script.trackReads?.(job.rule, ruleSet)
    this.#seat = new Seat(job.targets.slotsFor(job.rule))
    this.#caller = new Caller(job.targets, job.node, (keys) => this.#need(keys))
  }

  /** `prepare` is called once the rule has its slots, just before its code. */
  async run(reason?: string, prepare?: () => void): Promise<void> {
    const { targets, rule } = this.#job
    const { engine } = targets
    let done: (() => void) | undefined
    let attempt: Promise<void> | undefined
    // Slots are taken inside the transformer: it may wait for a lock of the user's, whose holder may need one.
    const checked: BuildFunction = (context) =>
      (attempt = this.#seat.during(async () => {
        await targets.pause()
        if (rule.spec.invoke) await targets.outwaitFileClock()
        engine.signal.throwIfAborted()
        if (rule.isGroup) return this.#checkTarget()
        done ??= engine.begin(rule.name, reason!, true)
        await this.#runChecked(context, prepare)
      }))
    const transform = rule.spec.buildFunctionTransformer
    try {
      if (!transform) await checked(this.#context())
      else await this.#caller.call(() => transform(checked)(this.#context()))
    } finally {
      if (transform) await attempt?.catch(() => {})
      await this.#caller.finish()
      targets.prereqs.forget()
    }
    done?.()
  }

  async #need(keys: string[]): Promise<BuildResult> {
    const { targets, rule, node } = this.#job
    targets.prereqs.forget()
    const pending = targets.prereqs.need(keys, rule, node)
    const outcomes = pending instanceof Promise ? await this.#seat.away(pending) : pending
    outcomes.forEach((outcome, at) => {
      const key = keys[at]!
      if (this.asked.has(key)) return
      const isUnsure = outcome instanceof Failure || this.#wasEditedDuringRun(key)
      this.asked.set(key, isUnsure ? '' : outcome.fingerprint)
    })
    return targets.result(keys, outcomes)
  }

  /** The function may have read a source before it asked for it, and so have used older bytes. */
  #wasEditedDuringRun(key: string): boolean {
    const { engine, ruleSet } = this.#job.targets
    const { files } = engine.cache
    if (engine.makerOf(key) !== undefined || ruleSet.directoryRuleAbove(key)) return false
    const paths = [key]
    if (files.stat(key)?.isDirectory()) files.walk(key, (path) => paths.push(path) > 0)
    return paths.some((path) => {
      const changed = files.stat(path)?.ctimeMs ?? 0
      return changed > this.#startTime - FILE_CLOCK_LAG_MS && changed <= Date.now() + 1
    })
  }

  #context(): BuildContext {
    const { targets, rule, node, prereqs } = this.#job
    const caller = this.#caller
    const outside = <T>(work: () => T): T => (this.reads ? this.reads.outside(work) : work())
    let trace: string[] | undefined
    return {
      targetName: rule.name,
      prereqNames: [...prereqs.names],
      logger: targets.script.logger,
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

  async #runChecked(context: BuildContext, prepare?: () => void): Promise<void> {
    const { targets, rule } = this.#job
    const { files, registry } = targets.engine.cache
    const { spec, paths } = rule
    const args = spec.cmd && commandOf(rule, files.root, context.targetName, context.prereqNames)
    this.succeeded = false
    this.#startTime = Math.min(this.#startTime, Date.now())
    prepare?.()
    targets.prereqs.forget()
    const guard = paths.length > 0 ? new RuleGuard(targets, rule) : undefined
    const closeFolders = targets.parentFolders.open(paths.map((path) => files.absolute(path)))
    try {
      targets.prereqs.forget()
      try {
        if (args) await this.#command(args)
        else await this.#invoke(context)
        this.#checkTarget()
      } catch (error) {
        guard?.afterFailure()
        throw error
      }
      this.effects = guard?.afterSuccess()
      this.succeeded = true
    } finally {
      closeFolders()
      if (registry.hasClaims) targets.ranAfterSite.add(rule)
      targets.prereqs.forget()
    }
  }

  async #invoke(context: BuildContext): Promise<void> {
    const invoke = (): unknown => this.#job.rule.spec.invoke!(context)
    await this.#caller.call(() => (this.reads ? this.reads.run(invoke) : invoke()))
  }

  async #command(args: string[]): Promise<void> {
    const { engine, script, ruleSet } = this.#job.targets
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
    const { targets, rule } = this.#job
    const { ruleSet, engine } = targets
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
    const { files } = this.#job.targets.engine.cache
    const { name, key, type, paths, isGroup } = this.#job.rule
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

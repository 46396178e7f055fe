// One run of a user's rule: its context, its slots, its command or function, and the checks on its target.
import { rmSync, utimesSync } from 'node:fs'
import type { BuildContext, BuildFunction, BuildResult } from './build-rule.ts'
import { Failure } from './failure.ts'
import { UserError } from './problem.ts'
import { commandOf } from './rule-arguments.ts'
import { Caller } from './rule-caller.ts'
import type { Job } from './rule-job.ts'
import { Seat } from './slots.ts'
import { buildWithTimes } from './target-times.ts'

export class RuleRun {
  /** The prerequisites that it asked for as it ran, with their fingerprints. */
  readonly asked = new Map<string, string>()
  /** Whether the last attempt passed its checks. A transformer may make several, or none. */
  succeeded = false
  readonly #job: Job
  readonly #seat: Seat
  readonly #caller: Caller

  constructor(job: Job) {
    this.#job = job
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
      if (!this.asked.has(keys[at]!))
        this.asked.set(keys[at]!, outcome instanceof Failure ? '' : outcome.fingerprint)
    })
    return targets.result(keys, outcomes)
  }

  #context(): BuildContext {
    const { targets, rule, node, prereqs } = this.#job
    const caller = this.#caller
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
        build: (name) => caller.build([name]),
        buildAll: (names) => buildWithTimes(caller, names),
      },
    }
  }

  async #runChecked(context: BuildContext, prepare?: () => void): Promise<void> {
    const { targets, rule } = this.#job
    const { files } = targets.engine.cache
    const { spec, paths, type } = rule
    const args = spec.cmd && commandOf(spec.cmd, context.targetName, context.prereqNames)
    this.succeeded = false
    prepare?.()
    targets.prereqs.forget()
    const noteOutputs = targets.ledger?.watch(targets.engine, rule)
    const takeOver = targets.book.neighbour?.watch(paths)
    const closeFolders = targets.parentFolders.open(paths.map((path) => files.absolute(path)))
    const toRemove =
      (spec.keepOnFailure ?? type !== 'file') ? [] : paths.filter((path) => !this.#mayBeUsers(path))
    try {
      if (args) await this.#command(args)
      else await this.#caller.call(() => spec.invoke!(context))
      this.#checkTarget()
      this.succeeded = true
    } catch (error) {
      for (const path of toRemove) this.#removeFailed(path)
      throw error
    } finally {
      closeFolders()
      takeOver?.()
      noteOutputs?.()
      targets.prereqs.forget()
    }
  }

  /** A task named "test" has not made the folder of that name, nor the file, unless an earlier run is known to have. */
  #mayBeUsers(path: string): boolean {
    const { targets, rule } = this.#job
    const stats = rule.type === 'auto' && path === rule.key && targets.engine.cache.files.stat(path)
    if (!stats) return false
    return stats.isDirectory() || (!targets.byMtime && !targets.shelf.entries.has(path))
  }

  #removeFailed(path: string): void {
    const { targets, rule } = this.#job
    try {
      rmSync(targets.engine.cache.files.absolute(path), {
        recursive: rule.type !== 'file',
        force: true,
      })
    } catch {
      // A folder where a file was meant is not ours to remove, and the rule's own error is the one to report.
    }
  }

  async #command(args: string[]): Promise<void> {
    const { engine, script, book } = this.#job.targets
    const { runCommand } = require('./command.ts') as typeof import('./command.ts')
    await runCommand(args, {
      cwd: book.root,
      reserveStdout: script.reserveStdout,
      signal: engine.signal,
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

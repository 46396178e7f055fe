// One run of a user's rule: its context, its slots, its command or function, and the checks on its target.
import { AsyncLocalStorage } from 'node:async_hooks'
import { mkdirSync, rmSync, utimesSync } from 'node:fs'
import { dirname, isAbsolute } from 'node:path'
import type { BuildContext, BuildFunction, BuildResult } from './build-rule.ts'
import { Failure } from './failure.ts'
import type { Files } from './files.ts'
import type { Node } from './graph.ts'
import { HELD_LOCKS, heldLocks } from './lock.ts'
import { UserError } from './problem.ts'
import type { RuleTargets } from './rule-targets.ts'
import type { Rule, Rulebook } from './rulebook.ts'
import { Seat } from './slots.ts'

/** The rule whose code is running, so that a request made on the Builder itself counts as that rule's. */
export const running = new AsyncLocalStorage<RuleRun>()

export function commandOf(cmd: string[], target: string, prereqs: string[]): string[] {
  return cmd.flatMap((arg) => {
    if (!arg.startsWith('tdb:')) return arg
    if (arg.startsWith('tdb:literal:')) return arg.slice('tdb:literal:'.length)
    if (arg === 'tdb:target') return target
    if (arg === 'tdb:prereqs') return prereqs
    if (arg !== 'tdb:prereq') {
      const hint = `Use tdb:target, tdb:prereq or tdb:prereqs, or write tdb:literal:${arg} for the text itself.`
      throw new UserError(`The command of "${target}" has the unknown argument ${arg}.`, { hint })
    }
    if (prereqs.length === 0)
      throw new UserError(`The command of "${target}" uses tdb:prereq, but it has no prerequisites.`)
    return prereqs[0]!
  })
}

/** The project's files that a command names, as `script.js` or `--config=x.json`. */
export function commandFiles(cmd: string[], book: Rulebook, files: Files): string[] {
  return cmd
    .map((arg) => arg.replace(/^tdb:literal:/, ''))
    .flatMap((arg) => [arg, arg.slice(arg.indexOf('=') + 1)])
    .map((arg) => book.keyOf(arg))
    .filter((path) => !isAbsolute(path) && !path.startsWith('../') && files.stat(path)?.isFile())
}

export class RuleRun {
  readonly targets: RuleTargets
  /** The prerequisites that it asked for as it ran, with their fingerprints. */
  readonly asked = new Map<string, string>()
  finished = false
  readonly #rule: Rule
  readonly #node: Node
  readonly #prereqNames: string[]
  readonly #seat: Seat

  constructor(targets: RuleTargets, rule: Rule, node: Node, prereqNames: string[]) {
    this.targets = targets
    this.#rule = rule
    this.#node = node
    this.#prereqNames = prereqNames
    this.#seat = new Seat(targets.slotsFor(rule))
  }

  /** `prepare` is called once the rule has its slots, just before its code. */
  async run(reason?: string, prepare?: () => void): Promise<void> {
    const { engine } = this.targets
    const { spec, name, isGroup } = this.#rule
    let done: (() => void) | undefined
    let attempt: Promise<void> | undefined
    // Slots are taken inside the transformer: it may wait for a lock of the user's, whose holder may need one.
    const checked: BuildFunction = (context) =>
      (attempt = this.#seat.during(async () => {
        engine.signal.throwIfAborted()
        if (isGroup) return this.#checkTarget()
        done ??= engine.begin(name, reason!)
        prepare?.()
        await this.#runChecked(context)
      }))
    const transform = spec.buildFunctionTransformer
    try {
      if (!transform) await checked(this.#context())
      else await engine.watchdog.watch(running.run(this, async () => transform(checked)(this.#context())))
    } finally {
      if (transform) await attempt?.catch(() => {})
      this.finished = true
      engine.cache.files.forget()
    }
    done?.()
  }

  async need(names: string[]): Promise<BuildResult> {
    const { engine, book } = this.targets
    const keys = names.map((name) => book.keyOf(name))
    engine.cache.files.forget()
    const outcomes = await this.#seat.away(engine.needAll(keys, this.#node))
    outcomes.forEach((outcome, at) =>
      this.asked.set(keys[at]!, outcome instanceof Failure ? 'failed' : outcome.fingerprint),
    )
    return this.targets.result(keys, outcomes)
  }

  #context(): BuildContext {
    const node = this.#node
    let trace: string[] | undefined
    return {
      targetName: this.#rule.name,
      prereqNames: [...this.#prereqNames],
      logger: this.targets.script.logger,
      // On demand: in a long chain, all the traces together are quadratic.
      get buildRuleTrace() {
        return (trace ??= node.chain())
      },
      builder: { build: (name) => this.need([name]), buildAll: (names) => this.need(names) },
    }
  }

  async #runChecked(context: BuildContext): Promise<void> {
    const { engine } = this.targets
    const { files } = engine.cache
    const { spec, paths, type } = this.#rule
    files.forget()
    try {
      for (const path of paths) mkdirSync(dirname(files.absolute(path)), { recursive: true })
      if (spec.cmd) await this.#command(commandOf(spec.cmd, context.targetName, context.prereqNames))
      else await engine.watchdog.watch(running.run(this, async () => spec.invoke!(context)))
      this.#checkTarget()
    } catch (error) {
      if (!(spec.keepOnFailure ?? type !== 'file')) {
        for (const path of paths) {
          const recursive = type !== 'file'
          if (recursive || !files.stat(path)?.isDirectory()) rmSync(files.absolute(path), { recursive, force: true })
        }
      }
      throw error
    } finally {
      files.forget()
    }
  }

  async #command(args: string[]): Promise<void> {
    const { engine, script, book } = this.targets
    const { runCommand } = await import('./command.ts')
    engine.signal.throwIfAborted()
    const env = { ...process.env, [HELD_LOCKS]: heldLocks(engine.cache.lockName).join() }
    await runCommand(args, { cwd: book.root, env, reserveStdout: script.reserveStdout, signal: engine.signal })
  }

  #checkTarget(): void {
    const { files } = this.targets.engine.cache
    const { key, type, paths, isGroup } = this.#rule
    const subject = isGroup ? 'Its prerequisites' : 'The rule'
    for (const path of paths) {
      const wanted = path === key ? type : 'output'
      const stats = files.stat(path)
      if (wanted === 'auto') continue
      if (!stats) throw new UserError(`${subject} did not make the ${wanted} ${path}.`)
      if (wanted === 'file' && !stats.isFile()) throw new UserError(`${path} should be a regular file, but is not.`)
      if (wanted !== 'directory') continue
      if (!stats.isDirectory()) throw new UserError(`${path} should be a directory, but is not.`)
      if (!isGroup) utimesSync(files.absolute(path), new Date(), new Date())
    }
  }
}

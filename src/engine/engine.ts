import { setMaxListeners } from 'node:events'
import type { Cache } from './cache.ts'
import { elapsed } from './clock.ts'
import type { BuildEvent, TargetResult } from './events.ts'
import { Failure } from './failure.ts'
import { Graph, PENDING, type Built, type Node, type Outcome, type Task } from './graph.ts'
import type { MaybePromise } from './maybe-promise.ts'
import type { Probe } from './probes.ts'
import { messageOf, UserError, type Problem, type ProblemDetails } from './problem.ts'
import type { Entry } from './state.ts'
import { Watchdog } from './watchdog.ts'

export interface EngineOptions {
  force?: boolean
  /** How many targets are worked on at once. 1 also fixes their order. */
  jobs?: number
  /** Generated files are hashed and not written, and rules that have nothing to compare do not run. */
  rehearsal?: boolean
  /** Collects what every output holds, in `Engine.outputs`. */
  listOutputs?: boolean
  onEvent?(event: BuildEvent): void
  /** Finds the place in the project that an error came from, and may reword the error in the source's own terms. */
  locate?(error: unknown): (ProblemDetails & { message?: string }) | undefined
}

/** Somewhere that targets come from. */
export interface Targets {
  /** The task for a name, and the name under which it runs once. */
  find(name: string): [name: string, task: Task] | undefined
  names(): Iterable<string>
  /** A folder whose files are known only once `target` has been built, after its `prereqs`. */
  readonly outputFolder?: { path: string; target: string; prereqs: string[] }
}

/** A generated file costs no process and seldom waits, so this only bounds open files and memory. */
const FILES_AT_ONCE = 32

/** One build: its graph of targets, its cache, and the tally of what it did. */
export class Engine {
  readonly options: EngineOptions
  readonly graph = new Graph((error, node) => this.fail(error, node.name, node.chain()))
  readonly watchdog = new Watchdog()
  /** Tried in order. The last should answer for any name. */
  readonly targets: Targets[] = []
  cache: Cache

  readonly built: TargetResult[] = []
  readonly restored: TargetResult[] = []
  readonly removed: string[] = []
  readonly warnings: Problem[] = []
  readonly outputs: Map<string, string> | undefined
  copied = 0
  upToDate = 0
  /** Called before a user's rule runs. */
  onRule: (() => void) | undefined

  /** Aborted, with a Failure as its reason, when the build must start nothing more. */
  readonly signal: AbortSignal
  readonly #controller = new AbortController()
  #lastProgress = elapsed()

  constructor(cache: Cache, options: EngineOptions) {
    this.cache = cache
    this.options = options
    this.signal = this.#controller.signal
    setMaxListeners(0, this.signal)
    if (options.listOutputs) this.outputs = new Map()
  }

  /** Nothing runs, and no file changes. The lists of results say what would. */
  get isDryRun(): boolean {
    return this.cache.isReadOnly
  }

  /** In a dry run, stands in for building a target. */
  pretend(target: string, reason: string): Built {
    this.built.push({ target, reason, ms: 0 })
    return PENDING
  }

  need(name: string, from: Node | string[]): MaybePromise<Outcome> {
    for (const targets of this.targets) {
      const found = targets.find(name)
      if (found) return this.graph.need(found[0], from, found[1])
    }
    throw new Error(`No source of targets answers for ${name}.`)
  }

  /** The name of the node that makes a path, if any does. The last source of targets only looks at what is there. */
  makerOf(key: string): string | undefined {
    for (let at = 0; at < this.targets.length - 1; at++) {
      const found = this.targets[at]!.find(key)
      if (found) return found[0]
    }
    return undefined
  }

  /** One failure does not stop the others. */
  async needAll(names: readonly string[], from: Node | string[]): Promise<Outcome[]> {
    const serial = this.options.jobs === 1
    const started = serial ? [] : names.map((name) => this.need(name, from))
    const outcomes: Outcome[] = []
    for (let at = 0; at < names.length; at++) {
      const outcome = started[at] ?? this.need(names[at]!, from)
      outcomes.push(outcome instanceof Promise ? await outcome : outcome)
    }
    return outcomes
  }

  /** Works through many small jobs, a few at a time, and lets signals and messages in now and then. */
  async each<T, U>(items: readonly T[], work: (item: T) => MaybePromise<U>): Promise<U[]> {
    const results = new Array<U>(items.length)
    let next = 0
    let pause: Promise<void> | undefined
    const worker = async (): Promise<void> => {
      while (next < items.length) {
        this.signal.throwIfAborted()
        const at = next++
        const result = work(items[at]!)
        results[at] = result instanceof Promise ? await result : result
        if (this.progress(next, items.length))
          pause = new Promise((resolve) => setImmediate(resolve))
        if (pause) pause = (await pause) ?? undefined
      }
    }
    await Promise.all(
      Array.from({ length: Math.min(items.length, this.options.jobs ?? FILES_AT_ONCE) }, worker),
    )
    return results
  }

  /** Sends a progress event if one is due, and says whether it was. */
  progress(done = this.graph.finished, total = this.graph.started): boolean {
    const now = elapsed()
    if (now - this.#lastProgress < 100) return false
    this.#lastProgress = now
    this.options.onEvent?.({ type: 'progress', done, total })
    return true
  }

  /** Why a rule has to run whatever its outputs hold, if it has to. */
  staleness(
    entry: Entry | undefined,
    recipe: string,
    extra?: Probe,
  ): MaybePromise<string | undefined> {
    if (this.options.force) return 'the build is forced'
    if (!entry) return 'it is not in the cache'
    if (entry.recipe !== recipe) return entry.recipe ? 'its rule changed' : 'its last run failed'
    return this.cache.probes.firstChange(entry.inputs, extra)
  }

  /** Announces that a target runs. Call the result when it has succeeded. */
  begin(target: string, reason: string, isRule = false): () => void {
    this.signal.throwIfAborted()
    if (isRule) this.onRule?.()
    this.options.onEvent?.({ type: 'start', target, reason, isRule })
    const began = elapsed()
    return () => this.built.push({ target, reason, ms: elapsed() - began })
  }

  /** Ends the build early. Commands are stopped, and the project's promises are no longer waited for. */
  stop(problem: Problem, signal: NodeJS.Signals = 'SIGTERM'): void {
    this.#controller.abort(new Failure([problem], signal))
    this.watchdog.abandon(this.signal.reason)
  }

  /** `file` is named if nothing better is known. */
  fail(error: unknown, target?: string, chain?: string[], file?: string): Failure {
    return (
      Failure.behind(error) ??
      new Failure([{ ...this.problemOf(error, file), target, chain }], error)
    )
  }

  problemOf(error: unknown, file?: string): Problem {
    return problemOf(error, this.options.locate, file)
  }
}

export function problemOf(error: unknown, locate: EngineOptions['locate'], file?: string): Problem {
  const details = error instanceof UserError ? error.details : {}
  const place = details.file === undefined ? (locate?.(error) ?? { file }) : {}
  const kind =
    error instanceof Error &&
    /^(Type|Reference|Range|Syntax|URI)Error$/.test(error.name) &&
    error.name
  return {
    severity: 'error',
    message: kind ? `${kind}: ${messageOf(error)}` : messageOf(error),
    ...details,
    ...place,
  }
}

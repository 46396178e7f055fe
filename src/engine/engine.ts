import { setMaxListeners } from 'node:events'
import {
  didYouMean,
  elapsed,
  messageOf,
  UserError,
  type MaybePromise,
  type Problem,
  type ProblemDetails,
} from '../support/index.ts'
import type { Cache } from './cache/cache.ts'
import type { CacheRecord } from './cache/state.ts'
import type { BuildEvent, TargetResult } from './events.ts'
import { Failure } from './failure.ts'
import { MISSING } from './fs/files.ts'
import { Graph, Node, PENDING, type Built, type Outcome, type Task } from './graph.ts'
import { Watchdog } from './watchdog.ts'

export interface EngineOptions {
  force?: boolean
  /** How many targets are worked on at once. 1 also fixes their order. */
  jobs?: number
  /** Generated files are hashed and not written, and rules that have nothing to compare do not run. */
  isVerification?: boolean
  /** Collects what every output holds, in `Engine.outputs`. */
  listOutputs?: boolean
  onEvent?(event: BuildEvent): void
  /** Finds the place in the project that an error came from, and may reword the error in the source's own terms. */
  locate?(error: unknown): (ProblemDetails & { message?: string }) | undefined
}

/** A source of targets. The rules are one and the site is another, and neither knows the other. */
export interface TargetProvider {
  /** The task for a name, and the name under which it runs once. */
  find(name: string): [name: string, task: Task] | undefined
  /** The names that it is known to answer for, to suggest one in place of a misspelt name. */
  names(): Iterable<string>
  /** Whether one of its tasks writes this very path, as opposed to standing for it. */
  writes?(path: string): boolean
  /** The paths that its tasks will make, whether or not they are there yet. */
  declaredOutputs?(): Iterable<[path: string, kind: 'file' | 'folder' | 'either']>
  /** A folder whose files are known only once `target` has been built, after its `prereqs`. */
  readonly outputFolder?: { path: string; target: string; prereqs: string[] }
  /** Called once no target is running. */
  finish?(): void
}

/** A generated file costs no process and seldom waits, so this only bounds open files and memory. */
const FILES_AT_ONCE = 32

/** One build: its graph of targets, its cache, and the tally of what it did. */
export class Engine {
  readonly options: EngineOptions
  readonly graph = new Graph((error, node) => this.fail(error, node.name, node.chain()))
  readonly watchdog = new Watchdog()
  /** Tried in order. A name that none of them answers for is a source. */
  readonly providers: TargetProvider[] = []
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
    const [key, task] = this.#find(name) ?? [name, (node: Node) => this.checkSource(node)]
    return this.graph.need(key, from, task)
  }

  /** The name of the node that makes a path, if any does. */
  makerOf(path: string): string | undefined {
    return this.#find(path)?.[0]
  }

  /** A name that no task makes must be a file or folder that is already there. */
  checkSource(node: Node): Built {
    const fingerprint = this.cache.files.deepContent(node.name)
    if (fingerprint !== MISSING) return { fingerprint }
    const name = JSON.stringify(node.name)
    const known = this.providers.flatMap((provider) => [...provider.names()])
    const message =
      node.parent instanceof Node
        ? `The prerequisite ${name} does not exist, and no rule makes it.`
        : `Unknown target ${name}: no rule makes it, and there is no such file.`
    throw new UserError(message + didYouMean(node.name, known))
  }

  /**
   * Runs tasks that write files through the queue, and resolves once those are on disk. The
   * outcomes are the work's own, followed by a failure for each file that could not be written.
   */
  async writeFiles(work: () => Promise<Outcome[]>): Promise<Outcome[]> {
    const outcomes = await work().catch((error: unknown) => [this.fail(error)])
    const unwritten = await this.cache.writeQueue.drain()
    this.cache.files.filled()
    if (unwritten.length === 0) return outcomes
    const paths = new Set(unwritten.map(([path]) => path))
    for (const results of [this.built, this.restored]) {
      for (const result of results.splice(0)) if (!paths.has(result.target)) results.push(result)
    }
    return [...outcomes, ...unwritten.map(([path, error]) => this.fail(error, path))]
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
  whyStale(entry: CacheRecord | undefined, definition: string): MaybePromise<string | undefined> {
    if (this.options.force) return 'the build is forced'
    if (!entry) return 'it is not in the cache'
    if (entry.definition !== definition)
      return entry.definition ? 'its rule changed' : 'its last run failed'
    return this.cache.inputKinds.firstChange(entry.inputs)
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

  #find(name: string): [name: string, task: Task] | undefined {
    for (const provider of this.providers) {
      const found = provider.find(name)
      if (found) return found
    }
    return undefined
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

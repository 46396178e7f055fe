// One build. It joins the graph of targets to the cache, decides what is stale, and keeps the
// results. What the targets are is up to its providers.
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
import type { CacheRecord } from './cache/record.ts'
import type { BuildEvent, TargetResult } from './events.ts'
import { Failure } from './failure.ts'
import { MISSING } from './fs/files.ts'
import { Graph, Node, PENDING, type Built, type Outcome, type Task } from './graph.ts'
import type { InputKinds } from './inputs/input-kinds.ts'
import { Watchdog } from './watchdog.ts'

export interface EngineOptions {
  /** Every task runs, whatever the cache says. */
  force?: boolean
  /** How many targets are worked on at once. 1 also fixes their order. */
  jobs?: number
  /**
   * This is the second, uncached build of `--verify`. Generated files are hashed and not written,
   * and tasks that have no output to compare do not run.
   */
  isVerification?: boolean
  /** Collects the fingerprint of every output, in `Engine.outputs`. */
  listOutputs?: boolean
  /** The advice to give when the watchdog stops waiting for slow work. */
  timeoutHint?: string
  onEvent?(event: BuildEvent): void
  /** Finds the place in the project that an error came from. It may also reword the error. */
  locate?(error: unknown): (ProblemDetails & { message?: string }) | undefined
}

/** A source of targets. An engine can have several, and they need not know of each other. */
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
  /** Defines its own kinds of input. It is called for each cache that the engine uses. */
  defineInputs?(kinds: InputKinds): void
  /** Called at the end of `Engine.build`, once no target is running. */
  finish?(): MaybePromise<void>
}

/** The reasons to run a task that apply to every kind of task, as `--explain` prints them. */
export const STALE = {
  forced: 'the build is forced',
  notCached: 'it is not in the cache',
  definitionChanged: 'its rule changed',
  lastRunFailed: 'its last run failed',
  outputMissing: 'its output was missing',
  outputChanged: 'its output was changed',
}

/** A generated file costs no process and seldom waits, so this only bounds open files and memory. */
const FILES_AT_ONCE = 32
const PROGRESS_INTERVAL_MS = 100

export class Engine {
  readonly options: EngineOptions
  readonly graph = new Graph((error, node) => this.fail(error, node.name, node.chain()))
  readonly watchdog: Watchdog
  /** Aborted, with a Failure as its reason, when the build must start nothing more. */
  readonly signal: AbortSignal

  readonly built: TargetResult[] = []
  readonly restored: TargetResult[] = []
  readonly removed: string[] = []
  readonly warnings: Problem[] = []
  /** With `listOutputs`, the fingerprint of each output by its path. */
  readonly outputs: Map<string, string> | undefined
  #copied = 0
  #upToDate = 0

  #cache: Cache
  readonly #providers: TargetProvider[] = []
  readonly #ruleListeners = new Set<() => void>()
  readonly #controller = new AbortController()
  #lastProgress = elapsed()

  constructor(cache: Cache, options: EngineOptions) {
    this.#cache = cache
    this.options = options
    this.watchdog = new Watchdog(options.timeoutHint)
    this.signal = this.#controller.signal
    setMaxListeners(0, this.signal)
    if (options.listOutputs) this.outputs = new Map()
  }

  get cache(): Cache {
    return this.#cache
  }

  /** They are tried in order. A name that none of them answers for is a source. */
  get providers(): readonly TargetProvider[] {
    return this.#providers
  }

  /** Nothing runs, and no file changes. The lists of results say what would. */
  get isDryRun(): boolean {
    return this.#cache.isReadOnly
  }

  addProvider(provider: TargetProvider): void {
    this.#providers.push(provider)
    provider.defineInputs?.(this.#cache.inputKinds)
  }

  /** Goes on with the same build after its cache was closed, and has been opened again. */
  resumeWith(cache: Cache): void {
    this.#cache = cache
    for (const provider of this.#providers) provider.defineInputs?.(cache.inputKinds)
  }

  // Building targets.

  /** Runs a whole build. Resolves once nothing is running, and the list of outputs is saved. */
  async build(names: readonly string[]): Promise<Outcome[]> {
    const { files, registry } = this.#cache
    files.statCache.prefetch(files.root)
    const outcomes = await this.needAll(names, [])
    await this.graph.idle()
    for (const provider of this.#providers) await provider.finish?.()
    registry.saveList()
    return outcomes
  }

  /** Builds a target, unless that is done or under way. `from` is the node or trace that asks. */
  need(name: string, from: Node | string[]): MaybePromise<Outcome> {
    const [key, task] = this.#find(name) ?? [name, (node: Node) => this.checkSource(node)]
    return this.graph.need(key, from, task)
  }

  /** Builds several targets. One failure does not stop the others. */
  async needAll(names: readonly string[], from: Node | string[]): Promise<Outcome[]> {
    const isSerial = this.options.jobs === 1
    const started = isSerial ? [] : names.map((name) => this.need(name, from))
    const outcomes: Outcome[] = []
    for (let at = 0; at < names.length; at++) {
      const outcome = started[at] ?? this.need(names[at]!, from)
      outcomes.push(outcome instanceof Promise ? await outcome : outcome)
    }
    return outcomes
  }

  /** The name of the node that makes a path, if any does. */
  makerOf(path: string): string | undefined {
    return this.#find(path)?.[0]
  }

  /** A name that no task makes must be a file or folder that is already there. */
  checkSource(node: Node): Built {
    const fingerprint = this.#cache.files.deepContent(node.name)
    if (fingerprint !== MISSING) return { fingerprint }
    const name = JSON.stringify(node.name)
    const known = this.#providers.flatMap((provider) => [...provider.names()])
    const message =
      node.parent instanceof Node
        ? `The prerequisite ${name} does not exist, and no rule makes it.`
        : `Unknown target ${name}: no rule makes it, and there is no such file.`
    throw new UserError(message + didYouMean(node.name, known))
  }

  /**
   * The staleness check: why a task has to run whatever its outputs hold, or undefined if its
   * record is still good. A task that learns some fingerprints by building other targets passes
   * its own `findChangedInput`.
   */
  whyStale(
    record: CacheRecord | undefined,
    definition: string,
    findChangedInput?: (record: CacheRecord) => MaybePromise<string | undefined>,
  ): MaybePromise<string | undefined> {
    if (this.options.force) return STALE.forced
    if (!record) return STALE.notCached
    if (record.definition !== definition) {
      return record.definition ? STALE.definitionChanged : STALE.lastRunFailed
    }
    if (findChangedInput) return findChangedInput(record)
    return this.#cache.inputKinds.firstChange(record.inputs)
  }

  /**
   * Runs tasks that write files through the queue, and resolves once those are on disk. The
   * outcomes are the work's own, followed by a failure for each file that could not be written.
   */
  async writeFiles(work: () => Promise<Outcome[]>): Promise<Outcome[]> {
    const outcomes = await work().catch((error: unknown) => [this.fail(error)])
    const unwritten = await this.#cache.writeQueue.drain()
    this.#cache.files.filled()
    if (unwritten.length === 0) return outcomes

    const paths = new Set(unwritten.map(([path]) => path))
    for (const path of paths) this.#cache.registry.retract(path)
    for (const results of [this.built, this.restored]) {
      for (const result of results.splice(0)) if (!paths.has(result.target)) results.push(result)
    }
    return [...outcomes, ...unwritten.map(([path, error]) => this.fail(error, path))]
  }

  /**
   * Maps many small items, a few at a time. It yields to the event loop with each progress event,
   * since synchronous work would otherwise keep signals and messages out.
   */
  async each<T, U>(items: readonly T[], work: (item: T) => MaybePromise<U>): Promise<U[]> {
    const results = new Array<U>(items.length)
    let next = 0
    let done = 0
    let pause: Promise<void> | undefined
    const worker = async (): Promise<void> => {
      while (next < items.length) {
        this.signal.throwIfAborted()
        const at = next++
        const result = work(items[at]!)
        results[at] = result instanceof Promise ? await result : result
        if (this.progress(++done, items.length)) {
          pause = new Promise((resolve) => setImmediate(resolve))
        }
        if (pause) {
          await pause
          pause = undefined
        }
      }
    }
    const workerCount = Math.min(items.length, this.options.jobs ?? FILES_AT_ONCE)
    await Promise.all(Array.from({ length: workerCount }, worker))
    return results
  }

  /** Ends the build early. Commands are stopped, and the user's promises are no longer awaited. */
  stop(problem: Problem, signal: NodeJS.Signals = 'SIGTERM'): void {
    this.#controller.abort(new Failure([problem], signal))
    this.watchdog.abandon(this.signal.reason)
  }

  // Reporting what happens.

  get copied(): number {
    return this.#copied
  }

  get upToDate(): number {
    return this.#upToDate
  }

  countCopied(): void {
    this.#copied++
  }

  countUpToDate(): void {
    this.#upToDate++
  }

  /** Reports that a target's missing outputs came back from the cache. */
  reportRestored(target: string): void {
    this.restored.push({ target, reason: STALE.outputMissing, ms: 0 })
  }

  /** Announces that a target runs. Call the result when it has succeeded. */
  begin(target: string, reason: string, isRule = false): () => void {
    this.signal.throwIfAborted()
    if (isRule) for (const listener of this.#ruleListeners) listener()
    this.options.onEvent?.({ type: 'start', target, reason, isRule })
    const began = elapsed()
    return () => this.built.push({ target, reason, ms: elapsed() - began })
  }

  /** In a dry run, stands in for building a target. */
  pretend(target: string, reason: string): Built {
    this.built.push({ target, reason, ms: 0 })
    return PENDING
  }

  /** Has `listener` called before each rule runs. Returns the function that ends this. */
  beforeEachRule(listener: () => void): () => void {
    this.#ruleListeners.add(listener)
    return () => this.#ruleListeners.delete(listener)
  }

  /** Sends a progress event if one is due, and says whether it was. */
  progress(done = this.graph.finished, total = this.graph.started): boolean {
    const now = elapsed()
    if (now - this.#lastProgress < PROGRESS_INTERVAL_MS) return false
    this.#lastProgress = now
    this.options.onEvent?.({ type: 'progress', done, total })
    return true
  }

  /** Turns a thrown value into a target's failure. `file` is blamed if no better place is known. */
  fail(error: unknown, target?: string, chain?: string[], file?: string): Failure {
    const known = Failure.behind(error)
    return known ?? new Failure([{ ...this.problemOf(error, file), target, chain }], error)
  }

  problemOf(error: unknown, file?: string): Problem {
    return problemOf(error, this.options.locate, file)
  }

  #find(name: string): [name: string, task: Task] | undefined {
    for (const provider of this.#providers) {
      const found = provider.find(name)
      if (found) return found
    }
    return undefined
  }
}

/** The messages of these errors, such as "x is not defined", are clearer after the error's name. */
const LANGUAGE_ERROR = /^(Type|Reference|Range|Syntax|URI)Error$/

/** Turns a thrown value into a problem. `file` is blamed if no better place is known. */
export function problemOf(error: unknown, locate: EngineOptions['locate'], file?: string): Problem {
  const details = error instanceof UserError ? error.details : {}
  const place = details.file === undefined ? (locate?.(error) ?? { file }) : {}
  const isLanguageError = error instanceof Error && LANGUAGE_ERROR.test(error.name)
  const message = isLanguageError ? `${error.name}: ${error.message}` : messageOf(error)
  return { severity: 'error', message, ...details, ...place }
}

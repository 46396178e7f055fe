// Parses Markdown on a second thread, starting when discovery first reads a document.
//
// The main thread never waits for that thread. The thread takes batches from the front of the
// queue. When a page needs a result that is not ready, the main thread takes batches from the back
// until it is, so the two meet in the middle.
import { HelperThread, holdOptimizer } from '../../support/index.ts'
import { parseMarkdown } from './markdown.ts'
import type { MarkdownSettings } from './options.ts'
import type { ParsedMarkdown } from './renderer.ts'

/** Less Markdown than this, in characters, is parsed sooner than a thread starts. */
const THREAD_FROM = 200_000
const BATCH_SIZE = 40_000

export interface Batch {
  number: number
  bodies: string[]
  /** Shared by both threads. Whichever sets it first parses the batch. */
  taken: Int32Array
}

export type Reply = [batch: number, resultsAsJson: string]

/** Null for a body with an error, which is reported when its page parses it again. */
type Results = (ParsedMarkdown | null)[]

/** Undefined if the other thread has taken the batch. */
export function parseBatch(batch: Batch, settings: MarkdownSettings): Results | undefined {
  if (Atomics.exchange(batch.taken, 0, 1) !== 0) return undefined
  return batch.bodies.map((body) => {
    try {
      return parseMarkdown(body, settings)
    } catch {
      return null
    }
  })
}

export class MarkdownAhead {
  readonly #settings: MarkdownSettings
  /** By file. */
  readonly #places = new Map<string, { batch: number; index: number; body: string }>()
  /** The batches that have been sent, and that the main thread has not tried to take. */
  readonly #queue: Batch[] = []
  /** By batch. The thread's stay JSON until they are needed, which spares the garbage collector. */
  readonly #results: (Results | string | undefined)[] = []
  /** The batch that is being filled, and its length in characters. */
  #bodies: string[] = []
  #size = 0
  /** Undefined until it is needed. Null if it cannot start, or has been stopped. */
  #thread: HelperThread<Batch, Reply> | null | undefined
  #releaseOptimizer: (() => void) | undefined

  constructor(settings: MarkdownSettings) {
    this.#settings = settings
  }

  add(file: string, body: string): void {
    if (this.#thread === null) return
    this.#places.set(file, { batch: this.#results.length, index: this.#bodies.length, body })
    this.#bodies.push(body)
    this.#size += body.length
    if (this.#size >= (this.#thread ? BATCH_SIZE : THREAD_FROM)) this.#sendBatch()
  }

  /** Gives each result once. Undefined means that the caller has to parse the body itself. */
  take(file: string, body: string): ParsedMarkdown | undefined {
    const place = this.#places.get(file)
    // A plug-in may have changed the text since it was added.
    if (place?.body !== body) return undefined
    this.#places.delete(file)
    const results = this.#resultsOf(place.batch)
    if (!results) return undefined
    const result = results[place.index]
    results[place.index] = null
    return result ?? undefined
  }

  stop(): void {
    this.#thread?.stop()
    this.#releaseOptimizer?.()
    this.#thread = null
  }

  #sendBatch(): void {
    this.#thread ??= this.#start()
    if (!this.#thread) return
    const taken = new Int32Array(new SharedArrayBuffer(4))
    const batch = { number: this.#results.length, bodies: this.#bodies, taken }
    this.#results.push(undefined)
    this.#thread.send(batch)
    this.#queue.push(batch)
    this.#bodies = []
    this.#size = 0
  }

  /** Undefined for a batch that was never sent, or that the thread is still parsing. */
  #resultsOf(batch: number): Results | undefined {
    if (!this.#thread || batch >= this.#results.length) return undefined
    while (this.#results[batch] === undefined) {
      const reply = this.#thread.takeReply()
      if (reply) this.#results[reply[0]] = reply[1]
      else if (!this.#parseLastBatch()) return undefined
    }
    const stored = this.#results[batch]
    if (typeof stored !== 'string') return stored
    return (this.#results[batch] = JSON.parse(stored) as Results)
  }

  #parseLastBatch(): boolean {
    const batch = this.#queue.pop()
    const results = batch && parseBatch(batch, this.#settings)
    if (results) this.#results[batch.number] = results
    return results !== undefined
  }

  #start(): HelperThread<Batch, Reply> | null {
    const thread = HelperThread.start<Batch, Reply>('markdown', this.#settings)
    if (thread) this.#releaseOptimizer = holdOptimizer()
    return thread ?? null
  }
}

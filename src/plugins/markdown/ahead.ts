// Parses Markdown on a second thread, starting when discovery first reads a document.
//
// The main thread never waits for that thread. Both take batches from the front of one queue. When a
// page needs a result that is not ready, the main thread parses the next batches until it is.
import { HelperThread, holdOptimizer } from '../../support/index.ts'
import { parseMarkdown } from './markdown.ts'
import type { MarkdownSettings } from './options.ts'
import type { ParsedMarkdown } from './renderer.ts'

/** Less Markdown than this, in characters, is parsed sooner than a thread starts. */
const THREAD_FROM = 200_000
const BATCH_SIZE = 40_000
/** The thread has copies of the batches that wait for it, and a large site's would fill the memory. */
const MAX_BATCHES_SENT = 100

export interface Batch {
  number: number
  bodies: string[]
  /** Shared by both threads. Whichever sets it first parses the batch. */
  taken: Int32Array
}

/** Null for a body with an error, which is reported when its page parses it again. */
type Results = (ParsedMarkdown | null)[]

/** Results on their way between threads. Long strings cross fastest as they are, and the rest as JSON. */
export interface Reply {
  batch: number
  html: (string | undefined)[]
  json: string
}

export function toReply(batch: number, results: Results): Reply {
  const rest = results.map((result) => result && { ...result, html: '' })
  return { batch, html: results.map((result) => result?.html), json: JSON.stringify(rest) }
}

function fromReply({ html, json }: Reply): Results {
  const results = JSON.parse(json) as Results
  return results.map((result, at) => result && Object.assign(result, { html: html[at] }))
}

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
  /** The batches that no thread is known to have taken, in order. */
  readonly #queue: Batch[] = []
  /** How many of those have been sent. */
  #sentCount = 0
  /** By batch. */
  readonly #results: (Results | undefined)[] = []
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
    if (this.#size >= (this.#thread ? BATCH_SIZE : THREAD_FROM)) this.#queueBatch()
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

  #queueBatch(): void {
    this.#thread ??= HelperThread.start<Batch, Reply>('markdown', this.#settings) ?? null
    if (!this.#thread) return
    const taken = new Int32Array(new SharedArrayBuffer(4))
    this.#queue.push({ number: this.#results.length, bodies: this.#bodies, taken })
    this.#results.push(undefined)
    this.#bodies = []
    this.#size = 0
    this.#advanceQueue()
  }

  /** Drops the batches that have been taken, and sends the thread more. */
  #advanceQueue(): void {
    const queue = this.#queue
    while (queue.length > 0 && Atomics.load(queue[0]!.taken, 0) !== 0) {
      queue.shift()
      this.#sentCount--
      // No sooner, as a thread that starts while it is held takes twice as long to.
      this.#releaseOptimizer ??= holdOptimizer()
    }
    while (this.#sentCount < Math.min(queue.length, MAX_BATCHES_SENT)) {
      this.#thread!.send(queue[this.#sentCount++]!)
    }
  }

  /** Undefined for a batch that was never queued, or that the thread is still parsing. */
  #resultsOf(batch: number): Results | undefined {
    if (!this.#thread || batch >= this.#results.length) return undefined
    while (this.#results[batch] === undefined) {
      this.#advanceQueue()
      const reply = this.#thread.takeReply()
      const next = this.#queue[0]
      if (reply) this.#results[reply.batch] = fromReply(reply)
      else if (next) this.#results[next.number] ??= parseBatch(next, this.#settings)
      else return undefined
    }
    return this.#results[batch]
  }
}

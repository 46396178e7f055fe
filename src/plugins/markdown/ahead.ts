// Parses Markdown on a second thread, from when discovery first reads it. The main thread never waits for that one:
// where a result is late, it parses the last batch that is left, so the two meet in the middle.
import type { Body } from '../../site/index.ts'
import { HelperThread, holdOptimizer } from '../../support/index.ts'
import { parseMarkdown } from './markdown.ts'

/** Less Markdown than this is parsed sooner than a thread starts. */
const THREAD_FROM = 200_000
const BATCH_SIZE = 40_000

export interface Batch {
  number: number
  bodies: string[]
  /** Set by whichever thread gets to it first. */
  taken: Int32Array
}

/** Null for a body with an error, which is reported when its page parses it again. */
type Results = (Body | null)[]

export function parseBatch(bodies: string[], highlight: boolean): Results {
  return bodies.map((body) => {
    try {
      return parseMarkdown(body, { highlight })
    } catch {
      return null
    }
  })
}

export class MarkdownAhead {
  readonly #highlight: boolean
  readonly #places = new Map<string, { batch: number; index: number; body: string }>()
  /** Sent, and not yet known to be taken. */
  readonly #open: Batch[] = []
  /** By batch. The thread's stay JSON until they are needed, which spares the garbage collector. */
  readonly #results: (Results | string | undefined)[] = []
  #bodies: string[] = []
  #size = 0
  #thread: HelperThread<Batch, [batch: number, json: string]> | null | undefined
  #releaseOptimizer: (() => void) | undefined

  constructor(highlight: boolean) {
    this.#highlight = highlight
  }

  add(file: string, body: string): void {
    if (this.#thread === null) return
    const index = this.#bodies.push(body) - 1
    this.#places.set(file, { batch: this.#results.length, index, body })
    this.#size += body.length
    if (this.#size < (this.#thread ? BATCH_SIZE : THREAD_FROM)) return
    const thread = (this.#thread ??= this.#start())
    if (!thread) return
    const batch = {
      number: this.#results.push(undefined) - 1,
      bodies: this.#bodies,
      taken: new Int32Array(new SharedArrayBuffer(4)),
    }
    thread.send(batch)
    this.#open.push(batch)
    this.#bodies = []
    this.#size = 0
  }

  /** Gives each result once. Undefined means that the caller has to parse the body itself. */
  take(file: string, body: string): Body | undefined {
    const place = this.#places.get(file)
    // A plug-in may have changed the text since it was added.
    if (place?.body !== body) return undefined
    this.#places.delete(file)
    const { batch: number, index } = place
    if (!this.#thread || number >= this.#results.length) return undefined
    while (this.#results[number] === undefined) {
      const reply = this.#thread.takeReply()
      if (reply) this.#results[reply[0]] = reply[1]
      else if (!this.#parseLastBatch()) return undefined
    }
    const stored = this.#results[number]
    const results = (this.#results[number] =
      typeof stored === 'string' ? (JSON.parse(stored) as Results) : stored)
    const result = results[index]
    results[index] = null
    return result ?? undefined
  }

  stop(): void {
    this.#thread?.stop()
    this.#releaseOptimizer?.()
    this.#thread = null
  }

  #parseLastBatch(): boolean {
    const batch = this.#open.pop()
    if (!batch || Atomics.exchange(batch.taken, 0, 1) !== 0) return false
    this.#results[batch.number] = parseBatch(batch.bodies, this.#highlight)
    return true
  }

  #start(): HelperThread<Batch, [batch: number, json: string]> | null {
    const thread = HelperThread.start<Batch, [number, string]>('markdown', this.#highlight)
    if (thread) this.#releaseOptimizer = holdOptimizer()
    return thread ?? null
  }
}

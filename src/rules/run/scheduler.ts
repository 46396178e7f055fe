// Decides when a rule that is ready may start: how many run at once, and what they wait for first.
import { availableParallelism } from 'node:os'
import type { Engine } from '../../engine/index.ts'
import { elapsed, FILE_CLOCK_LAG_MS } from '../../support/index.ts'
import type { Rule } from '../rule-set.ts'
import { Permits, Semaphore } from './semaphore.ts'

// The limits with no -j. Commands often wait for the network, so a small machine still runs several.
// Functions are bounded only by the files that they hold open.
const COMMANDS_AT_ONCE = 8
const FUNCTIONS_AT_ONCE = 64

export class Scheduler {
  readonly #engine: Engine
  readonly #startTime = elapsed()
  readonly #pools = new Map<string, Semaphore>()
  readonly #commands: Semaphore
  readonly #functions: Semaphore
  #yielding: Promise<void> | undefined
  #clockWait: Promise<void> | undefined

  constructor(engine: Engine) {
    const { jobs } = engine.options
    this.#engine = engine
    this.#commands = new Semaphore(jobs ?? Math.max(COMMANDS_AT_ONCE, availableParallelism()))
    this.#functions = jobs === undefined ? new Semaphore(FUNCTIONS_AT_ONCE) : this.#commands
  }

  permitsFor({ spec: { cmd, pool } }: Rule): Permits {
    const globalLimit = cmd ? this.#commands : this.#functions
    if (pool === undefined) return new Permits([globalLimit])
    if (!this.#pools.has(pool)) this.#pools.set(pool, new Semaphore(1))
    // Acquire the pool before the global limit, to avoid deadlock.
    return new Permits([this.#pools.get(pool)!, globalLimit])
  }

  /** Lets signals and messages in now and then, which a run of synchronous rules would never do. */
  yieldIfDue(): Promise<void> | undefined {
    if (!this.#yielding && this.#engine.progress()) {
      const nextTurn = new Promise((resolve) => setImmediate(resolve))
      this.#yielding = nextTurn.then(() => (this.#yielding = undefined))
    }
    return this.#yielding
  }

  /** Waits until a file that was saved before the build is sure to look older than the present. */
  async waitForFileClock(): Promise<void> {
    const wait = this.#startTime + FILE_CLOCK_LAG_MS + 2 - elapsed()
    if (wait > 0) await (this.#clockWait ??= new Promise((resolve) => setTimeout(resolve, wait)))
  }
}

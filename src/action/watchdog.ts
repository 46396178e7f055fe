import type { ChildProcess } from 'node:child_process'
import { subscribe } from 'node:diagnostics_channel'
import type { ClientRequest } from 'node:http'

const TICK_MS = 250
/** More than the failed requests of a client's retries add up to, and less than any working transfer moves. */
const PROGRESS_BYTES = 64 * 1024

/**
 * Notices when this process's network work has stalled. A fixed deadline would either cut off a large download or wait
 * minutes for a dead service, so it counts the time in which no data moves and no program, such as tar, runs.
 * The count carries over from one piece of work to the next: a failing service is waited for once.
 */
export class Watchdog {
  readonly #requests: ClientRequest[] = []
  readonly #programs: ChildProcess[] = []
  readonly #patienceMs: number
  readonly #onStall: () => void
  #idleMs = 0
  #bytesAtLastProgress = 0

  constructor(patienceMs: number, onStall: () => void) {
    this.#patienceMs = patienceMs
    this.#onStall = onStall
    subscribe('child_process', (event) =>
      this.#programs.push((event as { process: ChildProcess }).process),
    )
    // Node 20 lacks the first of these, and announces a request only once its whole body is written.
    for (const channel of ['http.client.request.created', 'http.client.request.start']) {
      subscribe(channel, (event) =>
        this.#requests.push((event as { request: ClientRequest }).request),
      )
    }
  }

  async watch<T>(work: Promise<T>): Promise<T> {
    const timer = setInterval(() => this.#tick(), TICK_MS)
    try {
      return await work
    } finally {
      clearInterval(timer)
    }
  }

  #tick(): void {
    let bytes = 0
    for (const socket of new Set(this.#requests.map((request) => request.socket))) {
      bytes += (socket?.bytesRead ?? 0) + (socket?.bytesWritten ?? 0)
    }
    if (bytes - this.#bytesAtLastProgress >= PROGRESS_BYTES) {
      this.#bytesAtLastProgress = bytes
      this.#idleMs = 0
    } else if (
      !this.#programs.some(({ exitCode, signalCode }) => exitCode === null && signalCode === null)
    ) {
      this.#idleMs += TICK_MS
      if (this.#idleMs >= this.#patienceMs) this.#onStall()
    }
  }
}

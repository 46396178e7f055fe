// Notices when this process's network transfers have stalled. A fixed deadline would either cut
// off a large transfer or wait minutes for a dead service, so this counts only idle time: time in
// which no data moves and no child process, such as tar, runs.
import type { ChildProcess } from 'node:child_process'
import { subscribe } from 'node:diagnostics_channel'
import type { ClientRequest } from 'node:http'

const TICK_MS = 250
/** What counts as progress: more than a client's failed retries add up to. */
const PROGRESS_BYTES = 64 * 1024
/** The most that the kernel is assumed to hold of an upload. Linux's default limit is 4 MiB. */
const SEND_BUFFER_BYTES = 6 * 1024 * 1024
/** The slowest upload that is left to finish: 50 kB/s. */
const SLOWEST_BYTES_PER_MS = 50

export class Watchdog {
  readonly #requests = new Set<ClientRequest>()
  readonly #answered = new WeakSet<ClientRequest>()
  readonly #children: ChildProcess[] = []
  readonly #timeoutMs: number
  readonly #onStall: () => void
  /** It carries over from one `watch` to the next, so a failing service is waited for once. */
  #idleMs = 0
  #msSinceProgress = 0
  #bytesAtLastProgress = 0

  constructor(timeoutMs: number, onStall: () => void) {
    this.#timeoutMs = timeoutMs
    this.#onStall = onStall
    const requestOf = (event: unknown): ClientRequest =>
      (event as { request: ClientRequest }).request
    subscribe('child_process', (event) =>
      this.#children.push((event as { process: ChildProcess }).process),
    )
    // Node 20 lacks the first channel, and announces a request only once its body is written.
    for (const channel of ['http.client.request.created', 'http.client.request.start'])
      subscribe(channel, (event) => this.#requests.add(requestOf(event)))
    subscribe('http.client.response.finish', (event) => this.#answered.add(requestOf(event)))
  }

  /** Calls `onStall` if the idle time reaches the timeout before `work` settles. */
  async watch<T>(work: Promise<T>): Promise<T> {
    const timer = setInterval(() => this.#tick(), TICK_MS)
    try {
      return await work
    } finally {
      clearInterval(timer)
    }
  }

  #tick(): void {
    const bytes = this.#bytesMoved()
    if (bytes - this.#bytesAtLastProgress >= PROGRESS_BYTES) {
      this.#bytesAtLastProgress = bytes
      this.#msSinceProgress = 0
      this.#idleMs = 0
      return
    }
    this.#msSinceProgress += TICK_MS
    if (this.#isChildRunning() || this.#msSinceProgress <= this.#sendBufferMs()) return
    this.#idleMs += TICK_MS
    if (this.#idleMs >= this.#timeoutMs) this.#onStall()
  }

  #bytesMoved(): number {
    // Requests may share a socket.
    const sockets = new Set([...this.#requests].map((request) => request.socket))
    let bytes = 0
    for (const socket of sockets) bytes += (socket?.bytesRead ?? 0) + (socket?.bytesWritten ?? 0)
    return bytes
  }

  /**
   * How long the kernel may need to send what it has taken of the unanswered requests. A socket
   * counts bytes as written once they are buffered, so a slow upload looks idle while they drain.
   */
  #sendBufferMs(): number {
    let bytes = 0
    for (const request of this.#requests) {
      if (this.#answered.has(request) || request.destroyed) continue
      bytes += Math.min(request.socket?.bytesWritten ?? 0, SEND_BUFFER_BYTES)
    }
    return bytes / SLOWEST_BYTES_PER_MS
  }

  #isChildRunning(): boolean {
    return this.#children.some((child) => child.exitCode === null && child.signalCode === null)
  }
}

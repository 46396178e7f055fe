// Waits for the promises of the user's code, and gives up on those that can no longer settle.
// Without it, Node would exit in silence when the event loop runs empty, or hang on a stray timer.
import { UserError } from '../support/index.ts'

/** How long work with a time limit may go with none of it finishing, while the process is idle. */
const IDLE_LIMIT_S = 30
/** The same, however busy the process is. */
const BUSY_LIMIT_S = 600
const CHECK_INTERVAL_S = 5
/** The process counts as computing if it uses a tenth of a core. In microseconds for each check. */
const COMPUTING_CPU_TIME = CHECK_INTERVAL_S * 100_000
/** The kinds of Node's active resources that mean a socket, a child process or a file request. */
const IO_RESOURCE = /TCP|Process|Req/

interface Watched {
  reject(error: unknown): void
  hasTimeLimit: boolean
  /** Whether it waits for another target, and so is not to blame for being stuck. */
  isWaiting?(): boolean
}

export class Watchdog {
  readonly #timeoutHint: string | undefined
  readonly #watched = new Set<Watched>()
  #timer: NodeJS.Timeout | undefined
  /** How long it is since any promise settled, and how long the process has been idle. */
  #stalledSeconds = 0
  #idleSeconds = 0

  constructor(timeoutHint?: string) {
    this.#timeoutHint = timeoutHint
  }

  /**
   * Settles as `promise` does, or rejects if the event loop runs empty first. A stray timer keeps
   * the loop from running empty, so work that should be quick also asks for a time limit.
   */
  watch<T>(promise: Promise<T>, hasTimeLimit = false, isWaiting?: () => boolean): Promise<T> {
    return new Promise((resolve, reject) => {
      const watched = { reject, hasTimeLimit, isWaiting }
      if (this.#watched.size === 0) process.on('beforeExit', this.#onEmptyLoop)
      this.#watched.add(watched)
      if (hasTimeLimit) this.#timer ??= this.#startTimer()
      promise.finally(() => this.#drop(watched)).then(resolve, reject)
    })
  }

  /** Stops waiting for everything, or for what `which` picks. */
  abandon(error: unknown, which?: (watched: Watched) => boolean): void {
    for (const watched of this.#watched) {
      if (which && !which(watched)) continue
      this.#drop(watched)
      watched.reject(error)
    }
  }

  #drop(watched: Watched): void {
    this.#stalledSeconds = this.#idleSeconds = 0
    if (!this.#watched.delete(watched) || this.#watched.size > 0) return
    process.off('beforeExit', this.#onEmptyLoop)
    clearInterval(this.#timer)
    this.#timer = undefined
  }

  readonly #onEmptyLoop = (): void => {
    const hint = 'Nothing is left running that could resolve or reject it.'
    const error = new UserError('It waits for a promise that never settles.', { hint })
    const isStuck = ({ isWaiting }: Watched): boolean => !isWaiting?.()
    // A new turn of the loop makes Node emit `beforeExit` again if something else gets stuck.
    setImmediate(() => {
      const hasCulprit = [...this.#watched].some(isStuck)
      this.abandon(error, hasCulprit ? isStuck : undefined)
    })
  }

  #startTimer(): NodeJS.Timeout {
    let cpuBefore: NodeJS.CpuUsage | undefined
    return setInterval(() => {
      const { user, system } = process.cpuUsage(cpuBefore)
      cpuBefore = process.cpuUsage()
      const isBusy =
        user + system > COMPUTING_CPU_TIME ||
        process.getActiveResourcesInfo().some((kind) => IO_RESOURCE.test(kind))
      this.#checkTimeLimits(isBusy)
    }, CHECK_INTERVAL_S * 1000).unref()
  }

  #checkTimeLimits(isBusy: boolean): void {
    this.#stalledSeconds += CHECK_INTERVAL_S
    this.#idleSeconds = isBusy ? 0 : this.#idleSeconds + CHECK_INTERVAL_S
    if (this.#idleSeconds < IDLE_LIMIT_S && this.#stalledSeconds < BUSY_LIMIT_S) return
    const message = `It waits for a promise that has not settled in ${this.#stalledSeconds} seconds.`
    const error = new UserError(message, { hint: this.#timeoutHint })
    this.abandon(error, ({ hasTimeLimit }) => hasTimeLimit)
  }
}

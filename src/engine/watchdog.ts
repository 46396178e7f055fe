import { UserError } from '../support/index.ts'

/** How long limited work may go with none of it finishing: when the process is doing nothing, and in any case. */
const IDLE_LIMIT_S = 30
const BUSY_LIMIT_S = 600
const BEAT_S = 5

interface Watched {
  reject(error: unknown): void
  limited: boolean
  /** Whether it waits for another target, and so is not to blame for being stuck. */
  isWaiting?(): boolean
}

/** Waits for the project's own promises, and gives up on those that can no longer settle. */
export class Watchdog {
  readonly #watched = new Set<Watched>()
  #beat: NodeJS.Timeout | undefined
  #quiet = { seconds: 0, idleSeconds: 0 }

  /** A rule may take as long as it likes. A page is `limited`, as a stray timer would hide that it is stuck. */
  watch<T>(promise: Promise<T>, limited = false, isWaiting?: () => boolean): Promise<T> {
    return new Promise((resolve, reject) => {
      const watched = { reject, limited, isWaiting }
      if (this.#watched.size === 0) process.on('beforeExit', this.#onEmptyLoop)
      this.#watched.add(watched)
      if (limited) this.#beat ??= this.#startBeat()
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
    this.#quiet = { seconds: 0, idleSeconds: 0 }
    if (!this.#watched.delete(watched) || this.#watched.size > 0) return
    process.off('beforeExit', this.#onEmptyLoop)
    clearInterval(this.#beat)
    this.#beat = undefined
  }

  // From a new turn of the loop, so that Node tells us again if the build then gets stuck on something else.
  readonly #onEmptyLoop = (): void => {
    const hint = 'Nothing is left running that could resolve or reject it.'
    const error = new UserError('It waits for a promise that never settles.', { hint })
    const isStuck = ({ isWaiting }: Watched): boolean => !isWaiting?.()
    setImmediate(() => this.abandon(error, [...this.#watched].some(isStuck) ? isStuck : undefined))
  }

  #startBeat(): NodeJS.Timeout {
    let cpu: NodeJS.CpuUsage | undefined
    return setInterval(() => {
      const { user, system } = process.cpuUsage(cpu)
      cpu = process.cpuUsage()
      const computing = user + system > BEAT_S * 100_000
      const busy =
        computing || process.getActiveResourcesInfo().some((kind) => /TCP|Process|Req/.test(kind))
      const quiet = this.#quiet
      quiet.seconds += BEAT_S
      quiet.idleSeconds = busy ? 0 : quiet.idleSeconds + BEAT_S
      if (quiet.idleSeconds < IDLE_LIMIT_S && quiet.seconds < BUSY_LIMIT_S) return
      const message = `It waits for a promise that has not settled in ${quiet.seconds} seconds.`
      this.abandon(
        new UserError(message, {
          hint:
            'Work that takes so long belongs in a rule of make.ts, ' +
            'with always: true if it asks a server or git.',
        }),
        ({ limited }) => limited,
      )
    }, BEAT_S * 1000).unref()
  }
}

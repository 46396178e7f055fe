// Builds in a child process, which the project's code may exit, crash or leave timers in. `serve` and
// the Action use it. The child's side is worker.ts.
import { fork, type ChildProcess } from 'node:child_process'
import { join } from 'node:path'
import type { BuildEvent } from '../engine/index.ts'
import type { Problem } from '../support/index.ts'
import type { BuildOptions } from './options.ts'
import { emptyReport, type Report } from './report.ts'
import { startOverIfNeeded } from './start-over.ts'
import type { WorkerMessage } from './worker.ts'

export interface BuildProcessOptions {
  /** The child's whole environment. */
  env: NodeJS.ProcessEnv
  /** Gets all that the child and its commands print. Unset, they share our streams. */
  onOutput?(text: string): void
  /** The child's entry file. Unset, it is the one beside the bundle. */
  worker?: string
}

/** How long a child has to end by itself before it is killed. */
const EXIT_GRACE_MS = 5000
/** How long a process that the child left running may hold its output open. */
const OUTPUT_GRACE_MS = 200

const STUCK_MS = 5000
const STUCK: Problem = {
  severity: 'error',
  message: `The build was stopped, as a file changed while some code ran for over ${STUCK_MS / 1000} s without a pause.`,
  hint: 'Look for an endless loop in a page.',
}

class Child {
  readonly process: ChildProcess
  /** Says how it ended. */
  readonly ended: Promise<string>
  isUsable = true

  constructor({ env, onOutput, worker = join(__dirname, 'worker.js') }: BuildProcessOptions) {
    const output = onOutput ? 'pipe' : 'inherit'
    const child = (this.process = fork(worker, {
      env,
      execArgv: [],
      stdio: ['ignore', output, output, 'ipc'],
    }))
    for (const stream of [child.stdout, child.stderr])
      stream?.setEncoding('utf8').on('data', onOutput!)
    this.ended = new Promise<string>((resolve) => {
      child.on('error', (error) => resolve(`failed: ${error.message}`))
      child.on('exit', (code, signal) => {
        const end = (): void => {
          clearTimeout(timer)
          resolve(signal ? `was killed by ${signal}` : `ended with code ${code}`)
        }
        const timer = setTimeout(end, OUTPUT_GRACE_MS)
        const streams = [child.stdout, child.stderr].filter(
          (stream) => stream !== null && !stream.closed,
        )
        void Promise.all(
          streams.map((stream) => new Promise((closed) => stream!.on('close', closed))),
        ).then(end)
      })
    }).finally(() => (this.isUsable = false))
  }

  async close(): Promise<void> {
    this.isUsable = false
    if (this.process.connected) this.process.disconnect()
    const timer = setTimeout(() => this.process.kill('SIGKILL'), EXIT_GRACE_MS)
    await this.ended
    clearTimeout(timer)
    for (const stream of [this.process.stdout, this.process.stderr]) stream?.destroy()
  }
}

export class BuildProcess {
  readonly #options: BuildProcessOptions
  #child: Child
  #builds = 0
  #isClosed = false
  #closing: Promise<unknown> = Promise.resolve()

  /** The child starts at once, to be ready by the time that it is needed. */
  constructor(options: BuildProcessOptions) {
    this.#options = options
    this.#child = new Child(options)
  }

  /**
   * One call at a time. Never rejects. A build that `isOutdated` and has stopped answering is
   * killed, unless it has run a rule.
   */
  async build(
    options: BuildOptions,
    onEvent?: (event: BuildEvent) => void,
    isOutdated?: () => boolean,
  ): Promise<Report> {
    const buildOnce = (): Promise<Report> => this.#buildOnce(options, onEvent, isOutdated)
    // A child that has loaded a package is replaced after its build.
    return startOverIfNeeded(await buildOnce(), buildOnce)
  }

  async close(): Promise<void> {
    this.#isClosed = true
    await Promise.all([this.#closing, this.#child.close()])
  }

  async #buildOnce(
    options: BuildOptions,
    onEvent: ((event: BuildEvent) => void) | undefined,
    isOutdated: (() => boolean) | undefined,
  ): Promise<Report> {
    if (!this.#child.isUsable && !this.#isClosed) this.#replaceChild()
    const child = this.#child
    let hasRunRule = false
    let wasStuck = false
    const silence = setInterval(() => {
      if (!hasRunRule && isOutdated?.()) wasStuck = child.process.kill('SIGKILL')
    }, STUCK_MS)
    const answer = new Promise<Report>((resolve) => {
      child.process.removeAllListeners('message').on('message', (message: WorkerMessage) => {
        silence.refresh()
        if ('report' in message) {
          child.isUsable &&= message.reusable
          return resolve(message.report)
        }
        for (const event of message.events) {
          hasRunRule ||= event.type === 'start' && event.isRule
          onEvent?.(event)
        }
      })
    })
    child.process.send(options, () => {})
    const crash = child.ended.then((how): Report => {
      const message = `The build's process ${how} before the build was done.`
      return {
        ...emptyReport(),
        exitCode: 1,
        problems: [wasStuck ? STUCK : { severity: 'error', message }],
      }
    })
    const report = await Promise.race([answer, crash])
    clearInterval(silence)
    // A second build means `serve`, so start the next worker now.
    if (++this.#builds > 1 && !child.isUsable && !this.#isClosed) this.#replaceChild()
    return report
  }

  #replaceChild(): void {
    this.#closing = Promise.all([this.#closing, this.#child.close()])
    this.#child = new Child(this.#options)
  }
}

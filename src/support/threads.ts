// Helper threads, and the one protocol that we speak with them: each request gets at most one reply,
// in order. A helper only gets ahead on work that the main thread can do too, so it may fail or be
// absent without harm.
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import type { MessagePort, Transferable, Worker } from 'node:worker_threads'

interface ThreadData<Setup> {
  port: MessagePort
  setup: Setup
}

/** A helper's garbage dies young. Node 24 would let this part of its heap grow to four times as much. */
const YOUNG_GENERATION_MB = 48

let threads: typeof import('node:worker_threads') | undefined

/** It takes a millisecond to load, and most builds need no thread. */
function loadThreads(): typeof import('node:worker_threads') {
  return (threads ??= require('node:worker_threads') as typeof import('node:worker_threads'))
}

/** The main thread's end. */
export class HelperThread<Request, Reply = never> {
  readonly #worker: Worker
  readonly #port: MessagePort
  /** The replies that came while `waitForReply` listened. */
  readonly #inbox: Reply[] = []
  #waiting: Promise<void> | undefined
  #wake: (() => void) | undefined
  #hasEnded = false

  private constructor(name: string, setup: unknown) {
    const { MessageChannel, Worker } = loadThreads()
    const { port1, port2 } = new MessageChannel()
    this.#port = port1
    this.#worker = new Worker(join(__dirname, `${name}.thread.js`), {
      env: {},
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
      workerData: { port: port2, setup },
      transferList: [port2],
    })
    this.#worker.on('error', () => {}).unref()
    this.#worker.on('exit', () => {
      this.#hasEnded = true
      this.#wake?.()
    })
  }

  /** Starts `NAME.thread.ts`. Undefined on one core, or where threads are not allowed. */
  static start<Request, Reply = never>(
    name: string,
    setup?: unknown,
  ): HelperThread<Request, Reply> | undefined {
    try {
      return availableParallelism() > 1 ? new HelperThread(name, setup) : undefined
    } catch {
      return undefined
    }
  }

  get hasEnded(): boolean {
    return this.#hasEnded
  }

  send(request: Request, transfer?: Transferable[]): void {
    this.#port.postMessage(request, transfer)
  }

  /** The next reply, if it is there. This needs no turn of the event loop. */
  takeReply(): Reply | undefined {
    if (this.#inbox.length > 0) return this.#inbox.shift()
    return loadThreads().receiveMessageOnPort(this.#port)?.message as Reply | undefined
  }

  /** Call it when `takeReply` has nothing. It resolves when that has, or the thread has ended. */
  waitForReply(): Promise<void> {
    if (this.#hasEnded) return Promise.resolve()
    if (this.#port.listenerCount('message') === 0) {
      this.#port.on('message', (reply: Reply) => {
        this.#inbox.push(reply)
        this.#wake?.()
      })
      this.#port.unref()
    }
    // It keeps the process alive only while it is waited for, or it would hide a stuck promise.
    this.#worker.ref()
    return (this.#waiting ??= new Promise<void>((resolve) => (this.#wake = resolve)).then(() => {
      this.#waiting = this.#wake = undefined
      this.#worker.unref()
    }))
  }

  stop(): void {
    this.#port.close()
    void this.#worker.terminate()
  }
}

/** The helper's end. A result of undefined sends no reply. */
export function serveRequests<Setup, Request, Reply>(
  handle: (request: Request, setup: Setup) => Reply | undefined,
): void {
  const { port, setup } = loadThreads().workerData as ThreadData<Setup>
  port.on('message', (request: Request) => {
    const reply = handle(request, setup)
    if (reply !== undefined) port.postMessage(reply)
  })
}

// Runs encoder.ts, and keeps it busy without filling the memory. It is a process of its own because
// WebAssembly never gives memory back, and a damaged file should not be able to end the build.
import { fork, type ChildProcess } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import type { EncodeReply, EncodeRequest } from './encoder.ts'

/** Some formats are decoded whole. This many pixels at once keeps those well under a gigabyte. */
const PIXELS_AT_ONCE = 100e6

interface Task {
  request: EncodeRequest
  pixels: number
  resolve(bytes: Uint8Array): void
  reject(error: Error): void
}

export class EncoderPool {
  readonly #threads = availableParallelism()
  readonly #waiting: Task[] = []
  /** By their requests' ids. */
  readonly #running = new Map<number, Task>()
  #process: ChildProcess | undefined
  #lastId = 0

  constructor(signal: AbortSignal) {
    signal.addEventListener('abort', () => this.stop())
  }

  /** `pixels` is the size of the source. */
  encode(request: Omit<EncodeRequest, 'id'>, pixels: number): Promise<Uint8Array> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ request: { ...request, id: ++this.#lastId }, pixels, resolve, reject })
      this.#startTasks()
    })
  }

  stop(): void {
    for (const task of this.#waiting.splice(0)) task.reject(new Error('the build was stopped'))
    this.#process?.kill('SIGKILL')
  }

  #startTasks(): void {
    while (this.#waiting.length > 0 && this.#running.size < this.#threads) {
      const task = this.#waiting[0]!
      const pixels = [...this.#running.values()].reduce(
        (sum, other) => sum + other.pixels,
        task.pixels,
      )
      if (this.#running.size > 0 && pixels > PIXELS_AT_ONCE) return
      this.#running.set(task.request.id, this.#waiting.shift()!)
      ;(this.#process ??= this.#startProcess()).send(task.request)
    }
  }

  #startProcess(): ChildProcess {
    const child = fork(join(__dirname, 'codec', 'encoder.js'), {
      env: { UV_THREADPOOL_SIZE: String(this.#threads), SystemRoot: process.env.SystemRoot },
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    })
    child.on('message', (reply: EncodeReply) => this.#finish(reply))
    const onEnd = (cause: string): void => {
      if (this.#process !== child) return
      this.#process = undefined
      for (const id of [...this.#running.keys()])
        this.#finish({ id, error: `the encoder ended (${cause})` })
    }
    child.on('error', (error) => onEnd(error.message))
    child.on('exit', (code, signal) => onEnd(signal ?? `code ${code}`))
    return child
  }

  #finish({ id, bytes, error }: EncodeReply): void {
    const task = this.#running.get(id)
    this.#running.delete(id)
    if (bytes) task?.resolve(bytes)
    else task?.reject(new Error(error))
    this.#startTasks()
  }
}

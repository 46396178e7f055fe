import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import type { Worker, WorkerOptions } from 'node:worker_threads'

/**
 * Starts a `NAME.thread.ts`, which dist/ has as a file of its own. Undefined where that would not help, or is not allowed.
 * A thread only ever gets ahead on work that the main thread can do too, so its errors need no report.
 */
export function startThread(name: string, options: WorkerOptions = {}): Worker | undefined {
  if (availableParallelism() < 2) return undefined
  try {
    const threads = require('node:worker_threads') as typeof import('node:worker_threads')
    const worker = new threads.Worker(join(__dirname, `${name}.thread.js`), {
      env: {},
      execArgv: [],
      ...options,
    })
    worker.on('error', () => {}).unref()
    return worker
  } catch {
    return undefined
  }
}

// The other side of MarkdownAhead.
import { workerData } from 'node:worker_threads'
import { parseBatch, type Batch, type ThreadData } from './ahead.ts'

const { port, highlight } = workerData as ThreadData

port.on('message', ({ number, bodies, taken }: Batch) => {
  if (Atomics.exchange(taken, 0, 1) === 0)
    port.postMessage([number, JSON.stringify(parseBatch(bodies, highlight))])
})

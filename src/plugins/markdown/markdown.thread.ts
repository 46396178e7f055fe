// The other side of MarkdownAhead.
import { serveRequests } from '../../support/index.ts'
import { parseBatch, type Batch } from './ahead.ts'

serveRequests(({ number, bodies, taken }: Batch, highlight: boolean) => {
  if (Atomics.exchange(taken, 0, 1) !== 0) return undefined
  return [number, JSON.stringify(parseBatch(bodies, highlight))]
})

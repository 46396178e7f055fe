// The thread that parses the batches of Markdown that ahead.ts sends.
import { serveRequests } from '../../support/index.ts'
import { parseBatch, toReply, type Batch, type Reply } from './ahead.ts'
import type { MarkdownSettings } from './options.ts'

serveRequests((batch: Batch, settings: MarkdownSettings): Reply | undefined => {
  const results = parseBatch(batch, settings)
  return results && toReply(batch.number, results)
})

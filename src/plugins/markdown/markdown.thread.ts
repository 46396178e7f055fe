// The thread that parses the batches of Markdown that ahead.ts sends.
import { serveRequests } from '../../support/index.ts'
import { parseBatch, type Batch, type Reply } from './ahead.ts'
import type { MarkdownSettings } from './options.ts'

serveRequests((batch: Batch, settings: MarkdownSettings): Reply | undefined => {
  const results = parseBatch(batch, settings)
  return results && [batch.number, JSON.stringify(results)]
})

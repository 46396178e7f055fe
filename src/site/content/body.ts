// Turns a document's text into HTML, through the plug-ins' `preprocess` and `body` hooks.
import { then, type MaybePromise } from '../../support/index.ts'
import type { Job } from '../job.ts'
import type { Site } from '../site.ts'
import type { Body, BodyText, Document } from './document.ts'

/** The text that the document's syntax gets. */
export function preprocessed(site: Site, document: Document, job: Job): BodyText {
  const text = document.text()
  job.inputs.include(site.common)
  if (document.changedMeanwhile) job.inputs.addVolatile('a file that changed during the last build')
  for (const plugin of site.plugins) {
    if (plugin.preprocess) text.body = plugin.preprocess(text.body, document, job)
  }
  return text
}

/** `job` gets all that the result depends on, beside the document itself. */
export function renderBody(site: Site, document: Document, job: Job): MaybePromise<Body> {
  const { syntax } = document
  const text = preprocessed(site, document, job)
  document.release()
  return then(syntax.evaluate?.(text, job) ?? syntax.parse(text, job), (parsed) => {
    let body = parsed
    for (const plugin of site.plugins) if (plugin.body) body = plugin.body(body, document, job)
    return body
  })
}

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
  for (const plugin of site.pluginsWith('preprocess')) {
    text.body = plugin.preprocess(text.body, document, job)
  }
  return text
}

/** `job` gets all that the result depends on, beside the document itself. */
export function renderBody(site: Site, document: Document, job: Job): MaybePromise<Body> {
  const { syntax } = document
  const text = preprocessed(site, document, job)
  const warningsBefore = job.warnings.length
  document.release()
  return then(syntax.evaluate?.(text, job) ?? syntax.parse(text, job), (parsed) => {
    for (const warning of job.warnings.slice(warningsBefore)) {
      if (warning.file !== document.path || warning.line === undefined) continue
      warning.line = writtenLine(warning.line, text, document.text())
    }
    let body = parsed
    for (const plugin of site.pluginsWith('body')) body = plugin.body(body, document, job)
    return body
  })
}

/**
 * The line of the file for a line of the preprocessed text, which an include may have moved. A line
 * that was brought in counts as the next one after the last that the file itself has.
 */
function writtenLine(line: number, changed: BodyText, written: BodyText): number {
  const writtenLines = written.body.split('\n')
  const changedLines = changed.body.split('\n')
  if (changedLines.length === writtenLines.length) return line
  let next = 0
  let isInFile = false
  for (const text of changedLines.slice(0, line - changed.bodyLine + 1)) {
    const found = text.trim() === '' ? -1 : writtenLines.indexOf(text, next)
    isInFile = found !== -1
    if (isInFile) next = found + 1
  }
  while (!isInFile && writtenLines[next]?.trim() === '') next++
  return written.bodyLine + (isInFile ? next - 1 : next)
}

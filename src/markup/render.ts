import { MarkupError } from './error.ts'
import { warn } from './hooks.ts'
import type { Child, DocType } from './node.ts'
import { settle, type Settled } from './settle.ts'
import { HtmlWriter } from './writers/html.ts'
import { UNSETTLED, type Job } from './writers/writer.ts'
import { XhtmlWriter } from './writers/xhtml.ts'
import { XmlWriter } from './writers/xml.ts'

const writers = { html: HtmlWriter, xhtml: XhtmlWriter, xml: XmlWriter }

function write(node: unknown, type: DocType, wholeDocument: boolean, settled?: Settled): string {
  if (!Object.hasOwn(writers, type)) {
    throw new MarkupError(
      `The document type must be 'html', 'xhtml' or 'xml', and is ${JSON.stringify(type)}.`,
    )
  }
  const job: Job = { settled, warnings: [], path: [], HtmlWriter }
  const writer = new writers[type](job)
  const text = writer.write(node, wholeDocument && type !== 'html')
  // Only now, since an attempt that met a promise is made again.
  for (const [message, open] of job.warnings) warn(message, open)
  return text
}

const NOTHING_SETTLED: Settled = new Map()

function writeOrWait(
  node: unknown,
  type: DocType,
  wholeDocument: boolean,
): string | Promise<string> {
  try {
    return write(node, type, wholeDocument, NOTHING_SETTLED)
  } catch (error) {
    if (error !== UNSETTLED) throw error
    return settle(node).then((settled) => write(node, type, wholeDocument, settled))
  }
}

export function stringify(node: Child, type: DocType): string {
  return write(node, type, false)
}

/** A node as text, once every promise and async component in it has settled. */
export async function render(node: Child, type: DocType = 'html'): Promise<string> {
  return writeOrWait(node, type, false)
}

/** `render` for a whole page: synchronous unless the tree holds a promise, and XML must have one root element. */
export function renderNow(node: unknown, type: DocType = 'html'): string | Promise<string> {
  return writeOrWait(node, type, true)
}

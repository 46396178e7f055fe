// Turns a tree into text. The writers are synchronous, and most trees hold no promise, so a tree is
// first written straight away. If a writer meets a promise, that attempt is dropped, settle.ts
// waits for every promise in the tree, and the tree is written again.
import { MarkupError } from './error.ts'
import { warn } from './hooks.ts'
import type { Child, DocType } from './node.ts'
import { settle, type Settled } from './settle.ts'
import { HtmlWriter } from './writers/html.ts'
import { UNSETTLED, type RenderState } from './writers/writer.ts'
import { XhtmlWriter } from './writers/xhtml.ts'
import { XmlWriter } from './writers/xml.ts'

const writers = { html: HtmlWriter, xhtml: XhtmlWriter, xml: XmlWriter }

/** One attempt at writing. Without `settled`, a promise in the tree is an error. */
function write(node: unknown, type: DocType, wholeDocument: boolean, settled?: Settled): string {
  if (!Object.hasOwn(writers, type)) {
    throw new MarkupError(
      `The document type must be 'html', 'xhtml' or 'xml', and is ${JSON.stringify(type)}.`,
    )
  }
  const state: RenderState = { settled, warnings: [], path: [], HtmlWriter }
  const writer = new writers[type](state)
  const text = writer.write(node, wholeDocument && type !== 'html')
  // Warnings are reported only after an attempt succeeds, or a second attempt would repeat them.
  for (const [message, open] of state.warnings) warn(message, open)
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

/** A node as text, at once. Throws if the tree holds a promise or an async component. */
export function stringify(node: Child, type: DocType): string {
  return write(node, type, false)
}

/**
 * A node as text, once every promise and async component in it has settled.
 *
 * @example
 * await render(<p>{Promise.resolve('a < b')}</p>) // '<p>a &lt; b</p>'
 */
export async function render(node: Child, type: DocType = 'html'): Promise<string> {
  return writeOrWait(node, type, false)
}

/**
 * Renders a whole page. Unlike `render`, it returns a promise only if the tree holds one, and it
 * requires XML and XHTML to have exactly one root element.
 */
export function renderNow(node: unknown, type: DocType = 'html'): string | Promise<string> {
  return writeOrWait(node, type, true)
}

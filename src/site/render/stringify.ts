// Turns the value that a page or a layout returns into text or bytes.
import { isRootRelative, mapCssUrls } from '../../html/index.ts'
import { isElement, renderNow, StyleSheet, type Child, type DocType } from '../../markup/index.ts'
import { then, UserError, type MaybePromise } from '../../support/index.ts'
import type { Rendered } from '../page.ts'

const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

export interface StringifyOptions {
  output: string
  /** The module that returned the value. */
  file: string | undefined
  docType: DocType
  xmlDeclaration?: boolean
  basePath: string
}

/** A string is taken for markup that still needs the base path. */
export function stringify(value: unknown, options: StringifyOptions): MaybePromise<Rendered> {
  const { docType, basePath } = options
  // Bytes are copied, since the page may change its buffer before the file is written.
  if (ArrayBuffer.isView(value)) {
    return { text: Buffer.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength)) }
  }
  if (value instanceof ArrayBuffer) return { text: new Uint8Array(value.slice(0)) }
  if (value instanceof StyleSheet) {
    return {
      text: mapCssUrls(String(value), (url) => (isRootRelative(url) ? basePath + url : url)),
    }
  }
  checkIsMarkup(value, options)
  const declaration = options.xmlDeclaration && docType !== 'html' ? XML_DECLARATION : ''
  const markup = typeof value === 'string' ? value : renderNow(value as Child, docType)
  return then(markup, (text) => ({ text: declaration + text, docType }))
}

/** The language that a module asks for with `export const docType`. */
export function exportedDocType(
  exports: Record<string, unknown>,
  file: string,
): DocType | undefined {
  const { docType } = exports
  if (docType === undefined || docType === 'html' || docType === 'xml' || docType === 'xhtml') {
    return docType
  }
  const got = JSON.stringify(docType)
  throw new UserError(`docType must be 'html', 'xml' or 'xhtml', not ${got}.`, { file })
}

function checkIsMarkup(value: unknown, { output, file }: StringifyOptions): void {
  if (typeof value === 'string') return
  const isJson = output.endsWith('.json')
  const wanted = isJson ? 'A .json page must be' : 'A page must be an element,'
  const refuse = (got: string, hint?: string): never => {
    throw new UserError(`${wanted} a string or bytes, and this one is ${got}.`, { file, hint })
  }
  if (typeof value === 'function') refuse('a function')
  if (typeof value !== 'object' || value === null) refuse(String(value))
  if (isJson || Object.getPrototypeOf(value) === Object.prototype) {
    const got = isElement(value) ? 'an element' : 'an object or an array'
    refuse(got, 'For JSON, return JSON.stringify(value).')
  }
}

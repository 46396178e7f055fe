/* eslint-disable no-control-regex -- control characters are what this file is about */
import { MarkupError, quote } from './error.ts'

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  // Parsers turn a literal one into a line feed.
  '\r': '&#13;',
  // HTML has no way to write it. This is what parsers make of it, where they do not drop it.
  '\0': '\ufffd',
}
const referenceByCode = Array.from(
  { length: 63 },
  (_, code) => REFERENCES[String.fromCharCode(code)] ?? '',
)

/** `special` is a global pattern of single characters. Its scan is faster than a loop of ours or a `replace`. */
function escape(text: string, special: RegExp): string {
  special.lastIndex = 0
  if (!special.test(text)) return text
  let escaped = ''
  let from = 0
  do {
    const at = special.lastIndex - 1
    escaped += text.slice(from, at) + referenceByCode[text.charCodeAt(at)]
    from = at + 1
  } while (special.test(text))
  return escaped + text.slice(from)
}

const IN_TEXT = /[&<>\r\0]/g
const IN_ATTRIBUTE = /[&<"\r\0]/g
/** An XML parser turns a literal tab or line feed in a value into a space. */
const IN_XML_ATTRIBUTE = /[&<"\t\n\r]/g

export function escapeText(text: string): string {
  return escape(text, IN_TEXT)
}

/** For a value between double quotes. */
export function escapeAttribute(text: string): string {
  return escape(text, IN_ATTRIBUTE)
}

export function escapeXmlText(text: string): string {
  return escape(checkXmlCharacters(text), IN_TEXT)
}

export function escapeXmlAttribute(text: string): string {
  return escape(checkXmlCharacters(text), IN_XML_ATTRIBUTE)
}

/** With the `u` flag, a surrogate matches only when it is not half of a pair. */
const NOT_IN_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]/u

export function checkXmlCharacters(text: string): string {
  const at = text.search(NOT_IN_XML)
  if (at < 0) return text
  const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0')
  const near = quote(text.slice(Math.max(0, at - 30), at + 20))
  const message = `XML cannot hold the character U+${code}, which is in ${near}. Remove it from the text.`
  throw Object.assign(new MarkupError(message), { character: text[at] })
}

// Escapes text and attribute values for HTML and XML.
/* eslint-disable no-control-regex -- control characters are what this file is about */
import { MarkupError, quote } from './error.ts'

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  // Parsers turn a literal carriage return into a line feed.
  '\r': '&#13;',
  // HTML cannot hold a null character. Parsers drop it, or replace it with this.
  '\0': '\ufffd',
}
/** The same table by character code, up to that of `>`, for a faster look-up. */
const referenceByCode = Array.from(
  { length: 63 },
  (_, code) => REFERENCES[String.fromCharCode(code)] ?? '',
)

/**
 * Replaces each character that `special`, a global pattern, matches. Scanning with `test` is faster
 * than `replace` or a loop over the characters.
 */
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

/** Escapes text that goes between HTML tags: `a < b` becomes `a &lt; b`. */
export function escapeText(text: string): string {
  return escape(text, IN_TEXT)
}

/** Escapes the value of an HTML attribute that goes between double quotes. */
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

/** Returns the text, or throws if it has a character that XML cannot hold even when escaped. */
export function checkXmlCharacters(text: string): string {
  const at = text.search(NOT_IN_XML)
  if (at < 0) return text
  const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0')
  const near = quote(text.slice(Math.max(0, at - 30), at + 20))
  const message =
    `XML cannot hold the character U+${code}, which is in ${near}. ` + `Remove it from the text.`
  throw Object.assign(new MarkupError(message), { character: text[at] })
}

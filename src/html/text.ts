// The words of some markup, for excerpts and indexes.

/** A comment, an element that shows no text, a footnote's mark, or any tag. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<(script|style|annotation)\b[^]*?(?:<\/\1\s*>|$)|<sup class="footnote-ref">.*?<\/sup>|<\/?([a-z][a-z\d]*)(?:"[^"]*"|'[^']*'|[^<>"'])*>/gi

/** The tags that part the words on each side of them. */
const BLOCK =
  /^(?:p|div|br|hr|h[1-6]|li|[uod]l|d[td]|t[rdh]|table|pre|blockquote|details|summary|section|fig\w+)$/i

/** The text that a reader sees, on one line. */
export function textOf(html: string): string {
  const text = html.replace(MARKUP, (_, _hidden, name = '') => (BLOCK.test(name) ? ' ' : ''))
  const decoded = text.includes('&')
    ? (require('entities/decode') as typeof import('entities/decode')).decodeHTML(text)
    : text
  return decoded.replace(/[ \t\n\r\f]+/g, ' ').trim()
}

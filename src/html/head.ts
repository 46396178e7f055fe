// Adds tags to the head of a page that is already text.

/** What may stand before a page's first style, script or content. A comment is only passed over. */
const OPENING_MARKUP =
  /\s*(?:<!--[^]*?-->|<(?:[!?]|html\b|head\b|meta\b|base\b)(?:"[^"]*"|'[^']*'|[^"'>])*>|<title\b[^]*?<\/title>)/iy
const CHARSET = /<meta\s[^>]*\bcharset\b[^>]*>/i

/**
 * Puts the tags before the page's own styles, so that those win over them. They go after the
 * declaration of its encoding, though, which a browser looks for only in the first 1,024 bytes.
 */
export function addToHead(html: string, tags: string): string {
  let at = 0
  for (OPENING_MARKUP.lastIndex = 0; OPENING_MARKUP.test(html);) at = OPENING_MARKUP.lastIndex
  const charset = CHARSET.exec(html.slice(0, 1024))
  if (charset) at = Math.max(at, charset.index + charset[0].length)
  return html.slice(0, at) + tags + html.slice(at)
}

// Footnotes, as GitHub numbers and labels them.
import type { MarkdownExit } from 'markdown-exit/core'

export function footnotes(parser: MarkdownExit): void {
  const exported = require('markdown-it-footnote')
  // GitHub has no ^[inline] notes, and would show x^[2] as it is.
  parser.use(exported.default ?? exported).disable('footnote_inline')

  const { rules } = parser.renderer
  rules.footnote_caption = (tokens, index) => String(tokens[index]!.meta.id + 1)
  rules.footnote_anchor = (tokens, index) => {
    const { id, subId } = tokens[index]!.meta
    const number = id + 1
    const target = subId > 0 ? `fnref${number}:${subId}` : `fnref${number}`
    const label = `Back to reference ${number}`
    return ` <a href="#${target}" class="footnote-backref" aria-label="${label}">\u21a9\ufe0e</a>`
  }
}

// Chinese, Japanese and Korean text, which has no spaces for CommonMark's rules to go by.
import type { MarkdownExit, StateCore, Token } from 'markdown-exit/core'

/** Scripts with no spaces between words, and their punctuation. Korean has spaces. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\u3001-\u303f\u30fb\u30fc\uff01-\uff9f]`
/** Quotation marks, dashes and the ellipsis, which are shared with Western text. */
const SHARED = String.raw`[\u2014\u2018\u2019\u201c\u201d\u2026]`
const UNSPACED_PAIR = new RegExp(
  String.raw`(?:${UNSPACED}\p{VS}?\n(?:${UNSPACED}|${SHARED})|${SHARED}\n${UNSPACED})`,
  'u',
)

export function cjk(parser: MarkdownExit): void {
  // Lets `**提示：**请` be bold, although punctuation touches the asterisks on their inner side.
  parser.use(require('markdown-it-cjk-friendly').default)
  parser.core.ruler.push('cjk_line_breaks', (state) => {
    // A plug-in may have asked for every line break to show.
    if (!parser.options.breaks) joinWrappedLines(state)
  })
}

/** A browser shows a line break in the source as a space, which such text must not gain. */
function joinWrappedLines({ tokens }: StateCore): void {
  for (const { children } of tokens) {
    children?.forEach((token, index) => {
      if (token.type !== 'softbreak') return
      const before = nearestText(children, index, -1).slice(-4)
      const after = nearestText(children, index, 1).slice(0, 2)
      if (UNSPACED_PAIR.test(`${before}\n${after}`)) token.type = 'text'
    })
  }
}

/** The text on one side of a token, looking through the ends of emphasis and links. */
function nearestText(tokens: Token[], from: number, step: 1 | -1): string {
  for (let index = from + step; index >= 0 && index < tokens.length; index += step) {
    const { type, content, nesting } = tokens[index]!
    if (type === 'text' && content !== '') return content
    if (type !== 'text' && nesting === 0) break
  }
  return ''
}

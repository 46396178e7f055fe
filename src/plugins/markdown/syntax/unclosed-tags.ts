// Shows a tag such as `<script>` as text if nothing closes it. A browser would take the rest of the
// page for that element's content, and hide it.
import type { MarkdownExit, StateBlock, StateCore, Token } from 'markdown-exit/core'
import { warn, type MarkdownEnv } from '../env.ts'
import { countLineBreaks, lineText, visitTokens, wrapHtmlBlockRule } from '../tokens.ts'

/** Elements whose content is text to a browser, up to their own end tag. */
const RAW_TEXT = 'script|style|textarea|title|iframe|xmp|noembed|noframes|plaintext'
/** Elements that hold markup, but hide it, and that the end of a paragraph does not close. */
const HIDING = 'noscript|template|select|object'

export const MAY_HIDE_THE_REST = new RegExp(`<(${RAW_TEXT}|${HIDING})(?=[\\s/>]|$)`, 'i')
const AT_LINE_START = new RegExp(`^${MAY_HIDE_THE_REST.source}`, 'i')
const IS_RAW_TEXT = new RegExp(`^(?:${RAW_TEXT})$`)
const IS_HIDING = new RegExp(`^(?:${HIDING})$`)
/** A comment, or a tag with its slash and its name. Either may be cut off by the block's end. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<(\/?)([a-z][^\s/>]*)(?:=\s*"[^"]*"|=\s*'[^']*'|[^>]){0,5000}>?/gi

export function unclosedTags(parser: MarkdownExit): void {
  wrapHtmlBlockRule(parser, (htmlBlock) => (state, start, end, silent) => {
    return !opensUnclosedElement(state, start) && htmlBlock(state, start, end, silent)
  })
  parser.core.ruler.after('inline', 'unclosed_tags', (state) => {
    escapeUnclosedTags(state, parser.utils.escapeHtml)
  })
}

/** Such a line starts a paragraph. As a block of HTML, it could run to the document's end. */
function opensUnclosedElement(state: StateBlock, line: number): boolean {
  const start = state.bMarks[line]! + state.tShift[line]!
  if (state.src[start] !== '<') return false
  const text = lineText(state, line)
  const name = AT_LINE_START.exec(text)?.[1]!.toLowerCase()
  if (!name) return false
  // A sentence about the tag may be followed by a whole example, whose end tag is not its own.
  if (/^<\w+> \p{L}+ \p{L}/u.test(text) && IS_RAW_TEXT.test(name)) {
    const mention = new RegExp(`</?${name}[\\s/>]`, 'gi')
    mention.lastIndex = start + 1
    const next = mention.exec(state.src)
    if (!next) return true
    return next[0][1] !== '/' && state.src.slice(start, next.index).includes('\n\n')
  }
  // A tag with no sentence after it is left to the search among the tokens, unless its block would
  // take in the Markdown below.
  return /^(?:script|textarea)$/.test(name) && lastEndTag(state, name) < start
}

const lastEndTags = new WeakMap<StateBlock, Map<string, number>>()

/** Where the document last closes an element of this name, or -1. */
function lastEndTag(state: StateBlock, name: string): number {
  if (!lastEndTags.has(state)) {
    const ends = [...state.src.matchAll(/<\/(script|textarea)/gi)]
    lastEndTags.set(state, new Map(ends.map((end) => [end[1]!.toLowerCase(), end.index])))
  }
  return lastEndTags.get(state)!.get(name) ?? -1
}

interface StartTag {
  name: string
  token: Token
  /** Where the tag lies in the token's content. */
  start: number
  end: number
  line: number
}

function escapeUnclosedTags(state: StateCore, escapeHtml: (text: string) => string): void {
  const unclosed = findUnclosedTags(state.tokens)
  const toEscape = new Map<Token, StartTag[]>()
  for (const tag of unclosed) {
    const { name, token, line } = tag
    // CommonMark says in so many words that a block of CSS with no end tag runs to the end.
    const isStyleSheet = name === 'style' && token.block && tag.start === 0
    const outcome = isStyleSheet ? 'it hides the rest of the page' : 'it is shown as text'
    warn(state.env as MarkdownEnv, {
      line,
      message: `<${name}> is never closed, so ${outcome}.`,
      hint: `To name the tag, put it in backticks. To use it, add </${name}>.`,
    })
    if (isStyleSheet) continue
    if (!toEscape.has(token)) toEscape.set(token, [])
    toEscape.get(token)!.push(tag)
  }

  for (const [token, tags] of toEscape) {
    let escaped = ''
    let done = 0
    for (const { start, end } of tags) {
      escaped += token.content.slice(done, start)
      escaped += escapeHtml(token.content.slice(start, end))
      done = end
    }
    if (token.type === 'html_inline') token.type = 'text'
    else token.content = escaped + token.content.slice(done)
  }
}

/** In the order of the document. An end tag closes the nearest start tag of its name. */
function findUnclosedTags(tokens: Token[]): StartTag[] {
  const unclosed = new Set<StartTag>()
  const openByName = new Map<string, StartTag[]>()
  let svgDepth = 0
  visitTokens(tokens, (token, firstLine) => {
    if (token.type !== 'html_block' && token.type !== 'html_inline') return
    const { content } = token
    let line = firstLine
    let counted = 0
    const neverEnded = new Set<string>()
    MARKUP.lastIndex = 0
    for (let match; (match = MARKUP.exec(content));) {
      const name = match[2]?.toLowerCase() ?? ''
      const isEndTag = match[1] === '/'
      // In SVG, unlike in HTML, `<style/>` closes itself.
      if (match[0].endsWith('/>') && (svgDepth > 0 || name === 'svg')) continue
      if (name === 'svg') svgDepth = Math.max(0, svgDepth + (isEndTag ? -1 : 1))
      if (!IS_RAW_TEXT.test(name) && !IS_HIDING.test(name)) continue

      if (isEndTag) {
        const closed = openByName.get(name)?.pop()
        if (closed && name !== 'plaintext') unclosed.delete(closed)
        continue
      }
      line += countLineBreaks(content.slice(counted, match.index))
      counted = match.index
      const tag = { name, token, start: match.index, end: MARKUP.lastIndex, line }
      unclosed.add(tag)
      if (!openByName.has(name)) openByName.set(name, [])
      openByName.get(name)!.push(tag)

      // What looks like a tag inside a script is not one.
      if (!IS_RAW_TEXT.test(name) || neverEnded.has(name)) continue
      const endTag = new RegExp(`</${name}[\\s/>]`, 'gi')
      endTag.lastIndex = tag.end
      const found = endTag.exec(content)
      if (found) MARKUP.lastIndex = found.index
      else neverEnded.add(name)
    }
  })
  return [...unclosed]
}

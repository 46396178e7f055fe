// Markdown inside an element with the attribute `markdown`, as in MkDocs and kramdown.
import type { MarkdownExit, RuleBlock, StateBlock } from 'markdown-exit/core'
import {
  commonIndent,
  FenceTracker,
  isOutdented,
  lineText,
  parseBlocks,
  wrapHtmlBlockRule,
} from '../tokens.ts'

const START_TAG =
  /^<([a-z][a-z\d-]*)(?:\s+[^\s"'<>=]+(?:=(?:"[^"]*"|'[^']*'|[^\s"'<>]+))?){1,50}\s*>/i
const ATTRIBUTE = /\s+([^\s"'<>=]+)(?:=("[^"]*"|'[^']*'|[^\s"'<>]+))?/g

/** Elements that cannot hold a paragraph. Their content is inline Markdown. */
const HOLDS_ONLY_TEXT = /^(?:p|h[1-6]|span|a|b|i|em|strong|summary|dt|legend|label|caption)$/
/** Elements whose content is inline, unless the attribute says "block". */
const HOLDS_TEXT_BY_DEFAULT = /^(?:li|dd|td|th|figcaption)$/
/** Blocks of HTML that a blank line does not end, and in which no tag counts. */
const VERBATIM = /^<(?:[!?]|(?:script|pre|style|textarea)(?![^\s>]))/i

interface StartTag {
  name: string
  /** The tag without the attribute. */
  html: string
  /** Of the tag as it is written. */
  length: number
  isInline: boolean
}

export function markdownInHtml(parser: MarkdownExit): void {
  wrapHtmlBlockRule(parser, withMarkdownElements)
  const { rules } = parser.renderer
  rules.markdown_element_open = rules.markdown_element_close = (tokens, index) =>
    tokens[index]!.content
}

function withMarkdownElements(htmlBlock: RuleBlock): RuleBlock {
  return (state, start, end, silent) => {
    if (state.src[state.bMarks[start]! + state.tShift[start]!] !== '<') return false
    if (silent || VERBATIM.test(lineText(state, start))) return htmlBlock(state, start, end, silent)
    const tag = readStartTag(lineText(state, start))
    if (tag && parseElement(state, tag, start, end)) return true

    // Plain HTML runs to the next blank line, but stops before an element that holds Markdown.
    if (!htmlBlock(state, start, start + 1, false)) return false
    let line = start + 1
    while (line < end && !state.isEmpty(line) && !isOutdented(state, line)) {
      if (readStartTag(lineText(state, line))) break
      line++
    }
    state.tokens.pop()
    htmlBlock(state, start, line, false)
    // That element may be indented as HTML is, which must not make it a block of code.
    if (line < end && readStartTag(lineText(state, line)) && !isOutdented(state, line)) {
      state.sCount[line] = state.blkIndent
    }
    return true
  }
}

function readStartTag(text: string): StartTag | undefined {
  const match = text.includes('markdown') ? START_TAG.exec(text) : null
  if (!match) return undefined
  let mode: string | undefined
  const html = match[0].replace(ATTRIBUTE, (attribute, name: string, value = '1') => {
    if (name !== 'markdown') return attribute
    mode = value.replace(/["']/g, '')
    return ''
  })
  if (mode === undefined || mode === '0') return undefined
  const name = match[1]!.toLowerCase()
  const isInline =
    mode === 'span' ||
    HOLDS_ONLY_TEXT.test(name) ||
    (mode !== 'block' && HOLDS_TEXT_BY_DEFAULT.test(name))
  return { name, html, length: match[0].length, isInline }
}

/** False for an inline element that text follows, which is part of a paragraph. */
function parseElement(state: StateBlock, tag: StartTag, start: number, end: number): boolean {
  const contentStart = state.bMarks[start]! + state.tShift[start]! + tag.length
  const closing = findEndTag(state, tag, start, end)
  const rest = state.src.slice(closing.at, state.eMarks[closing.line])
  if (tag.isInline && !/^(?:<\/[^<>]+>\s*)*$/.test(rest)) return false

  const opening = state.push('markdown_element_open', tag.name, 1)
  opening.content = tag.isInline ? tag.html : `${tag.html}\n`
  opening.map = [start, closing.line + 1]
  const firstChild = state.tokens.length
  withLinesTrimmed(state, { start, contentStart, ...closing }, () => {
    if (tag.isInline) {
      const content = state.getLines(start, closing.line + 1, state.blkIndent, false).trim()
      Object.assign(state.push('inline', '', 0), { content, children: [], map: opening.map })
    } else {
      const indent = commonIndent(state, start + 1, closing.line + 1)
      state.sCount[start] = indent
      parseBlocks(state, start, closing.line + 1, indent)
    }
  })
  // A block that keeps its last line break has taken the end tag's `<` for it.
  const last = state.tokens.length > firstChild ? state.tokens.at(-1) : undefined
  if (last && last.type !== 'inline' && rest) last.content = last.content.replace(/<$/, '\n')

  state.push('markdown_element_close', tag.name, -1).content = `${rest}\n`
  state.line = closing.line + 1
  return true
}

/** The end tag's line, and its offset in the source. With no end tag, the end of the last line. */
function findEndTag(
  state: StateBlock,
  { name }: StartTag,
  start: number,
  end: number,
): { line: number; at: number } {
  // Code spans are matched only to be passed over.
  const tags = new RegExp(`\`[^\`]*\`|<(/?)${name}(?=[\\s>]|$)`, 'gi')
  const fences = new FenceTracker()
  let depth = 0
  let line = start
  for (; line < end && (line === start || !isOutdented(state, line)); line++) {
    const text = lineText(state, line)
    if (fences.isCode(text)) continue
    for (const { 1: slash, index } of text.matchAll(tags)) {
      if (slash === undefined) continue
      depth += slash ? -1 : 1
      if (depth === 0) return { line, at: state.bMarks[line]! + state.tShift[line]! + index }
    }
  }
  return { line: line - 1, at: state.eMarks[line - 1]! }
}

/** Runs `parse` while the first line begins after the start tag, and the last ends at `at`. */
function withLinesTrimmed(
  state: StateBlock,
  {
    start,
    contentStart,
    line,
    at,
  }: { start: number; contentStart: number; line: number; at: number },
  parse: () => void,
): void {
  const { bMarks, eMarks, tShift, sCount } = state
  const saved = [bMarks[start]!, tShift[start]!, sCount[start]!, eMarks[line]!] as const
  bMarks[start] = Math.min(state.skipSpaces(contentStart), at)
  tShift[start] = 0
  eMarks[line] = at
  parse()
  ;[bMarks[start], tShift[start], sCount[start], eMarks[line]] = saved
}

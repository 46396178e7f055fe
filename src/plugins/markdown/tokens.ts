// Small helpers over markdown-it's tokens and block state, which several rules need.
import { Token, type MarkdownExit, type RuleBlock, type StateBlock } from 'markdown-exit/core'

/** The option that lets a block rule end the block above it with no blank line between. */
export const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] }

export function newToken(
  type: string,
  tag: string,
  nesting: Token['nesting'],
  fields: Partial<Token> = {},
): Token {
  return Object.assign(new Token(type, tag, nesting), fields)
}

/** A line without its indentation, and without the markers of the quotes and lists around it. */
export function lineText(state: StateBlock, line: number): string {
  return state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line])
}

/** Whether a block can open here with `marker`. Four spaces in, it would be indented code. */
export function lineStartsWith(state: StateBlock, line: number, marker: string): boolean {
  return (
    state.src.startsWith(marker, state.bMarks[line]! + state.tShift[line]!) &&
    state.sCount[line]! - state.blkIndent < 4
  )
}

/** Whether the line is indented too little to belong to the list item that is being parsed. */
export function isOutdented(state: StateBlock, line: number): boolean {
  return !state.isEmpty(line) && state.sCount[line]! < state.blkIndent
}

/** Parses the lines from `start` up to `end` as the content of a container. */
export function parseBlocks(state: StateBlock, start: number, end: number, indent: number): void {
  const { blkIndent, lineMax, parentType, listIndent } = state
  Object.assign(state, { blkIndent: indent, lineMax: end, parentType: 'root', listIndent: -1 })
  state.md.block.tokenize(state, start, end)
  Object.assign(state, { blkIndent, lineMax, parentType, listIndent })
}

/** The least indentation among the lines, so that content may be indented as a whole. */
export function commonIndent(state: StateBlock, start: number, end: number): number {
  let least = Infinity
  for (let line = start; line < end; line++) {
    if (!state.isEmpty(line)) least = Math.min(least, state.sCount[line]!)
  }
  return least === Infinity ? state.blkIndent : least
}

const FENCE = /^(?:(?:[-+*]|\d{1,9}[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})/

/** Follows the code fences in lines that are given to it in turn. */
export class FenceTracker {
  #openFence: string | undefined

  get isOpen(): boolean {
    return this.#openFence !== undefined
  }

  /** Takes the next line, and says whether it is a fence or the code inside one. */
  isCode(line: string): boolean {
    const fence = FENCE.exec(line)?.[1]
    if (this.#openFence === undefined) {
      this.#openFence = fence
      return fence !== undefined
    }
    if (fence?.startsWith(this.#openFence) && fence === line.trimEnd()) this.#openFence = undefined
    return true
  }
}

/** Puts `wrap(rule)` in the place of the rule for blocks of HTML. */
export function wrapHtmlBlockRule(
  parser: MarkdownExit,
  wrap: (rule: RuleBlock) => RuleBlock,
): void {
  // The ruler has no public way to get a rule by its name.
  const { __rules__: rules } = parser.block.ruler as unknown as {
    __rules__: { name: string; fn: RuleBlock; alt: string[] }[]
  }
  const { fn, alt } = rules.find(({ name }) => name === 'html_block')!
  parser.block.ruler.at('html_block', wrap(fn), { alt })
}

export function countLineBreaks(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) count++
  return count
}

/** Calls `visit` with each block token and each inline token, in order, and with its line. */
export function visitTokens(blocks: Token[], visit: (token: Token, line: number) => void): void {
  let line = 0
  for (const block of blocks) {
    // A table's cell has no line of its own, and is on the line of its row.
    line = block.map?.[0] ?? line
    visit(block, line)
    if (block.children) visitInline(block, line, visit)
  }
}

function visitInline(
  block: Token,
  line: number,
  visit: (token: Token, line: number) => void,
): void {
  // Inline tokens have no position. So each one that keeps its source is found in the block's text.
  let at = 0
  for (const token of block.children!) {
    const source = sourceOf(token)
    let found = source ? block.content.indexOf(source, at) : -1
    // A code span is passed over, up to its closing backticks, as it may quote a later token.
    if (token.type === 'code_inline' && found !== -1) {
      found = block.content.indexOf(source, found + source.length)
    }
    if (found === -1) {
      visit(token, line)
      continue
    }
    line += countLineBreaks(block.content.slice(at, found))
    visit(token, line)
    line += countLineBreaks(source)
    at = found + source.length
  }
}

function sourceOf({ type, content, markup }: Token): string {
  if (type === 'html_inline') return content
  return type === 'formula' || type === 'code_inline' ? markup : ''
}

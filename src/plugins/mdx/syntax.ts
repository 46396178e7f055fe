// MDX as a markdown-it plug-in. Each piece of JavaScript is set aside, and leaves a mark in the HTML:
// its number between two zero characters, which no Markdown text can hold.
import type { Program } from 'acorn'
import type { MarkdownExit, StateBlock, StateInline, Token } from 'markdown-exit/core'
import type { BodyText } from '../../site/index.ts'
import { UserError } from '../../support/index.ts'
import {
  countLineBreaks,
  FenceTracker,
  INTERRUPTS,
  lineText,
  parseBlocks,
} from '../markdown/tokens.ts'
import { parseStatements, scan, type Mistake, type Scanned } from './javascript.ts'

export interface Piece {
  kind: Scanned['kind'] | 'statements'
  code: string
  /** In the file. */
  line: number
  /** Of a tag. */
  name?: string
  /** Of statements. */
  program?: Program
}

/** A token's `meta`. `at` is its offset in the text of its paragraph. */
type Found = (Omit<Piece, 'line'> | Mistake) & { at: number }

const TOKEN = 'mdx'
const BRACE_HINT = 'To show a { or a <, put a backslash before it.'

/** Adds the pieces to `pieces` as the text is parsed. */
export function mdxSyntax(parser: MarkdownExit, text: BodyText, pieces: Piece[]): void {
  parser.disable(['code', 'html_block', 'html_inline'])
  parser.block.ruler.before('table', 'indented', indentedBlocks)
  parser.block.ruler.before('fence', 'fence_end', alignFenceEnd)
  parser.block.ruler.after('fence', 'statements', statements)
  parser.block.ruler.before('html_block', 'tag_line', tagLine, INTERRUPTS)
  parser.inline.ruler.after('autolink', TOKEN, inlinePiece)
  parser.core.ruler.after('inline', TOKEN, ({ tokens }) => {
    new Collector(text, pieces).collect(tokens)
    unwrapParagraphs(tokens)
  })
  parser.renderer.rules[TOKEN] = (tokens, index) => tokens[index]!.content
}

/** In MDX, indentation makes no code block, so that Markdown can be indented inside a component. */
function indentedBlocks(state: StateBlock, start: number, end: number): boolean {
  const indent = state.sCount[start]!
  if (indent - state.blkIndent < 4) return false
  const fences = new FenceTracker()
  let next = start
  for (; next < end; next++) {
    if (state.isEmpty(next)) continue
    // A fence's lines belong to it even if they are indented less than it is.
    if (state.sCount[next]! < (fences.isOpen ? state.blkIndent : indent)) break
    state.sCount[next] = Math.max(state.sCount[next]!, indent)
    fences.isCode(lineText(state, next))
  }
  parseBlocks(state, start, next, indent)
  state.line = Math.max(state.line, next)
  return true
}

/** Lets the parser's own rule see a closing fence however far it is indented. It takes no line. */
function alignFenceEnd(state: StateBlock, start: number, end: number): boolean {
  const fences = new FenceTracker()
  const text = lineText(state, start)
  if (!/^[`~]/.test(text) || !fences.isCode(text)) return false
  for (let line = start + 1; line < end; line++) {
    if (!state.isEmpty(line) && state.sCount[line]! < state.blkIndent) break
    fences.isCode(lineText(state, line))
    if (fences.isOpen) continue
    state.sCount[line] = state.blkIndent
    break
  }
  return false
}

/** They run to the first blank line at which they are complete. */
function statements(state: StateBlock, start: number, end: number): boolean {
  const isTopLevel = state.level === 0 && state.sCount[start] === 0
  if (!isTopLevel || !/^(?:import|export)[ {*]/.test(lineText(state, start))) return false
  for (let next = start + 1; ; next++) {
    if (next < end && !state.isEmpty(next)) continue
    const code = state.getLines(start, next, 0, false)
    const parsed = parseStatements(code)
    if ('kind' in parsed && parsed.isCutShort && next < end) continue
    const found: Found =
      'kind' in parsed ? parsed : { kind: 'statements', code, program: parsed, at: 0 }
    const line = start + countLineBreaks(code.slice(0, found.at))
    Object.assign(state.push(TOKEN, '', 0), { meta: found, map: [line, next] })
    state.line = next
    return true
  }
}

/** Tags and expressions that have their lines to themselves are blocks, and may hold blocks. */
function tagLine(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  const { src } = state
  const found: { meta: Found; line: number }[] = []
  let line = start
  for (let at = state.bMarks[start]! + state.tShift[start]!; at < state.eMarks[line]!;) {
    const scanned = src[at] === '<' || src[at] === '{' ? scan(src.slice(at)) : undefined
    if (!scanned || scanned.kind === 'mistake') return false
    const code = src.slice(at, at + scanned.length)
    found.push({ meta: { ...scanned, code, at: 0 }, line })
    line += countLineBreaks(code)
    at = state.skipSpaces(at + code.length)
  }
  if (silent) return true
  for (const { meta, line } of found)
    Object.assign(state.push(TOKEN, '', 0), { meta, map: [line, line + 1] })
  state.line = line + 1
  return true
}

function inlinePiece(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state
  if (src[pos] !== '<' && src[pos] !== '{') return false
  const rest = src.slice(pos, posMax)
  // A heading's own id is read later.
  const scanned = /^\{#[^\s{}]+\}$/.test(rest) ? undefined : scan(rest)
  if (!scanned) return false
  if (scanned.kind === 'mistake') {
    if (silent) return false
    state.push(TOKEN, '', 0).meta = { ...scanned, at: pos + scanned.at }
    // The document fails, so the rest of the paragraph need not be read.
    state.pos = posMax
    return true
  }
  if (!silent)
    state.push(TOKEN, '', 0).meta = { ...scanned, code: rest.slice(0, scanned.length), at: pos }
  state.pos += scanned.length
  return true
}

/** Numbers the pieces, and checks that each tag is closed inside the block in which it opens. */
class Collector {
  readonly #text: BodyText
  readonly #pieces: Piece[]
  /** The tags that are open, with undefined for each element of Markdown's. */
  readonly #open: (Piece | undefined)[] = []

  constructor(text: BodyText, pieces: Piece[]) {
    this.#text = text
    this.#pieces = pieces
  }

  collect(blocks: Token[]): void {
    let line = 0
    for (const block of blocks) {
      line = block.map?.[0] ?? line
      this.#visit(block, line)
      let at = 0
      for (const token of block.children ?? []) {
        const next = token.type === TOKEN ? (token.meta as Found).at : at
        line += countLineBreaks(block.content.slice(at, next))
        at = next
        this.#visit(token, line)
      }
    }
    this.#closeMarkdown('')
  }

  #visit(token: Token, lineInBody: number): void {
    if (token.nesting === 1) this.#open.push(undefined)
    if (token.nesting === -1)
      this.#closeMarkdown(' in the paragraph or the block that it starts in')
    if (token.type !== TOKEN) return

    const found = token.meta as Found
    const line = this.#text.bodyLine + lineInBody
    if (found.kind === 'mistake') throw this.#error(`${found.message}.`, line, BRACE_HINT)
    const piece = { ...found, line }
    if (piece.kind === 'open') this.#open.push(piece)
    if (piece.kind === 'close') this.#closeTag(piece)
    token.content = `\0${this.#pieces.push(piece) - 1}\0`
  }

  #closeTag({ name, line }: Piece): void {
    const opening = this.#open.pop()
    if (opening && opening.name === name) return
    const instead = opening
      ? `, but <${opening.name}> from line ${opening.line} is still open`
      : ', which is not open in this paragraph or block'
    throw this.#error(
      `this closes <${name}>${instead}.`,
      line,
      'Give both tags lines of their own, or put both in one paragraph.',
    )
  }

  #closeMarkdown(where: string): void {
    const tag = this.#open.pop()
    if (tag)
      throw this.#error(
        `<${tag.name}> is not closed${where}.`,
        tag.line,
        `Close it with </${tag.name}>. ${BRACE_HINT}`,
      )
  }

  #error(message: string, line: number, hint: string): UserError {
    return new UserError(message, { file: this.#text.file, line, hint })
  }
}

/** A paragraph that holds only components gets no <p>, which most of them could not be inside. */
function unwrapParagraphs(tokens: Token[]): void {
  tokens.forEach((token, index) => {
    if (token.type !== 'paragraph_open') return
    let depth = 0
    const isBare = tokens[index + 1]!.children!.every(({ type, content, meta }) => {
      if (type !== TOKEN)
        return depth > 0 || type === 'softbreak' || (type === 'text' && content.trim() === '')
      const { kind } = meta as Found
      depth += kind === 'open' ? 1 : kind === 'close' ? -1 : 0
      return true
    })
    if (isBare) token.hidden = tokens[index + 2]!.hidden = true
  })
}

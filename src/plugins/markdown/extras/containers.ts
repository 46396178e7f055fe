// The two ways in which other tools say where a container ends: by indentation, as MkDocs does,
// and by a line of colons, as VitePress, Docusaurus and Starlight do.
import type { MarkdownExit, StateBlock, StateCore } from 'markdown-exit/core'
import { warn, type MarkdownEnv } from '../env.ts'
import { commonIndent, FenceTracker, isOutdented, lineText, parseBlocks } from '../tokens.ts'

/** Parses the lines that are indented under the marker on line `start`, and moves past them. */
export function parseIndentedContent(state: StateBlock, start: number, end: number): void {
  const indent = state.sCount[start]! + 4
  let last = start
  for (let line = start + 1; line < end; line++) {
    if (state.isEmpty(line)) continue
    if (state.sCount[line]! < indent) break
    last = line
  }
  parseBlocks(state, start + 1, last + 1, indent)
  state.line = last + 1
}

/** Parses the lines from the colons on line `start` to those that close them, and moves past. */
export function parseFencedContent(state: StateBlock, start: number, end: number): void {
  const { contentEnd, next, isClosed } = findClosingColons(state, start, end)
  if (!isClosed) {
    warn(state.env as MarkdownEnv, {
      line: start,
      message: 'this ::: block is never closed, so it takes in all that follows.',
      hint: 'End it with a line that holds only :::.',
    })
  }
  parseBlocks(state, start + 1, contentEnd, commonIndent(state, start + 1, contentEnd))
  state.line = next
}

function findClosingColons(
  state: StateBlock,
  start: number,
  end: number,
): { contentEnd: number; next: number; isClosed: boolean } {
  const fences = new FenceTracker()
  /** How many colons opened this container, and each one inside it that is still open. */
  const open = [/^:+/.exec(lineText(state, start))![0].length]
  let line = start + 1
  for (; line < end && !isOutdented(state, line); line++) {
    const text = lineText(state, line)
    const colons = fences.isCode(text) ? undefined : /^:{3,}/.exec(text)?.[0].length
    if (!colons) continue
    if (text.trimEnd().length > colons) {
      open.push(colons)
      continue
    }
    // A longer line of colons closes the shorter containers inside its own, too.
    let closed = open.pop()!
    while (closed < colons && open.length > 0 && open.at(-1)! <= colons) closed = open.pop()!
    if (open.length === 0) return { contentEnd: line, next: line + 1, isClosed: true }
  }
  return { contentEnd: line, next: line, isClosed: false }
}

/** Adds an element with a container's title. It may hold Markdown, but HTML in it stays text. */
export function pushTitle(
  state: StateBlock,
  title: { text: string; line: number; tag: string; className?: string },
): void {
  const opening = state.push('container_title_open', title.tag, 1)
  opening.map = [title.line, title.line + 1]
  if (title.className) opening.attrSet('class', title.className)
  const inline = state.push('inline', '', 0)
  Object.assign(inline, { content: title.text, children: [], map: [title.line, title.line + 1] })
  state.push('container_title_close', title.tag, -1)
}

/** Keeps HTML in the titles from `pushTitle` as text. */
export function containerTitles(parser: MarkdownExit): void {
  parser.core.ruler.after('inline', 'container_titles', ({ tokens }: StateCore) => {
    tokens.forEach(({ type }, index) => {
      if (type !== 'container_title_open') return
      for (const child of tokens[index + 1]!.children!) {
        if (child.type === 'html_inline') child.type = 'text'
      }
    })
  })
}

/** The text between a pair of straight or curly quotes, or else all of it. */
export function unquote(text: string): string {
  return /^(?:".*"|'.*'|“.*”)$/s.test(text) ? text.slice(1, -1) : text
}

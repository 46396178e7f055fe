// Renders a fence that has a title, marked lines or line numbers.
import type { MarkdownExit } from 'markdown-exit/core'
import { splitInfo } from '../syntax/fence-language.ts'
import { readFenceOptions, type FenceOptions, type Mark } from './fence-options.ts'

export function codeBlocks(parser: MarkdownExit): void {
  const renderFence = parser.renderer.rules.fence!
  parser.renderer.rules.fence = (tokens, index, ...rest) => {
    const token = tokens[index]!
    const { language, options: optionsText } = splitInfo(token.info)
    const options = readFenceOptions(optionsText)
    // In an example of Markdown, the comments that mark lines are what is being shown.
    const isExample = /^(?:md|mdx|markdown)?$/.test(language)
    const { code, marks } = isExample ? unmarked(token.content) : takeMarkComments(token.content)
    token.content = code

    let html = renderFence(tokens, index, ...rest) as string
    const title = token.meta?.isTitledByTab ? undefined : options.title
    const hasLines =
      marks.size > 0 || options.ranges.length > 0 || options.firstNumber !== undefined
    if (!title && !hasLines) return html
    if (hasLines) {
      html = html.replace(
        /^(<pre[^>]*><code[^>]*>)([^]*)(?=<\/code><\/pre>)/,
        (_all, tags: string, inner: string) => tags + wrapLines(inner, options, marks),
      )
    }
    const caption = title ? `<figcaption>${parser.utils.escapeHtml(title)}</figcaption>` : ''
    return `<figure class="markdown-code">${caption}${html.trimEnd()}</figure>\n`
  }
}

interface MarkedCode {
  code: string
  /** By line, counting from 1. */
  marks: Map<number, Mark>
}

const unmarked = (code: string): MarkedCode => ({ code, marks: new Map() })

const OPENER = String.raw`(?:\/\/|#|--|;|%|\{?\/\*|<!--)`
const CLOSER = String.raw`(?: ?(?:\*\/\}?|-->))?`
/** Docusaurus has a comment on a line of its own. */
const COMMENT_LINE = new RegExp(`^${OPENER} ?highlight-(next-line|start|end)${CLOSER}$`)
/** VitePress has one at the end of the line that it marks. */
const COMMENT_AT_END = new RegExp(
  String.raw`${OPENER} ?\[!code (\+\+|--|highlight|hl|focus|warning|error)(?::(\d+))?\]${CLOSER}$`,
)

/** Removes the comments that mark lines. */
function takeMarkComments(code: string): MarkedCode {
  if (!code.includes('highlight-') && !code.includes('[!code ')) return unmarked(code)
  const kept: string[] = []
  const marks = new Map<number, Mark>()
  let mark: Mark = 'marked'
  let linesToMark = 0
  for (let line of code.replace(/\n$/, '').split('\n')) {
    const command = COMMENT_LINE.exec(line.trim())?.[1]
    if (command) {
      mark = 'marked'
      linesToMark = command === 'start' ? Infinity : command === 'end' ? 0 : 1
      continue
    }
    const comment = COMMENT_AT_END.exec(line.trimEnd())
    if (comment) {
      mark = comment[1] === '++' ? 'added' : comment[1] === '--' ? 'removed' : 'marked'
      linesToMark = Number(comment[2] ?? 1)
      line = line.slice(0, comment.index).trimEnd()
    }
    kept.push(line)
    if (linesToMark-- > 0) marks.set(kept.length, mark)
  }
  return { code: kept.map((line) => `${line}\n`).join(''), marks }
}

/** Puts each line of coloured code in a span. A colour that crosses lines is reopened on each. */
function wrapLines(html: string, options: FenceOptions, marks: Map<number, Mark>): string {
  const lines = html.split('\n')
  // After the code's last line break come at most the end tags of colours.
  if (/^(?:<\/span>)*$/.test(lines.at(-1)!)) lines.pop()
  const openSpans: string[] = []
  const wrapped = lines.map((line, index) => {
    const reopened = openSpans.join('')
    for (const [tag] of line.matchAll(/<\/?span[^>]*>/g)) {
      if (tag === '</span>') openSpans.pop()
      else openSpans.push(tag)
    }
    const closed = '</span>'.repeat(openSpans.length)

    const range = options.ranges.findLast(({ from, to }) => from <= index + 1 && index + 1 <= to)
    const mark = marks.get(index + 1) ?? range?.mark
    const className = mark ? `markdown-line markdown-line-${mark}` : 'markdown-line'
    const { firstNumber } = options
    const number = firstNumber === undefined ? '' : ` data-line="${firstNumber + index}"`
    return `<span class="${className}"${number}>${reopened}${line}${closed}\n</span>`
  })
  return wrapped.join('')
}

// Tells a document's code from its prose, for the rewriting that is done before it is parsed.

/** A fence may be inside quotes and lists. Captures its marks and its info string. */
const FENCE = /^[\s>]*(?:(?:[-+*]|\d{1,9}[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})(.*)$/

export interface Line {
  text: string
  /** The info string of the fenced block that the line is in. Unset for the fences themselves. */
  info?: string
  isFence?: boolean
}

export function linesOf(text: string): Line[] {
  let open: { marks: string; info: string } | undefined
  return text.split('\n').map((line): Line => {
    const [, marks, rest = ''] = FENCE.exec(line) ?? []
    if (marks === undefined) return { text: line, info: open?.info }
    if (!open) open = { marks, info: rest.trim() }
    else if (marks.startsWith(open.marks) && rest.trim() === '') open = undefined
    else return { text: line, info: open.info }
    return { text: line, isFence: true }
  })
}

const CODE_SPAN_OR_COMMENT =
  /(?<!`)(`{1,5})(?!`)(?:[^\n]|\n(?!\s*\n)){1,2000}?(?<!`)\1(?!`)|<!--[^]*?(?:-->|$)/g

export const blank = (text: string): string => text.replace(/[^\n]/g, ' ')

/** The text with spaces in place of its fenced code, code spans and comments. Nothing moves. */
export function proseOf(text: string): string {
  const lines = linesOf(text).map((line) =>
    line.isFence || line.info !== undefined ? ' '.repeat(line.text.length) : line.text,
  )
  return lines.join('\n').replace(CODE_SPAN_OR_COMMENT, blank)
}

// Just enough of CSS's syntax to know where a value or a selector ends.
import { MarkupError, quote } from '../error.ts'

const ESCAPE = String.raw`\\(?:[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|[^\n\r\f\da-f])`
const NAME = String.raw`(?:[-\w\0\u0080-\uffff]|${ESCAPE})+`
/** Written as runs between escapes, which keeps a data URL of megabytes off the pattern matcher's stack. */
const runs = (plain: string, escape: string): string => `${plain}*(?:(?:${escape})${plain}*)*`
const string = (mark: string): string =>
  mark + runs(String.raw`[^${mark}\\\n\r\f]`, String.raw`\\\r\n|\\[^]`) + mark
const UNQUOTED_URL = String.raw`url\((?![ \t\n\r\f]*["'])${runs(String.raw`[^)\\]`, String.raw`\\[^\n\r\f]`)}\)`
const COMMENT = String.raw`/\*(?:[^]*?\*/|[^]*)`
const TOKEN = new RegExp(
  `${UNQUOTED_URL}|[#@]?${NAME}\\(?|${string('"')}|${string("'")}|${COMMENT}|[^]`,
  'gi',
)
const PROPERTY = new RegExp(`^\\*?${NAME}$`, 'i')

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }

interface Token {
  text: string
  /** How many brackets are open around it. */
  depth: number
}

/** The tokens, or nothing if a string, comment or bracket is left open or one is closed that never opened. */
function tokenize(css: string): Token[] | undefined {
  const tokens: Token[] = []
  const expected: string[] = []
  for (const text of css.match(TOKEN) ?? []) {
    if (/^["'\\]$/.test(text) || (text.startsWith('/*') && !text.endsWith('*/')) || text === '/*/')
      return
    if (/^[)\]}]$/.test(text) && expected.pop() !== text) return
    tokens.push({ text, depth: expected.length })
    if (!/^[([{]$|^[^"'/].*\($/s.test(text)) continue
    // A browser may take these for url(, in which quotes and comments do not count.
    if (/\\|.url\($/is.test(text)) return
    expected.push(CLOSERS[text.at(-1) as string] as string)
  }
  return expected.length === 0 ? tokens : undefined
}

const PUNCTUATION = /[;{}()[\]"'\\/]/

/** Whether the text stays in its place: it can neither end the declaration or rule, nor swallow what follows. */
export function isContained(css: string, mayHoldBlocks = false): boolean {
  if (!PUNCTUATION.test(css)) return true
  const ends = ({ text, depth }: Token): boolean =>
    depth === 0 && (text === ';' || (text === '{' && !mayHoldBlocks))
  return tokenize(css)?.some(ends) === false
}

/** The text with no character left that has a meaning for the structure. */
export function defuse(css: string): string {
  return css.replace(new RegExp(`${PUNCTUATION.source}|\\*`, 'g'), '\\$&')
}

export function isPropertyName(name: string): boolean {
  return PROPERTY.test(name)
}

export function checkPrelude(prelude: string): string {
  if (prelude.trim() !== '' && isContained(prelude)) return prelude
  throw new MarkupError(`${quote(prelude)} is not a valid CSS selector or at-rule.`)
}

/** The selectors of a list, each as the pieces between its ampersands. */
function parseList(list: string): string[][] {
  const selectors = [['']]
  for (const { text, depth } of tokenize(list) ?? []) {
    const pieces = selectors.at(-1) as string[]
    if (text === ',' && depth === 0) selectors.push([''])
    else if (text === '&') pieces.push('')
    else if (pieces.length > 1 || pieces[0] !== '' || text.trim() !== '')
      pieces[pieces.length - 1] += text
  }
  // Space at the end goes too, unless it is escaped.
  return selectors.map((pieces) =>
    pieces.with(-1, (pieces.at(-1) as string).replace(/(?<![\\\s])\s+$/, '')),
  )
}

/** Crossing multiplies, so a cycle would fill the memory long before it reached the limit on depth. */
const MAX_SELECTOR_LENGTH = 200_000

/** Every selector of a nested list, crossed with every selector of its parent's. */
export function nestSelectors(parentList: string, list: string): string {
  const parents = parseList(parentList).map((pieces) => pieces.join('&'))
  let length = 0

  function cross(starts: string[], piece: string): string[] {
    length += starts.length * parentList.length
    if (length <= MAX_SELECTOR_LENGTH)
      return starts.flatMap((start) => parents.map((parent) => start + parent + piece))
    throw new MarkupError(
      `Nesting ${quote(list)} makes too long a selector. Does the style sheet have a cycle?`,
    )
  }

  return parseList(list)
    .flatMap((pieces) => {
      const first = pieces[0] as string
      if (/^[>+~|]/.test(first)) pieces = ['', ...pieces]
      else if (pieces.length === 1) pieces = ['', ` ${first}`]
      return pieces.slice(1).reduce(cross, pieces.slice(0, 1))
    })
    .join(',')
}

// Just enough of CSS's syntax to tell where a value or a selector ends, and to join nested
// selectors.
import { MarkupError, quote } from '../error.ts'

const ESCAPE = String.raw`\\(?:[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|[^\n\r\f\da-f])`
const NAME = String.raw`(?:[-\w\0\u0080-\uffff]|${ESCAPE})+`
/**
 * A pattern for runs of plain characters between escapes. The simpler `(plain|escape)*` would
 * overflow the regular expression engine's stack on a data URL of megabytes.
 */
const runs = (plain: string, escape: string): string => `${plain}*(?:(?:${escape})${plain}*)*`
const string = (mark: string): string =>
  mark + runs(String.raw`[^${mark}\\\n\r\f]`, String.raw`\\\r\n|\\[^]`) + mark
const URL_TEXT = runs(String.raw`[^)\\]`, String.raw`\\[^\n\r\f]`)
const UNQUOTED_URL = String.raw`url\((?![ \t\n\r\f]*["'])${URL_TEXT}\)`
const COMMENT = String.raw`/\*(?:[^]*?\*/|[^]*)`
const TOKEN = new RegExp(
  `${UNQUOTED_URL}|[#@]?${NAME}\\(?|${string('"')}|${string("'")}|${COMMENT}|[^]`,
  'gi',
)
const PROPERTY = new RegExp(`^\\*?${NAME}$`, 'i')

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }
/** An opening bracket, or a function's name with its parenthesis. */
const OPENS_BRACKET = /^[([{]$|^[^"'/].*\($/s
const CLOSES_BRACKET = /^[)\]}]$/
/**
 * A function whose name has an escape or ends in "url". A browser may take it for `url(`, inside
 * which quotes and comments mean nothing, and would then find another end to it than we do.
 */
const MAY_BE_URL = /\\|.url\($/is

/** Whether a token is a lone quote or backslash, or a comment with no end. */
function isUnterminated(token: string): boolean {
  if (token.startsWith('/*')) return !token.endsWith('*/') || token === '/*/'
  return /^["'\\]$/.test(token)
}

interface Token {
  text: string
  /** How many brackets are open around it. */
  depth: number
}

/** The tokens. Undefined if a string, a comment or a bracket is not properly closed. */
function tokenize(css: string): Token[] | undefined {
  const tokens: Token[] = []
  const expected: string[] = []
  for (const text of css.match(TOKEN) ?? []) {
    if (isUnterminated(text)) return
    if (CLOSES_BRACKET.test(text) && expected.pop() !== text) return
    tokens.push({ text, depth: expected.length })
    if (!OPENS_BRACKET.test(text)) continue
    if (MAY_BE_URL.test(text)) return
    expected.push(CLOSERS[text.at(-1) as string] as string)
  }
  return expected.length === 0 ? tokens : undefined
}

const PUNCTUATION = /[;{}()[\]"'\\/]/

/**
 * Whether text is safe to put in a declaration or a selector: it neither ends it early nor swallows
 * what follows. The value of a custom property `mayHoldBlocks`.
 */
export function isContained(css: string, mayHoldBlocks = false): boolean {
  if (!PUNCTUATION.test(css)) return true
  const ends = ({ text, depth }: Token): boolean =>
    depth === 0 && (text === ';' || (text === '{' && !mayHoldBlocks))
  return tokenize(css)?.some(ends) === false
}

/** Puts a backslash before each character that could open or end a part of the CSS. */
export function escapePunctuation(css: string): string {
  return css.replace(new RegExp(`${PUNCTUATION.source}|\\*`, 'g'), '\\$&')
}

export function isPropertyName(name: string): boolean {
  return PROPERTY.test(name)
}

/** Returns a rule's prelude (the selector or at-rule before its `{`), or throws if it is unsafe. */
export function checkPrelude(prelude: string): string {
  if (prelude.trim() !== '' && isContained(prelude)) return prelude
  throw new MarkupError(`${quote(prelude)} is not a valid CSS selector or at-rule.`)
}

/** The selectors of a list, each split at its ampersands: `a, &.b` gives [['a'], ['', '.b']]. */
function parseList(list: string): string[][] {
  const selectors = [['']]
  for (const { text, depth } of tokenize(list) ?? []) {
    const pieces = selectors.at(-1) as string[]
    const isLeadingSpace = pieces.length === 1 && pieces[0] === '' && text.trim() === ''
    if (text === ',' && depth === 0) selectors.push([''])
    else if (text === '&') pieces.push('')
    else if (!isLeadingSpace) pieces[pieces.length - 1] += text
  }
  // Trailing space is dropped too, unless it is escaped.
  return selectors.map((pieces) =>
    pieces.with(-1, (pieces.at(-1) as string).replace(/(?<![\\\s])\s+$/, '')),
  )
}

/**
 * Each level of nesting multiplies the selectors, so a sheet with a cycle would run out of memory
 * long before it reached the limit on depth.
 */
const MAX_SELECTOR_LENGTH = 200_000

/**
 * Joins every selector of a nested list to every selector of its parent's.
 *
 * @example
 * nestSelectors('h1, h2', 'a, &.on') // 'h1 a,h2 a,h1.on,h2.on'
 */
export function nestSelectors(parentList: string, list: string): string {
  const parents = parseList(parentList).map((pieces) => pieces.join('&'))
  let length = 0

  /** Continues each start with each parent, in the place of one ampersand, and then `piece`. */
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
      // A selector that starts with a combinator, or has no `&`, gets an implied `&` before it.
      if (/^[>+~|]/.test(first)) pieces = ['', ...pieces]
      else if (pieces.length === 1) pieces = ['', ` ${first}`]
      return pieces.slice(1).reduce(cross, pieces.slice(0, 1))
    })
    .join(',')
}

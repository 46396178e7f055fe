// Reads a fence's title, marked lines and line numbers, in the spellings of MkDocs, VitePress,
// Docusaurus, Starlight and Hugo.

export type Mark = 'marked' | 'added' | 'removed'

export interface FenceOptions {
  title?: string
  /** The number of the first line, if lines are numbered. */
  firstNumber?: number
  /** Lines count from 1, whatever number they show. */
  ranges: { from: number; to: number; mark: Mark }[]
}

/** A value in quotes, braces or brackets, or a bare one. */
const VALUE = String.raw`"[^"]*"|'[^']*'|\{[^{}]*\}|\[[^[\]]*\]|[^\s,{}]+`
/** `{1,3-4}`, `[title]`, `key=value`, a bare key, or quoted text, which is passed over. */
const OPTION = new RegExp(
  String.raw`\{([\d\s,-]+)\}|\[((?:[^[\]]|\[[^[\]]*\])+)\]|([a-z][\w-]*)(?:=(${VALUE}))?|"[^"]*"`,
  'gi',
)

const MARK_BY_KEY = new Map<string, Mark>([
  ['hl_lines', 'marked'],
  ['highlight', 'marked'],
  ['mark', 'marked'],
  ['ins', 'added'],
  ['del', 'removed'],
])

/** An info string is a few words. This keeps a freak one from taking long. */
const MAX_LENGTH = 1000

/** `text` is the info string after the language. What is not understood is ignored. */
export function readFenceOptions(text: string): FenceOptions {
  const options: FenceOptions = { ranges: [] }
  let isNumbered = false
  let firstNumber = 1
  for (const match of text.slice(0, MAX_LENGTH).matchAll(OPTION)) {
    const [, lines, bracketed, key = '', written = ''] = match
    const value = written.replace(/^(["'])(.*)\1$/s, '$2')
    const number = /^\d{1,9}\b/.exec(value)?.[0]
    if (lines) {
      options.ranges.push(...readRanges(lines, 'marked'))
    } else if (bracketed) {
      options.title = bracketed
    } else if (key === 'title' || key === 'filename') {
      options.title = value || undefined
    } else if (MARK_BY_KEY.has(key)) {
      // Starlight's `ins="text"` marks words, and not lines.
      const isWords = key !== 'hl_lines' && !/^[{\d]/.test(written)
      if (!isWords) options.ranges.push(...readRanges(value, MARK_BY_KEY.get(key)!))
    } else if (/^(?:linenums|linenos|showLineNumbers|line-numbers)$/.test(key)) {
      isNumbered = value !== 'false'
      if (number) firstNumber = Number(number)
    } else if (/^(?:startLineNumber|linenostart)$/.test(key) && number) {
      firstNumber = Number(number)
    }
  }
  if (isNumbered) options.firstNumber = firstNumber
  return options
}

function readRanges(text: string, mark: Mark): FenceOptions['ranges'] {
  return [...text.matchAll(/(\d+)(?:-(\d+))?/g)].map(([, from, to = from]) => ({
    from: Number(from),
    to: Number(to),
    mark,
  }))
}

// What the rules share while they parse one document. markdown-it calls this object `env`.
import type { Token } from 'markdown-exit/core'
import type { Heading } from '../../site/index.ts'

export interface MarkdownWarning {
  message: string
  hint?: string
  /** In the body, counting from 0 as a token's `map` does. */
  line: number
}

export interface FoundHeading extends Heading {
  opening: Token
}

export interface MarkdownEnv {
  warnings?: MarkdownWarning[]
  /** The document's headings, once they have their ids. */
  headings?: FoundHeading[]
  /** The TeX macros that the formulas so far have defined. */
  macros?: Record<string, unknown>
}

/** More warnings than this about one document would bury the other documents' warnings. */
const MAX_WARNINGS = 20

export function warn(env: MarkdownEnv, warning: MarkdownWarning): void {
  env.warnings ??= []
  if (env.warnings.length < MAX_WARNINGS) env.warnings.push(warning)
}

/** The start of a user's text, on one line, to quote in a message. */
export function abridge(text: string, length = 40): string {
  const line = text.replace(/\s+/g, ' ').trim()
  return line.length > length ? `${line.slice(0, length)}…` : line
}

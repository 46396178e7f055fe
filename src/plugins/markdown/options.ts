import type { MarkdownParser } from '../project/api.ts'

export interface MarkdownOptions {
  highlight: boolean
  /** For errors: the file, and the line of it on which the body starts. */
  file?: string
  bodyLine?: number
  /** Adds the project's markdown-it plug-ins. The body then gets a parser of its own. */
  extend?(parser: MarkdownParser): void
}

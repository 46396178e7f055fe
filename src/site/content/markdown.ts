// CommonMark with GitHub's extensions. The parser is loaded by the first page that is rendered.

export interface Heading {
  level: number
  id: string
  text: string
}

export interface MarkdownOptions {
  highlight: boolean
  /** Gives the URL to write for each relative one, in inline HTML too. */
  resolveUrl(url: string): string
  /** For errors: the file, and the line of it on which the body starts. */
  file?: string
  bodyLine?: number
}

export interface RenderedMarkdown {
  html: string
  headings: Heading[]
}

let renderer: typeof import('./renderer.ts') | undefined

export function renderMarkdown(body: string, options: MarkdownOptions): RenderedMarkdown {
  renderer ??= require('./renderer.ts') as typeof import('./renderer.ts')
  return renderer.render(body, options)
}

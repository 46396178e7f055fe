// CommonMark with GitHub's extensions. The parser is loaded by the first page that is rendered.
import { isRelative, mapUrls } from '../../html/index.ts'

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

export interface ParsedMarkdown extends RenderedMarkdown {
  hasRelativeUrl: boolean
}

let renderer: typeof import('./renderer.ts') | undefined

/** The half of the work that needs to know nothing of the site. */
export function parseMarkdown(
  body: string,
  options: Omit<MarkdownOptions, 'resolveUrl'>,
): ParsedMarkdown {
  renderer ??= require('./renderer.ts') as typeof import('./renderer.ts')
  return renderer.render(body, options)
}

export function renderMarkdown(
  body: string,
  options: MarkdownOptions,
  parsed = parseMarkdown(body, options),
): RenderedMarkdown {
  const { html, headings, hasRelativeUrl } = parsed
  return {
    html: hasRelativeUrl
      ? mapUrls(html, (url) => (isRelative(url) ? options.resolveUrl(url) : url))
      : html,
    headings,
  }
}

// CommonMark with GitHub's extensions. The parser is loaded by the first page that is rendered.
import type { Body } from '../../site/index.ts'
import type { MarkdownOptions } from './options.ts'

let renderer: typeof import('./renderer.ts') | undefined

/** It knows nothing of the site, so any thread can do it. */
export function parseMarkdown(body: string, options: MarkdownOptions): Body {
  renderer ??= require('./renderer.ts') as typeof import('./renderer.ts')
  return renderer.render(body, options)
}

// The way into the parser, which is loaded by the first text that is rendered.
import type { ParsedMarkdown, RenderOptions } from './renderer.ts'

let renderer: typeof import('./renderer.ts') | undefined

/** It knows nothing of the site, so any thread can do it. */
export function parseMarkdown(body: string, options: RenderOptions): ParsedMarkdown {
  renderer ??= require('./renderer.ts') as typeof import('./renderer.ts')
  return renderer.render(body, options)
}

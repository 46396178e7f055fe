// Gives each page the styles and scripts that the Markdown in it needs.
// It goes by the finished HTML, so it also serves a page that embeds another document's `content`.
import type { SitePlugin } from '../../../site/index.ts'

/** Each feature's outermost element starts in this way. A `<` in text would be escaped. */
const MARKER = ' class="markdown-'

export function pageSupport(): SitePlugin {
  return {
    name: 'Markdown styles',
    head(html, basePath) {
      if (!html.includes(MARKER)) return ''
      const { headFor } = require('./head.ts') as typeof import('./head.ts')
      return headFor(html, basePath)
    },
  }
}

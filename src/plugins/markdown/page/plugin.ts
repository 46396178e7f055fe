// Gives each page the styles and scripts that the Markdown in it needs, and publishes their files.
// It goes by the finished HTML, so it also serves a page that embeds another document's `content`.
import type { Site, SitePlugin } from '../../../site/index.ts'
import { bundlesIn, filesOf, type BundleName } from './browser-files.ts'

/** Each feature's outermost element starts in this way. A `<` in text would be escaped. */
const MARKER = ' class="markdown-'

export function pageSupport(site: Site): SitePlugin {
  return {
    name: 'Markdown styles',
    head(html, basePath) {
      if (!html.includes(MARKER)) return ''
      const { headFor } = require('./head.ts') as typeof import('./head.ts')
      return headFor(html, basePath)
    },
    needsOf: (text) => (typeof text === 'string' ? bundlesIn(text) : []),
    filesFor: (names) => (names as BundleName[]).flatMap((name) => filesOf(site, name)),
  }
}

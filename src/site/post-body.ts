import { VOLATILE } from '../engine/index.ts'
import { renderMarkdown, type MarkdownOptions, type RenderedMarkdown } from '../plugins/markdown/markdown.ts'
import type { SiteContext } from './context.ts'
import type { Post } from './post.ts'

/** Renders a post's Markdown. `note` gets what the result depends on, beside the post's own text. */
export function renderBody(
  site: SiteContext,
  post: Post,
  note: (key: string, fingerprint: string) => void,
): RenderedMarkdown {
  const { body, bodyLine } = post.takeText()
  const highlight = site.settings.highlight ?? false
  note('setting:site.highlight', String(highlight))
  if (post.changedMeanwhile) note(`${VOLATILE}:a file that changed during the last build`, 'used')
  const options: MarkdownOptions = {
    highlight,
    file: post.source,
    bodyLine,
    resolveUrl(url) {
      const found = site.resolveLink(post.source, url)
      note(`link:${post.source}\0${url}`, found ?? '')
      return found ?? url
    },
  }
  return renderMarkdown(body, options, site.ahead.take(post))
}

// Which pages belong in a sitemap or a search index.
import type { HtmlPage } from '../site/index.ts'

/** False for the 404 page, a page that refuses to be indexed, and one that only redirects. */
export function isIndexable({ url, html }: HtmlPage): boolean {
  if (url === '/404.html') return false
  const head = html.slice(0, html.search(/<body[\s>]|$/i))
  const refuses = (tag: string): boolean =>
    (/\bname=["']?robots\b/i.test(tag) && /\b(?:noindex|none)\b/i.test(tag)) ||
    (/\bhttp-equiv=["']?refresh\b/i.test(tag) && /\burl\s*=/i.test(tag))
  return !head.match(/<meta\b[^<>]*>/gi)?.some(refuses)
}

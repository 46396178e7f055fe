// Fits a document's body for a page that may show other documents too, with the same ids.
import { decodePercents, mapUrls } from '../../html/index.ts'
import { hash } from '../../support/index.ts'
import type { Body } from './document.ts'

const FOOTNOTE_ID =
  /(?<=<sup class="footnote-ref"><a href="#fn\d+" id=")[^"]+|(?<=<li id=")fn\d+(?=" class="footnote-item")/g

/**
 * Footnotes get ids that no other document has. Headings keep theirs, since people link to them,
 * so the document's links to its headings go to its own page, where they cannot be mistaken.
 */
export function embeddable(
  { html, headings }: Body,
  document: { path: string; url: string },
): string {
  if (!html.includes('#')) return html
  const headingIds = new Set(headings.map(({ id }) => id))
  const notes = new Set<string>()
  const suffix = `-${hash(document.path.normalize('NFC')).slice(0, 8)}`
  const renamed = html.includes('footnote-ref')
    ? html.replace(FOOTNOTE_ID, (id) => (notes.add(id), id + suffix))
    : html
  return mapUrls(renamed, (url) => {
    if (url[0] !== '#') return url
    const id = decodePercents(url.slice(1))
    return notes.has(id) ? url + suffix : headingIds.has(id) ? document.url + url : url
  })
}

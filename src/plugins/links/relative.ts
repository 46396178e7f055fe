// Finds the source that a relative URL in a document names.
import { posix } from 'node:path'
import { decodePercents, isRelative, mapUrls, splitSuffix } from '../../html/index.ts'
import type { Body } from '../../site/index.ts'

const MARKDOWN_ENDINGS = ['.md', '.markdown', '.MD']
const INDEX_FILES = [...MARKDOWN_ENDINGS, '.tsx', '.jsx', '.html'].map((ending) => `index${ending}`)

/** Replaces each relative URL in a body, in its inline HTML too. */
export function mapRelativeUrls(body: Body, map: (url: string) => string): Body {
  if (body.hasRelativeUrl === false) return body
  return { ...body, html: mapUrls(body.html, (url) => (isRelative(url) ? map(url) : url)) }
}

/**
 * Reads a relative URL as an editor or GitHub's preview does, from the source's own folder, and gives the
 * root-relative URL of the file that it names. Undefined if it names none.
 */
export function resolveRelative(
  url: string,
  source: string,
  urlOfSource: (source: string) => string | undefined,
): string | undefined {
  const [written, suffix] = splitSuffix(url)
  if (written === '' || !isRelative(url)) return undefined
  const path = posix.join(posix.dirname(source), decodePercents(written).replaceAll('\\', '/'))
  // An accented name may be stored composed or decomposed, whichever way the link has it.
  const spellings = /[^ -~]/.test(path)
    ? new Set([path, path.normalize('NFC'), path.normalize('NFD')])
    : [path]
  for (const spelling of spellings) {
    for (const candidate of sourcesNamedBy(spelling)) {
      const found = urlOfSource(candidate)
      if (found !== undefined) return found + suffix
    }
  }
  return undefined
}

function sourcesNamedBy(path: string): string[] {
  if (path.endsWith('/')) return INDEX_FILES.map((name) => path + name)
  const stem = path.replace(/\.html$/, '')
  return [
    path,
    // Other generators' sites link to b.md as `b` or `b.html`.
    ...MARKDOWN_ENDINGS.map((ending) => stem + ending),
    ...INDEX_FILES.map((name) => `${path}/${name}`),
    // What lies in the same place under public/ is published beside the source's neighbours.
    path.replace(/^pages\//, 'public/'),
  ]
}

// Finds the source that a URL in a document names.
import { posix } from 'node:path'
import {
  decodePercents,
  isRelative,
  isRootRelative,
  mapUrls,
  splitSuffix,
} from '../../html/index.ts'
import type { Body } from '../../site/index.ts'
import { DOCUMENT } from '../source/names.ts'

const MARKDOWN_ENDINGS = ['.md', '.markdown', '.MD', '.mdx']
const INDEX_FILES = [
  ...[...MARKDOWN_ENDINGS, '.tsx', '.jsx', '.html'].map((ending) => `index${ending}`),
  ...['README.md', 'readme.md', 'Readme.md', '_index.md'],
]

/**
 * Replaces each URL in a body that may be the path of a source, in its inline HTML too. With
 * `isAnyRooted`, that goes for every URL from the root.
 */
export function mapSourceUrls(body: Body, map: (url: string) => string, isAnyRooted = false): Body {
  const hasRooted = isAnyRooted && body.html.includes('="/')
  if (body.mayNameSources === false && !hasRooted) return body
  const mayBePath = (url: string): boolean =>
    isRelative(url) || (isRootRelative(url) && (isAnyRooted || DOCUMENT.test(splitSuffix(url)[0])))
  const mapPath = (url: string): string => (mayBePath(url) ? map(url) : url)
  return { ...body, html: mapUrls(body.html, mapPath, { isForPaths: true }) }
}

/** The paths in the project that a URL may mean, if it is read from `folder`. */
export function pathsNamedBy(url: string, folder: string): string[] {
  const [written] = splitSuffix(url)
  if (written === '') return []
  const path = posix.join(folder, decodePercents(written).replaceAll('\\', '/'))
  // An accented name may be stored composed or decomposed, whichever way the link has it.
  return /[^ -~]/.test(path)
    ? [...new Set([path, path.normalize('NFC'), path.normalize('NFD')])]
    : [path]
}

/** The URL of the first source that one of the paths stands for, with the link's query and fragment. */
export function urlAmong(
  paths: string[],
  link: string,
  urlOfSource: (source: string) => string | undefined,
): string | undefined {
  for (const path of paths) {
    for (const source of sourcesAt(path)) {
      const url = urlOfSource(source)
      if (url !== undefined) return url + splitSuffix(link)[1]
    }
  }
  return undefined
}

/** The sources that a path may stand for, as other generators' sites write their links. */
function* sourcesAt(path: string): Generator<string> {
  if (!path.endsWith('/')) {
    yield path
    const stem = path.replace(/\.html$/, '')
    for (const ending of MARKDOWN_ENDINGS) yield stem + ending
  }
  const folder = `${path}/`.replace(/(^|\/)(?:index\.(?:html|md)|\.)?\/+$/, '$1')
  for (const name of INDEX_FILES) yield folder + name
  // A folder's generated listing.
  yield folder || './'
  // What lies in the same place under public/ is published beside the source's neighbours.
  yield path.replace(/^pages\//, 'public/')
}

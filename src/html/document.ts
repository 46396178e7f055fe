// What is done with the URLs of a finished page.
import { isAbsolute, isRootRelative, resolveAgainst, splitSuffix } from './address.ts'
import type { UrlMapper } from './css.ts'
import { mapUrls } from './rewrite.ts'

export interface DocumentOptions {
  type: 'html' | 'xml' | 'xhtml'
  /** '' or '/repo'. */
  basePath: string
  /** With it, whole addresses inside the site count as links too. */
  baseUrl?: string
}

/** What the link check needs to know of a page. */
export interface DocumentLinks {
  /** The distinct URLs that could lead into the site, as they were written. */
  links: string[]
  /** What a fragment can point at. */
  ids: string[]
}

export interface ScannedDocument extends DocumentLinks {
  /** The hosts of its whole addresses. Only with one of these would `baseUrl` change `links`. */
  hosts: string[]
}

/** Adds the base path to each root-relative URL. */
export function finishDocument(
  text: string,
  options: DocumentOptions,
): ScannedDocument & { text: string } {
  const { basePath } = options
  return readDocument(text, options, (url) => (isRootRelative(url) ? basePath + url : url))
}

/** For a file that is published as it is. */
export function scanDocument(text: string, options: DocumentOptions): ScannedDocument {
  const { links, ids, hosts } = readDocument(text, options, (url) => url)
  return { links, ids, hosts }
}

function readDocument(
  text: string,
  options: DocumentOptions,
  map: UrlMapper,
): ScannedDocument & { text: string } {
  const urls = new Set<string>()
  const ids = new Set<string>()
  let base: string | undefined
  const collect: UrlMapper = (url) => {
    urls.add(url)
    return map(url)
  }
  const mapBase: UrlMapper = (url) => {
    base ??= url
    return map(url)
  }
  const result = mapUrls(text, collect, {
    isXml: options.type !== 'html',
    onId: (id) => ids.add(id),
    mapBase,
  })
  const links: string[] = []
  const hosts = new Set<string>()
  for (const written of urls) {
    const url = base === undefined ? written : underBase(written, base)
    if (couldBeInternal(url, options.baseUrl)) links.push(detached(url))
    const host = url[0] === 'h' ? /^https?:\/\/([^/\s]+)\//.exec(url)?.[1] : undefined
    if (host) hosts.add(host)
  }
  return { text: result, links, ids: Array.from(ids, detached), hosts: Array.from(hosts, detached) }
}

function couldBeInternal(url: string, baseUrl: string | undefined): boolean {
  if (url === '' || url === '#') return false
  return !isAbsolute(url) || (baseUrl !== undefined && url.startsWith(baseUrl))
}

/** What a URL means on a page with `<base href>`. */
function underBase(url: string, base: string): string {
  if (isAbsolute(url)) return url
  if (isAbsolute(base)) return URL.canParse(url, base) ? new URL(url, base).href : ''
  if (isRootRelative(url)) return url
  const [path] = splitSuffix(base)
  return /^[?#]/.test(url) ? path + url : path.slice(0, path.lastIndexOf('/') + 1) + url
}

/** V8 keeps a whole page in memory for as long as a slice of it lives. Flattening a joined string makes a copy. */
function detached(slice: string): string {
  return ` ${slice}`.slice(1)
}

/**
 * Makes the content of the page at `pageUrl` fit to show elsewhere: on another page, where relative URLs become
 * root-relative, or with `baseUrl` in a feed, where every URL becomes a whole address.
 */
export function absolutizeUrls(html: string, pageUrl: string, baseUrl?: string): string {
  const site = baseUrl?.replace(/\/$/, '') ?? ''
  return mapUrls(html, (url) => {
    if (url === '' || isAbsolute(url) || (url[0] === '#' && baseUrl === undefined)) return url
    return site + (isRootRelative(url) ? url : resolveAgainst(url, pageUrl))
  })
}

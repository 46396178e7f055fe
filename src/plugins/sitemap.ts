// `site.sitemap`. The format and its limits are those of https://www.sitemaps.org/protocol.html.
import {
  BASE_URL,
  LOCAL_URL,
  NO_ADDRESS,
  type HtmlPage,
  type Site,
  type SitePlugin,
} from '../site/index.ts'
import { isIndexable } from './indexable.ts'
import type { PluginOptions } from './options.ts'

const MAX_URLS = 50_000
/** 50 MB, less room for the root element. URLs are percent-encoded, so a character is a byte. */
const MAX_BYTES = 50 * 1024 * 1024 - 1024

/** What is cached with a page: false if it is left out, or else its date, if it has one. */
type Listing = false | { time?: number }

export function sitemap(site: Site, options: PluginOptions): SitePlugin | undefined {
  if (!options.sitemap) return undefined
  return {
    name: 'site.sitemap',
    extract: (page): Listing => isListed(page) && { time: page.data.date?.getTime() },
    outputs(pages, job) {
      const { baseUrl } = site.settings
      job.inputs.add(...site.settingInput(BASE_URL))
      if (baseUrl === undefined) job.warnings.push(NO_ADDRESS)
      const listed = pages.flatMap(({ url, extracted }) => {
        const listing = extracted as Listing
        if (!listing) return []
        return { url, date: listing.time === undefined ? undefined : new Date(listing.time) }
      })
      const files = sitemapFiles(listed, baseUrl ?? LOCAL_URL)
      return Object.fromEntries(files.map(({ path, text }) => [path, text]))
    },
  }
}

/** Search engines object to a listed page that refuses to be indexed, or that only redirects. */
function isListed(page: HtmlPage): boolean {
  return page.data.sitemap !== false && isIndexable(page)
}

/** `sitemap.xml` comes first. For a site too big for one file, it is an index of `sitemap-1.xml` and so on. */
export function sitemapFiles(
  pages: { url: string; date?: Date }[],
  baseUrl: string,
): { path: string; text: string }[] {
  const site = baseUrl.replace(/\/$/, '')
  const location = (url: string): string => `<loc>${escapeXml(site + url)}</loc>`
  const entries = pages
    .toSorted((a, b) => (a.url < b.url ? -1 : a.url > b.url ? 1 : 0))
    .map(
      ({ url, date }) =>
        `<url>${location(url)}${date ? `<lastmod>${w3cDate(date)}</lastmod>` : ''}</url>\n`,
    )
  const parts = inParts(entries).map((part, index) => ({
    path: `sitemap-${index + 1}.xml`,
    text: xml('urlset', part),
  }))
  if (parts.length === 1) return [{ path: 'sitemap.xml', text: parts[0]!.text }]
  const index = parts.map(({ path }) => `<sitemap>${location(`/${path}`)}</sitemap>\n`)
  return [{ path: 'sitemap.xml', text: xml('sitemapindex', index) }, ...parts]
}

function inParts(entries: string[]): string[][] {
  const parts: string[][] = [[]]
  let bytes = 0
  for (const entry of entries) {
    if (parts.at(-1)!.length === MAX_URLS || bytes + entry.length > MAX_BYTES) {
      parts.push([])
      bytes = 0
    }
    parts.at(-1)!.push(entry)
    bytes += entry.length
  }
  return parts
}

function xml(root: string, entries: string[]): string {
  const namespace = 'http://www.sitemaps.org/schemas/sitemap/0.9'
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="${namespace}">\n${entries.join('')}</${root}>\n`
}

function w3cDate(date: Date): string {
  return date
    .toISOString()
    .replace(/\.\d+Z$/, 'Z')
    .replace('T00:00:00Z', '')
}

function escapeXml(text: string): string {
  return text.replace(/[&<>]/g, (character) =>
    character === '&' ? '&amp;' : encodeURIComponent(character),
  )
}

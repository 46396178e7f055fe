// What the tests of source folders share.
import { project } from '../rig/project.ts'

/** With an address, a build has nothing to warn of. */
export const ADDRESS = ['--base-url', 'https://name.test/']

export async function built(files, args = []) {
  const site = await project(files)
  return { site, ...(await site.build([...ADDRESS, ...args])) }
}

export const pagesOf = (site) =>
  site.outputs().filter((name) => name.endsWith('.html') && name !== '404.html')

/** The outputs that are neither pages nor our own. */
export const filesOf = (site) =>
  site
    .outputs()
    .filter((name) => !/\.html$|^search-index\/|^sitemap.xml$|^assets\/tsx-pages-/.test(name))

const between = (html, start, end) =>
  html.slice(html.indexOf(start), html.indexOf(end, html.indexOf(start)))

export const articleOf = (site, page) =>
  between(site.read(`_site/${page}`), '<article', '</article>')

/** The sidebar's rows, as "title URL" or as a section's title alone. */
export function sidebarOf(site, page = 'index.html') {
  const html = between(site.read(`_site/${page}`), '<nav class="sidebar"', '</nav>')
  const rows = html.matchAll(/<a [^>]*href="([^"]*)"[^>]*>([^<]*)|<summary>([^<]*)/g)
  return Array.from(rows, ([, url, title, section]) => section ?? `${title} ${url}`)
}

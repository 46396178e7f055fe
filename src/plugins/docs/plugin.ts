// `site.docs`: gives every layout the site's title, its sidebar and the rest, as `site`.
import { urlOf, type PlannedOutput, type Site, type SitePlugin } from '../../site/index.ts'
import type { PluginOptions } from '../options.ts'
import { GeneratedPages, linkList } from '../source/generated.ts'
import { SourceFolder } from '../source/source-folder.ts'
import { nodeOf, type NavNode } from './folder-nav.ts'
import { flatten, resolveNav } from './nav.ts'
import { DocsSettings } from './settings.ts'

const ALL_PAGES = 'All pages'

export function docs(site: Site, options: PluginOptions): SitePlugin {
  const settings = site.once(DocsSettings)
  settings.options = options.docs ?? {}
  const props = { site: settings.forLayouts }
  const { nav } = settings.options

  // A sidebar that somebody wrote is checked on every build, whether or not a page is rendered.
  async function moreOutputs(): Promise<PlannedOutput[]> {
    const documents = [...site.catalog.documents.values()]
    if (nav) settings.nodes = resolveNav(site, nav, documents)
    if (nav || !site.once(SourceFolder).generator) return []

    const blog = blogNodes(site)
    const inBlog = new Set(flatten(blog).map(({ url }) => url))
    const others = documents.filter(({ url }) => !inBlog.has(url))
    const nodes = resolveNav(site, undefined, others)
    settings.nodes = inBlog.has('/') ? [...blog, ...nodes] : [...nodes, ...blog]
    return indexOfAll(site, settings.nodes)
  }

  return { name: 'site.docs', moreOutputs, layoutProps: () => props }
}

function blogNodes(site: Site): NavNode[] {
  const { posts, postsUrl, tags } = site.once(GeneratedPages)
  if (posts.length === 0) return []
  const nodes: NavNode[] = [
    { title: 'Posts', url: postsUrl, children: posts.map((post) => nodeOf(site, post)) },
  ]
  const children = tags.map(({ title, url }) => ({ title, url, children: [] }))
  if (children.length > 0) nodes.push({ title: 'Tags', url: '/tags/', children })
  return nodes
}

/** If the sidebar leaves pages out, it gets a last item that leads to a list of them all. */
async function indexOfAll(site: Site, nodes: NavNode[]): Promise<PlannedOutput[]> {
  const generated = site.once(GeneratedPages)
  const listed = new Set(['/', '/404.html', ...flatten(nodes).map(({ url }) => url)])
  const documents = [...site.catalog.documents.values()]
  if (documents.every(({ url }) => listed.has(url))) return []
  const links = documents
    .filter(({ url }) => url !== '/404.html')
    .map((one) => generated.linkTo(one))
  const planned = await generated.add('all-pages', ALL_PAGES, linkList(links))
  if (!planned) return []
  nodes.push({ title: ALL_PAGES, url: urlOf(planned.output), children: [] })
  return [planned]
}

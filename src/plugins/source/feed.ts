// The Atom feed of a source folder's latest posts, at the address that Jekyll gives it.
import { createElement as h, type Child } from '../../markup/index.ts'
import {
  absoluteUrl,
  Collections,
  identityOf,
  runBuiltIn,
  stringify,
  type Document,
  type Entry,
  type Page,
  type Site,
} from '../../site/index.ts'
import { hash } from '../../support/index.ts'
import { DocsSettings } from '../docs/settings.ts'

export const FEED = 'feed.xml'
const LENGTH = 20

export function feedPage(site: Site, posts: Document[]): Page {
  const latest = posts.slice(0, LENGTH)
  const options = { output: FEED, file: undefined, docType: 'xml', xmlDeclaration: true } as const
  return {
    output: FEED,
    source: { path: FEED, name: FEED },
    modules: [],
    variant: hash(latest.map(identityOf).join('\n')),
    render: (job) =>
      runBuiltIn(site, job, () => {
        const entries = latest.map((post) => site.once(Collections).entryOf(post))
        const title = site.once(DocsSettings).forLayouts.title ?? ''
        return stringify(feed(title, entries), { ...options, basePath: site.basePath })
      }),
  }
}

function feed(title: string, entries: Entry[]): Child {
  const dated = entries.filter(({ date }) => date)
  return h(
    'feed',
    { xmlns: 'http://www.w3.org/2005/Atom' },
    h('id', null, absoluteUrl('/')),
    h('title', null, title),
    h('author', null, h('name', null, title)),
    h('updated', null, (dated[0]?.date ?? new Date(0)).toISOString()),
    h('link', { href: absoluteUrl('/') }),
    h('link', { rel: 'self', href: absoluteUrl(`/${FEED}`) }),
    dated.map((entry) =>
      h(
        'entry',
        null,
        h('id', null, absoluteUrl(entry.url)),
        h('title', null, entry.title),
        h('updated', null, entry.date!.toISOString()),
        h('link', { href: absoluteUrl(entry.url) }),
        h('content', { type: 'html' }, entry.content),
      ),
    ),
  )
}

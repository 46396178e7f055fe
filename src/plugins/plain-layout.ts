// The layout of a document that has no other: a complete HTML page with no styles.
import { createElement as h, type Child } from '../markup/index.ts'
import type { Layout, LayoutProps, SitePlugin } from '../site/index.ts'

const PLAIN: Layout = { name: 'plain', render }

export function plainLayout(): SitePlugin {
  return { name: 'plain layout', layoutFor: () => PLAIN }
}

function render({ url, data, headings, children, entry }: LayoutProps): Child {
  const fileName = entry.source.replace(/^.*\/|\.\w+$/g, '')
  const ownTitle = typeof data.title === 'string' ? data.title : ''
  const head = [
    h('meta', { charset: 'utf-8' }),
    h('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    h('meta', { name: 'color-scheme', content: 'light dark' }),
    h('title', null, ownTitle || headings[0]?.text || (url === '/' ? 'Home' : fileName)),
  ]
  const lang = typeof data.lang === 'string' ? data.lang : 'en'
  return h('html', { lang }, h('head', null, head), h('body', null, children))
}

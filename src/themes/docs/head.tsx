// The <head> of a page in the docs theme.
import { absoluteUrl, asset, raw, type Child } from 'tsx-pages'
import { titleOf, type PageProps } from './article.tsx'

/** It runs before the first paint, so that a reader's choice of colours never flashes. */
const RESTORE_SCHEME =
  "try{const s=localStorage.getItem('docs-scheme');if(s)document.documentElement.dataset.scheme=s}catch{}"

const DESCRIPTION_LENGTH = 160

export function Head(page: PageProps): Child {
  const { url, data, entry, site } = page
  const title = titleOf(page)
  const description = descriptionOf(page)
  const address = absoluteUrl(url)
  const isShared = typeof data.image === 'string' && /^(?:https?:\/)?\//.test(data.image)
  return (
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{site.title && site.title !== title ? `${title} · ${site.title}` : title}</title>
      {description && <meta name="description" content={description} />}
      {url === '/404.html' ? (
        <meta name="robots" content="noindex" />
      ) : (
        <link rel="canonical" href={address} />
      )}
      <meta property="og:type" content={entry.date ? 'article' : 'website'} />
      <meta property="og:title" content={title} />
      {description && <meta property="og:description" content={description} />}
      <meta property="og:url" content={address} />
      {site.title && <meta property="og:site_name" content={site.title} />}
      {isShared && <meta property="og:image" content={absoluteUrl(data.image)} />}
      {site.logo ? <Linked rel="icon" path={site.logo} /> : <link rel="icon" href="data:," />}
      {site.css && <Linked rel="stylesheet" path={site.css} />}
      {raw(`<script>${RESTORE_SCHEME}</script>`)}
    </head>
  )
}

async function Linked({ rel, path }: { rel: string; path: string }): Promise<Child> {
  return <link rel={rel} href={await asset(path)} />
}

function descriptionOf({ url, data, children, site }: PageProps): string | undefined {
  if (typeof data.description === 'string') return data.description
  if (url === '/' && site.description) return site.description
  // `entry.excerpt` would parse the document a second time.
  for (const [, paragraph] of String(children)
    .slice(0, 20_000)
    .matchAll(/<p>([^]*?)<\/p>/g)) {
    const text = plainText(paragraph!)
    if (text.length <= DESCRIPTION_LENGTH && text !== '') return text
    if (text !== '')
      return `${text.slice(0, DESCRIPTION_LENGTH).replace(/ \S{0,20}$|\p{Surrogate}$/u, '')}…`
  }
  return site.description
}

const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' }

/** Markdown's own HTML has only these four references. */
function plainText(html: string): string {
  return html
    .replace(/<(annotation|sup)\b[^]*?<\/\1>|<[^<>]*>/g, '')
    .replace(/&(amp|lt|gt|quot);/g, (_, name: string) => CHARACTERS[name]!)
    .replace(/\s+/g, ' ')
    .trim()
}

import { absoluteUrl, asset, collection, type Child } from 'tsx-pages'
import { site } from '../site.ts'
import { RestoreTheme, ThemeButton } from './Theme.tsx'

interface Props {
  url: string
  title?: string
  description?: string
  /** The URL of the picture that other sites show with a link to this page. */
  preview?: string
  children?: Child
}

const menu = [
  { name: 'Posts', url: '/' },
  { name: 'Tags', url: '/tags/' },
]

const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/

/** What every page has around it. URLs are written from the site's root: the base path is added on output. */
export async function Page({ url, title, description, preview, children }: Props) {
  const about = (await collection('about.md')).map((page) => ({ name: 'About', url: page.url }))
  return (
    <html lang={site.language} dir={RIGHT_TO_LEFT.test(site.language) ? 'rtl' : 'ltr'}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title ? `${title} · ${site.title}` : site.title}</title>
        <meta name="description" content={description || site.description} />
        <meta property="og:title" content={title ?? site.title} />
        {preview && <meta property="og:image" content={absoluteUrl(preview)} />}
        <link rel="icon" href="/favicon.svg" type="image/svg+xml" />
        <link rel="alternate" href="/feed.xml" type="application/atom+xml" title={site.title} />
        <RestoreTheme />
        <link rel="stylesheet" href={await asset('styles/site.css')} />
      </head>
      <body>
        <header class="masthead">
          <a class="brand" href="/">
            <img src="/favicon.svg" alt="" width="28" height="28" />
            {site.title}
          </a>
          <nav aria-label="Site">
            {[...menu, ...about].map((item) => (
              <a href={item.url} aria-current={item.url === url ? 'page' : undefined}>
                {item.name}
              </a>
            ))}
            <ThemeButton />
          </nav>
        </header>
        <main>{children}</main>
        <footer class="colophon">
          <span>{site.title}, built with tsx-pages.</span>
          <a href="/feed.xml">Feed</a>
        </footer>
      </body>
    </html>
  )
}

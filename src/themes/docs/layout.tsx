// The docs theme: a header, a sidebar, the document and its contents. browser/ has the style sheet
// and the script, which a page gets because of the class on its <html>.
import { asset, render, type Child, type DocsOptions, type LayoutProps } from 'tsx-pages'
import { Search } from '../../plugins/index.ts'
import { Article, Contents, PageFooter } from './article.tsx'
import { Head } from './head.tsx'
import { Icon } from './icons.tsx'
import { isRightToLeft, wordsFor, type Words } from './languages.ts'
import { Sidebar } from './sidebar.tsx'
import { placeIn } from './tree.ts'

/**
 * The docs theme. A source folder gets it by itself, and any other project can make it a layout.
 *
 * @example
 * // pages/_layout.tsx
 * export { default } from 'tsx-pages/docs'
 */
export function DocsLayout(props: LayoutProps): Child {
  // A layout that wraps this one may pass it elements of its own, async ones too.
  return render(props.children).then((text) => <Page {...props} children={text} />)
}

/** Its `children` is the document's HTML. */
function Page(props: LayoutProps): Child {
  const { url, data, headings, site } = props
  const language = typeof data.lang === 'string' ? data.lang : (site.language ?? 'en')
  const words = wordsFor(language)
  const place = placeIn(site.nav ?? [], url)
  const hasSidebar = place.tree.pages.length > 1
  const page = { ...props, place, words }
  return (
    <html class="docs-theme" lang={language} dir={isRightToLeft(language) ? 'rtl' : undefined}>
      <Head {...page} />
      <body>
        <a class="skip-link" href="#_content">
          {words.skip}
        </a>
        <Header site={site} words={words} hasMenu={hasSidebar} />
        <div class="columns">
          {hasSidebar && <Sidebar place={place} words={words} />}
          <main id="_content">
            <Article {...page} />
            <PageFooter {...page} />
          </main>
          <Contents headings={headings} words={words} />
        </div>
      </body>
    </html>
  )
}

function Header({
  site,
  words,
  hasMenu,
}: {
  site: DocsOptions
  words: Words
  hasMenu: boolean
}): Child {
  return (
    <header class="top-bar">
      {hasMenu && (
        <button type="button" class="menu-button" popovertarget="_menu" aria-label={words.menu}>
          <Icon name="menu" />
        </button>
      )}
      <a class="site-title" href="/">
        {site.logo && <Logo path={site.logo} />}
        <span>{site.title ?? words.home}</span>
      </a>
      <Search label={words.search} optional />
      <button type="button" class="scheme-button" aria-label={words.scheme}>
        <Icon name="scheme" />
      </button>
    </header>
  )
}

async function Logo({ path }: { path: string }): Promise<Child> {
  return <img src={await asset(path)} alt="" />
}

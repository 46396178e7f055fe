// The middle of a page in the docs theme: the document, what follows it, and its table of contents.
import { raw, type Child, type Heading, type LayoutProps } from 'tsx-pages'
import type { Words } from './languages.ts'
import { MAX_ROWS, type Node, type Place } from './tree.ts'

export interface PageProps extends LayoutProps {
  place: Place
  words: Words
}

/** A page that has no title of its own goes by its name in the sidebar. */
export function titleOf({ url, data, headings, entry, place, site }: PageProps): string {
  const isTitled = (data.title && url !== '/') || headings[0]?.level === 1
  if (isTitled) return data.title || headings[0]!.text
  return (url === '/' ? site.title : place.node?.title) ?? entry.title
}

export function Article(page: PageProps): Child {
  const { entry, place, words } = page
  const html = withTitleFirst(String(page.children), page.headings)
  const trail = place.trail.slice(0, -1)
  // The sidebar shows only a part of a long list, so the page that the list is under shows it all.
  const below = place.node && page.url !== '/' ? place.node.children : place.tree.top
  const isIndex = place.node !== undefined && (html.trim() === '' || below.length > MAX_ROWS)
  return (
    <>
      {trail.length > 0 && (
        <nav class="trail" aria-label={words.trail}>
          {trail.map(({ title, url }) => (url ? <a href={url}>{title}</a> : <span>{title}</span>))}
        </nav>
      )}
      <article class="prose">
        {entry.day && (
          <p class="dateline">
            <time datetime={entry.day}>{words.day(entry.day)}</time> <Tags {...page} />
          </p>
        )}
        {!/<h1[\s>]/.test(html) && <h1>{titleOf(page)}</h1>}
        {raw(withControls(html, words))}
        {isIndex && !html.includes('<ul class="listing">') && (
          <Listing nodes={below} words={words} />
        )}
      </article>
    </>
  )
}

/** A book's chapter often opens with its title at level 2. Every heading then moves up. */
function withTitleFirst(html: string, [first, ...others]: Heading[]): string {
  if (!first || first.level === 1 || others.some(({ level }) => level <= first.level)) return html
  const opening = html.slice(0, html.indexOf(`<h${first.level}`))
  if (opening.replace(/<!--[^]*?-->|<\/?[ap]\b[^<>]*>/g, '').trim() !== '' || /<h1[\s>]/.test(html))
    return html
  return html.replace(
    /(<\/?h)([2-6])(?=[\s>])/g,
    (_, start, level) => start + Math.max(1, level - first.level + 1),
  )
}

/** Gives headings their links, and lets the keyboard scroll what may be too wide. */
function withControls(html: string, words: Words): string {
  return html
    .replace(
      /(<h[2-6] (?:[^<>]* )?id="([^"<>]+)"[^<>]*>.*?)(<\/h[2-6]>)/g,
      `$1<a class="heading-link" href="#$2" aria-label="${words.link}"></a>$3`,
    )
    .replace(/<(pre|table)(?=[\s>])(?![^<>]*tabindex)/g, '<$1 tabindex="0"')
    .replace(
      /<input (?=[^<>]*\bdisabled)(?=[^<>]*type="checkbox")/g,
      `<input aria-label="${words.task}" `,
    )
}

function Listing({ nodes, words }: { nodes: Node[]; words: Words }): Child {
  const linked = nodes.filter(({ target }) => target !== undefined && target !== '/')
  if (linked.length === 0) return null
  return (
    <nav aria-label={words.section}>
      <ul class="listing">
        {linked.map(({ title, target }) => (
          <li>
            <a href={target}>{title}</a>
          </li>
        ))}
      </ul>
    </nav>
  )
}

/** A tag is a link if the sidebar has a page for it under /tags/. */
function Tags({ data, place }: PageProps): Child {
  const { tags = [] } = data
  const written: unknown[] =
    typeof tags === 'string' ? tags.split(tags.includes(',') ? ',' : /\s/) : [tags].flat()
  const pages = place.tree.byUrl.get('/tags/')?.children ?? []
  return written.flatMap((tag) => {
    const name = typeof tag === 'object' ? '' : String(tag).trim()
    const url = pages.find(({ title }) => title.toLowerCase() === name.toLowerCase())?.url
    if (name === '') return []
    return url ? (
      <a class="tag" href={url}>
        {name}
      </a>
    ) : (
      <span class="tag">{name}</span>
    )
  })
}

export function PageFooter({ entry, site, place, words }: PageProps): Child {
  const { source } = entry
  const isFile = /\.(?:md|markdown|mdx)$/i.test(source)
  const updated = isFile ? entry.updated?.toISOString().slice(0, 10) : undefined
  const editUrl =
    isFile && site.editUrl && site.editUrl + source.split('/').map(encodeURIComponent).join('/')
  const { previous, next } = place
  return (
    <footer class="page-footer">
      {(editUrl || updated) && (
        <p>
          {editUrl && <a href={editUrl}>{words.edit}</a>}
          {updated && (
            <span>
              {words.updated} <time datetime={updated}>{words.day(updated)}</time>
            </span>
          )}
        </p>
      )}
      {(previous || next) && (
        <nav class="pager" aria-label={`${words.previous}, ${words.next}`}>
          {previous && (
            <a href={previous.url} rel="prev">
              <small>{words.previous}</small> {previous.title}
            </a>
          )}
          {next && (
            <a href={next.url} rel="next">
              <small>{words.next}</small> {next.title}
            </a>
          )}
        </nav>
      )}
    </footer>
  )
}

export function Contents({ headings, words }: { headings: Heading[]; words: Words }): Child {
  const [first, ...others] = headings
  const isTitle = first?.level === 1 || others.every(({ level }) => level > first!.level)
  const sections = (isTitle ? others : headings).filter(({ text }) => text !== '')
  const top = Math.min(...new Set(sections.map(({ level }) => level)))
  const shown = sections.filter(({ level }) => level <= top + 1)
  if (shown.length < 2) return null
  return (
    <nav class="contents" aria-label={words.contents}>
      <details>
        <summary>{words.contents}</summary>
        <ul>
          {shown.map(({ level, id, text }) => (
            <li class={level > top ? 'inner' : undefined}>
              <a href={`#${id}`}>{text}</a>
            </li>
          ))}
        </ul>
      </details>
    </nav>
  )
}

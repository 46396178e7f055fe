import { image, neighbors, type Entry, type Heading, type LayoutProps } from 'tsx-pages'
import { Page } from '../../components/Page.tsx'
import { PostDate, Tags } from '../../components/PostList.tsx'
import { Title } from '../../components/Title.tsx'
import { describe, POSTS } from '../../posts.ts'

function Contents({ headings }: { headings: Heading[] }) {
  const sections = headings.filter(({ level }) => level === 2)
  if (sections.length < 2) return null
  return (
    <nav class="contents" aria-label="On this page">
      <p class="eyebrow">On this page</p>
      <ol>
        {sections.map(({ id, text }) => (
          <li>
            <a href={`#${id}`}>{text}</a>
          </li>
        ))}
      </ol>
    </nav>
  )
}

async function Neighbors({ url }: { url: string }) {
  const { previous: newer, next: older } = await neighbors(url, POSTS, { sort: '-date' })
  if (!newer && !older) return null
  return (
    <nav class="neighbors" aria-label="More posts">
      {older ? (
        <a href={older.url} rel="prev">
          <small>Older</small> {older.title}
        </a>
      ) : null}
      {newer ? (
        <a href={newer.url} rel="next">
          <small>Newer</small> {newer.title}
        </a>
      ) : null}
    </nav>
  )
}

/** `cover` in the front matter is a picture beside the post, or the address of one elsewhere. */
async function coverOf({ data, source }: Entry) {
  if (typeof data.cover !== 'string' || data.cover === '') return {}
  if (/^https?:/.test(data.cover)) return { cover: { src: data.cover }, preview: data.cover }
  const cover = await image(data.cover, { from: source, sizes: '(max-width: 44rem) 100vw, 44rem' })
  const preview = await image(data.cover, { from: source, widths: [1200], format: 'jpeg' })
  return { cover, preview: preview.src }
}

export default async function PostLayout({ url, entry, data, headings, children }: LayoutProps) {
  const { cover, preview } = await coverOf(entry)
  return (
    <Page url={url} title={entry.title} description={describe(entry)} preview={preview}>
      <article class="post">
        <header class="heading">
          <p class="eyebrow">
            <PostDate post={entry} />
          </p>
          <Title title={entry.title} headings={headings} />
          {data.description ? <p class="lede">{String(data.description)}</p> : null}
          <Tags post={entry} />
          {cover && <img class="cover" {...cover} alt="" />}
        </header>
        <Contents headings={headings} />
        <div class="prose">{children}</div>
      </article>
      <Neighbors url={url} />
    </Page>
  )
}

import type { Heading, LayoutProps } from 'tsx-pages'
import { Page } from '../../components/Page.tsx'
import { PostDate, Tags } from '../../components/PostList.tsx'
import { toPost } from '../../posts.ts'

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

export default function PostLayout({ url, data, headings, children }: LayoutProps) {
  const { title, description, date, tags } = toPost({ url, data })
  return (
    <Page url={url} title={title} description={description}>
      <article class="post">
        <header class="heading">
          <p class="eyebrow">
            <PostDate date={date} />
          </p>
          <h1>{title}</h1>
          {description ? <p class="lede">{description}</p> : null}
          <Tags tags={tags} />
        </header>
        <Contents headings={headings} />
        <div class="prose">{children}</div>
      </article>
    </Page>
  )
}

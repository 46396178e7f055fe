import type { LayoutProps } from 'tsx-pages'
import { Page } from '../components/Page.tsx'
import { Title } from '../components/Title.tsx'
import { describe } from '../posts.ts'

/** Wraps each Markdown page that has no nearer _layout.tsx. */
export default function Layout({ url, entry, headings, children }: LayoutProps) {
  return (
    <Page url={url} title={entry.title} description={describe(entry)}>
      <header class="heading">
        <Title title={entry.title} headings={headings} />
      </header>
      <div class="prose">{children}</div>
    </Page>
  )
}

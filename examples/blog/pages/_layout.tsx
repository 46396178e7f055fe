import type { Child, Entry } from 'tsx-pages'
import { Page } from '../components/Page.tsx'

/** Wraps each Markdown page that has no nearer _layout.tsx. */
export default function Layout({ url, data, children }: { url: string; data: Entry['data']; children: Child }) {
  const title = String(data.title ?? '')
  return (
    <Page url={url} title={title} description={String(data.description ?? '')}>
      {title ? (
        <header class="heading">
          <h1>{title}</h1>
        </header>
      ) : null}
      <div class="prose">{children}</div>
    </Page>
  )
}

import type { LayoutProps } from 'tsx-pages'
import { Page } from '../components/Page.tsx'

/** Wraps each Markdown page that has no nearer _layout.tsx. */
export default function Layout({ url, data, children }: LayoutProps) {
  const { title, description } = data
  return (
    <Page url={url} title={title} description={description}>
      {title ? (
        <header class="heading">
          <h1>{title}</h1>
        </header>
      ) : null}
      <div class="prose">{children}</div>
    </Page>
  )
}

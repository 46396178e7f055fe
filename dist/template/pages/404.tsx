import type { PageProps } from 'tsx-pages'
import { Page } from '../components/Page.tsx'

export default function NotFound({ url }: PageProps) {
  return (
    <Page url={url} title="Not found">
      <header class="hero">
        <p class="eyebrow">404</p>
        <h1>
          There is <em>no page here.</em>
        </h1>
        <p class="lede">
          It may have moved. Try <a href="/">the list of posts</a>.
        </p>
      </header>
    </Page>
  )
}

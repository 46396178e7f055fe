import type { PageProps } from 'tsx-pages'
import { Page } from '../../components/Page.tsx'
import { allTags } from '../../tags.ts'

export default async function TagIndex({ url }: PageProps) {
  const tags = await allTags()
  return (
    <Page url={url} title="Tags">
      <header class="heading">
        <h1>Tags</h1>
      </header>
      <ul class="tags large">
        {tags.map(({ slug, name, count }) => (
          <li>
            <a href={`/tags/${slug}/`}>
              {name} <small>{count}</small>
            </a>
          </li>
        ))}
      </ul>
    </Page>
  )
}

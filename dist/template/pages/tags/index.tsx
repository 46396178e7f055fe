import type { PageProps } from 'tsx-pages'
import { Page } from '../../components/Page.tsx'
import { allTags } from '../../posts.ts'

export default async function TagIndex({ url }: PageProps) {
  const tags = [...(await allTags())].sort(([a], [b]) => a.localeCompare(b))
  return (
    <Page url={url} title="Tags">
      <header class="heading">
        <h1>Tags</h1>
      </header>
      <ul class="tags large">
        {tags.map(([slug, { name, posts }]) => (
          <li>
            <a href={`/tags/${slug}/`}>
              {name} <small>{posts.length}</small>
            </a>
          </li>
        ))}
      </ul>
    </Page>
  )
}

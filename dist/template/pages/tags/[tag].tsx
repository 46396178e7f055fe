import type { PageProps } from 'tsx-pages'
import { Page } from '../../components/Page.tsx'
import { PostList } from '../../components/PostList.tsx'
import { posts } from '../../posts.ts'
import { allTags } from '../../tags.ts'

/** Each object makes one page, and comes back to it as `params`. */
export async function routes() {
  return (await allTags()).map(({ slug, name }) => ({ tag: slug, name }))
}

export default async function TagPage({ url, params: { tag, name } }: PageProps) {
  return (
    <Page url={url} title={`Posts tagged ${name}`}>
      <header class="heading">
        <p class="eyebrow">Tagged</p>
        <h1>{name}</h1>
      </header>
      <PostList posts={await posts({ where: { tagSlugs: tag } })} />
    </Page>
  )
}

import type { PageProps } from 'tsx-pages'
import { Page } from '../../components/Page.tsx'
import { PostList } from '../../components/PostList.tsx'
import { allTags } from '../../posts.ts'

/** Each object makes one page, and comes back to it as `params`. */
export async function routes() {
  return [...(await allTags()).keys()].map((tag) => ({ tag }))
}

export default async function TagPage({ url, params }: PageProps<{ tag: string }>) {
  const { name, posts } = (await allTags()).get(params.tag)!
  return (
    <Page url={url} title={`Posts tagged ${name}`}>
      <header class="heading">
        <p class="eyebrow">Tagged</p>
        <h1>{name}</h1>
      </header>
      <PostList posts={posts} />
    </Page>
  )
}

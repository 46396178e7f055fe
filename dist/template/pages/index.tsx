import type { PageProps } from 'tsx-pages'
import { Page } from '../components/Page.tsx'
import { PostList } from '../components/PostList.tsx'
import { posts } from '../posts.ts'
import { site } from '../site.ts'

export default async function Home({ url }: PageProps) {
  return (
    <Page url={url}>
      <header class="hero">
        <h1>
          Plain files in, <em>a fast site out.</em>
        </h1>
        <p class="lede">{site.description} Change any file, and this page follows.</p>
      </header>
      <PostList posts={await posts()} />
    </Page>
  )
}

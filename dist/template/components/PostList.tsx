import { type Post, tagSlug } from '../posts.ts'
import { site } from '../site.ts'

export function PostDate({ date }: { date?: Date }) {
  if (!date) return null
  const text = date.toLocaleDateString(site.language, { dateStyle: 'medium' })
  return <time datetime={date.toISOString().slice(0, 10)}>{text}</time>
}

export function Tags({ tags }: { tags: string[] }) {
  if (tags.length === 0) return null
  return (
    <ul class="tags">
      {tags.map((tag) => (
        <li>
          <a href={`/tags/${tagSlug(tag)}/`}>{tag}</a>
        </li>
      ))}
    </ul>
  )
}

export function PostList({ posts }: { posts: Post[] }) {
  return (
    <ol class="posts">
      {posts.map((post) => (
        <li>
          <PostDate date={post.date} />
          <div>
            <h2>
              <a href={post.url}>{post.title}</a>
            </h2>
            {post.description ? <p>{post.description}</p> : null}
            <Tags tags={post.tags} />
          </div>
        </li>
      ))}
    </ol>
  )
}

import type { Entry } from 'tsx-pages'
import { site } from '../site.ts'
import { tagsOf } from '../tags.ts'

const dayFormat = new Intl.DateTimeFormat(site.language, { dateStyle: 'medium' })

export function PostDate({ post: { day } }: { post: Entry }) {
  return day ? <time datetime={day}>{dayFormat.format(new Date(day))}</time> : null
}

export function Tags({ post }: { post: Entry }) {
  const tags = tagsOf(post)
  if (tags.length === 0) return null
  return (
    <ul class="tags">
      {tags.map(({ slug, name }) => (
        <li>
          <a href={`/tags/${slug}/`}>{name}</a>
        </li>
      ))}
    </ul>
  )
}

export function PostList({ posts }: { posts: Entry[] }) {
  return (
    <ol class="posts">
      {posts.map((post) => (
        <li>
          <PostDate post={post} />
          <div>
            <h2>
              <a href={post.url}>{post.title}</a>
            </h2>
            {post.data.description ? <p>{String(post.data.description)}</p> : null}
            <Tags post={post} />
          </div>
        </li>
      ))}
    </ol>
  )
}

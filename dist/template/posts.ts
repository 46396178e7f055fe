import { collection, type Entry } from 'tsx-pages'

export interface Post {
  url: string
  title: string
  description: string
  date?: Date
  tags: string[]
}

/** A post's front matter, with a fallback for whatever it leaves out. */
export function toPost({ url, data }: Pick<Entry, 'url' | 'data'>): Post {
  return {
    url,
    title: data.title ?? 'Untitled',
    description: String(data.description ?? ''),
    date: data.date,
    tags: [data.tags ?? []].flat().map(String),
  }
}

/** Every post, the newest first. */
export async function allPosts(): Promise<Post[]> {
  const posts = (await collection('posts/**/*.md')).map(toPost)
  return posts.sort((a, b) => Number(b.date ?? 0) - Number(a.date ?? 0))
}

/** A tag as it stands in an address: "Static Sites" is `static-sites`, and "C#" is `c-23`. */
export function tagSlug(tag: string): string {
  const words = tag.normalize().trim().toLowerCase().replace(/\s+/g, '-')
  return words.replace(/[^\p{L}\p{M}\p{N}-]/gu, (symbol) => `-${symbol.codePointAt(0)?.toString(16)}`) || '-'
}

/** Every tag with its posts, by its slug. */
export async function allTags(): Promise<Map<string, { name: string; posts: Post[] }>> {
  const tags = new Map<string, { name: string; posts: Post[] }>()
  for (const post of await allPosts()) {
    for (const name of post.tags) {
      const tag = tags.get(tagSlug(name)) ?? { name, posts: [] }
      if (tag.posts.at(-1) !== post) tag.posts.push(post)
      tags.set(tagSlug(name), tag)
    }
  }
  return tags
}

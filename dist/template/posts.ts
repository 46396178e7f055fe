import { collection, type Entry, type Query } from 'tsx-pages'

export const POSTS = 'posts/**/*.md'

/** The posts, the newest first. A page is built again only if its own list, or what it shows, changes. */
export function posts(query: Query<undefined> = {}): Promise<Entry[]> {
  return collection(POSTS, { sort: '-date', ...query })
}

/** A post's own description, or else its first paragraph. */
export function describe(post: Entry): string {
  return String(post.data.description ?? post.excerpt)
}

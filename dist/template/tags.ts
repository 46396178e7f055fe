import { collection, type Entry, type Plugin } from 'tsx-pages'
import { POSTS } from './posts.ts'

export interface Tag {
  name: string
  slug: string
}

/** A tag as it stands in an address: "Static Sites" is `static-sites`, and "C#" is `c-23`. */
function slugOf(name: string): string {
  const words = name.normalize().toLowerCase().replace(/\s+/g, '-')
  return words.replace(/[^\p{L}\p{M}\p{N}-]/gu, (symbol) => `-${symbol.codePointAt(0)?.toString(16)}`)
}

/** Reads `tags: [a, b]` and `Tags: a, b` alike. It adds `tagSlugs`, which a query can match. */
export const tidyTags: Plugin = {
  name: 'tidy tags',
  document({ data }) {
    const written: unknown = data.tags ?? data.Tags
    const items = typeof written === 'string' ? written.split(',') : [written].flat()
    const names = items.map((item) => String(item ?? '').trim()).filter((name) => name !== '')
    const tags = names.filter((name, at) => names.map(slugOf).indexOf(slugOf(name)) === at)
    return { data: { ...data, tags, tagSlugs: tags.map(slugOf) } }
  },
}

export function tagsOf({ data }: Entry): Tag[] {
  const slugs: string[] = data.tagSlugs ?? []
  return slugs.map((slug, at) => ({ slug, name: data.tags[at] }))
}

/** Every tag with its number of posts, in the order of their slugs. */
export async function allTags(): Promise<(Tag & { count: number })[]> {
  const tags = new Map<string, Tag & { count: number }>()
  for (const tag of (await collection(POSTS)).flatMap(tagsOf)) {
    const { name, count } = tags.get(tag.slug) ?? { name: tag.name, count: 0 }
    tags.set(tag.slug, { slug: tag.slug, name, count: count + 1 })
  }
  return [...tags.values()].sort((a, b) => a.slug.localeCompare(b.slug))
}

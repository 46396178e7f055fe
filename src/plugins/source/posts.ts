// Which of a source folder's documents are posts, and their tags.
import { Fields, type Document, type FrontMatter, type Site } from '../../site/index.ts'
import { compareText, hash } from '../../support/index.ts'
import { asTexts } from './config-file.ts'

const POST_NAME =
  /(?:^|\/)(?:_?posts|_drafts|blog|news)\/|(?:^|\/)\d{4}-\d\d-\d\d[^/]*(?:\/index\.\w+)?$/

/** A post has a date, and is in a folder for posts or has the date in its name. Newest first. */
export function postsOf(site: Site, documents: Document[]): Document[] {
  const fields = site.once(Fields)
  const timeOf = (post: Document): number => fields.date(post)?.getTime() ?? Number.MAX_SAFE_INTEGER
  return documents
    .filter(({ source }) => source.outputFor && POST_NAME.test(source.name))
    .filter((document) => fields.date(document) ?? document.source.name.includes('_drafts/'))
    .sort((a, b) => timeOf(b) - timeOf(a) || compareText(b.path, a.path))
}

export interface Tag {
  title: string
  slug: string
  posts: Document[]
}

/** Tags that differ only by case are one. */
export function tagsOf(posts: Document[]): Tag[] {
  const tags = new Map<string, Tag>()
  for (const post of posts) {
    for (const title of tagsIn(post.sharedData)) {
      const key = title.toLowerCase()
      if (!tags.has(key)) tags.set(key, { title, slug: slugOf(key), posts: [] })
      const tagged = tags.get(key)!.posts
      if (tagged.at(-1) !== post) tagged.push(post)
    }
  }
  return [...tags].sort(([a], [b]) => compareText(a, b)).map(([, tag]) => tag)
}

/** One text is split at its commas or, as Jekyll does, at its spaces. */
export function tagsIn({ tags, tag }: FrontMatter): string[] {
  const listed =
    typeof tags === 'string' ? tags.split(tags.includes(',') ? ',' : /\s/) : asTexts(tags)
  return [...listed, ...asTexts(tag)].map((title) => title.trim()).filter(Boolean)
}

/** C, C# and C++ must not share an address, so a tag that loses a character gets a hash. */
function slugOf(tag: string): string {
  const slug = tag
    .normalize('NFC')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
  if (slug === tag.replaceAll(' ', '-') && slug.length <= 60) return slug
  return `${[...slug].slice(0, 40).join('') || 'tag'}-${hash(tag).replace(/\W|_/g, '').slice(0, 6).toLowerCase()}`
}

// The pages that a source folder gets without writing them: a listing for each folder with no
// index, the lists of its posts, a feed and a 404 page. Each gives way to a page of the site's own.
import { escapeAttribute, escapeText } from '../../markup/index.ts'
import {
  Fields,
  pageOutput,
  urlOf,
  type Body,
  type Document,
  type Job,
  type PlannedOutput,
  type Site,
} from '../../site/index.ts'
import { folderOf, foldersAbove, hash } from '../../support/index.ts'
import { nameInWords, navOfFolder } from '../docs/folder-nav.ts'
import { feedPage, FEED } from './feed.ts'
import { pathIn } from './names.ts'
import { POSTS_FOLDER } from './generators/jekyll-urls.ts'
import { postsOf, tagsOf, type Tag } from './posts.ts'
import { SourceFolder } from './source-folder.ts'

const POSTS_SETTING = 'the list of posts'
const FEED_SETTING = 'whether the site has a feed'

/** A row of a list. */
export interface Link {
  title: string
  url: string
  day?: string
}

export class GeneratedPages {
  /** Newest first. */
  posts: Document[] = []
  /** The list of all the posts. Unset if there is none. */
  postsUrl: string | undefined
  /** Those that have a page. */
  tags: (Tag & { url: string })[] = []
  #hasFeed = false
  #postList = ''
  readonly #site: Site
  readonly #planned = new Map<string, PlannedOutput>()

  constructor(site: Site) {
    this.#site = site
  }

  async all(): Promise<PlannedOutput[]> {
    const site = this.#site
    const documents = [...site.catalog.documents.values()]
    this.posts = postsOf(site, documents)
    if (this.posts.length > 0) await this.#addPostLists()
    site.defineSetting(POSTS_SETTING, hash(this.#postList))
    site.defineSetting(FEED_SETTING, String(this.#hasFeed))
    await this.#addListings(documents)
    const notFound =
      '<p>There is no page at this address. Try the search, or the <a href="/">front page</a>.</p>'
    await this.add('404', 'Page not found', notFound)
    return [...this.#planned.values()]
  }

  /** Jekyll's themes list the posts under a page whose layout is `home`. */
  withPosts(body: Body, { sharedData }: Document, job: Job): Body {
    if (sharedData.layout !== 'home') return body
    job.inputs.add(...this.#site.settingInput(POSTS_SETTING))
    return { ...body, html: body.html + this.#postList }
  }

  feedLink(basePath: string, job: Job): string {
    job.inputs.add(...this.#site.settingInput(FEED_SETTING))
    return this.#hasFeed
      ? `<link rel="alternate" type="application/atom+xml" href="${basePath}/${FEED}"/>`
      : ''
  }

  /** Plans a document with this HTML for its body. Undefined if its address is taken. */
  async add(route: string, title: string, html: string): Promise<PlannedOutput | undefined> {
    const site = this.#site
    const output = pageOutput(route)
    if (!this.#isFree(output)) return undefined
    const { folder } = site.once(SourceFolder).generator!
    const source = {
      // A listing's path is its folder's, so that a link to the folder finds it.
      path: pathIn(folder, output.replace(/index\.html$/, '')) || './',
      name: `${route}.md`,
      text: `---\ntitle: ${JSON.stringify(title)}\n---\n${html}\n`,
    }
    const { format } = site.plugins.find((plugin) => plugin.format?.matches(source))!
    const [planned] = await format!.outputsOf(source)
    this.#planned.set(output, planned!)
    return planned
  }

  linkTo(document: Document): Link {
    const fields = this.#site.once(Fields)
    return { title: fields.title(document), url: document.url, day: fields.day(document) }
  }

  #isFree(output: string): boolean {
    const { catalog, engine } = this.#site
    const isRules = engine.providers.some((provider) =>
      provider.writes?.(this.#site.pathOf(output)),
    )
    return catalog.claims.isFree(output) && !this.#planned.has(output) && !isRules
  }

  async #addPostLists(): Promise<void> {
    const listOf = (posts: Document[]): string => linkList(posts.map((post) => this.linkTo(post)))
    this.#postList = listOf(this.posts)
    const folders = new Set(this.posts.map(({ source }) => source.name.split('/')[0]!))
    const [only = ''] = folders.size === 1 ? folders : []
    // A blog with no front page gets the list there.
    for (const route of [
      'index',
      ...(/^[^_.]+$/.test(only) ? [`${only}/index`] : []),
      'posts/index',
    ]) {
      const planned = await this.add(route, 'Posts', this.#postList)
      if (!planned) continue
      this.postsUrl = urlOf(planned.output)
      break
    }

    const tags = this.#isFree('tags/index.html') ? tagsOf(this.posts) : []
    for (const tag of tags) {
      const planned = await this.add(`tags/${tag.slug}/index`, tag.title, listOf(tag.posts))
      if (planned) this.tags.push({ ...tag, url: urlOf(planned.output) })
    }
    if (this.tags.length > 0) await this.add('tags/index', 'Tags', linkList(this.tags))

    this.#hasFeed = this.#isFree(FEED)
    if (this.#hasFeed) this.#planned.set(FEED, feedPage(this.#site, this.posts))
  }

  async #addListings(documents: Document[]): Promise<void> {
    const site = this.#site
    const { generator } = site.once(SourceFolder)
    const pages = documents.filter(
      ({ source }) => source.outputFor && !POSTS_FOLDER.test(source.name),
    )
    const names = pages.map(({ source }) => source.name)
    const hasFrontPage = generator!.frontPage?.() !== undefined
    const withIndex = new Set(
      names.filter((name) => /(?:^|\/)(?:_?index|readme)\.\w+$/i.test(name)).map(folderOf),
    )
    // Inner folders come first, so that the listing above each one can link to it.
    const folders = [...foldersAbove(names)].sort((a, b) => b.length - a.length)
    const listings: Document[] = []
    for (const folder of hasFrontPage ? folders : [...folders, '']) {
      const route = folder === '' ? 'index' : `${folder}/index`
      if ((folder !== '' && withIndex.has(folder)) || !this.#isFree(pageOutput(route))) continue
      const items = navOfFolder(site, [...pages, ...listings], folder).children
      const links = items.flatMap(({ title, url, document }) =>
        url === undefined ? [] : { title, url, day: document && this.linkTo(document).day },
      )
      const title = folder === '' ? (generator!.docs?.title ?? 'Home') : nameInWords(folder)
      const planned = await this.add(route, title, linkList(links))
      if (planned && 'document' in planned) listings.push(planned.document!)
    }
  }
}

/** It is HTML on one line, so that nothing in a title can be taken for Markdown. */
export function linkList(links: Link[]): string {
  const rows = links.map(({ title, url, day }) => {
    const time = day ? ` <time datetime="${day}">${day}</time>` : ''
    return `<li><a href="${escapeAttribute(url)}">${escapeText(title.replace(/\s+/g, ' '))}</a>${time}</li>`
  })
  return `<ul class="listing">${rows.join('')}</ul>`
}

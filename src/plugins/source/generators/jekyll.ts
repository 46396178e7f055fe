// Jekyll, as GitHub Pages runs it: reads _config.yml. Its layouts and plug-ins never run.
import { posix } from 'node:path'
import type { Document, FrontMatter, Site } from '../../../site/index.ts'
import { compareText, isAtOrIn } from '../../../support/index.ts'
import {
  asList,
  asTable,
  asText,
  asTexts,
  ConfigFile,
  escapeRegExp,
  type Table,
} from '../config-file.ts'
import type { FoundNavItem, Generator, Reader } from '../generator.ts'
import { indexesAmong, pathIn } from '../names.ts'
import { jekyllOutput, postDate, POST, POSTS_FOLDER, type Collection } from './jekyll-urls.ts'

export const jekyll: Reader = { signs: ['_config.yml', '_config.yaml', '_posts'], read }

const DEFAULT_EXCLUDES = ['Gemfile', 'gemfiles/', 'vendor/']
/** GitHub Pages makes pages of these only if they have front matter, or are a folder's index. */
const ABOUT_THE_REPOSITORY =
  /^(?:readme|license|licence|copying|code_of_conduct|contributing|issue_template|pull_request_template)\.\w+$/i

function read(site: Site, sign: string): Generator {
  const configFile = new ConfigFile(site, sign.replace(/_posts$/, '_config.yml'))
  const config = configFile.yaml()
  const folder = configFile.resolve(asText(config.source) ?? '.')
  const isExcluded = matcherOf([...DEFAULT_EXCLUDES, ...asTexts(config.exclude)])
  const isIncluded = matcherOf(asTexts(config.include))
  const collections = collectionsIn(config)
  const collectionOf = (name: string): Collection | undefined =>
    collections.find((collection) => isAtOrIn(name, collection.folder))
  const hasFrontMatter = (name: string): boolean =>
    new ConfigFile(site, pathIn(folder, name)).text.startsWith('---')
  const withDefaults = (name: string, data: FrontMatter): FrontMatter => ({
    ...defaultsFor(name, collectionOf(name), config),
    ...data,
  })

  function excludes(name: string, isFolder: boolean): boolean {
    const ownName = posix.basename(name)
    if (isIncluded(ownName) || (isIncluded(name) && !isExcluded(name))) return false
    if (isExcluded(isFolder ? `${name}/` : name)) return true
    const isContent =
      ownName === '_posts' || ownName === '_drafts' || collectionOf(name)?.folder === name
    return /^[_#~]/.test(ownName) && !isContent
  }

  function isDocument(name: string, indexes: Set<string>): boolean {
    if (collectionOf(name)) return hasFrontMatter(name)
    if (/(?:^|\/)_posts\//.test(name)) return POST.test(name)
    if (!ABOUT_THE_REPOSITORY.test(name) || indexes.has(name) || isIncluded(name)) return true
    return hasFrontMatter(name)
  }

  function isDraft(name: string, written: FrontMatter): boolean {
    const data = withDefaults(name, written)
    const date: unknown = POST.test(name) ? postDate(name, data) : collectionOf(name) && data.date
    const isInFuture = date instanceof Date && date.getTime() > Date.now()
    return data.published === false || (isInFuture && config.future !== true)
  }

  return {
    name: 'Jekyll',
    folder,
    docs: {
      title: asText(config.title) ?? asText(config.name),
      description: asText(config.description)?.trim(),
      language: (asText(config.lang) ?? asText(config.locale))?.replace('_', '-'),
    },
    repositoryUrl: asText(config.repository) && `https://github.com/${asText(config.repository)}`,
    runsLiquid: true,
    excludes,
    choose(names) {
      // A README stands for its folder only if that has no index.html either.
      const hasHtmlIndex = (name: string): boolean =>
        site.engine.cache.files.stat(pathIn(folder, name.replace(/[^/]*$/, 'index.html'))) !==
        undefined
      const indexes = new Set([...indexesAmong(names)].filter((name) => !hasHtmlIndex(name)))
      return names.filter((name) => isDocument(name, indexes))
    },
    copies: (name) => collectionOf(name) !== undefined,
    outputFor: (name, data, isIndex) =>
      jekyllOutput(
        {
          name,
          path: pathIn(folder, name),
          data: withDefaults(name, data),
          isIndex,
          collection: collectionOf(name),
        },
        config,
      ),
    isDraft,
    // Jekyll publishes a collection's pictures under its label, with no underscore.
    otherPathsFor: (name) =>
      collections
        .filter(({ label }) => name.startsWith(`${label}/`))
        .map((one) => pathIn(folder, one.folder + name.slice(one.label.length))),
    nav: (documents) =>
      navByParents(
        documents.map((one) => ({
          ...withDefaults(one.source.name, one.sharedData),
          document: one,
        })),
      ),
  }
}

/** A pattern matches a path that starts with it, and its `*` matches slashes too. */
function matcherOf(patterns: string[]): (name: string) => boolean {
  const sources = patterns.map((pattern) => {
    const escaped = escapeRegExp(pattern.replace(/^\.?\//, ''))
    return /[*?]/.test(pattern)
      ? `${escaped.replace(/(?:\\\*)+/g, '.*').replaceAll('\\?', '.')}/?$`
      : escaped
  })
  const expression = new RegExp(`^(?:${sources.join('|')})`)
  return (name) => patterns.length > 0 && expression.test(name)
}

/** The collections that Jekyll makes pages of, other than posts. */
function collectionsIn(config: Table): Collection[] {
  return Object.entries(asTable(config.collections))
    .filter(([label, options]) => label !== 'posts' && asTable(options).output)
    .map(([label, options]) => ({
      label,
      folder: posix.join(asText(config.collections_dir) ?? '', `_${label}`),
      permalink: asText(asTable(options).permalink),
    }))
}

/** The front matter that `defaults` gives a document. A longer path wins. */
function defaultsFor(name: string, collection: Collection | undefined, { defaults }: Table): Table {
  const type = collection?.label ?? (POSTS_FOLDER.test(name) ? 'posts' : 'pages')
  const matching = asList(defaults)
    .map(
      (item) =>
        ({ ...asTable(asTable(item).scope), values: asTable(asTable(item).values) }) as Table,
    )
    .filter((scope) => (asText(scope.type) ?? type) === type)
    .map((scope) => ({ path: asText(scope.path) ?? '', values: scope.values }))
    .filter(({ path }) => path === '' || path === '.' || matcherOf([path])(name))
    .sort((a, b) => a.path.length - b.path.length)
  return Object.assign({}, ...matching.map(({ values }) => values)) as Table
}

type NavPage = FrontMatter & { document: Document }

/** The sidebar of the Just the Docs theme: `parent` is a page's title, and `nav_order` sorts. */
function navByParents(all: NavPage[]): FoundNavItem[] | undefined {
  if (!all.some((page) => page.nav_order !== undefined || page.parent !== undefined))
    return undefined
  const pages = all.filter((page) => !page.nav_exclude).sort(byNavOrder)
  const byTitle = new Map<unknown, NavPage[]>()
  for (const page of pages) byTitle.set(page.title, [...(byTitle.get(page.title) ?? []), page])

  function parentOf(page: NavPage): NavPage | undefined {
    const named = page.parent === undefined ? [] : (byTitle.get(String(page.parent)) ?? [])
    const others = named.filter((other) => other !== page)
    const above: unknown = page.grand_parent ?? page.ancestor
    return others.find((other) => above !== undefined && other.parent === above) ?? others[0]
  }

  const items = new Map(
    pages.map((page) => [page, { source: page.document.path, children: [] as FoundNavItem[] }]),
  )
  const top: FoundNavItem[] = []
  // Pages that are each other's parents hang from nothing, and so are left out.
  for (const [page, item] of items) {
    const parent = parentOf(page)
    if (parent) items.get(parent)!.children.push(item)
    else if (page.parent === undefined) top.push(item)
  }
  return top
}

/** Numbers come first, then text, then the pages with no order. */
function byNavOrder(a: NavPage, b: NavPage): number {
  const rank = ({ nav_order }: NavPage): number =>
    typeof nav_order === 'number' ? 0 : nav_order ? 1 : 2
  if (rank(a) !== rank(b)) return rank(a) - rank(b)
  const byOrder =
    rank(a) === 0
      ? a.nav_order - b.nav_order
      : compareText(String(a.nav_order), String(b.nav_order))
  return byOrder || compareText(String(a.title ?? ''), String(b.title ?? ''))
}

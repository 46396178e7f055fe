// Compares two built sites, file by file, and says what a reader of the site would notice.
import type { SiteFile } from '../site-files.ts'
import { PublishedFile } from './published-file.ts'

/** A name with a hash of the content is new after every edit, and nobody links to it from afar. */
const HASHED_NAME = /[-.][0-9a-f]{12}(?:-\w+)?(?:\.\w+)+$/
/** From this many pages on, one edit that they share is told in a line, and not page by page. */
const MANY_PAGES = 10

export interface PageChange {
  url: string
  title: string
}

export interface Changes {
  added: PageChange[]
  /** Without the pages that `widespread` counts. */
  changed: PageChange[]
  /** A change that reaches many pages, as a layout's does. */
  widespread?: { pages: number; isEveryPage: boolean }
  /** URLs that are gone, with no redirect in their place. */
  lost: { url: string; likelyUrl?: string }[]
  redirected: { url: string; target: string }[]
  /** How many files that are not pages were added, changed or, with a hashed name, removed. */
  otherFiles: number
}

type Pair = [before: PublishedFile, after: PublishedFile]

export function compareSites(baseFiles: SiteFile[], headFiles: SiteFile[]): Changes {
  const [base, head] = [byName(baseFiles), byName(headFiles)]
  const added = [...head.values()].filter(({ name }) => !base.has(name))
  const gone = [...base.values()].filter(({ name }) => !head.has(name))
  const kept = [...head.values()].flatMap((after): Pair[] => {
    const before = base.get(after.name)
    return before ? [[before, after]] : []
  })
  const differing = kept.filter(([a, b]) => a.size !== b.size || a.digest !== b.digest)

  const touched = [...added, ...differing.map(([, after]) => after)]
  const redirects = new Set(touched.filter((file) => file.redirect !== undefined))
  const isContent = (file: PublishedFile): boolean => file.isPage && !redirects.has(file)
  const edited = differing.filter(([, after]) => isContent(after))
  const keptPages = kept.filter(([, after]) => isContent(after)).length

  const lost = gone.filter((file) => file.isPage || !HASHED_NAME.test(file.name))
  const findNewAddress = addressFinder(added.filter((file) => !redirects.has(file)))
  return {
    added: added.filter(isContent).map(describePage),
    ...describeEdits(edited, keptPages),
    lost: lost.map((file) => ({ url: file.url, likelyUrl: findNewAddress(file) })),
    redirected: [...redirects].map(({ url, redirect }) => ({ url, target: redirect! })),
    otherFiles: touched.filter(({ isPage }) => !isPage).length + gone.length - lost.length,
  }
}

function byName(files: SiteFile[]): Map<string, PublishedFile> {
  return new Map(files.map((file) => [file.name, new PublishedFile(file)]))
}

function describePage({ url, title }: PublishedFile): PageChange {
  return { url, title }
}

/** Counts the pages that share one edit, so that a page with an edit of its own still stands out. */
function describeEdits(edited: Pair[], keptPages: number): Pick<Changes, 'changed' | 'widespread'> {
  const list = (pairs: Pair[]): PageChange[] => pairs.map(([, after]) => describePage(after))
  const isEveryPage = edited.length === keptPages && keptPages > 1
  if (edited.length < MANY_PAGES && !isEveryPage) return { changed: list(edited) }

  const groups = groupBy(edited, ([before, after]) => after.editSince(before))
  const isShared = (group: Pair[]): boolean =>
    group.length >= MANY_PAGES || (isEveryPage && group.length > 1)
  let apart = [...groups.values()].filter((group) => !isShared(group)).flat()
  // A layout that shows something of each page, such as its title, edits no two alike.
  if (isEveryPage && apart.length >= MANY_PAGES && apart.length > edited.length / 2) apart = []
  const pages = edited.length - apart.length
  return { changed: list(apart), widespread: pages > 0 ? { pages, isEveryPage } : undefined }
}

/** Gives the added file that alone has a lost one's bytes, or else its title, or else its name. */
function addressFinder(added: PublishedFile[]): (lost: PublishedFile) => string | undefined {
  const clues = (['digest', 'title', 'slug'] as const).map((clue) => {
    let groups: Map<string, PublishedFile[]> | undefined
    return (lost: PublishedFile): PublishedFile[] => {
      groups ??= groupBy(added, (file) => file[clue])
      return (lost[clue] && groups.get(lost[clue])) || []
    }
  })
  return (lost) => {
    for (const matchesOf of clues) {
      const matches = matchesOf(lost)
      if (matches.length === 1) return matches[0]!.url
    }
    return undefined
  }
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(item)
  }
  return groups
}

// Works out the sidebar: from `site.docs.nav`, from another generator's, or from the folders.
import { posix } from 'node:path'
import type { Document, NavItem, Site } from '../../site/index.ts'
import { folderOf } from '../../support/index.ts'
import { PAGES_FOLDER } from '../folders.ts'
import { ConfigFile } from '../source/config-file.ts'
import { warningAt, type FoundNavItem } from '../source/generator.ts'
import { SourceFolder } from '../source/source-folder.ts'
import { nameInWords, navOfFolder, nodeOf, type NavNode } from './folder-nav.ts'

/** `documents` are those that the sidebar may show. Warns of each item that leads nowhere. */
export function resolveNav(
  site: Site,
  own: NavItem[] | undefined,
  documents: Document[],
): NavNode[] {
  const { generator } = site.once(SourceFolder)
  const written = documents.filter(({ source }) => source.text === undefined)
  const items = own ? own.map((item) => withPlace(site, item)) : generator?.nav?.(written)
  if (items) return items.flatMap((item) => resolveItem(site, item, documents))

  const { children, ...front } = navOfFolder(site, documents, '')
  // Beside a README, the folder of docs matters more than the licence and the changelog.
  if (generator?.enters)
    children.sort((a, b) => Math.sign(b.children.length) - Math.sign(a.children.length))
  return front.document ? [{ ...front, children: [] }, ...children] : children
}

function withPlace(site: Site, item: NavItem): FoundNavItem {
  const { children, ...found } = typeof item === 'string' ? { source: item, children: [] } : item
  const { file } = site.script!.module
  const line = (): number | undefined =>
    new ConfigFile(site, file).placeOf(found.source ?? '', 'nav').line()
  return {
    ...found,
    children: children?.map((child) => withPlace(site, child)),
    place: { file, line },
  }
}

function resolveItem(site: Site, item: FoundNavItem, documents: Document[]): NavNode[] {
  const children = (item.children ?? []).flatMap((child) => resolveItem(site, child, documents))
  const found = item.source === undefined ? undefined : findSource(site, item.source, documents)
  if (item.source !== undefined && !found && !isDraft(site, item.source)) {
    const message = `the navigation names ${item.source}, which is not a page, so it is left out.`
    site.engine.warnings.push(warningAt(item.place!, message))
  }
  const node: NavNode = {
    ...found,
    title: item.title?.trim() || (found?.title ?? item.url ?? children[0]?.title ?? ''),
    url: found?.url ?? item.url,
    children: [...(found?.children ?? []), ...children],
  }
  if (node.url !== undefined) return [node]
  return node.children.length > 0 ? [withOwnPage(site, node)] : []
}

/** A path is tried in the project, and then in the folders that are mounted. */
function findSource(site: Site, written: string, documents: Document[]): NavNode | undefined {
  const { catalog } = site
  const sourceFolder = site.once(SourceFolder)
  for (const base of ['.', sourceFolder.generator?.folder ?? '.', PAGES_FOLDER]) {
    const path = posix.join(base, written).replace(/\/$/, '')
    const document = catalog.documents.get(path)
    if (document) return nodeOf(site, document)
    const url = catalog.urlOf(path)
    if (url !== undefined)
      return { title: nameInWords(path.replace(/\.\w+$/, '')), url, source: path, children: [] }

    const name = base === PAGES_FOLDER ? path.slice(base.length + 1) : sourceFolder.nameOf(path)
    const folder = name ? navOfFolder(site, documents, name) : undefined
    if (folder && (folder.document || folder.children.length > 0)) return folder
  }
  return undefined
}

function isDraft({ catalog }: Site, path: string): boolean {
  return catalog.drafts.some((draft) => draft.path === path || draft.source.name === path)
}

/** A section leads to the index that it starts with, or to the listing of its pages' folder. */
function withOwnPage(site: Site, section: NavNode): NavNode {
  const [first, ...others] = section.children
  const isUntitledIndex = /\/(?:index|README)\.\w+$/.test(first!.document?.source.name ?? '')
  if (
    isUntitledIndex &&
    first!.children.length === 0 &&
    first!.title === nodeOf(site, first!.document!).title
  ) {
    return { ...first!, title: section.title, children: others }
  }
  const folders = new Set(section.children.map(({ source }) => folderOf(source ?? '')))
  const listing = folders.size === 1 ? site.catalog.documents.get(`${[...folders][0]}/`) : undefined
  return listing && listing.url !== '/'
    ? { ...section, url: listing.url, document: listing }
    : section
}

/** Each node, and all that are below it. */
export function flatten(nodes: NavNode[]): NavNode[] {
  return nodes.flatMap((node) => [node, ...flatten(node.children)])
}

// The sidebar that follows the folders, for a site that lists none.
import { Fields, type Document, type Site } from '../../site/index.ts'
import { compareText, folderOf } from '../../support/index.ts'
import { indexesAmong, stemOf } from '../source/names.ts'

/** An item of the sidebar, with its file looked up. */
export interface NavNode {
  title: string
  url?: string
  /** The file that it was made from. */
  source?: string
  document?: Document
  children: NavNode[]
}

/** The keys that other generators sort by. */
const ORDER_KEYS = ['nav_order', 'sidebar_position', 'weight', 'order']

export function nodeOf(site: Site, document: Document): NavNode {
  const { sidebar_label: label } = document.sharedData
  const title = typeof label === 'string' ? label : site.once(Fields).title(document)
  const source = document.source.text === undefined ? document.path : undefined
  return { title, url: document.url, source, document, children: [] }
}

/** The node of a folder's index, with all else in the folder below it. `top` is a mounted name. */
export function navOfFolder(site: Site, documents: Document[], top: string): NavNode {
  const inside = documents.filter(({ source }) => top === '' || source.name.startsWith(`${top}/`))
  const indexes = indexesAmong(inside.map(({ source }) => source.name))
  const folders = new Map<string, NavNode>()
  const names = new Map<NavNode, string>()

  function folderNode(name: string): NavNode {
    let node = folders.get(name)
    if (!node) {
      folders.set(name, (node = { title: nameInWords(name), children: [] }))
      names.set(node, name)
      if (name !== top) folderNode(folderOf(name)).children.push(node)
    }
    return node
  }

  const root = folderNode(top)
  const leaves = inside.filter(({ output }) => output !== '404.html')
  for (const document of leaves.filter(({ source }) => indexes.has(source.name))) {
    const node = folderNode(folderOf(document.source.name))
    Object.assign(node, nodeOf(site, document), { children: node.children })
  }
  const folderNames = new Set(leaves.map(({ source }) => folderOf(source.name)))
  for (const document of leaves.filter(({ source }) => !indexes.has(source.name))) {
    const { name } = document.source
    const route = name.replace(/\.\w+$/, '')
    // guide.md stands for the folder guide/, if that has no index.
    if (folderNames.has(route) && !folderNode(route).document) {
      const node = folderNode(route)
      Object.assign(node, nodeOf(site, document), { children: node.children })
    } else {
      const node = nodeOf(site, document)
      names.set(node, name)
      folderNode(folderOf(name)).children.push(node)
    }
  }
  for (const { children } of folders.values()) sortNodes(site, children, names)
  return root
}

/** By their own order, then pages with no date by name, then folders, then the newest first. */
function sortNodes(site: Site, nodes: NavNode[], names: Map<NavNode, string>): void {
  const keys = new Map(
    nodes.map((node) => {
      const data = node.document?.sharedData ?? {}
      const order = ORDER_KEYS.map((key): unknown => data[key]).find(
        (value) => typeof value === 'number',
      )
      const time = node.document && site.once(Fields).date(node.document)?.getTime()
      const group = node.children.length > 0 ? 1 : time === undefined ? 0 : 2
      // Padding makes 10 come after 9.
      const name = names
        .get(node)!
        .toLowerCase()
        .replace(/\.\w+$/, '')
        .replace(/\d+/g, (digits) => digits.padStart(12, '0'))
      return [node, { order: order ?? Number.MAX_VALUE, group, time: time ?? 0, name }]
    }),
  )
  nodes.sort((first, second) => {
    const [a, b] = [keys.get(first)!, keys.get(second)!]
    return a.order - b.order || a.group - b.group || b.time - a.time || compareText(a.name, b.name)
  })
}

/** A folder's name as a title: `02-user_guide` is "User guide". */
export function nameInWords(folder: string): string {
  const name = stemOf(`${folder}.md`)
  const words =
    name
      .replace(/^\d{1,3}[-_. ]+(?=\D)/, '')
      .replace(/[-_\s]+/g, ' ')
      .trim() || name
  return words.replace(/^./u, (first) => first.toUpperCase())
}

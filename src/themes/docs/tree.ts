// The sidebar's items as a tree in which a page can be found at once.
import type { NavItem } from 'tsx-pages'

/** A list that is longer than this is cut down to the rows around the current page. */
export const MAX_ROWS = 60

export interface Node {
  title: string
  url?: string
  /** Where a link to it leads: its own URL, or else the first one below it. */
  target?: string
  parent?: Node
  children: Node[]
}

export interface Tree {
  top: Node[]
  size: number
  /** The site's own pages, in reading order. */
  pages: Node[]
  byUrl: Map<string, Node>
  positions: Map<Node, number>
}

/** Where one page is in the tree. `node` is unset for a page that the sidebar leaves out. */
export interface Place {
  tree: Tree
  node?: Node
  /** From the top down to `node`. */
  trail: Node[]
  previous?: Node
  next?: Node
}

/** Every page gets the same frozen `nav`, so its tree is made once. */
const trees = new WeakMap<NavItem[], Tree>()

export function placeIn(nav: NavItem[], url: string): Place {
  if (!trees.has(nav)) trees.set(nav, treeOf(nav))
  const tree = trees.get(nav)!
  const node = tree.byUrl.get(url)
  if (!node) return { tree, trail: [] }
  const trail: Node[] = []
  for (let above: Node | undefined = node; above; above = above.parent) trail.unshift(above)
  const at = tree.positions.get(node)!
  return { tree, node, trail, previous: tree.pages[at - 1], next: tree.pages[at + 1] }
}

function treeOf(nav: NavItem[]): Tree {
  const tree: Tree = { top: [], size: 0, pages: [], byUrl: new Map(), positions: new Map() }

  function add(item: NavItem, parent?: Node): Node {
    const {
      title,
      url,
      children = [],
    } = typeof item === 'string' ? { title: item, url: undefined, children: [] } : item
    const node: Node = { title, url, parent, children: [] }
    tree.size++
    if (url !== undefined && /^\/(?!\/)[^#]*$/.test(url) && !tree.byUrl.has(url)) {
      tree.byUrl.set(url, node)
      tree.positions.set(node, tree.pages.push(node) - 1)
    }
    node.children = children.map((child) => add(child, node))
    node.target = url ?? node.children.find(({ target }) => target)?.target
    return node
  }

  tree.top = nav.map((item) => add(item))
  return tree
}

// The docs theme's sidebar. On a narrow screen it is a popover, which opens with no script.
import type { Child } from 'tsx-pages'
import { Icon } from './icons.tsx'
import type { Words } from './languages.ts'
import { MAX_ROWS, type Node, type Place } from './tree.ts'

/** In a larger tree, a page carries only the branch that it is on. */
const MAX_WHOLE_TREE = 200
/** A tree this small fits the screen with every section open. */
const MAX_ALL_OPEN = 30
/** How much of a long list is shown. */
const WINDOW = 15

interface Props {
  place: Place
  words: Words
}

export function Sidebar({ place, words }: Props): Child {
  return (
    <nav class="sidebar" id="_menu" popover="auto" aria-label={words.menu}>
      <button type="button" class="menu-button" popovertarget="_menu" aria-label={words.close}>
        <Icon name="close" />
      </button>
      <List nodes={place.tree.top} place={place} words={words} />
    </nav>
  )
}

function List({ nodes, place, words }: Props & { nodes: Node[] }): Child {
  const item = (node: Node): Child => <Item node={node} place={place} words={words} />
  if (nodes.length <= MAX_ROWS) return <ul>{nodes.map(item)}</ul>

  const { parent } = nodes[0]!
  const current = place.trail.find((node) => node.parent === parent)
  const middle = current ? nodes.indexOf(current) : 0
  const start = Math.max(0, Math.min(middle - (WINDOW >> 1), nodes.length - WINDOW))
  // The whole list is on the page above it. With no such page, the link leads on through the list.
  const rest = (parent ? parent.url : '/') ?? (nodes[start + WINDOW] ?? nodes[0]!).target
  return (
    <ul>
      {nodes.slice(start, start + WINDOW).map(item)}
      <li>
        <a class="more" href={rest}>
          {words.more} ({nodes.length})
        </a>
      </li>
    </ul>
  )
}

function Item({ node, place, words }: Props & { node: Node }): Child {
  const { title, url, target, children } = node
  const { tree, trail } = place
  const isOnTrail = trail.includes(node)
  const current = node === place.node ? 'page' : undefined
  if (children.length === 0 || (tree.size > MAX_WHOLE_TREE && !isOnTrail)) {
    return (
      <li>
        <a href={target} class={children.length > 0 ? 'folded' : undefined} aria-current={current}>
          {title}
        </a>
      </li>
    )
  }
  // A link cannot be inside a <summary>, so a section's own page is laid over that.
  return (
    <li class={url ? 'section linked' : 'section'}>
      {url && (
        <a href={url} aria-current={current}>
          {title}
        </a>
      )}
      <details open={isOnTrail || tree.size <= MAX_ALL_OPEN}>
        {url ? <summary aria-label={title} /> : <summary>{title}</summary>}
        <List nodes={children} place={place} words={words} />
      </details>
    </li>
  )
}

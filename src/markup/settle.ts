import { MAX_ELEMENT_DEPTH, MAX_LIST_DEPTH, tooDeep } from './limits.ts'
import { isAsync, isTag, isThenable, itemsOf, kindOf, type ElementNode } from './node.ts'

/** What each promise, iterable and async component in a tree came to. */
export type Settled = ReadonlyMap<object, unknown>

/** How many elements are around a value, and how many lists since the last of them. */
interface Depth {
  elements: number
  lists: number
}

/** Waits for everything in a tree, all at the same time. The tree is not touched, and the writers stay synchronous. */
export function settle(root: unknown): Promise<Settled> {
  return new Promise((resolve, reject) => {
    const settled = new Map<object, unknown>()
    let pending = 0
    let failed = false

    function wait(value: object, { elements, lists }: Depth): void {
      if (settled.has(value)) return
      settled.set(value, undefined)
      pending++
      start(value)
        .then((result) => {
          settled.set(value, result)
          if (!failed) search(result, { elements, lists: lists + 1 })
          if (--pending === 0) resolve(settled)
        })
        .catch((error: unknown) => {
          failed = true
          reject(error)
        })
    }

    /** In document order, and with a stack of its own: a tree may be deeper than the call stack. */
    function search(node: unknown, depth: Depth): void {
      const open = [{ ...depth, items: [node], next: 0 }]
      for (let level = open.at(-1); level; level = open.at(-1)) {
        const { elements, lists, items } = level
        if (elements > MAX_ELEMENT_DEPTH || lists > MAX_LIST_DEPTH) throw tooDeep()
        if (level.next >= items.length) open.pop()
        const value = items[level.next++]
        if (typeof value !== 'object' || value === null) continue
        if (isAsync(value)) wait(value, level)
        else if (isTag(value))
          open.push({ elements: elements + 1, lists: 0, items: partsOf(value), next: 0 })
        else open.push({ elements, lists: lists + 1, items: itemsOnce(value), next: 0 })
      }
    }

    /** An iterable may make new promises each time that it is read, so the writer must get these very items. */
    function itemsOnce(value: object): unknown[] {
      const items = (settled.get(value) as unknown[] | undefined) ?? itemsOf(value)
      if (items && items !== value) settled.set(value, items)
      return items ?? []
    }

    search(root, { elements: 0, lists: 0 })
    if (pending === 0) resolve(settled)
  })
}

function partsOf({ props, content }: ElementNode): unknown[] {
  const parts = []
  for (const name in props) if (name !== 'children') parts.push(props[name])
  parts.push(content)
  return parts
}

/** An async generator can be read once only, and its tree may be rendered again. */
const drained = new WeakMap<object, Promise<unknown[]>>()

async function start(value: object): Promise<unknown> {
  if (isThenable(value)) return value
  if (kindOf(value) === 'element') return ((value as ElementNode).tag as () => unknown)()
  const items = drained.get(value) ?? drain(value as AsyncIterable<unknown>)
  if ('next' in value) drained.set(value, items)
  return items
}

async function drain(iterable: AsyncIterable<unknown>): Promise<unknown[]> {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}

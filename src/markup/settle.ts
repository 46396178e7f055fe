// Waits for the promises, async iterables and async components in a tree. The results go into a map
// beside the tree, so the tree is never changed and the writers can be synchronous.
import { MAX_ELEMENT_DEPTH, MAX_LIST_DEPTH, tooDeep } from './limits.ts'
import { isAsync, isTag, isThenable, itemsOf, kindOf, type ElementNode } from './node.ts'

/** The result of each promise and async component in a tree, and the items of each iterable. */
export type Settled = ReadonlyMap<object, unknown>

/** How many elements are around a value, and how many lists lie between it and the nearest one. */
interface Depth {
  elements: number
  lists: number
}

/** Waits for everything in a tree concurrently. Rejects with the first failure. */
export function settle(root: unknown): Promise<Settled> {
  return new Promise((resolve, reject) => {
    const settled = new Map<object, unknown>()
    let pending = 0
    let failed = false

    /** Starts one async value, and searches its result, which may hold more of them. */
    function wait(value: object, { elements, lists }: Depth): void {
      if (settled.has(value)) return
      settled.set(value, undefined)
      pending++
      resultOf(value)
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

    /**
     * Finds async values in document order. It uses a loop, as recursion could overflow the stack.
     */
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

    /**
     * Reads an iterable and saves its items for the writer. Reading it again could make new
     * promises, which nothing has waited for.
     */
    function itemsOnce(value: object): unknown[] {
      const items = (settled.get(value) as unknown[] | undefined) ?? itemsOf(value)
      if (items && items !== value) settled.set(value, items)
      return items ?? []
    }

    search(root, { elements: 0, lists: 0 })
    if (pending === 0) resolve(settled)
  })
}

/** Everything in an element that may be async: its attributes' values and its content. */
function partsOf({ props, content }: ElementNode): unknown[] {
  const parts = []
  for (const name in props) if (name !== 'children') parts.push(props[name])
  parts.push(content)
  return parts
}

/** An async generator can be read only once, so its items are kept for later renders. */
const iteratorItems = new WeakMap<object, Promise<unknown[]>>()

/** Awaits a promise, calls an async component, or collects an async iterable's items. */
async function resultOf(value: object): Promise<unknown> {
  if (isThenable(value)) return value
  if (kindOf(value) === 'element') return ((value as ElementNode).tag as () => unknown)()
  const items = iteratorItems.get(value) ?? drain(value as AsyncIterable<unknown>)
  if ('next' in value) iteratorItems.set(value, items)
  return items
}

async function drain(iterable: AsyncIterable<unknown>): Promise<unknown[]> {
  const items = []
  for await (const item of iterable) items.push(item)
  return items
}

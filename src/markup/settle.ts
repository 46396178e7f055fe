import { MAX_ELEMENT_DEPTH, MAX_LIST_DEPTH, tooDeep } from './limits.ts'
import { isAsync, isThenable, itemsOf, kindOf } from './node.ts'
import type { ElementNode } from './node.ts'

/** What each promise, async iterable and async component in a tree came to. */
export type Settled = ReadonlyMap<object, unknown>

/** Waits for everything in a tree, all at the same time. The tree is not touched, and the writers stay synchronous. */
export function settle(root: unknown): Promise<Settled> {
  return new Promise((resolve, reject) => {
    const settled = new Map<object, unknown>()
    let pending = 0
    let failed = false

    function fail(error: unknown): void {
      failed = true
      reject(error)
    }

    function wait(value: object, elements: number, lists: number): void {
      if (settled.has(value)) return
      settled.set(value, undefined)
      pending++
      start(value)
        .then((result) => {
          settled.set(value, result)
          if (!failed) visit(result, elements, lists + 1)
          if (--pending === 0) resolve(settled)
        })
        .catch(fail)
    }

    function visit(value: unknown, elements: number, lists: number): void {
      if (typeof value !== 'object' || value === null) return
      if (elements > MAX_ELEMENT_DEPTH || lists > MAX_LIST_DEPTH) throw tooDeep()
      if (isAsync(value)) return wait(value, elements, lists)
      if (kindOf(value) !== 'element') {
        const items = itemsOf(value)
        if (items) for (let i = 0; i < items.length; i++) visit(items[i], elements, lists + 1)
        return
      }
      const { tag, props, content } = value as ElementNode
      if (typeof tag !== 'string') return visit(content, elements, lists + 1)
      for (const name in props) if (name !== 'children') visit(props[name], elements, lists + 1)
      visit(content, elements + 1, lists)
    }

    try {
      visit(root, 0, 0)
      if (pending === 0) resolve(settled)
    } catch (error) {
      fail(error)
    }
  })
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

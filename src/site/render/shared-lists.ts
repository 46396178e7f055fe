// Stores the long lists that many pages have nearly in common, such as the links of a sidebar.
//
// Stored with each page, they would grow as the square of the site. So a long list is cut into
// chunks, and each distinct chunk is stored once under its hash. The cuts are chosen by the items
// and not by their positions, so a page's own links move no cut in the part that it shares. A long
// list of chunks' names is cut in the same way.
import type { Namespace } from '../../engine/index.ts'
import { hash } from '../../support/index.ts'
import type { Site } from '../site.ts'

/** A short list as it is, or the names of chunks, with how many times the list was cut. */
export type PackedList = string[] | { depth: number; names: string[] }

export const SHARED_LISTS = 'lists'

const MAX_PLAIN_ITEMS = 64
const MAX_NAMES = 8
/** On average, one item in this many ends a chunk. */
const CHUNK_ITEMS = 16

export class SharedLists {
  readonly #namespace: Namespace
  readonly #nameOfChunk = new Map<string, string>()
  readonly #endsChunk = new Map<string, boolean>()
  readonly #chunks = new Map<string, string[]>()

  constructor(site: Site) {
    this.#namespace = site.namespace(SHARED_LISTS)
  }

  pack(items: string[]): PackedList {
    if (items.length <= MAX_PLAIN_ITEMS) return items
    let packed = { depth: 1, names: this.#cut(items) }
    while (packed.names.length > MAX_NAMES) {
      packed = { depth: packed.depth + 1, names: this.#cut(packed.names) }
    }
    return packed
  }

  unpack(packed: PackedList): string[] {
    if (Array.isArray(packed)) return packed
    let items = packed.names
    for (let level = 0; level < packed.depth; level++) {
      const inner: string[] = []
      for (const name of items) for (const item of this.#chunk(name)) inner.push(item)
      items = inner
    }
    return items
  }

  /** Marks the chunks of these lists as used by this build. */
  markUsed(lists: PackedList[]): void {
    const seen = new Set<string>()
    const visit = (name: string, depth: number): void => {
      if (seen.has(name)) return
      seen.add(name)
      this.#namespace.get(name)
      if (depth > 1) for (const inner of this.#chunk(name)) visit(inner, depth - 1)
    }
    for (const list of lists) {
      if (!Array.isArray(list)) for (const name of list.names) visit(name, list.depth)
    }
  }

  #cut(items: string[]): string[] {
    const names: string[] = []
    let start = 0
    for (let end = 1; end <= items.length; end++) {
      // A chunk has at least two items, so each round shortens the list.
      const isCut = end === items.length || (end - start > 1 && this.#isEnd(items[end - 1]!))
      if (!isCut) continue
      names.push(this.#store(items.slice(start, end)))
      start = end
    }
    return names
  }

  #isEnd(item: string): boolean {
    let isEnd = this.#endsChunk.get(item)
    if (isEnd === undefined) {
      let sum = 0
      for (let at = 0; at < item.length; at++)
        sum = Math.imul(sum ^ item.charCodeAt(at), 0x9e3779b1)
      this.#endsChunk.set(item, (isEnd = (sum >>> 16) % CHUNK_ITEMS === 0))
    }
    return isEnd
  }

  #store(chunk: string[]): string {
    const metadata = JSON.stringify(chunk)
    let name = this.#nameOfChunk.get(metadata)
    if (name === undefined) {
      this.#nameOfChunk.set(metadata, (name = hash(metadata)))
      const record = { definition: '', inputs: [], outputs: [], metadata }
      if (!this.#namespace.get(name)) this.#namespace.set(name, record)
    }
    return name
  }

  #chunk(name: string): string[] {
    if (!this.#chunks.has(name)) {
      this.#chunks.set(name, JSON.parse(this.#namespace.get(name)?.metadata ?? '[]') as string[])
    }
    return this.#chunks.get(name)!
  }
}

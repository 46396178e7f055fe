// Stores the long lists that many pages have nearly in common, such as the links of a sidebar.
//
// Stored with each page, they would grow as the square of the site. So a long stretch of new items
// is stored once, as a chunk, and any list that repeats part of a chunk refers to that part.
import type { Namespace } from '../../engine/index.ts'
import { hash } from '../../support/index.ts'
import type { Site } from '../site.ts'

type Slice = [chunk: string, start: number, end: number]

/** Items, and slices of chunks. */
export type PackedList = (string | Slice)[]

export const SHARED_LISTS = 'lists'

/** A list or a stretch that is shorter is not worth a chunk. */
const MIN_CHUNK = 64
const MIN_SLICE = 4
/** A sidebar that grows breaks into ever more slices. Past this many, it gets a new chunk. */
const MAX_SLICES = 32

export class SharedLists {
  readonly #namespace: Namespace
  readonly #chunks = new Map<string, string[]>()
  /** Where each item is in the newest chunk that has it. Made when a long list is first packed. */
  #places: Map<string, { chunk: string; at: number }> | undefined

  constructor(site: Site) {
    this.#namespace = site.namespace(SHARED_LISTS)
  }

  pack(items: string[]): PackedList {
    if (items.length < MIN_CHUNK) return items
    const stretches = this.#split(items)
    if (stretches.length > 2 * MAX_SLICES) return [this.#store(items)]
    return stretches.flatMap((stretch): PackedList => {
      if ('slice' in stretch) return [stretch.slice]
      return stretch.items.length < MIN_CHUNK ? stretch.items : [this.#store(stretch.items)]
    })
  }

  unpack(packed: PackedList): string[] {
    const parts = packed.map((part) =>
      typeof part === 'string' ? part : this.#chunk(part[0]).slice(part[1], part[2]),
    )
    return ([] as string[]).concat(...parts)
  }

  /** Marks the chunks of these lists as used by this build. */
  markUsed(lists: PackedList[]): void {
    for (const part of lists.flat()) if (typeof part !== 'string') this.#namespace.get(part[0])
  }

  /** Splits a list into the stretches that a chunk has already, and those between them. */
  #split(items: string[]): ({ slice: Slice } | { items: string[] })[] {
    const stretches: ({ slice: Slice } | { items: string[] })[] = []
    for (let at = 0; at < items.length;) {
      const slice = this.#sliceAt(items, at)
      const last = stretches.at(-1)
      if (slice) stretches.push({ slice })
      else if (last && 'items' in last) last.items.push(items[at]!)
      else stretches.push({ items: [items[at]!] })
      at += slice ? slice[2] - slice[1] : 1
    }
    return stretches
  }

  #sliceAt(items: string[], at: number): Slice | undefined {
    if (!this.#places) {
      this.#places = new Map()
      for (const name of this.#namespace.names()) this.#index(name)
    }
    const place = this.#places.get(items[at]!)
    if (!place) return undefined
    const chunk = this.#chunk(place.chunk)
    let length = 1
    while (at + length < items.length && items[at + length] === chunk[place.at + length]) length++
    return length < MIN_SLICE ? undefined : [place.chunk, place.at, place.at + length]
  }

  #store(items: string[]): Slice {
    const metadata = JSON.stringify(items)
    const name = hash(metadata)
    this.#namespace.set(name, { definition: '', inputs: [], outputs: [], metadata })
    this.#chunks.set(name, items)
    this.#index(name)
    return [name, 0, items.length]
  }

  #index(chunk: string): void {
    this.#chunk(chunk).forEach((item, at) => this.#places!.set(item, { chunk, at }))
  }

  #chunk(name: string): string[] {
    if (!this.#chunks.has(name)) {
      const metadata = this.#namespace.peek(name)?.metadata ?? '[]'
      this.#chunks.set(name, JSON.parse(metadata) as string[])
    }
    return this.#chunks.get(name)!
  }
}

// The entries that pages get. Each is a new proxy, so that its reads are seen, and so that what one
// page does to it cannot reach another. A layout may make thousands for every page, so an entry
// does no work until a field is read.
import { copyData } from '../content/data.ts'
import type { Document } from '../content/document.ts'
import type { FrontMatter } from '../content/front-matter.ts'
import type { Contents } from './contents.ts'
import type { Fields } from './fields.ts'
import type { Row } from './list.ts'
import type { Reads } from './reads.ts'
import type { Entry } from './types.ts'

/** What the entries from one call share. */
export interface EntryContext {
  reads: Reads
  fields: Fields
  contents: Contents
}

type Target = Record<string | symbol, unknown>

/** The fields that JSON and `{ ...entry }` have, beside `source`. */
const ENUMERABLE = new Set<unknown>(['url', 'data', 'content'])

type ComputeField = (fields: Fields, document: Document) => unknown

/** The others. They behave as inherited properties, so a page can still set its own `title`. */
const COMPUTED = new Map<unknown, ComputeField>([
  ['title', (fields, document) => fields.title(document)],
  ['date', (fields, document) => copyData(fields.date(document))],
  ['day', (fields, document) => fields.day(document)],
  ['headings', (fields, document) => copyData(fields.outline(document).headings)],
  ['excerpt', (fields, document) => fields.outline(document).excerpt],
  ['updated', (fields, document) => fields.updated(document)],
])

export function createEntry(row: Row, context: EntryContext): Entry {
  const { path, url } = row.document
  const target = { source: path, url, data: row.data, content: undefined }
  return new Proxy(target, new EntryHandler(row, context)) as unknown as Entry
}

class EntryHandler implements ProxyHandler<Target> {
  readonly #row: Row
  readonly #context: EntryContext
  #data: FrontMatter | undefined

  constructor(row: Row, context: EntryContext) {
    this.#row = row
    this.#context = context
  }

  get(target: Target, key: string | symbol): unknown {
    const { document, data } = this.#row
    const { reads, fields, contents } = this.#context
    if (key === 'data') {
      return (this.#data ??= new Proxy({ ...data }, new DataHandler(this.#row, reads)))
    }
    if (key === 'url' || key === 'content') {
      reads.note(document, key, false)
      return key === 'url' ? document.url : contents.of(document)
    }
    const compute = COMPUTED.get(key)
    if (!compute || Object.hasOwn(target, key)) return target[key]
    reads.note(document, key as string, false)
    return compute(fields, document)
  }

  has(target: Target, key: string | symbol): boolean {
    return key in target || COMPUTED.has(key)
  }

  /** Listing the keys must not count as reading them, so these fields are described as getters. */
  getOwnPropertyDescriptor(target: Target, key: string | symbol): PropertyDescriptor | undefined {
    if (ENUMERABLE.has(key) && Reflect.getOwnPropertyDescriptor(target, key)?.writable) {
      Object.defineProperty(target, key, { get: () => this.get(target, key) })
    }
    return Reflect.getOwnPropertyDescriptor(target, key)
  }
}

/** Its target is a shallow copy of the front matter. Asking for an absent key is a read too. */
class DataHandler implements ProxyHandler<Target> {
  readonly #row: Row
  readonly #reads: Reads

  constructor(row: Row, reads: Reads) {
    this.#row = row
    this.#reads = reads
  }

  get(target: Target, key: string | symbol): unknown {
    const value = target[key]
    if (typeof key !== 'string') return value
    this.#reads.note(this.#row.document, key, true)
    const isShared = typeof value === 'object' && value === this.#row.data[key]
    if (!isShared || !Object.hasOwn(target, key)) return value
    const copy = copyData(value)
    if (copy !== value) target[key] = copy
    return copy
  }

  has(target: Target, key: string | symbol): boolean {
    this.get(target, key)
    return key in target
  }

  getOwnPropertyDescriptor(target: Target, key: string | symbol): PropertyDescriptor | undefined {
    this.get(target, key)
    return Reflect.getOwnPropertyDescriptor(target, key)
  }

  ownKeys(target: Target): (string | symbol)[] {
    this.#reads.note(this.#row.document, 'keys', false)
    return Reflect.ownKeys(target)
  }
}

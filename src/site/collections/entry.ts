// The entries that pages get. Each call makes new ones, so that what one page does to them cannot
// reach another. A layout may make thousands for every page and sort them, so this code is tuned:
// an entry does little until a field is read, and a second read of a key costs almost nothing.
import { copyData } from '../content/data.ts'
import type { Heading } from '../content/document.ts'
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

/** It is twice as fast as `Object.defineProperty`, and its property is enumerable. */
const defineGetter = (
  Object.prototype as { __defineGetter__(key: string, get: () => unknown): void }
).__defineGetter__

/**
 * `source`, `url`, `data` and `content` are its own properties, so JSON and `{ ...entry }` have
 * those four. The other fields are inherited.
 */
export class DocumentEntry implements Entry {
  declare readonly source: string
  declare readonly url: string
  declare readonly data: FrontMatter
  declare readonly content: Entry['content']
  readonly #row: Row
  readonly #context: EntryContext

  constructor(row: Row, context: EntryContext) {
    this.#row = row
    this.#context = context
    this.source = row.document.path
    defineGetter.call(this, 'url', DocumentEntry.#url)
    this.data = new Proxy({ ...row.data }, new DataHandler(row, context.reads))
    defineGetter.call(this, 'content', DocumentEntry.#content)
  }

  static #url(this: DocumentEntry): string {
    return this.#read('url').url
  }

  static #content(this: DocumentEntry): Entry['content'] {
    return this.#context.contents.of(this.#read('content'))
  }

  get title(): string {
    return this.#context.fields.title(this.#read('title'))
  }

  get date(): Date | undefined {
    return copyData(this.#context.fields.date(this.#read('date')))
  }

  get day(): string | undefined {
    return this.#context.fields.day(this.#read('day'))
  }

  get headings(): Heading[] {
    return copyData(this.#context.fields.outline(this.#read('headings')).headings)
  }

  get excerpt(): string {
    return this.#context.fields.outline(this.#read('excerpt')).excerpt
  }

  get updated(): Date | undefined {
    return this.#context.fields.updated(this.#read('updated'))
  }

  /** Notes that a field is read, and gives the document to read it from. */
  #read(field: string): Row['document'] {
    const { document } = this.#row
    this.#context.reads.note(document, field, false)
    return document
  }
}

// A page may give an entry a `title` of its own, as it could give it any other property.
for (const name of ['title', 'date', 'day', 'headings', 'excerpt', 'updated']) {
  Object.defineProperty(DocumentEntry.prototype, name, {
    set(this: Entry, value: unknown) {
      Object.defineProperty(this, name, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      })
    },
  })
}

type Target = Record<string | symbol, unknown>

/** Its target is a shallow copy of the front matter. Asking for an absent key is a read too. */
class DataHandler implements ProxyHandler<Target> {
  readonly #row: Row
  readonly #reads: Reads
  #lastKey: string | undefined

  constructor(row: Row, reads: Reads) {
    this.#row = row
    this.#reads = reads
  }

  get(target: Target, key: string | symbol): unknown {
    const value = target[key]
    if (typeof key !== 'string' || (key === this.#lastKey && this.#reads.isPrivate)) return value
    this.#lastKey = key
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

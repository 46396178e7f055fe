// The entries that pages get. Each call makes new ones, so that what one page does to them cannot
// reach another. A layout may make thousands for every page, so this code is tuned: an entry does
// little until a field is read. It also has few private members, which V8 is slow to add.
import { KIND, type HtmlFragment } from '../../markup/index.ts'
import { copyData } from '../content/data.ts'
import type { Document, Heading } from '../content/document.ts'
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

/**
 * `source`, `url`, `data` and `content` are its own properties, so JSON and `{ ...entry }` have
 * those four. The other fields are inherited.
 */
export class DocumentEntry implements Entry {
  declare readonly source: string
  /** Reading it records nothing: whoever got the entry depends on its source and its URL. */
  declare readonly url: string
  declare readonly data: FrontMatter
  declare readonly content: Entry['content']
  readonly #reader: Reader

  constructor(row: Row, context: EntryContext) {
    const { document } = row
    const reader = (this.#reader = new Reader(row, context))
    this.source = document.path
    this.url = document.url
    this.data = new Proxy({ ...row.data }, reader)
    if (document.syntax.evaluate) {
      // This one is a promise, and the code that awaits it has to be the one that reads it.
      const get = (): Entry['content'] => reader.content()
      Object.defineProperty(this, 'content', { get, enumerable: true, configurable: true })
    } else {
      this.content = new LazyContent(reader)
    }
  }

  get title(): string {
    return this.#reader.field('title', (fields, document) => fields.title(document))
  }

  get date(): Date | undefined {
    return this.#reader.field('date', (fields, document) => fields.date(document))
  }

  get day(): string | undefined {
    return this.#reader.field('day', (fields, document) => fields.day(document))
  }

  get headings(): Heading[] {
    return this.#reader.field('headings', (fields, document) => fields.outline(document).headings)
  }

  get excerpt(): string {
    return this.#reader.field('excerpt', (fields, document) => fields.outline(document).excerpt)
  }

  get updated(): Date | undefined {
    return this.#reader.field('updated', (fields, document) => fields.updated(document))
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

/** A body that is rendered, and counts as read, once it is used. A getter costs more to make. */
class LazyContent implements HtmlFragment {
  readonly #reader: Reader

  constructor(reader: Reader) {
    this.#reader = reader
  }

  get [KIND](): 'html' {
    return 'html'
  }

  get forXml(): HtmlFragment['forXml'] {
    return (this.#reader.content() as HtmlFragment).forXml
  }

  toString(): string {
    return String(this.#reader.content())
  }

  toJSON(): string {
    return this.#reader.content().toJSON()
  }
}

type Target = Record<string | symbol, unknown>

/**
 * Reads one entry's fields, and notes each read. It is also the handler of the entry's `data`,
 * whose target is a shallow copy of the front matter. Asking for an absent key is a read too.
 */
class Reader implements ProxyHandler<Target> {
  declare private readonly row: Row
  declare private readonly context: EntryContext
  declare private lastKey: string | undefined

  constructor(row: Row, context: EntryContext) {
    this.row = row
    this.context = context
    this.lastKey = undefined
  }

  field<T>(name: string, valueOf: (fields: Fields, document: Document) => T): T {
    const { document } = this.row
    this.context.reads.note(document, name, false)
    return copyData(valueOf(this.context.fields, document))
  }

  content(): Entry['content'] {
    const { document } = this.row
    this.context.reads.note(document, 'content', false)
    return this.context.contents.of(document)
  }

  get(target: Target, key: string | symbol): unknown {
    const value = target[key]
    const { reads } = this.context
    if (typeof key !== 'string' || (key === this.lastKey && reads.isPrivate)) return value
    this.lastKey = key
    reads.note(this.row.document, key, true)
    const isShared = typeof value === 'object' && value === this.row.data[key]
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
    this.context.reads.note(this.row.document, 'keys', false)
    return Reflect.ownKeys(target)
  }
}

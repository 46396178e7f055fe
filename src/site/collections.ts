// collection(), and the record of which fields of which entries a page has read.
import { hash } from '../engine/hash.ts'
import type { Inputs } from '../engine/inputs.ts'
import { htmlFragment, type Child } from '../markup/index.ts'
import { currentReading, untracked, type Reading } from '../modules/recorder.ts'
import type { Unit } from '../modules/unit.ts'
import type { FrontMatter } from './content/front-matter.ts'
import type { SiteContext } from './context.ts'
import type { Entry } from './functions.ts'
import { renderBody } from './post-body.ts'
import type { Post } from './post.ts'
import { LOCAL_URL } from './settings.ts'
import { absolutizeUrls } from './urls/document.ts'

/** `url`, `content`, `keys` (of the front matter), or `.` and one of those keys. */
type Field = string

function fingerprintOf(post: Post, field: Field): string {
  if (field === 'url') return post.url
  if (field === 'content') return `${post.bodyDigest}${post.url}`
  if (field === 'keys') return JSON.stringify(Object.keys(post.encoded))
  const key = field.slice(1)
  return Object.hasOwn(post.encoded, key) ? JSON.stringify(post.encoded[key]) : 'unset'
}

function shortened(fingerprint: string): string {
  return fingerprint.length > 24 ? hash(fingerprint) : fingerprint
}

function wordsFor(field: Field): string {
  return field === 'keys' ? 'the front matter' : `the ${field.replace(/^\./, '')}`
}

/** The posts that one glob matches. */
class Collection {
  readonly glob: string
  readonly posts: Post[]
  readonly #columns = new Map<Field, string>()
  readonly #marks = new WeakMap<Inputs, Map<Field, Uint8Array>>()

  constructor(glob: string, posts: Post[]) {
    this.glob = glob
    this.posts = posts
  }

  /** Stands for one field of all the posts. With no field, it stands for which posts there are. */
  column(field: Field = ''): string {
    if (!this.#columns.has(field)) {
      const rows = this.posts.map((post) => (field ? fingerprintOf(post, field) : post.source))
      this.#columns.set(field, hash(rows.join('\0')))
    }
    return this.#columns.get(field)!
  }

  /** A flag for each post, to be set when its field is read. */
  marksFor(inputs: Inputs, field: Field): Uint8Array {
    if (!this.#marks.has(inputs)) this.#marks.set(inputs, new Map())
    const fields = this.#marks.get(inputs)!
    if (!fields.has(field)) {
      const marks = new Uint8Array(this.posts.length)
      fields.set(field, marks)
      inputs.defer(() => this.#addReads(inputs, field, marks))
    }
    return fields.get(field)!
  }

  /** A page that reads a field of all the posts, or nearly all of very many, gets one input and not thousands. */
  #addReads(inputs: Inputs, field: Field, marks: Uint8Array): void {
    const read = this.posts.filter((_, at) => marks[at])
    const { length } = this.posts
    if (read.length > 20 && (read.length === length || (length > 200 && read.length > length * 0.9))) {
      inputs.add(`fields:${this.glob}\0${field}`, this.column(field))
    } else {
      for (const post of read) inputs.add(`field:${post.source}\0${field}`, shortened(fingerprintOf(post, field)))
    }
  }
}

/** The entries from one call. Pages may share them, through a module that keeps them. */
class Reads {
  readonly #collection: Collection
  readonly #keepers: Unit[]
  readonly #sinks = new WeakMap<Reading, Map<Field, { inputs: Inputs[]; marks: Uint8Array[] }>>()

  constructor(collection: Collection, keepers: Unit[]) {
    this.#collection = collection
    this.#keepers = keepers
  }

  /** Returns all for whom the read counts. */
  note(index: number, field: Field): Inputs[] {
    const reading = currentReading()
    if (!reading) return []
    let fields = this.#sinks.get(reading)
    if (!fields) this.#sinks.set(reading, (fields = new Map()))
    let sinks = fields.get(field)
    if (!sinks) {
      const inputs = [reading, ...this.#keepers, ...reading.keepers()].map((reader) => reader.inputs)
      fields.set(field, (sinks = { inputs, marks: inputs.map((each) => this.#collection.marksFor(each, field)) }))
    }
    for (const marks of sinks.marks) marks[index] = 1
    return sinks.inputs
  }
}

export class Collections {
  readonly #site: SiteContext
  readonly #byGlob = new Map<string, Collection>()
  readonly #contents = new Map<Post, { content: Child; inputs: [string, string][] }>()

  constructor(site: SiteContext) {
    this.#site = site
    const { probes } = site.engine.cache
    const split = (subject: string): [string, Field] => [
      subject.slice(0, subject.indexOf('\0')),
      subject.slice(subject.indexOf('\0') + 1),
    ]
    probes.define('collection', {
      read: (glob) => this.#find(glob).column(),
      describe: (glob) => `the list of pages in ${glob} changed`,
    })
    probes.define('fields', {
      read: (subject) => this.#find(split(subject)[0]).column(split(subject)[1]),
      describe: (subject) => `${wordsFor(split(subject)[1])} of a page in ${split(subject)[0]} changed`,
    })
    probes.define('field', {
      read(subject) {
        const [source, field] = split(subject)
        const post = site.posts.get(source)
        return post ? shortened(fingerprintOf(post, field)) : 'gone'
      },
      describe: (subject) => `${wordsFor(split(subject)[1])} of ${split(subject)[0]} changed`,
    })
  }

  entries(glob: string, reading: Reading): Entry[] {
    const collection = untracked(() => this.#find(glob))
    const keepers = reading.keepers()
    reading.note(`collection:${glob}`, collection.column(), keepers)
    const reads = new Reads(collection, keepers)
    return collection.posts.map((post, index) => this.#entry(post, (field) => reads.note(index, field)))
  }

  #find(glob: string): Collection {
    if (!this.#byGlob.has(glob)) {
      const { matcher } = require('../engine/globs.ts') as typeof import('../engine/globs.ts')
      const matches = matcher(glob.normalize('NFC').replace(/^\.?\//, ''))
      const posts = [...this.#site.posts.values()].filter(({ source }) =>
        matches(source.slice('pages/'.length).normalize('NFC')),
      )
      this.#byGlob.set(glob, new Collection(glob, posts))
    }
    return this.#byGlob.get(glob)!
  }

  #entry(post: Post, note: (field: Field) => Inputs[]): Entry {
    const contentOf = (): Child => {
      const { content, inputs } = untracked(() => this.#content(post))
      for (const sink of note('content')) for (const [key, fingerprint] of inputs) sink.add(key, fingerprint)
      return content
    }
    let data: FrontMatter | undefined
    return {
      source: post.source,
      get url() {
        note('url')
        return post.url
      },
      get data() {
        return (data ??= watched(post.data(), note))
      },
      get content() {
        return contentOf()
      },
    }
  }

  #content(post: Post): { content: Child; inputs: [string, string][] } {
    if (!this.#contents.has(post)) {
      const inputs: [string, string][] = []
      const { html } = renderBody(this.#site, post, (key, fingerprint) => inputs.push([key, fingerprint]))
      const forFeeds = (): string => absolutizeUrls(html, post.url, this.#site.settings.baseUrl ?? LOCAL_URL)
      this.#contents.set(post, { content: htmlFragment(absolutizeUrls(html, post.url), forFeeds), inputs })
    }
    return this.#contents.get(post)!
  }
}

/** A proxy, because asking for a key that is absent is a read too. */
function watched(data: FrontMatter, note: (field: Field) => void): FrontMatter {
  const noteKey = (key: string | symbol): void => {
    if (typeof key === 'string') note(`.${key}`)
  }
  return new Proxy(data, {
    get: (target, key) => (noteKey(key), target[key as string] as unknown),
    has: (target, key) => (noteKey(key), key in target),
    getOwnPropertyDescriptor: (target, key) => (noteKey(key), Reflect.getOwnPropertyDescriptor(target, key)),
    ownKeys: (target) => (note('keys'), Reflect.ownKeys(target)),
  })
}

// collection(), and the record of which fields of which entries a page has read.
import { Inputs } from '../engine/index.ts'
import { absolutizeUrls } from '../html/index.ts'
import { htmlFragment } from '../markup/index.ts'
import { hash, UserError } from '../support/index.ts'
import { currentRecording, untracked, type Recording, type Unit } from '../tracking/index.ts'
import { embeddable } from './content/embed.ts'
import type { FrontMatter } from './content/front-matter.ts'
import type { SiteContext } from './context.ts'
import type { Entry } from './functions.ts'
import { renderBody } from './post-body.ts'
import type { Post } from './post.ts'
import { LOCAL_URL } from './settings.ts'

/** `url`, `content`, `keys` (of the front matter), or `.` and one of those keys. */
type Field = string

type AddInput = (key: string, fingerprint: string) => void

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

  /** A page that reads a field of all the posts, or nearly all of very many, gets one input and not thousands. */
  addReads(add: AddInput, field: Field, marks: Uint8Array): void {
    const read = this.posts.filter((_, at) => marks[at])
    const { length } = this.posts
    if (
      read.length > 20 &&
      (read.length === length || (length > 200 && read.length > length * 0.9))
    ) {
      add(`fields:${this.glob}\0${field}`, this.column(field))
    } else {
      for (const post of read)
        add(`field:${post.source}\0${field}`, shortened(fingerprintOf(post, field)))
    }
  }
}

/** The posts of which one page, or one module as it loads, has read a field. */
class FieldReads {
  readonly #collection: Collection
  readonly #field: Field
  readonly #recording: Recording
  readonly #marks: Uint8Array
  /** Further inputs that the values depend on: where the links in a post's content lead. */
  readonly #others = new Map<string, string>()
  /** A unit that may hold one of the values is taken to hold them all. */
  readonly #holders = new Set<Unit>()
  #isFirst = true

  constructor(collection: Collection, field: Field, recording: Recording) {
    this.#collection = collection
    this.#field = field
    this.#recording = recording
    this.#marks = new Uint8Array(collection.posts.length)
    const inputs = new Inputs()
    inputs.defer(() => this.#addAll((key, fingerprint) => inputs.add(key, fingerprint)))
    recording.inputs.include(inputs)
  }

  add(index: number): void {
    this.#marks[index] = 1
    const recording = this.#recording
    const holders = this.#isFirst ? recording.holders() : recording.newHoldersOfField(this.#holders)
    this.#isFirst = false
    for (const holder of holders) {
      this.#holders.add(holder)
      holder.held.defer(() => this.#addAll((key, fingerprint) => holder.hold(key, fingerprint)))
    }
  }

  addOther(key: string, fingerprint: string): void {
    this.#others.set(key, fingerprint)
  }

  #addAll(add: AddInput): void {
    for (const [key, fingerprint] of this.#others) add(key, fingerprint)
    this.#collection.addReads(add, this.#field, this.#marks)
  }
}

/** For the entries from one call, which pages may share through a module. It returns the reads that one is among. */
function readNoter(
  collection: Collection,
): (index: number, field: Field) => FieldReads | undefined {
  const byReading = new WeakMap<Recording, Map<Field, FieldReads>>()
  return (index, field) => {
    const recording = currentRecording()
    if (!recording) return undefined
    let fields = byReading.get(recording)
    if (!fields) byReading.set(recording, (fields = new Map()))
    let reads = fields.get(field)
    if (!reads) fields.set(field, (reads = new FieldReads(collection, field, recording)))
    reads.add(index)
    return reads
  }
}

export class Collections {
  readonly #site: SiteContext
  readonly #byGlob = new Map<string, Collection>()
  readonly #contents = new Map<Post, { content: Entry['content']; inputs: [string, string][] }>()

  constructor(site: SiteContext) {
    this.#site = site
    const { inputKinds } = site.engine.cache
    inputKinds.define('collection', {
      fingerprint: (glob) => this.#find(glob).column(),
      describe: (glob) => `the list of pages in ${glob} changed`,
    })
    inputKinds.define('fields', {
      fingerprint: (subject, field) => this.#find(subject).column(field),
      describe: (subject, field) => `${wordsFor(field)} of a page in ${subject} changed`,
    })
    inputKinds.define('field', {
      fingerprint(subject, field) {
        const source = subject
        const post = site.posts.get(source)
        return post ? shortened(fingerprintOf(post, field)) : 'gone'
      },
      describe: (subject, field) => `${wordsFor(field)} of ${subject} changed`,
    })
  }

  entries(glob: string, recording: Recording): Entry[] {
    const collection = untracked(() => this.#find(glob))
    recording.note(`collection:${glob}`, collection.column())
    if (collection.posts.length === 0) this.#checkRoot(glob, recording)
    const note = readNoter(collection)
    return collection.posts.map((post, index) => this.#entry(post, (field) => note(index, field)))
  }

  /** A glob that is written from the project's folder can never match, unless there is a pages/pages/. */
  #checkRoot(glob: string, recording: Recording): void {
    const [prefix] = /^(?:\.{0,2}\/)?pages\//.exec(glob) ?? []
    if (prefix === undefined) return
    recording.note('kind:pages/pages')
    if (untracked(() => this.#site.engine.cache.files.stat('pages/pages'))) return
    throw new UserError(`collection('${glob}') matches nothing: globs are relative to pages/.`, {
      hint: `Write collection('${glob.slice(prefix.length)}').`,
    })
  }

  #find(glob: string): Collection {
    if (!this.#byGlob.has(glob)) {
      const { matcher } = require('../support/glob.ts') as typeof import('../support/glob.ts')
      const matches = matcher(glob.normalize('NFC').replace(/^\.?\//, ''))
      const posts = [...this.#site.posts.values()].filter(({ source }) => {
        const name = source.slice('pages/'.length).normalize('NFC')
        // `.md` stands for every ending that makes a Markdown page.
        return matches(name) || (!name.endsWith('.md') && matches(name.replace(/\.\w+$/, '.md')))
      })
      this.#byGlob.set(glob, new Collection(glob, posts))
    }
    return this.#byGlob.get(glob)!
  }

  #entry(post: Post, note: (field: Field) => FieldReads | undefined): Entry {
    const contentOf = (): Entry['content'] => {
      const reads = note('content')
      const { content, inputs } = untracked(() => this.#content(post))
      for (const [key, fingerprint] of inputs) reads?.addOther(key, fingerprint)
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

  #content(post: Post): { content: Entry['content']; inputs: [string, string][] } {
    if (!this.#contents.has(post)) {
      const inputs: [string, string][] = []
      const body = renderBody(this.#site, post, (key, fingerprint) =>
        inputs.push([key, fingerprint]),
      )
      const forFeeds = (): string =>
        absolutizeUrls(body.html, post.url, this.#site.settings.baseUrl ?? LOCAL_URL)
      const forPages = absolutizeUrls(embeddable(body, post), post.url)
      this.#contents.set(post, { content: htmlFragment(forPages, forFeeds), inputs })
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
    getOwnPropertyDescriptor: (target, key) => (
      noteKey(key),
      Reflect.getOwnPropertyDescriptor(target, key)
    ),
    ownKeys: (target) => (note('keys'), Reflect.ownKeys(target)),
  })
}

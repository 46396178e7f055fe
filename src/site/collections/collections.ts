// `collection()` and `neighbors()`. Each glob and each query is worked out once a build, and a page
// depends on its result, and not on the fields that the query looked at.
import { inputKey, Inputs } from '../../engine/index.ts'
import { then, UserError, type MaybePromise } from '../../support/index.ts'
import { Recording, untracked } from '../../tracking/index.ts'
import { decodeData, encodeData } from '../content/data.ts'
import type { Document } from '../content/document.ts'
import { warningsOf } from '../current.ts'
import { withoutExtension } from '../discover/addresses.ts'
import type { Site } from '../site.ts'
import { Contents } from './contents.ts'
import { speedUpSortByDate } from './date-order.ts'
import { DocumentEntry, type EntryContext } from './entry.ts'
import { Fields, type Field } from './fields.ts'
import { identityOf, List, type Row } from './list.ts'
import { checkQuery, validate } from './query.ts'
import { COLUMN, FIELD, Reads, shareInputs } from './reads.ts'
import type { Entry, Neighbors, Query, StandardSchema } from './types.ts'

const COLLECTION = 'collection'
const NEIGHBORS = 'neighbors'

/** Parts a glob from its query in a list's key. */
const SEPARATOR = '\x01'

interface Validation {
  list: Promise<List>
  /** What the schema read. */
  inputs: Inputs
}

export class Collections {
  readonly #site: Site
  readonly #fields: Fields
  readonly #contents: Contents
  readonly #lists = new Map<string, List>()
  readonly #validations = new WeakMap<StandardSchema, Map<string, Validation>>()

  constructor(site: Site) {
    this.#site = site
    this.#fields = site.once(Fields)
    this.#contents = new Contents(site)
    this.#defineInputs()
  }

  entries(glob: string, query: unknown, recording: Recording): MaybePromise<Entry[]> {
    return then(this.#run(glob, query, recording), ({ list, rows }) => {
      recording.note(inputKey(COLLECTION, list.key), list.column())
      const context = this.#contextFor(list)
      const entries = rows.map((row) => new DocumentEntry(row, context))
      if (rows === list.rows) speedUpSortByDate(entries, list)
      return entries
    })
  }

  neighbors(
    url: string,
    glob: string,
    query: unknown,
    recording: Recording,
  ): MaybePromise<Neighbors> {
    return then(this.#run(glob, query, recording), ({ list, rows }) => {
      const ordered = rows === list.rows ? list : new List('', rows, this.#fields)
      // With a schema, the page depends on the whole list already.
      if (ordered === list)
        recording.note(inputKey(NEIGHBORS, list.key, url), describeAround(list, url))
      const [previous, next] = ordered.around(url)
      const context = this.#contextFor(undefined)
      return {
        ...(previous && { previous: new DocumentEntry(previous, context) }),
        ...(next && { next: new DocumentEntry(next, context) }),
      }
    })
  }

  /** For a task that depends on the document's path and URL already, as its own page does. */
  entryOf(document: Document): Entry {
    return new DocumentEntry({ document, data: document.sharedData }, this.#contextFor(undefined))
  }

  #contextFor(list: List | undefined): EntryContext {
    return { reads: new Reads(list, this.#fields), fields: this.#fields, contents: this.#contents }
  }

  /** Gives a query's rows, and a list that holds them and that a later build can find by its key. */
  #run(
    glob: string,
    query: unknown = {},
    recording: Recording,
  ): MaybePromise<{ list: List; rows: Row[] }> {
    checkQuery(query)
    const matches = this.#find(glob)
    if (matches.rows.length === 0) this.#checkGlob(glob, recording)
    if (!query.schema) {
      const list = this.#find(keyOf(glob, query))
      return { list, rows: list.rows }
    }
    // A later build cannot run the schema without running the page, so it cannot tell which edits
    // would change the result. The page depends on all that the schema and the query were given.
    const mayUseTitles = query.sort?.replace(/^-/, '') === 'title' || 'title' in (query.where ?? {})
    recording.note(inputKey(COLLECTION, glob), matches.column())
    for (const field of mayUseTitles ? ['data', 'title'] : ['data']) {
      recording.note(inputKey(COLUMN, glob, field), matches.column(field))
    }
    const { list, inputs } = this.#validate(matches, query.schema, recording)
    return list
      .finally(() => shareInputs(inputs))
      .then((valid) => ({ list: matches, rows: valid.select(query) }))
  }

  #validate(matches: List, schema: StandardSchema, recording: Recording): Validation {
    const byGlob = this.#validations.get(schema) ?? new Map<string, Validation>()
    this.#validations.set(schema, byGlob)
    if (!byGlob.has(matches.key)) {
      const inputs = new Inputs()
      const [code] = recording.reach
      const rows = new Recording(recording.loader, { inputs }, code!).run(() =>
        validate(matches.rows, schema),
      )
      byGlob.set(matches.key, {
        inputs,
        list: rows.then((valid) => new List('', valid, this.#fields)),
      })
    }
    return byGlob.get(matches.key)!
  }

  #find(key: string): List {
    let list = this.#lists.get(key)
    if (!list) {
      const [glob = '', query] = key.split(SEPARATOR)
      const rows = untracked(() =>
        query === undefined
          ? this.#match(glob)
          : this.#find(glob).select(decodeData(JSON.parse(query)) as Query),
      )
      this.#lists.set(key, (list = new List(key, rows, this.#fields)))
    }
    return list
  }

  #match(glob: string): Row[] {
    const { matcher } = require('../../support/glob.ts') as typeof import('../../support/glob.ts')
    const matches = matcher(glob.normalize('NFC').replace(/^\.?\//, ''))
    const rows: Row[] = []
    for (const document of this.#site.catalog.documents.values()) {
      const { name, text } = document.source
      if (text !== undefined) continue
      // In a glob, `.md` stands for every extension that makes a document.
      if (matches(name) || (!name.endsWith('.md') && matches(`${withoutExtension(name)}.md`))) {
        rows.push({ document, data: document.sharedData })
      }
    }
    return rows
  }

  /** Tells a glob that has no matches yet from one that can never have any. */
  #checkGlob(glob: string, recording: Recording): void {
    const site = this.#site
    const call = `collection('${glob}')`
    const [prefix] = /^(?:\.{0,2}\/)?pages\//.exec(glob) ?? []
    if (prefix !== undefined) {
      recording.note(inputKey('kind', 'pages/pages'))
      if (untracked(() => site.engine.cache.files.stat('pages/pages'))) return
      throw new UserError(`${call} matches nothing: globs are relative to pages/.`, {
        hint: `Write collection('${glob.slice(prefix.length)}').`,
      })
    }
    const isOutside = /(?:^|\/)\.\.\//.test(glob)
    const [extension] = /\.(?!(?:md|markdown|mdx)$)[a-z]+$/i.exec(glob) ?? []
    if (!isOutside && extension === undefined) return
    const cause = isOutside ? 'it leads out of the site' : `a ${extension} file is not a document`
    warningsOf(site, recording).push({
      severity: 'warning',
      message: `${call} can never match: ${cause}. A collection holds the site's Markdown documents.`,
    })
  }

  #defineInputs(): void {
    const { catalog, engine } = this.#site
    const { inputKinds } = engine.cache
    const globOf = (key: string): string => key.split(SEPARATOR)[0]!
    inputKinds.define(COLLECTION, {
      fingerprint: (key) => this.#find(key).column(),
      describe: (key) => `the list of pages in ${globOf(key)} changed`,
    })
    inputKinds.define(NEIGHBORS, {
      fingerprint: (key, url) => describeAround(this.#find(key), url),
      describe: (key) => `its neighbours in ${globOf(key)} changed`,
    })
    inputKinds.define(COLUMN, {
      fingerprint: (key, field) => this.#find(key).column(field),
      describe: (key, field) => `${wordsFor(field)} of a page in ${globOf(key)} changed`,
    })
    inputKinds.define(FIELD, {
      fingerprint: (path, field) => {
        const document = catalog.documents.get(path)
        return document ? this.#fields.fingerprint(document, field) : 'gone'
      },
      describe: (path, field) => `${wordsFor(field)} of ${path} changed`,
    })
  }
}

function keyOf(glob: string, { where, sort, offset, limit }: Query): string {
  // JSON would drop a key whose value is undefined, and the query would then match everything.
  const conditions = where && Object.entries(where).map(([key, value]) => [key, value ?? null])
  const query = { where: conditions && Object.fromEntries(conditions), sort, offset, limit }
  const json = JSON.stringify(encodeData(query))
  return json === '{}' ? glob : glob + SEPARATOR + json
}

function describeAround(list: List, url: string): string {
  return list
    .around(url)
    .map((row) => (row ? identityOf(row.document) : ''))
    .join('\n')
}

function wordsFor(field: Field): string {
  return field === 'keys' || field === 'data'
    ? 'the front matter'
    : `the ${field.replace(/^\./, '')}`
}

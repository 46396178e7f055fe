// The values of an entry's fields, and their fingerprints.
import { cachedValue, type Inputs } from '../../engine/index.ts'
import { textOf } from '../../html/index.ts'
import { hash, parseDate } from '../../support/index.ts'
import { untracked } from '../../tracking/index.ts'
import { preprocessed } from '../content/body.ts'
import { encodeData } from '../content/data.ts'
import type { BodyText, Document, Heading } from '../content/document.ts'
import { withoutExtension } from '../discover/addresses.ts'
import { Job } from '../job.ts'
import type { Site } from '../site.ts'
import { History } from './history.ts'

/**
 * What a page can read of an entry: the name of a property of Entry, `keys` for the list of the
 * front matter's keys, or a dot and one of those keys. `data` stands for all the front matter.
 */
export type Field = string

const DAY_IN_NAME = /^(\d{4}-\d\d-\d\d)(?!\d)[-_ .]*/
const MORE = /<!--\s*more\s*-->/i

interface Outline {
  headings: Heading[]
  excerpt: string
}

export class Fields {
  readonly #site: Site
  readonly #titles = new Map<Document, string>()
  readonly #outlines = new Map<Document, Outline>()
  /** A post's title may be on its own page, its neighbours' and those of all its tags. */
  readonly #fingerprints = new Map<Field, Map<Document, string>>()

  constructor(site: Site) {
    this.#site = site
  }

  title(document: Document): string {
    let title = this.#titles.get(document)
    if (title === undefined) this.#titles.set(document, (title = this.#findTitle(document)))
    return title
  }

  /** The object is shared. */
  date(document: Document): Date | undefined {
    const written = document.sharedData.date
    if (written) return written
    const day = DAY_IN_NAME.exec(ownName(document))?.[1]
    const date = day === undefined ? undefined : parseDate(day)
    return date instanceof Date ? date : undefined
  }

  day(document: Document): string | undefined {
    return document.rare.day ?? this.date(document)?.toISOString().slice(0, 10)
  }

  /** The object is shared. */
  outline(document: Document): Outline {
    if (!this.#outlines.has(document)) {
      const json = this.#fromText('outlines', document, (text, job) => {
        const { html, headings } = document.syntax.parse(text, job)
        return JSON.stringify({ headings, excerpt: excerptOf(html) })
      })
      this.#outlines.set(document, JSON.parse(json) as Outline)
    }
    return this.#outlines.get(document)!
  }

  updated(document: Document): Date | undefined {
    const time = untracked(() => this.#site.once(History)).lastCommitOf(document.path)
    return time === undefined ? undefined : new Date(time)
  }

  fingerprint(document: Document, field: Field): string {
    let known = this.#fingerprints.get(field)
    if (!known) this.#fingerprints.set(field, (known = new Map<Document, string>()))
    let fingerprint = known.get(document)
    if (fingerprint === undefined) {
      const text = this.#describe(document, field)
      known.set(document, (fingerprint = text.length > 24 ? hash(text) : text))
    }
    return fingerprint
  }

  #describe(document: Document, field: Field): string {
    switch (field) {
      case 'content':
        return document.bodyDigest + document.url
      case 'title':
        return this.title(document)
      case 'date':
        return String(this.date(document)?.getTime())
      case 'day':
        return String(this.day(document))
      case 'headings':
      case 'excerpt':
        return JSON.stringify(this.outline(document)[field])
      case 'updated':
        return String(this.updated(document)?.getTime())
      case 'data':
        return document.dataJson
      case 'keys':
        return JSON.stringify(Object.keys(document.sharedData))
    }
    const key = field.slice(1)
    const data = document.sharedData
    return Object.hasOwn(data, key) ? JSON.stringify(encodeData(data[key])) : 'unset'
  }

  #findTitle(document: Document): string {
    const { title } = document.sharedData
    if (typeof title === 'string' && title !== '') return title
    const openingTitle = (text: BodyText, job: Job): string =>
      document.syntax.openingTitle(text, job) ?? ''
    return this.#fromText('titles', document, openingTitle) || nameInWords(ownName(document))
  }

  /** Caches what takes a document's text to work out, so that a list need not open every file. */
  #fromText(kind: string, document: Document, work: (text: BodyText, job: Job) => string): string {
    const site = this.#site
    const run = (inputs?: Inputs): string => {
      const job = new Job({ inputs })
      return work(preprocessed(site, document, job), job)
    }
    return untracked(() => {
      const task = { name: document.path, definition: document.bodyDigest, run }
      const cached = cachedValue(site.engine, site.namespace(kind), task)
      if (typeof cached === 'string') return cached
      // A getter cannot wait for an input that is slow to check. An error is thrown again below.
      cached.catch(() => {})
      return run()
    })
  }
}

/** The file's name without its extension, or its folder's if it is an index. */
function ownName({ source }: Document): string {
  const parts = withoutExtension(source.name).split('/')
  return (/^(?:_?index|readme)$/i.test(parts.at(-1)!) ? parts.at(-2) : parts.at(-1)) ?? 'Home'
}

function nameInWords(name: string): string {
  const words =
    name
      .replace(DAY_IN_NAME, '')
      .replace(/[-_\s]+/g, ' ')
      .trim() || name
  return words.replace(/^./u, (first) => first.toUpperCase())
}

function excerptOf(html: string): string {
  const more = html.search(MORE)
  if (more >= 0) return textOf(html.slice(0, more).replace(/<h1\b.*?<\/h1>/s, ''))
  // A paragraph of badges, or one that holds only a picture, has no text.
  for (const paragraph of html.split('</p>').slice(0, -1)) {
    const text = textOf(paragraph.slice(Math.max(0, paragraph.search(/<p[\s>]/))))
    if (text !== '') return text
  }
  return ''
}

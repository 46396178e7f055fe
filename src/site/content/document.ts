// A document: a source with front matter and a body.
//
// What discovery needs of a document is cached as its summary, so most builds never open its file.
import { readFileSync } from 'node:fs'
import type { Files } from '../../engine/index.ts'
import {
  decodeText,
  hash,
  lineAt,
  UserError,
  type MaybePromise,
  type Problem,
} from '../../support/index.ts'
import { pageOutput, permalinkOutput, urlOf, withoutExtension } from '../discover/addresses.ts'
import type { Source } from '../discover/source.ts'
import type { Job } from '../job.ts'
import { copyData, decodeData, encodeData } from './data.ts'
import { isDraft, type FrontMatter } from './front-matter.ts'
import { keyLine, splitSource, type SplitSource } from './split.ts'

/** A heading of a document. */
export interface Heading {
  /** From 1 to 6. */
  level: number
  /** For a link to it: `#${id}`. */
  id: string
  /** With no markup. */
  text: string
}

/** A document's text, turned into HTML. */
export interface Body {
  html: string
  headings: Heading[]
  /** False promises that no URL is relative or ends as a document's name does, which saves a search. */
  mayNameSources?: boolean
}

export interface BodyText {
  file: string
  body: string
  /** The line of the file, from 1, on which the body starts. */
  bodyLine: number
}

/** The language of a document's body. A format for documents brings one. */
export interface Syntax {
  /** For a syntax with `evaluate`, this need only get the headings and the prose right. */
  parse(text: BodyText, job: Job): Body
  /** The text of a level-1 heading that opens the body. It is asked of every document in a list. */
  openingTitle(text: BodyText, job: Job): string | undefined
  /** For a body that is a module of the project: runs it. Used in place of `parse` for its page. */
  evaluate?(text: BodyText, job: Job): MaybePromise<Body>
  /** Says that this body is about to be parsed, so that another thread can begin. */
  prefetch?(text: BodyText): void
}

/** The parts of a summary that few documents have. */
export interface RareParts {
  /** The body, if a plug-in changed it. */
  body?: string
  /** The day that the author wrote, if the date falls on another in UTC. */
  day?: string
  warnings?: Problem[]
}

/** Makes a document's summary: a flag, the body's digest, a space, and one or two lines of JSON. */
export function summarize(data: FrontMatter, body: string, rare: RareParts): string {
  // Most documents are routed by the flag alone, with no JSON parsed.
  const flag = isDraft(data) ? 'd' : data.permalink === undefined ? '-' : 'p'
  const rareJson = JSON.stringify(rare)
  const rest = rareJson === '{}' ? '' : `\n${rareJson}`
  return `${flag}${hash(body)} ${JSON.stringify(encodeData(data))}${rest}`
}

export interface DocumentParts {
  files: Files
  source: Source
  syntax: Syntax
  /** Of the file's bytes. */
  digest: string
  summary: string
  /** The text, if it has just been read. */
  split?: SplitSource
}

export class Document {
  readonly source: Source
  readonly syntax: Syntax
  readonly digest: string
  readonly isDraft: boolean
  readonly output: string
  readonly rare: RareParts
  /** The file was edited after `digest` was taken, so nothing made from it can be reused. */
  changedMeanwhile = false
  readonly #files: Files
  readonly #summary: string
  #split: SplitSource | undefined
  #sharedData: FrontMatter | undefined
  #url: string | undefined

  constructor({ files, source, syntax, digest, summary, split }: DocumentParts) {
    this.source = source
    this.syntax = syntax
    this.digest = digest
    this.#files = files
    this.#split = split
    const rareAt = summary.indexOf('\n')
    this.#summary = rareAt < 0 ? summary : summary.slice(0, rareAt)
    this.rare = rareAt < 0 ? {} : (JSON.parse(summary.slice(rareAt)) as RareParts)
    this.isDraft = summary[0] === 'd' || (source.isDraft?.(this.sharedData) ?? false)
    this.output = this.atPermalink(() => this.#route())
  }

  get path(): string {
    return this.source.path
  }

  get url(): string {
    return (this.#url ??= urlOf(this.output))
  }

  get bodyDigest(): string {
    return this.#summary.slice(1, this.#summary.indexOf(' '))
  }

  /** The front matter as JSON. */
  get dataJson(): string {
    return this.#summary.slice(this.#summary.indexOf(' ') + 1)
  }

  /** The front matter, for our own code to read. The project's code gets `data()`. */
  get sharedData(): FrontMatter {
    return (this.#sharedData ??= decodeData(JSON.parse(this.dataJson)) as FrontMatter)
  }

  /** A new copy of the front matter, so that one page cannot change what another sees. */
  data(): FrontMatter {
    return copyData(this.sharedData)
  }

  /** The body, which is read again unless it is still held. */
  text(): BodyText {
    const { body, bodyLine } = this.#split ?? this.#read()
    return { file: this.path, body: this.rare.body ?? body, bodyLine }
  }

  /** Lets go of the text that discovery read. A site's texts together may not fit in memory twice. */
  release(): void {
    this.#split = undefined
  }

  /** The line on which a key of the front matter is set. */
  lineOfKey(key: string): number | undefined {
    return keyLine(this.#split ?? this.#read(), key)
  }

  /** Undefined if the file does not hold the text, or can no longer be read. */
  lineOf(text: string): number | undefined {
    try {
      const whole = decodeText(readFileSync(this.#files.absolute(this.path)), this.path)
      return whole.includes(text) ? lineAt(whole, whole.indexOf(text)) : undefined
    } catch {
      return undefined
    }
  }

  /** Gives an error about this document's address the line of its permalink, if it has one. */
  atPermalink<T>(work: () => T): T {
    try {
      return work()
    } catch (error) {
      if (error instanceof UserError) error.details.line ??= this.lineOfKey('permalink')
      throw error
    }
  }

  #route(): string {
    const own = this.source.outputFor?.(this.sharedData)
    if (own !== undefined) return own
    const permalink = this.#summary[0] === '-' ? undefined : this.sharedData.permalink
    if (permalink !== undefined) return permalinkOutput(permalink, this.path)
    return pageOutput(withoutExtension(this.source.name))
  }

  #read(): SplitSource {
    const { path, text } = this.source
    if (text !== undefined) return splitSource(text, path)
    const bytes = readFileSync(this.#files.absolute(path))
    if (hash(bytes) !== this.digest) this.changedMeanwhile = true
    return splitSource(decodeText(bytes, path), path)
  }
}

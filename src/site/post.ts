import { readFileSync } from 'node:fs'
import { cachedValue, type Files } from '../engine/index.ts'
import { openSource } from '../loader/index.ts'
import { decodeText, hash, lineAt, toolVersion, UserError } from '../support/index.ts'
import { isDraft, parseFrontMatter, type FrontMatter } from './content/front-matter.ts'
import { keyLine, splitSource, type SplitSource } from './content/split.ts'
import type { SiteContext } from './context.ts'
import { decodeData, encodeData } from './content/data.ts'
import { permalinkOutput, urlOf } from './discover/addresses.ts'

/** A Markdown page. Its front matter is cached, so most builds know all they need of it without opening the file. */
export class Post {
  readonly source: string
  readonly digest: string
  readonly isDraft: boolean
  readonly output: string
  /** The file was edited after `digest` was taken, so nothing made from it can be reused. */
  changedMeanwhile = false
  readonly #files: Files
  /** A letter (draft, permalink or neither), the body's digest, a space, and the front matter. Most builds need only the letter. */
  readonly #summary: string
  #bytes: Buffer | undefined
  #split: SplitSource | undefined
  #encoded: Record<string, unknown> | undefined
  #url: string | undefined

  constructor({ engine, namespace }: SiteContext, source: string, usualOutput: string) {
    this.source = source
    this.#files = engine.cache.files
    ;({ digest: this.digest, bytes: this.#bytes } = openSource(this.#files, source))
    const rule = {
      name: source,
      definition: `${toolVersion()} ${this.digest}`,
      run: () => this.#summarize(),
    }
    this.#summary = cachedValue(engine, namespace, rule) as string
    this.#bytes = undefined
    this.isDraft = this.#summary[0] === 'd'
    const permalink = this.#summary[0] === '-' ? undefined : this.data().permalink
    this.output =
      permalink === undefined
        ? usualOutput
        : this.atPermalink(() => permalinkOutput(permalink, source))
  }

  get url(): string {
    return (this.#url ??= urlOf(this.output))
  }

  /** Set, until the text is taken, if the file had to be read because it is new or has changed. */
  get newBody(): string | undefined {
    return this.#split?.body
  }

  get bodyDigest(): string {
    return this.#summary.slice(1, this.#summary.indexOf(' '))
  }

  /** The front matter in its JSON form. It is shared: do not change it. */
  get encoded(): Record<string, unknown> {
    return (this.#encoded ??= JSON.parse(this.#summary.slice(this.#summary.indexOf(' '))) as Record<
      string,
      unknown
    >)
  }

  data(): FrontMatter {
    return decodeData(this.encoded) as FrontMatter
  }

  /** The text is held only until it is first used. */
  takeText(): SplitSource {
    const split = this.#split ?? this.#read()
    this.#split = undefined
    return split
  }

  /** Undefined if the file does not hold the text, or can no longer be read. */
  lineOf(text: string): number | undefined {
    try {
      const whole = decodeText(readFileSync(this.#files.absolute(this.source)), this.source)
      return whole.includes(text) ? lineAt(whole, whole.indexOf(text)) : undefined
    } catch {
      return undefined
    }
  }

  /** Gives an error about this page's address the line of its permalink, if it has one. */
  atPermalink<T>(work: () => T): T {
    try {
      return work()
    } catch (error) {
      if (error instanceof UserError) error.details.line ??= keyLine(this.takeText(), 'permalink')
      throw error
    }
  }

  #read(): SplitSource {
    const bytes = this.#bytes ?? readFileSync(this.#files.absolute(this.source))
    if (!this.#bytes && hash(bytes) !== this.digest) this.changedMeanwhile = true
    return splitSource(decodeText(bytes, this.source), this.source)
  }

  #summarize(): string {
    const split = (this.#split = this.#read())
    if (this.changedMeanwhile)
      throw new UserError('This file changed while it was being read.', { file: this.source })
    const data = parseFrontMatter(split, this.source)
    const letter = isDraft(data) ? 'd' : data.permalink === undefined ? '-' : 'p'
    this.#encoded = encodeData(data) as Record<string, unknown>
    return `${letter}${hash(split.body)} ${JSON.stringify(this.#encoded)}`
  }
}

// Reads a document's front matter and runs the `document` hooks, unless its summary is cached.
import { readFileSync } from 'node:fs'
import { cachedValue, inputKey, type Inputs } from '../../engine/index.ts'
import { openSource, type Turn } from '../../loader/index.ts'
import {
  decodeText,
  hash,
  then,
  toolVersion,
  UserError,
  type MaybePromise,
  type Problem,
} from '../../support/index.ts'
import type { Source } from '../discover/source.ts'
import { Job } from '../job.ts'
import type { SitePlugin } from '../plugin.ts'
import { takeTurn } from '../render/run.ts'
import type { Site } from '../site.ts'
import { Document, summarize, type Syntax } from './document.ts'
import { frontMatterWarnings, parseFrontMatter, writtenDay } from './front-matter.ts'
import { splitSource, type SplitSource } from './split.ts'

const DOCUMENT = 'document'

export class DocumentLoader {
  readonly #site: Site
  readonly #hooks: readonly SitePlugin[]
  /** Starts the definition of every summary. */
  readonly #definition: string

  constructor(site: Site) {
    this.#site = site
    this.#hooks = site.pluginsWith('document')
    this.#definition = [toolVersion(), ...this.#hooks.map(({ name }) => name)].join(' ')
    site.engine.cache.inputKinds.define(DOCUMENT, {
      fingerprint: (path) => this.#fingerprintOf(site.catalog.documents.get(path)),
      describe: (path) => `${path} changed`,
    })
  }

  /** `isNew` says that the file had to be read, so its page will most likely be rendered. */
  load(source: Source, syntax: Syntax): MaybePromise<{ document: Document; isNew: boolean }> {
    const { engine, loader } = this.#site
    const { files } = engine.cache
    const { digest, bytes } =
      source.text === undefined
        ? openSource(files, source.path)
        : { digest: hash(source.text), bytes: undefined }
    let split: SplitSource | undefined
    const cached = (turn?: Turn): MaybePromise<string> =>
      cachedValue(engine, this.#site.namespace('documents'), {
        name: source.path,
        definition: `${this.#definition} ${digest}${source.isForeign ? ' foreign' : ''}`,
        run: (inputs) => {
          split = splitSource(source.text ?? this.#read(source.path, digest, bytes), source.path)
          return this.#summarize(source, split, inputs, turn)
        },
      })
    return then(this.#hooks.length > 0 ? loader.turns.take(cached) : cached(), (summary) => ({
      document: new Document({ files, source, syntax, digest, summary, split }),
      isNew: split !== undefined,
    }))
  }

  /** Makes a task depend on all of a document, as the hooks left it. */
  dependOn(document: Document, inputs: Inputs): void {
    inputs.add(inputKey(DOCUMENT, document.path), this.#fingerprintOf(document))
  }

  #fingerprintOf(document: Document | undefined): string {
    if (!document) return 'gone'
    const { digest, bodyDigest, dataJson } = document
    // With no hooks, the summary follows from the file.
    return this.#hooks.length === 0 ? digest : hash(digest + bodyDigest + dataJson)
  }

  #read(file: string, digest: string, known: Buffer | undefined): string {
    const bytes = known ?? readFileSync(this.#site.engine.cache.files.absolute(file))
    if (!known && hash(bytes) !== digest) {
      throw new UserError('This file changed while it was being read.', { file })
    }
    return decodeText(bytes, file)
  }

  #summarize(
    source: Source,
    split: SplitSource,
    inputs: Inputs,
    turn?: Turn,
  ): MaybePromise<string> {
    const file = source.path
    const found = frontMatterWarnings(split, file)
    const warn = (warning: Problem): void => void found.push(warning)
    const data = parseFrontMatter(split, file, source.isForeign ? warn : undefined)
    const rare = { day: writtenDay(split, data.date), warnings: found.length ? found : undefined }
    const hasHooks = this.#hooks.length > 0 && source.text === undefined
    if (!hasHooks) return summarize(data, split.body, rare)

    const runHooks = async (): Promise<string> => {
      const job = new Job({ inputs, turn, isBeforeRouting: true })
      const writtenTime = data.date?.getTime()
      const text = { source: file, data, body: split.body }
      await takeTurn(this.#site, job, [])
      for (const plugin of this.#hooks) Object.assign(text, await plugin.document!(text, job))
      const warnings = [...found, ...job.warnings]
      return summarize(text.data, text.body, {
        body: text.body === split.body ? undefined : text.body,
        day: text.data.date?.getTime() === writtenTime ? rare.day : undefined,
        warnings: warnings.length > 0 ? warnings : undefined,
      })
    }
    return runHooks()
  }
}

// Makes the search index: `extract` weighs one page's terms, and `outputs` joins those of all.
import { readFileSync } from 'node:fs'
import {
  permalinkOutput,
  type ExtractedPage,
  type HtmlPage,
  type OutputFiles,
  type Site,
} from '../../site/index.ts'
import { hash, isObject, UserError } from '../../support/index.ts'
import { isIndexable } from '../indexable.ts'
import { INDEX_FOLDER, MANIFEST_FILE, shardFile, textFile, type Manifest } from './format.ts'
import { pageText } from './page-text.ts'
import { numberPages, shardsOf } from './shards.ts'
import { Weigher } from './weights.ts'

/** What is cached with a page. Its text is not: that would double what every build has to read. */
export interface Extracted {
  /** The digest of its text file. */
  digest: string
  /** Its groups of terms, with a comma between them. */
  terms: string
}

export class Indexer {
  readonly #site: Site
  readonly #weigher = new Weigher()
  /** The text files of the pages that this build has rendered, by URL. */
  readonly #texts = new Map<string, string>()

  constructor(site: Site) {
    this.#site = site
  }

  extract(page: HtmlPage): Extracted | undefined {
    if (!isSearchable(page)) return undefined
    const text = pageText(page.url, page.html)
    const json = JSON.stringify(text)
    this.#texts.set(page.url, json)
    return { digest: hash(json), terms: this.#weigher.weigh(text).join(',') }
  }

  outputs(all: ExtractedPage<Extracted | undefined>[]): OutputFiles {
    const pages = all.filter((page): page is ExtractedPage<Extracted> => !!page.extracted)
    const { numbers, slots } = numberPages(pages.map(({ url }) => url))
    const shards = shardsOf(
      pages.map(({ url, extracted }) => ({
        number: numbers.get(url)!,
        groups: extracted.terms.split(','),
      })),
    )
    const manifest: Manifest = { shards: shards.length, slots }

    const files: OutputFiles = { [`${INDEX_FOLDER}/${MANIFEST_FILE}`]: JSON.stringify(manifest) }
    shards.forEach((shard, at) => (files[`${INDEX_FOLDER}/${shardFile(at)}`] = shard))
    for (const page of pages) {
      files[`${INDEX_FOLDER}/${textFile(numbers.get(page.url)!)}`] = {
        digest: page.extracted.digest,
        contents: () => this.#texts.get(page.url) ?? this.#textFromOutput(page),
      }
    }
    return files
  }

  /** For a page that was not rendered, and whose text file is new or lost. */
  #textFromOutput({ url, source, extracted }: ExtractedPage<Extracted>): string {
    const site = this.#site
    const file = site.pathOf(permalinkOutput(url, source))
    const html = readFileSync(site.engine.cache.files.absolute(file), 'utf8')
    const json = JSON.stringify(pageText(url, html))
    if (hash(json) === extracted.digest) return json
    throw new UserError('This file changed during the build.', { file })
  }
}

/** Beside our own key, it reads those of Just the Docs and of Material for MkDocs. */
function isSearchable(page: HtmlPage): boolean {
  const { search, search_exclude } = page.data
  const isExcluded = isObject(search) && 'exclude' in search && search.exclude === true
  return search !== false && search_exclude !== true && !isExcluded && isIndexable(page)
}

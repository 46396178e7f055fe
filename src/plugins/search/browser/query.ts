// Runs in the browser: finds the pages for a query, and fetches only the shards that it needs.
import { MANIFEST_FILE, readPostings, shardFile, textFile } from '../format.ts'
import type { Manifest, PageText, Shard } from '../format.ts'
import { hashOfTerm, queryTerms, wordPattern } from '../terms.ts'

/** A pasted paragraph must not fetch the whole index. */
const MAX_TERMS = 12
/** What a word that only starts with a term is worth, beside the term itself. */
const PREFIX_FACTOR = 0.7

export function termsOf(query: string): string[] {
  const words = query.match(wordPattern(query)) ?? []
  return [...new Set(words.flatMap(queryTerms))].slice(0, MAX_TERMS)
}

export class Index {
  readonly #folder: URL
  readonly #files = new Map<string, Promise<unknown>>()

  constructor(folder: URL) {
    this.#folder = folder
  }

  manifest(): Promise<Manifest> {
    return this.#file(MANIFEST_FILE)
  }

  text(page: number): Promise<PageText> {
    return this.#file(textFile(page))
  }

  /** The numbers of the pages that have all the terms, the best first. */
  async find(terms: string[]): Promise<number[]> {
    const [first, ...others] = await Promise.all(terms.map((term) => this.#scores(term)))
    const totals = new Map<number, number>()
    for (const [page, score] of first ?? []) {
      if (!others.every((scores) => scores.has(page))) continue
      totals.set(
        page,
        others.reduce((sum, scores) => sum + scores.get(page)!, score),
      )
    }
    return [...totals.keys()].sort((a, b) => totals.get(b)! - totals.get(a)! || a - b)
  }

  /** By page. A term that few pages have counts for more. */
  async #scores(prefix: string): Promise<Map<number, number>> {
    const { shards, slots } = await this.manifest()
    const shard = await this.#file<Shard>(shardFile(hashOfTerm(prefix) % shards))
    const scores = new Map<number, number>()
    for (const [term, postings] of shard) {
      if (!term.startsWith(prefix)) continue
      for (const [page, weight] of readPostings(postings)) {
        const score = (weight + 1) * (term === prefix ? 1 : PREFIX_FACTOR)
        scores.set(page, Math.max(score, scores.get(page) ?? 0))
      }
    }
    const rarity = Math.log(1 + slots / scores.size)
    for (const [page, score] of scores) scores.set(page, score * rarity)
    return scores
  }

  /** Fetches each file once. One that failed is tried again by the next query. */
  #file<Json>(name: string): Promise<Json> {
    if (!this.#files.has(name)) {
      const loading = fetch(new URL(name, this.#folder)).then((response) => {
        if (!response.ok) throw new Error(`${response.url} gave ${response.status}.`)
        return response.json() as Promise<unknown>
      })
      loading.catch(() => this.#files.delete(name))
      this.#files.set(name, loading)
    }
    return this.#files.get(name) as Promise<Json>
  }
}

// Turns the pages' terms into the index's shards, which say for each term which pages have it.
import type { LazyFile } from '../../site/index.ts'
import { compareText, hash } from '../../support/index.ts'
import type { Shard } from './format.ts'
import { hashOfTerm, hashOfText } from './terms.ts'
import { GROUPS } from './weights.ts'

/** A shard for about this many characters of the pages' lists of terms, which makes it 5 to 10 kB. */
const CHARACTERS_PER_SHARD = 24_000

export interface NumberedPage {
  number: number
  /** As `Weigher` gives them. */
  groups: string[]
}

const powerOfTwoFor = (count: number): number => 2 ** Math.ceil(Math.log2(Math.max(1, count)))

/**
 * Gives each URL a number, as a hash table gives a slot. Counting from 0 would renumber the site
 * whenever a page is added, and change every file of the index.
 */
export function numberPages(urls: string[]): { numbers: Map<string, number>; slots: number } {
  const slots = powerOfTwoFor(urls.length * 2)
  const numbers = new Map<string, number>()
  const taken = new Set<number>()
  for (const url of urls.toSorted(compareText)) {
    let number = hashOfText(url) % slots
    while (taken.has(number)) number = (number + 1) % slots
    taken.add(number)
    numbers.set(url, number)
  }
  return { numbers, slots }
}

/** The shards, in order. Each is worked out only if the terms of its group have changed. */
export function shardsOf(unsorted: NumberedPage[]): LazyFile[] {
  const pages = unsorted.toSorted((a, b) => a.number - b.number)
  let characters = 0
  for (const { groups } of pages) for (const group of groups) characters += group.length
  const shardCount = powerOfTwoFor(characters / CHARACTERS_PER_SHARD)

  // Both counts are powers of two, so a part is one shard with several groups, or the reverse.
  const partCount = Math.min(shardCount, GROUPS)
  const parts = Array.from({ length: partCount }, (_, part) => {
    const lists = pages.map(({ groups }) => {
      let list = ''
      for (let group = part; group < GROUPS; group += partCount) list += groups[group]
      return list
    })
    const listed = lists.map((list, at) => list && `${pages[at]!.number}:${list}\n`)
    let shards: Map<number, Shard> | undefined
    return {
      digest: hash(`${shardCount} ${listed.join('')}`),
      shards: () => (shards ??= invert(pages, lists, shardCount)),
    }
  })
  return Array.from({ length: shardCount }, (_, shard) => {
    const { digest, shards } = parts[shard % partCount]!
    return { digest, contents: () => JSON.stringify(shards().get(shard) ?? []) }
  })
}

/** `lists` has a list of terms for each page. */
function invert(pages: NumberedPage[], lists: string[], shardCount: number): Map<number, Shard> {
  const terms = new Map<string, { postings: string; lastPage: number }>()
  lists.forEach((list, at) => {
    const { number } = pages[at]!
    for (let start = 0, end; (end = list.indexOf(' ', start)) >= 0; start = end + 1) {
      const term = list.slice(start + 1, end)
      let found = terms.get(term)
      if (!found) terms.set(term, (found = { postings: '', lastPage: 0 }))
      found.postings += `${number - found.lastPage}${list[start]}`
      found.lastPage = number
    }
  })

  const shards = new Map<number, Shard>()
  for (const term of [...terms.keys()].sort()) {
    const shard = hashOfTerm(term) % shardCount
    if (!shards.has(shard)) shards.set(shard, [])
    shards.get(shard)!.push([term, terms.get(term)!.postings])
  }
  return shards
}

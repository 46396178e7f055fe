// The files of the index, which the build writes and the browser reads.

/** In the out folder. */
export const INDEX_FOLDER = 'search-index'

export const MANIFEST_FILE = 'index.json'
export const shardFile = (shard: number): string => `terms/${shard}.json`
export const textFile = (page: number): string => `pages/${page}.json`

export interface Manifest {
  /** A term is in the shard that its hash gives, modulo this. */
  shards: number
  /** More than the number of any page. */
  slots: number
}

/** Each term, with its postings. */
export type Shard = [term: string, postings: string][]

/** The text before a page's first heading has no id and no heading. */
export type Section = [id: string, heading: string, text: string]

export interface PageText {
  /** From the site's root, with no base path. */
  url: string
  title: string
  sections: Section[]
}

/** A weight is from 0 to 25, and is written as a letter. */
export const MAX_WEIGHT = 25

export function letterOf(weight: number): string {
  return String.fromCharCode(97 + weight)
}

/** Postings are `2c14a`: for each page, how far its number is from the last, and the term's weight. */
export function readPostings(postings: string): [page: number, weight: number][] {
  let page = 0
  return Array.from(postings.matchAll(/(\d+)([a-z])/g), ([, step, letter]) => [
    (page += Number(step)),
    letter!.charCodeAt(0) - 97,
  ])
}

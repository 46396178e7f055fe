// Finds where a link was written. Pages keep no positions, which would cost every build something for the sake of a few.
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { decodePercents } from '../../html/index.ts'
import { decodeText, lineAt, MAX_SOURCE_BYTES } from '../../support/index.ts'

export interface Place {
  file: string
  line: number
}

// What comes before a URL: in a Markdown link or an attribute for certain, and then anywhere it could.
const IN_LINK = /(?<=\]\(\s?<?|\]:\s{0,9}<?|=\{?["'`]?|url\(["']?)/y
const AFTER_DELIMITER = /(?<=^|[\s"'`(<,])/y
const ANYWHERE = /(?:)/y
const END = /$|[\s"'`)>,]/y

/** A longer one is data, and no pattern is made of it. */
const MAX_LINK_LENGTH = 2000

export class LinkPlaces {
  readonly #root: string
  readonly #texts = new Map<string, string>()
  readonly #beforeReading: ((file: string) => void) | undefined

  constructor(root: string, beforeReading?: (file: string) => void) {
    this.#beforeReading = beforeReading
    this.#root = root
  }

  /** Undefined for a link that was computed. */
  find(link: string, source: string, related: string[]): Place | undefined {
    if (link.length > MAX_LINK_LENGTH) return undefined
    const searches: [url: string, start: RegExp, files: string[]][] = [
      [link, IN_LINK, [source, ...related]],
      [link, AFTER_DELIMITER, [...related, source]],
    ]
    // A relative link to a source file has been replaced by that file's URL, all but the fragment.
    if (link.includes('#')) searches.push([link.slice(link.indexOf('#')), ANYWHERE, [source]])
    for (const [url, start, files] of searches) {
      for (const file of files) {
        const text = this.#text(file)
        const offset = offsetOf(url, start, text)
        if (offset !== -1) return { file, line: lineAt(text, offset) }
      }
    }
    return undefined
  }

  /** Whether a file has the URL as a link, and not only as a value in its front matter. */
  isLinkIn(file: string, link: string): boolean {
    return link.length <= MAX_LINK_LENGTH && offsetOf(link, IN_LINK, this.#text(file)) !== -1
  }

  #text(file: string): string {
    let text = this.#texts.get(file)
    if (text === undefined) {
      this.#beforeReading?.(file)
      this.#texts.set(file, (text = readOrEmpty(this.#root, file)))
    }
    return text
  }
}

/** A finding is still worth showing without its line. */
function readOrEmpty(root: string, file: string): string {
  try {
    const path = join(root, file)
    return statSync(path).size > MAX_SOURCE_BYTES ? '' : decodeText(readFileSync(path), file)
  } catch {
    return ''
  }
}

/** Where a text first has the whole URL at a place that `start` accepts, or -1. */
function offsetOf(url: string, start: RegExp, text: string): number {
  const holdsAt = (pattern: RegExp, at: number): boolean => {
    pattern.lastIndex = at
    return pattern.test(text)
  }
  // A site may have thousands of broken links, and compiling a pattern for each is slow.
  if (!/[%&]/.test(url)) {
    for (let at = text.indexOf(url); at !== -1; at = text.indexOf(url, at + 1)) {
      if (holdsAt(start, at) && holdsAt(END, at + url.length)) return at
    }
    return -1
  }
  return text.search(new RegExp(`${start.source}${spellings(url)}(?:${END.source})`))
}

/** A pattern for the link with each of its escapes either kept or written out. */
function spellings(link: string): string {
  return link.replace(/(?:%[\da-f]{2})+|[^\w]/gi, (part) => {
    const other = part === '&' ? '&amp;' : decodePercents(part)
    return other === part ? quote(part) : `(?:${quote(part)}|${quote(other)})`
  })
}

function quote(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}

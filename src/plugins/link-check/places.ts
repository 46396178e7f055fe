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
const IN_LINK = String.raw`(?<=\]\(\s?<?|\]:\s{0,9}<?|=\{?["'\x60]?|url\(["']?)`
const ANYWHERE = String.raw`(?<=^|[\s"'\x60(<,])`
const END = String.raw`(?=$|[\s"'\x60)>,])`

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
    const whole = spellings(link)
    const searches: [pattern: string, files: string[]][] = [
      [IN_LINK + whole + END, [source, ...related]],
      [ANYWHERE + whole + END, [...related, source]],
    ]
    // A relative link to a source file has been replaced by that file's URL, all but the fragment.
    if (link.includes('#'))
      searches.push([spellings(link.slice(link.indexOf('#'))) + END, [source]])
    for (const [pattern, files] of link.length > 2000 ? [] : searches) {
      const expression = new RegExp(pattern)
      for (const file of files) {
        const text = this.#text(file)
        const offset = text.search(expression)
        if (offset !== -1) return { file, line: lineAt(text, offset) }
      }
    }
    return undefined
  }

  /** Whether a file has the URL as a link, and not only as a value in its front matter. */
  isLinkIn(file: string, link: string): boolean {
    return link.length <= 2000 && new RegExp(IN_LINK + spellings(link) + END).test(this.#text(file))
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

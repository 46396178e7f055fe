// One file of a built site, with what a comparison asks of it. It is read only when asked.
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { hash, hashChunks, readChunks, type Digest } from '../../support/index.ts'
import type { SiteFile } from '../site-files.ts'

const TITLE = /<title\b[^<>]*>([^<]*)<\/title>/i
const HEADING = /<h1\b[^<>]*>(.{0,2000}?)<\/h1>/is
const REFRESH = /<meta\s[^<>]*http-equiv=["']?refresh[^<>]*>/i
const REFRESH_URL = /;\s*url=\s*'?([^"'>]+)/i

export class PublishedFile {
  readonly name: string
  readonly size: number
  readonly isPage: boolean
  readonly #path: string
  #digest?: Digest

  constructor({ name, path, size }: SiteFile) {
    this.name = name
    this.size = size
    this.isPage = /\.html?$/i.test(name)
    this.#path = path
  }

  /** From the site's root, without the base path. */
  get url(): string {
    return `/${this.name}`.replace(/\/index\.html$/, '/')
  }

  /** The last part of the URL, less a page's extension. */
  get slug(): string {
    return posix.basename(this.url).replace(/\.html?$/i, '')
  }

  get digest(): Digest {
    return (this.#digest ??= hashChunks(readChunks(this.#path, this.size)))
  }

  /** A page's `<title>`, or else its first level-1 heading. */
  get title(): string {
    const html = this.#html()
    const markup = TITLE.exec(html)?.[1] ?? HEADING.exec(html)?.[1] ?? ''
    return decode(markup.replace(/<[^<>]*>/g, ''))
      .replace(/\s+/g, ' ')
      .trim()
  }

  /** Where the page sends its reader. Pages has no redirects but such pages. */
  get redirect(): string | undefined {
    const url = REFRESH_URL.exec(REFRESH.exec(this.#html())?.[0] ?? '')?.[1]
    return url && decode(url)
  }

  /**
   * Stands for the edit that turns `before` into this page: the tags that it adds and removes, each
   * with the text after it. Pages that differ only by one change of their layout give one digest.
   */
  editSince(before: PublishedFile): Digest {
    const balance = new Map<string, number>()
    const tally = (page: PublishedFile, step: number): void => {
      for (const piece of page.#html().split('<'))
        balance.set(piece, (balance.get(piece) ?? 0) + step)
    }
    tally(before, -1)
    tally(this, 1)
    return hash(
      [...balance]
        .filter(([, count]) => count !== 0)
        .sort()
        .join('<'),
    )
  }

  #html(): string {
    return this.isPage ? readFileSync(this.#path, 'utf8') : ''
  }
}

function decode(text: string): string {
  if (!text.includes('&')) return text
  return (require('entities/decode') as typeof import('entities/decode')).decodeHTML(text)
}

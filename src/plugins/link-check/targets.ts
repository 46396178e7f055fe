// Follows a link as a browser and GitHub Pages would, and says what is wrong with it.
import { readdirSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import {
  decodePercents,
  isAbsolute,
  isRootRelative,
  resolveAgainst,
  splitSuffix,
  type DocumentLinks,
} from '../../html/index.ts'
import { urlOf } from '../../site/index.ts'
import { usualOutput } from '../usual-output.ts'

export interface CheckedDocument extends DocumentLinks {
  output: string
  source: string
  /** Its source is a document, whose relative links were first tried as paths of sources. */
  isDocument?: boolean
  /** Published as it is, so its root-relative links did not get the base path. */
  asWritten?: boolean
}

export interface Site {
  /** Absolute. */
  outDir: string
  basePath: string
  baseUrl?: string
  outputs: ReadonlySet<string>
  documents: CheckedDocument[]
  /** Told of each folder that is searched for a file that is not among `outputs`. */
  beforeListing?: (folder: string) => void
}

export type Fault =
  | { kind: 'outside'; path: string }
  | { kind: 'missing'; path: string }
  | { kind: 'fragment'; output: string; fragment: string }

/** A path that needs no resolving, as nearly all are. */
const PLAIN_PATH = /^(?!.*(?:\/\.|%2e|[\\\t\n\r]))\//is

/** Fragments that name no element: the top, a script's route, a text search, a view or a time. */
const NOT_AN_ID = /^(?:$|top$|[!/]|svgView\(|(?:t|xywh)=)/i

export class LinkTargets {
  readonly #site: Site
  /** What was found for links that mean the same on every page. */
  readonly #faults = new Map<string, Fault | null>()
  readonly #listings = new Map<string, Set<string>>()
  readonly #idSets = new Map<CheckedDocument, Set<string>>()
  #documents?: Map<string, CheckedDocument>
  #foldedOutputs?: Map<string, string>

  constructor(site: Site) {
    this.#site = site
  }

  faultOf(link: string, from: CheckedDocument): Fault | null {
    const { basePath, baseUrl } = this.#site
    if (link[0] === '#') return this.#fragmentFault(link, from)
    if (isAbsolute(link)) {
      if (baseUrl === undefined || !link.startsWith(baseUrl)) return null
      return this.#follow(resolveAgainst(`./${link.slice(baseUrl.length)}`, `${basePath}/`))
    }
    if (!isRootRelative(link))
      return this.#follow(resolveAgainst(link, basePath + urlOf(from.output)))
    if (from.asWritten) return this.#follow(resolveAgainst(link, '/'))
    let fault = this.#faults.get(link)
    if (fault === undefined) {
      fault = this.#follow(
        PLAIN_PATH.test(link) ? basePath + link : resolveAgainst(basePath + link, '/'),
      )
      this.#faults.set(link, fault)
    }
    return fault
  }

  /** `url` is from the host's root. */
  #follow(url: string): Fault | null {
    const [written, suffix] = splitSuffix(url)
    const path = decodePercents(written)
    const base = decodePercents(this.#site.basePath)
    if (path !== base && !path.startsWith(`${base}/`)) return { kind: 'outside', path }
    const inSite = path.slice(base.length)
    const output =
      filesServedAt(inSite).find((file) => this.#site.outputs.has(file)) ?? this.#onDisk(inSite)
    if (output === undefined) return { kind: 'missing', path: inSite || '/' }
    if (!suffix.includes('#')) return null
    const target = this.#document(output)
    return target ? this.#fragmentFault(suffix.slice(suffix.indexOf('#')), target) : null
  }

  #fragmentFault(hash: string, target: CheckedDocument): Fault | null {
    const written = hash.slice(1).replace(/:~:.*/, '')
    const fragment = decodePercents(written)
    if (this.#hasId(target, fragment) || this.#hasId(target, written) || NOT_AN_ID.test(written))
      return null
    return { kind: 'fragment', output: target.output, fragment }
  }

  #hasId(document: CheckedDocument, id: string): boolean {
    if (document.ids.length < 32) return document.ids.includes(id)
    if (!this.#idSets.has(document)) this.#idSets.set(document, new Set(document.ids))
    return this.#idSets.get(document)!.has(id)
  }

  #document(output: string): CheckedDocument | undefined {
    this.#documents ??= new Map(this.#site.documents.map((document) => [document.output, document]))
    return this.#documents.get(output)
  }

  /** A file that a rule of the user's made. Listings give the exact case, also where the file system ignores it. */
  #onDisk(path: string): string | undefined {
    return filesServedAt(path).find((file) => {
      let folder = this.#site.outDir
      for (const name of file.split('/')) {
        if (!this.#listing(folder).has(name)) return false
        folder = join(folder, name)
      }
      return statSync(folder, { throwIfNoEntry: false })?.isFile()
    })
  }

  #listing(folder: string): Set<string> {
    let names = this.#listings.get(folder)
    if (!names) {
      this.#site.beforeListing?.(folder)
      const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory()
      this.#listings.set(folder, (names = new Set(isFolder ? readdirSync(folder) : [])))
    }
    return names
  }

  /** The URL of an output that the path misses only by its case, its accents' encoding or its ending. */
  nearUrl(path: string): string | undefined {
    this.#foldedOutputs ??= new Map(
      Array.from(this.#site.outputs, (output) => [fold(output), output]),
    )
    const bare = path.replace(/\/$|\.html$/, '')
    const asSource = usualOutput(`pages${bare}`)?.output ?? ''
    const near = [...filesServedAt(path), ...filesServedAt(bare), asSource]
      .map((file) => this.#foldedOutputs!.get(fold(file)))
      .find((output) => output !== undefined)
    return near && urlOf(near)
  }

  nearId(output: string, fragment: string): string | undefined {
    const letters = (id: string): string => fold(id).replace(/[^\p{L}\p{N}]/gu, '')
    return this.#document(output)?.ids.find((id) => letters(id) === letters(fragment))
  }
}

/** Pages serves /a from the file a or from a.html, or else redirects it to the folder /a/. */
function filesServedAt(path: string): string[] {
  const file = (path.includes('//') ? posix.normalize(path) : path).slice(1)
  return file === '' || file.endsWith('/')
    ? [`${file}index.html`]
    : [file, `${file}.html`, `${file}/index.html`]
}

function fold(text: string): string {
  return text.normalize('NFC').toLowerCase()
}

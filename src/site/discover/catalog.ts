// What discovery has found: the site's sources, its documents and its planned outputs.
import type { Failure } from '../../engine/index.ts'
import type { Document } from '../content/document.ts'
import { isPage, type PlannedOutput } from '../page.ts'
import type { Format } from '../plugin.ts'
import { urlOf } from './addresses.ts'
import { OutputClaims } from './claims.ts'
import type { Source } from './source.ts'

export class Catalog {
  /** Every source, published or not, in the order of their paths. */
  readonly sources: { source: Source; format: Format }[] = []
  /** By output. */
  readonly outputs = new Map<string, PlannedOutput>()
  /** The published documents by their paths, in that order. */
  readonly documents = new Map<string, Document>()
  /** The documents that are left out as drafts. */
  readonly drafts: Document[] = []
  /** For each source that could not be planned. The others are still built. */
  readonly failures: Failure[] = []
  readonly claims = new OutputClaims()
  /** Resolves once the site's own documents all have their URLs. */
  readonly whenRouted: Promise<void>
  markRouted!: () => void
  readonly #outputOfSource = new Map<string, string>()

  constructor() {
    this.whenRouted = new Promise((resolve) => (this.markRouted = resolve))
  }

  /** Throws if the output clashes with another. */
  add(planned: PlannedOutput): void {
    const { output, source } = planned
    const page = isPage(planned) ? planned : undefined
    const claim = (): void => this.claims.claim(output, source.path)
    if (page?.document) page.document.atPermalink(claim)
    else claim()
    this.outputs.set(output, planned)
    if (page?.document) this.documents.set(source.path, page.document)
    const isVariant = page?.variant !== undefined && !page.document
    if (!isVariant && !this.#outputOfSource.has(source.path)) {
      this.#outputOfSource.set(source.path, output)
    }
  }

  /** Takes back an output that has been added. */
  remove(output: string): void {
    const { path } = this.outputs.get(output)!.source
    this.outputs.delete(output)
    this.claims.release(output)
    this.documents.delete(path)
    this.#outputOfSource.delete(path)
  }

  /** Undefined for a source that is not published, or that makes a page for each of many values. */
  outputOf(path: string): string | undefined {
    return this.#outputOfSource.get(path)
  }

  urlOf(path: string): string | undefined {
    const output = this.outputOf(path)
    return output === undefined ? undefined : urlOf(output)
  }
}

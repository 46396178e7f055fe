// The files that make up a site.
import type { Built } from '../engine/index.ts'
import type { DocType } from '../markup/index.ts'
import type { MaybePromise, Problem } from '../support/index.ts'
import type { Document } from './content/document.ts'
import type { Source } from './discover/source.ts'
import type { Job } from './job.ts'

/** What a page's code gives, before plug-ins change it and before it gets the base path. */
export interface Rendered {
  text: string | Uint8Array
  /** The language that the text is markup in, if it is markup. */
  docType?: DocType
  /** Its URLs are final, so it gets no base path. */
  asWritten?: boolean
}

/** An output that code renders. */
export interface Page {
  /** Relative to the out folder. */
  output: string
  source: Source
  document?: Document
  /** The project's modules that it runs. An error with no better place is blamed on the first. */
  modules: string[]
  /** What, beside its source and its modules, tells it from another page with this output. */
  variant?: string
  /** It repeats another page at a second address, so sitemaps and indexes leave it out. */
  isDuplicate?: boolean
  render(job: Job): MaybePromise<Rendered>
}

/** An output that is a copy of its source. */
export interface Copy {
  output: string
  source: Source
  /** Gives warnings about the file. They are cached until its bytes change. */
  inspect?(bytes: Buffer): Problem[]
}

/** An output that is known before anything is rendered. */
export type PlannedOutput = Page | Copy

export function isPage(planned: PlannedOutput): planned is Page {
  return 'render' in planned
}

/** An output that is known only once the pages are rendered, such as an asset that one uses. */
export interface LateOutput {
  output: string
  /** What to call its origin in a message. */
  source: string
  /** Brings the file up to date, as `cachedFile` and `copyOutput` do. */
  build(): MaybePromise<Built>
}

/** The namespace whose records are named for the outputs of pages. */
export const PAGES = 'pages'

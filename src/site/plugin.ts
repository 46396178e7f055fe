// The seams of the site. Every format and feature is a `SitePlugin`, listed in plugins/index.ts.
//
// The hooks below are in the order in which a build calls them. For each, the plug-ins take turns
// in the order of that list. A hook that gets a `Job` has its result cached, so it must add to
// `job.inputs` all that it uses beside its arguments.
import type { DocumentLinks } from '../html/index.ts'
import type { MaybePromise, Problem } from '../support/index.ts'
import type { Body, Document } from './content/document.ts'
import type { FrontMatter } from './content/front-matter.ts'
import type { Source } from './discover/source.ts'
import type { Job } from './job.ts'
import type { LateOutput, PlannedOutput } from './page.ts'
import type { Layout, LayoutProps } from './render/props.ts'

/** Where sources come from. */
export interface Mount {
  sources(): MaybePromise<Source[]>
}

/** What a type of file means. A source belongs to the first format that matches it. */
export interface Format {
  matches(source: Source): boolean
  outputsOf(source: Source): MaybePromise<PlannedOutput[]>
  /** Whether `outputsOf` may ask for collections, and so has to wait for all the documents. */
  needsDocuments?(source: Source): boolean
  /** The project's modules that its pages would run. Asked before `outputsOf`, so it runs none. */
  modulesOf?(source: Source): { file: string; makesManyPages: boolean }[]
}

export interface DocumentText {
  source: string
  data: FrontMatter
  body: string
}

export interface HtmlPage {
  url: string
  source: string
  data: FrontMatter
  html: string
}

export interface ExtractedPage<Extracted = unknown> {
  url: string
  source: string
  extracted: Extracted
}

/** A file that is costly to make. `contents` is called only if no file with `digest` is cached. */
export interface LazyFile {
  /** Stands for all that the contents follow from. */
  digest: string
  contents(): string
}

export type OutputFiles = Record<string, string | Uint8Array | LazyFile>

/** An output with links in it: HTML, XML, a style sheet or a web app manifest. */
export interface LinkedFile extends DocumentLinks {
  output: string
  source: string
  /** The project's modules that rendered it. */
  modules: string[]
  isDocument: boolean
  /** It is published as it was written, so its links did not get the base path. */
  asWritten?: boolean
}

/** The site, once its pages are written. */
export interface BuiltSite {
  outputs: ReadonlySet<string>
  /** It changes whenever `outputs` or `linkedFiles()` would, and costs much less than those. */
  fingerprint(): string
  linkedFiles(): LinkedFile[]
}

export interface SitePlugin {
  /** What messages call it. It is also its key in the cache. */
  readonly name: string
  /** How many hooks of the build script's it calls. That code may hold module state. */
  readonly scriptHooks?: number

  // Discovery.

  readonly mount?: Mount
  readonly format?: Format
  /** Changes a document before it is routed. It sees drafts too. */
  document?(document: DocumentText, job: Job): MaybePromise<Partial<DocumentText> | undefined>
  /** The layout of a document. The first answer counts. */
  layoutFor?(source: Source): Layout | undefined
  /** Outputs that follow from the others, such as a 404 page where the site has none. */
  moreOutputs?(): MaybePromise<PlannedOutput[]>

  // Rendering.

  /** Changes a document's text just before it is parsed, when every page's URL is known. */
  preprocess?(text: string, document: Document, job: Job): string
  /** Changes a document's HTML, whether it is for its own page or for a collection. */
  body?(body: Body, document: Document, job: Job): Body
  /** Props to give a document's layout. */
  layoutProps?(document: Document, job: Job): Partial<LayoutProps>
  /** Changes an HTML page, before it gets the base path. */
  page?(page: HtmlPage, job: Job): MaybePromise<string | undefined>
  /** Tags for the head of an HTML page, or ''. A URL in them must start with `basePath`. */
  head?(html: string, basePath: string, job: Job): string
  /** JSON to cache with an HTML page, for `outputs`. */
  extract?(page: HtmlPage, job: Job): MaybePromise<unknown>
  /** JSON values that stand for the files that a finished output refers to, for `filesFor`. */
  needsOf?(text: string | Uint8Array, job: Job): unknown[]

  // Publishing.

  /** More files, made from all the pages. It is not called for one shard. */
  outputs?(pages: ExtractedPage[], job: Job): MaybePromise<OutputFiles>
  /** The files for the distinct values that `needsOf` gave. A shard makes those of its pages. */
  filesFor?(needs: unknown[]): MaybePromise<LateOutput[]>
  /** Files that are published only while some output links to them. Not called for one shard. */
  linkedOutputs?(site: BuiltSite): MaybePromise<LateOutput[]>
  /** Looks at the whole site. An error among the problems fails the build. */
  check?(site: BuiltSite): MaybePromise<Problem[]>
  /** Called when the build is over, however it ended. */
  close?(): void
}

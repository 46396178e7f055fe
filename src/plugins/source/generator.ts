// What we need to know of a site generator to publish a folder that was written for it. There is
// one implementation for each in generators/, and find.ts lists them.
import type { DocsOptions, Document, FrontMatter, Site } from '../../site/index.ts'
import type { Problem } from '../../support/index.ts'
import type { HeadingIdRule } from '../markdown/syntax/heading-ids.ts'

/** A *name* below is a path from the source folder. Other paths are from the project's folder. */
export interface Generator {
  /** Such as "MkDocs". Unset for a folder of plain Markdown. */
  readonly name?: string
  /** The source folder. */
  readonly folder: string
  /** What the configuration says that the docs theme can show. */
  readonly docs?: Omit<DocsOptions, 'nav'>
  readonly repositoryUrl?: string
  readonly headingIds?: HeadingIdRule
  /** What `convert` goes by, as JSON, so that a change to it renders the pages again. */
  readonly textOptions?: unknown
  /** Whether the generator would have run Liquid, in code blocks too. */
  readonly runsLiquid?: boolean

  /** Whether the generator leaves a file or a folder out of its site. */
  excludes?(name: string, isFolder: boolean): boolean
  /** Whether to look for documents in a folder. By default, in all that are not excluded. */
  enters?(name: string): boolean
  /** Chooses the documents among the names of the Markdown files. By default, all of them. */
  choose?(names: string[]): string[] | Promise<string[]>
  /** Whether the generator would publish, as it is, a Markdown file that it makes no page of. */
  copies?(name: string): boolean
  /** `isIndex` says that the document stands for its folder. */
  outputFor(name: string, data: FrontMatter, isIndex: boolean): string
  isDraft?(name: string, data: FrontMatter): boolean
  /** The other files that a link from the root to this name may mean, as paths. */
  otherPathsFor?(name: string): string[]
  /** Rewrites the generator's own syntax, such as includes, as Markdown. */
  convert?(text: string, context: TextContext): string

  /** Undefined if the sidebar should follow the folders. */
  nav?(documents: Document[]): FoundNavItem[] | undefined
  /** The document to show at `/` as well, if no other is there. */
  frontPage?(): string | undefined
  redirects?(): Redirect[]
}

/** Reads one generator's configuration. */
export interface Reader {
  /** The names of the files or folders that give the generator away. */
  signs: string[]
  /** `sign` is the path of the one that was found. */
  read(site: Site, sign: string): Generator
}

/** What `convert` can ask of the document that it is working on. */
export interface TextContext {
  file: string
  /** A file's text. Undefined, with a warning at `directive`, if it is missing or may not be read. */
  include(paths: string[], directive: string): { path: string; text: string } | undefined
  /** Warns, at the line of the document that holds `directive`. */
  warn(message: string, directive: string): void
}

/** Where something is written. The line is looked for only if there is a problem. */
export interface Place {
  file: string
  line(): number | undefined
}

export function warningAt({ file, line }: Place, message: string, hint?: string): Problem {
  return { severity: 'warning', message, hint, file, line: line() }
}

/** An item of the sidebar, before its file is looked up. `source` may be a folder. */
export interface FoundNavItem {
  title?: string
  source?: string
  url?: string
  children?: FoundNavItem[]
  place?: Place
}

export interface Redirect extends Place {
  /** The old URL, from the site's root. */
  from: string
  /** A URL from the site's root, or an absolute one. */
  to: string
}

// What pages and layouts are called with.
import type { Child } from '../../markup/index.ts'
import type { Entry } from '../collections/types.ts'
import type { Heading } from '../content/document.ts'
import type { FrontMatter } from '../content/front-matter.ts'

/** What a page's function is called with. */
export interface PageProps<Params = Record<string, string>> {
  /** From the site's root: `/blog/a/`. */
  url: string
  /** One of the objects that the page's `routes()` returned. */
  params: Params
}

/**
 * What a `_layout.tsx` is called with.
 *
 * @example
 * export default ({ entry, children }: LayoutProps) => (
 *   <html><head><title>{entry.title}</title></head><body>{children}</body></html>
 * )
 */
export interface LayoutProps {
  /** From the site's root: `/blog/a/`. */
  url: string
  /** The front matter. */
  data: FrontMatter
  /** For a table of contents. */
  headings: Heading[]
  /** The document's body. */
  children: Child
  /** This document, as `collection()` would give it. */
  entry: Entry
  /** `site.docs`, with what was found in the repository, and with `nav` filled in. */
  site: DocsOptions
}

/** `site.docs`: what the docs theme shows. It wins over another tool's configuration. */
export interface DocsOptions {
  /** The site's name. By default, the front page's title. */
  title?: string
  /** For the front page, and for a page with no text. */
  description?: string
  /** A language tag, such as `en` or `ar`. */
  language?: string
  /** A path in the project. */
  logo?: string
  /** A path in the project. It is loaded after the theme's own styles. */
  css?: string
  /** What goes before a source's path in its edit link. False for no link. */
  editUrl?: string | false
  /**
   * The sidebar. By default it follows the folders.
   *
   * @example
   * nav: ['README.md', { title: 'Guide', children: ['docs/start.md'] }]
   */
  nav?: NavItem[]
}

/** An item of the sidebar. A string is a file. */
export type NavItem =
  string | { title: string; source?: string; url?: string; children?: NavItem[] }

/** The path of a module of the project, or a layout of our own. */
export type Layout = string | { name: string; render(props: LayoutProps): unknown }

// The plug-ins that a project can write: their type, and the check of their shape.
import type {
  DocumentText,
  ExtractedPage,
  FrontMatter,
  HtmlPage,
  OutputFiles,
} from '../../site/index.ts'
import { checkShape, OBJECT, typed, UserError, type MaybePromise } from '../../support/index.ts'

/** What the `markdown` hook gets. */
export interface MarkdownParser {
  /** Adds a markdown-it plug-in, with its options. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- each has its own type for the parser
  use(plugin: (parser: any, ...options: any[]) => unknown, ...options: unknown[]): MarkdownParser
}

/**
 * An item of `site.plugins`. Its code and whatever it reads are recorded as a page's are, so it
 * declares nothing.
 *
 * @example
 * const lazy: Plugin = {
 *   name: 'lazy frames',
 *   page: ({ html }) => html.replaceAll('<iframe ', '<iframe loading="lazy" '),
 * }
 */
export interface Plugin<Extracted = unknown> {
  /** What messages call it. */
  name: string
  /**
   * Called for each Markdown and MDX source, before routing and parsing. Returned data replaces the
   * old, and is read as front matter is, so setting `permalink` moves the page. Site functions such
   * as `collection()` cannot be called yet.
   */
  document?(document: DocumentText): MaybePromise<{ data?: FrontMatter; body?: string } | undefined>
  /** Takes markdown-it plug-ins: `parser.use(plugin, ...options)`. It does not apply to MDX. */
  markdown?(parser: MarkdownParser): void
  /** Changes each rendered HTML page, before the base path is added. A TSX page's data is `{}`. */
  page?(page: HtmlPage): MaybePromise<string | undefined>
  /** Gives JSON that is cached with the page. It sees the HTML after every `page` hook. */
  extract?(page: HtmlPage): MaybePromise<Extracted>
  /**
   * Gives more files, by their path in the out folder. HTML among them gets the base path and the
   * link check. It runs again only when its argument or its own inputs change.
   */
  outputs?(pages: ExtractedPage<Extracted>[]): MaybePromise<OutputFiles>
}

export const HOOKS = ['document', 'markdown', 'page', 'extract', 'outputs'] as const
export type Hook = (typeof HOOKS)[number]

export function checkPlugins(plugins: unknown[]): void {
  const shape = Object.fromEntries(HOOKS.map((hook) => [hook, typed('function')]))
  const hint = `A plug-in is an object with a name, and any of the hooks ${HOOKS.join(', ')}.`
  plugins.forEach((plugin, at) => {
    const place = `site.plugins[${at}]`
    if (typeof plugin === 'function') {
      throw new UserError(`${place} is a function, where an object belongs.`, {
        hint: `If it makes a plug-in, call it. If it is for markdown-it, write { name: '…', markdown: (parser) => parser.use(it) }.`,
      })
    }
    if (!OBJECT[1](plugin)) throw new UserError(`${place} must be an object.`, { hint })
    const { name } = plugin as Plugin
    if (typeof name !== 'string' || name === '')
      throw new UserError(`${place} has no name.`, { hint })
    try {
      checkShape(`The plug-in ${JSON.stringify(name)}`, plugin, { name: typed('string'), ...shape })
    } catch (error) {
      throw new UserError((error as Error).message, { hint })
    }
  })
}

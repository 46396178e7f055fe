// `site` in make.ts: the options of the site and of its features.
import type { DocsOptions, Layout } from '../site/index.ts'
import { BOOLEAN, checkShape, OBJECT, STRINGS, UserError, type Shape } from '../support/index.ts'
import { checkDocsOptions } from './docs/options.ts'
import { checkImagesOption } from './images/options.ts'
import { checkSwitches, type Switches } from './markdown/options.ts'
import { checkPlugins, type Plugin } from './project/api.ts'

/** `site` in make.ts. */
export interface SiteOptions {
  /** Targets to build first. They may generate pages. */
  prereqs?: string[]
  /**
   * A folder of existing Markdown, to publish with the docs theme. `'auto'` looks for an MkDocs
   * project, an mdBook, a Jekyll site or a README.
   *
   * @example
   * export default { site: { source: 'docs' } }
   */
  source?: string
  /**
   * What the docs theme shows. It wins over another tool's configuration.
   *
   * @example
   * export default { site: { source: 'docs', docs: { title: 'Acme', logo: 'logo.svg' } } }
   */
  docs?: DocsOptions
  /**
   * Publishes the pictures in Markdown as WebP files of several widths: by default 480, 960 and 1600.
   *
   * @example
   * export default { site: { images: { widths: [640, 1280] } } }
   */
  images?: boolean | { widths?: number[] }
  /** Writes `sitemap.xml`. */
  sitemap?: boolean
  /** Writes a search index, for `Search` from `tsx-pages/docs`. */
  search?: boolean
  /**
   * Writes a page at each old URL that leads to the new one. Either form also reads `aliases` and
   * `redirect_from` in front matter.
   *
   * @example
   * export default { site: { redirects: { '/install.html': '/guide/install/' } } }
   */
  redirects?: boolean | Record<string, string>
  /** Syntax highlighting for the code in Markdown. */
  highlight?: boolean
  /**
   * Turns Markdown's features on and off.
   *
   * @example
   * export default { site: { markdown: { math: false, extras: true, mdx: true } } }
   */
  markdown?: Switches
  /**
   * The project's own plug-ins. They run in this order, before the built-in ones.
   *
   * @example
   * export default { site: { plugins: [{ name: 'mark', markdown: (md) => md.use(mark) }] } }
   */
  plugins?: Plugin[]
  /**
   * Packages whose use of the clock, random numbers or native code does not affect their results,
   * so that pages which call them can be cached. List one only if it is handed no path, and is not
   * asked for the time or a random value.
   *
   * @example
   * export default { site: { pure: ['luxon', 'sharp'] } }
   */
  pure?: string[]
}

/** What the plug-ins are made from: `site`, and the options of this build that concern them. */
export interface PluginOptions extends SiteOptions {
  checkLinks: 'warn' | 'error' | 'off' | 'list'
  allLinks?: boolean
  /** The layout of a source folder's documents. */
  theme: Layout
}

/** A source folder turns on what a site of documents is expected to have. */
export function withSourceDefaults(options: PluginOptions): PluginOptions {
  if (options.source === undefined) return options
  const { highlight = true, sitemap = true, search = true, redirects = true } = options
  const { extras = true, mdx = true } = options.markdown ?? {}
  const markdown = { ...options.markdown, extras, mdx }
  return { ...options, highlight, sitemap, search, redirects, markdown }
}

const REDIRECTS: Shape[string] = [
  'a boolean, or an object from old URLs to new ones',
  (value) => BOOLEAN[1](value) || (OBJECT[1](value) && STRINGS[1](Object.values(value as object))),
]

export function checkSiteOptions(site: SiteOptions): void {
  checkShape('site', site, {
    prereqs: STRINGS,
    source: ["a folder's path, or 'auto'", (value) => typeof value === 'string' && value !== ''],
    docs: OBJECT,
    images: ['a boolean or an object', (value) => BOOLEAN[1](value) || OBJECT[1](value)],
    sitemap: BOOLEAN,
    search: BOOLEAN,
    redirects: REDIRECTS,
    highlight: BOOLEAN,
    markdown: OBJECT,
    plugins: ['an array of plug-ins', Array.isArray],
    pure: STRINGS,
  })
  checkDocsOptions(site.docs ?? {})
  checkImagesOption(site.images)
  checkSwitches(site.markdown ?? {})
  checkPlugins(site.plugins ?? [])
  site.pure?.forEach(checkPackageName)
}

function checkPackageName(name: string): void {
  if (/^(@[^/*:]+\/)?[^/*:@.][^/*:@]*$/.test(name)) return
  throw new UserError(
    `site.pure has ${JSON.stringify(name)}, which is not the name of a package.`,
    {
      hint: "Give its whole name, with no path or version, as in 'luxon' or '@scope/name'.",
    },
  )
}

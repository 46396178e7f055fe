// `site` in make.ts: the options of the site and of its features.
import { BOOLEAN, checkShape, OBJECT, STRINGS, UserError, type Shape } from '../support/index.ts'
import { checkSwitches, type Switches } from './markdown/options.ts'
import type { HeadingIdRule } from './markdown/syntax/heading-ids.ts'
import { checkPlugins, type Plugin } from './project/api.ts'

/** `site` in make.ts. */
export interface SiteOptions {
  /** Targets to build first. They may generate pages. */
  prereqs?: string[]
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
  /** The tool whose ids the headings get. GitHub by default. */
  headingIds?: HeadingIdRule
  /** Those in another tool's configuration. It is called once every document has its URL. */
  foundRedirects?(): Redirect[]
}

export interface Redirect {
  /** The old URL, from the site's root. */
  from: string
  /** A URL from the site's root, or an absolute one. */
  to: string
  /** Where it is written. The line is asked for only if there is a problem. */
  file: string
  line(): number | undefined
}

const REDIRECTS: Shape[string] = [
  'a boolean, or an object from old URLs to new ones',
  (value) => BOOLEAN[1](value) || (OBJECT[1](value) && STRINGS[1](Object.values(value as object))),
]

export function checkSiteOptions(site: SiteOptions): void {
  checkShape('site', site, {
    prereqs: STRINGS,
    sitemap: BOOLEAN,
    search: BOOLEAN,
    redirects: REDIRECTS,
    highlight: BOOLEAN,
    markdown: OBJECT,
    plugins: ['an array of plug-ins', Array.isArray],
    pure: STRINGS,
  })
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

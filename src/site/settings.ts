/** `site` in make.ts. */
export interface SiteOptions {
  /** Targets to build first. They may generate pages. */
  prereqs?: string[]
  sitemap?: boolean
  /** Colours the code in Markdown. */
  highlight?: boolean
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

export interface SiteSettings extends SiteOptions {
  /** Relative to the project, unless it is far from it. */
  out: string
  /** Ends with a slash. */
  baseUrl?: string
  checkLinks: 'warn' | 'error' | 'off'
  drafts?: boolean
  shard?: { index: number; count: number }
}

/** Stands in for the address of a site that has none. */
export const LOCAL_URL = 'http://localhost/'

export const NO_ADDRESS = {
  message: `The site's address is not known, so absolute URLs start with ${LOCAL_URL}.`,
  hint: 'Give it with --base-url. The Action finds it by itself.',
}

/** `site` in make.ts. */
export interface SiteOptions {
  /** Targets to build first. They may generate pages. */
  prereqs?: string[]
  sitemap?: boolean
  /** Colours the code in Markdown. */
  highlight?: boolean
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

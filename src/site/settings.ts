// What the site itself needs to know of a build. The options of each feature go to its plug-in.

export interface SiteSettings {
  /** The out folder. It is relative to the project, unless it is far from it. */
  out: string
  /** The site's address. It ends with a slash. */
  baseUrl?: string
  drafts?: boolean
  shard?: { index: number; count: number }
  /**
   * Set under `serve`. Of the outputs that are slow to make, such as pictures, only these are made,
   * and those that are cached.
   */
  wanted?: string[]
  /** The targets to build before the sources are listed. */
  prereqs: string[]
  /** The packages that the user vouches for. */
  pure: string[]
}

/** Stands in for the address of a site that has none. */
export const LOCAL_URL = 'http://localhost/'

export const NO_ADDRESS = {
  severity: 'warning',
  message: `The site's address is not known, so absolute URLs start with ${LOCAL_URL}.`,
  hint: 'Give it with --base-url. The Action finds it by itself.',
} as const

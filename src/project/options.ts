// A build's options, and the parsers that the CLI's flags and the Action's inputs share.
import { UserError } from '../support/index.ts'

export { CACHE_FOLDER, TRASH_FOLDER } from '../support/index.ts'

/**
 * The one description of a build, from the CLI or the Action. Plain data, so that it can cross a
 * process boundary.
 */
export interface BuildOptions {
  /** The project's folder, absolute. */
  root: string
  /** The source folder, relative to `root`, or 'auto'. It wins over `site.source`. */
  source?: string
  /** The output folder: relative to `root`, or absolute. */
  out: string
  /** Empty for the project's defaults. */
  targets: string[]
  /**
   * The site's address, as `parseBaseUrl` gives it. Unset, the site is at the root of an unknown
   * host.
   */
  baseUrl?: string
  /** `list` warns of every broken link, however many, for a caller that judges them itself. */
  checkLinks: 'warn' | 'error' | 'off' | 'list'
  /** Reports every broken link, where otherwise those after the first 50 are only counted. */
  allLinks?: boolean
  drafts?: boolean
  force?: boolean
  verify?: boolean
  /** Reports what would be built or removed, and changes nothing. */
  dryRun?: boolean
  /**
   * Builds one part of the pages, and leaves it in `.tsx-pages/parts/I-of-N/`. The next whole build
   * takes in every part.
   */
  shard?: Shard
  /**
   * Set under `serve`. Of the outputs that are slow to make, such as pictures, only these are made,
   * and those that are cached.
   */
  wanted?: string[]
  /** How many targets are worked on at once. */
  jobs?: number
  concurrency?: 'serial' | 'parallel'
  /** Builds nothing, and fills `Report.targets`. */
  listTargets?: boolean
  /**
   * Sends what the project's code and commands print to standard error, which leaves standard
   * output to the caller.
   */
  reserveStdout?: boolean
}

export interface Shard {
  /** From 1 to `count`. */
  index: number
  count: number
}

// Each parser takes the name of the flag or input, for its message.

export function parseBaseUrl(name: string, value: string): string {
  const url = URL.canParse(value) ? new URL(value) : undefined
  if (
    !url ||
    !/^https?:$/.test(url.protocol) ||
    url.search ||
    url.hash ||
    url.username ||
    url.password
  ) {
    throw new UserError(
      `${name} must be an address like https://name.github.io/repo/, not ${JSON.stringify(value)}.`,
    )
  }
  return `${url.origin}${url.pathname.replace(/\/+/g, '/').replace(/\/?$/, '/')}`
}

export function parseCheckLinks(name: string, value: string): BuildOptions['checkLinks'] {
  if (value === 'warn' || value === 'error' || value === 'off') return value
  throw new UserError(`${name} must be warn, error or off, not ${JSON.stringify(value)}.`)
}

export function parseShard(name: string, value: string): Shard {
  const [, index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(value)?.map(Number) ?? []
  if (index >= 1 && index <= count) return { index, count }
  throw new UserError(
    `${name} must be I/N with I from 1 to N, such as 2/3, not ${JSON.stringify(value)}.`,
  )
}

export function parseCount(name: string, value: string): number {
  if (/^[1-9]\d{0,8}$/.test(value)) return Number(value)
  throw new UserError(`${name} must be a whole number from 1 up, not ${JSON.stringify(value)}.`)
}

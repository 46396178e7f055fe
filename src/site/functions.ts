// What a page can ask of the site that it is in.
import type { Child } from '../markup/index.ts'
import { UserError, type Problem } from '../support/index.ts'
import { currentRecording, type Recording } from '../tracking/index.ts'
import type { FrontMatter } from './content/front-matter.ts'
import { siteOf } from './current.ts'
import { LOCAL_URL, NO_ADDRESS } from './settings.ts'

/** A Markdown page, as `collection()` gives it. */
export interface Entry {
  /** From the site's root: `/blog/a/`. */
  readonly url: string
  /** From the project's folder: `pages/blog/a.md`. */
  readonly source: string
  readonly data: FrontMatter
  /** The rendered body, with links that work from any page. In JSON it is its HTML, with whole addresses. */
  readonly content: Child & { toJSON(): string }
}

function enter(
  name: string,
  ...args: unknown[]
): [NonNullable<ReturnType<typeof siteOf>>, Recording] {
  const recording = currentRecording()
  const site = siteOf(recording)
  if (!recording || !site)
    throw new UserError(`${name}() works only in pages, layouts and the modules that they import.`)
  if (args.some((arg) => typeof arg !== 'string' || (arg === '' && name !== 'absoluteUrl'))) {
    throw new UserError(
      `${name}() needs a string, and got ${args[0] === '' ? 'an empty one' : typeof args[0]}.`,
    )
  }
  return [site, recording]
}

/** The Markdown pages that a glob matches, in a new array sorted by source. The glob is relative to `pages/`. */
export async function collection(glob: string): Promise<Entry[]> {
  const [site, recording] = enter('collection', glob)
  return site.collections.entries(glob, recording)
}

/** Publishes a file of the project under a name that has its hash, and gives its URL. TypeScript and CSS are bundled. */
export function asset(path: string): Promise<string> {
  // A layout calls this for every page, so it makes no more promises than it must.
  try {
    const [site, recording] = enter('asset', path)
    return site.assets.use(path, recording)
  } catch (error) {
    return Promise.reject(error as Error)
  }
}

/** The whole address of a URL that is written from the site's root. */
export function absoluteUrl(url: string): string {
  const [site, recording] = enter('absoluteUrl', url)
  const { baseUrl } = site.settings
  if (/^[a-z][a-z\d+.-]*:/i.test(url)) return url
  const warning: Problem = { severity: 'warning', ...NO_ADDRESS }
  if (baseUrl === undefined)
    (site.warningsOf.get(recording.inputs) ?? site.engine.warnings).push(warning)
  return new URL(url.startsWith('//') ? url : `./${url.replace(/^\//, '')}`, baseUrl ?? LOCAL_URL)
    .href
}

/** Today at 00:00 UTC. A page that calls it is rendered again when the day changes. */
export function today(): Date {
  const [site, recording] = enter('today')
  recording.note('setting:the day', site.today)
  return new Date(site.today)
}

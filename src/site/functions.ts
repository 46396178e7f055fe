// What a page can ask of the site that it is in.
import { Collections } from './collections/collections.ts'
import type { DataOf, Entry, Neighbors, Query, StandardSchema } from './collections/types.ts'
import { enterSite, warningsOf } from './current.ts'
import { LOCAL_URL, NO_ADDRESS } from './settings.ts'
import { BASE_URL, TODAY } from './site.ts'

/**
 * The documents that a glob matches, in a new array. The glob is relative to `pages/`. They are
 * sorted by source, unless the query says otherwise.
 *
 * @example
 * const latest = await collection('posts/*.md', { sort: '-date', limit: 10 })
 */
export async function collection<Schema extends StandardSchema | undefined = undefined>(
  glob: string,
  query?: Query<Schema>,
): Promise<Entry<DataOf<Schema>>[]> {
  const { site, recording } = enterSite('collection', glob)
  return site.once(Collections).entries(glob, query, recording) as Entry<DataOf<Schema>>[]
}

/**
 * The entries before and after the one at `url`, in the query's order. Neither is set if `url` is
 * not among the results.
 *
 * @example
 * const { previous, next } = await neighbors(url, 'posts/*.md', { sort: 'date' })
 */
export async function neighbors<Schema extends StandardSchema | undefined = undefined>(
  url: string,
  glob: string,
  query?: Query<Schema>,
): Promise<Neighbors<DataOf<Schema>>> {
  const { site, recording } = enterSite('neighbors', url, glob)
  return site.once(Collections).neighbors(url, glob, query, recording) as Neighbors<DataOf<Schema>>
}

/**
 * The absolute URL for one that is written from the site's root.
 *
 * @example
 * absoluteUrl('/feed.xml') // 'https://name.github.io/repo/feed.xml'
 */
export function absoluteUrl(url: string): string {
  const { site, recording } = enterSite('absoluteUrl', url === '' ? '/' : url)
  if (/^[a-z][a-z\d+.-]*:/i.test(url)) return url
  const { baseUrl } = site.settings
  recording.note(...site.settingInput(BASE_URL))
  if (baseUrl === undefined) warningsOf(site, recording).push({ ...NO_ADDRESS })
  const relative = url.startsWith('//') ? url : `./${url.replace(/^\//, '')}`
  return new URL(relative, baseUrl ?? LOCAL_URL).href
}

/**
 * Today at 00:00 UTC. A page that calls it is rendered again when the day changes.
 *
 * @example
 * <footer>© {today().getUTCFullYear()}</footer>
 */
export function today(): Date {
  const { site, recording } = enterSite('today')
  recording.note(...site.settingInput(TODAY))
  return new Date(site.today)
}

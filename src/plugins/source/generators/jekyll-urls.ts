// Jekyll's addresses, as https://jekyllrb.com/docs/permalinks/ describes them.
import {
  isWebFile,
  permalinkOutput,
  withoutExtension,
  type FrontMatter,
} from '../../../site/index.ts'
import { folderOf } from '../../../support/index.ts'
import { asTable, asText, asTexts, type Table } from '../config-file.ts'
import { routeOf, stemOf } from '../names.ts'

/** Captures the year, the month, the day and the title. */
export const POST = /(?:^|\/)_posts\/(?:.*\/)?(\d{4})-(\d\d?)-(\d\d?)-([^/]*)\.\w+$/
export const POSTS_FOLDER = /(?:^|\/)_(?:posts|drafts)\//

const STYLES: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
}

/** A folder of documents that `collections` in the configuration names. */
export interface Collection {
  label: string
  /** From the source folder, such as `_talks`. */
  folder: string
  permalink?: string
}

interface JekyllDocument {
  name: string
  path: string
  data: FrontMatter
  isIndex: boolean
  collection?: Collection
}

export function jekyllOutput(document: JekyllDocument, config: Table): string {
  const { name, path, data, isIndex, collection } = document
  const template = asText(data.permalink) ?? templateFor(document, config)
  const values: Record<string, string> = {
    path: folderOf(name),
    basename: stemOf(`${routeOf(name, isIndex)}.md`),
    output_ext: '.html',
    ...((collection || POSTS_FOLDER.test(name)) && postValues(name, data, asText(config.timezone))),
    ...(collection && {
      collection: collection.label,
      path: withoutExtension(name.slice(collection.folder.length + 1)),
    }),
  }
  const names = Object.keys(values).sort((a, b) => b.length - a.length)
  const url = `/${template}`
    .replace(new RegExp(`:(${names.join('|')})`, 'g'), (_, key: string) => values[key]!)
    .replace(/\/{2,}/g, '/')
  const isComplete = url.endsWith('/') || isWebFile(url)
  // These are part of a name here, and not the start of a query or a fragment.
  return permalinkOutput(
    (isComplete ? url : `${url}.html`).replace(/[?#]/g, encodeURIComponent),
    path,
  )
}

function templateFor({ name, isIndex, collection }: JekyllDocument, config: Table): string {
  const style = asText(config.permalink) ?? 'date'
  const siteTemplate = STYLES[style] ?? style
  const isPretty = siteTemplate.endsWith('/')
  if (collection)
    return collection.permalink ?? `/:collection/:path${isPretty ? '/' : ':output_ext'}`
  if (POSTS_FOLDER.test(name)) {
    return asText(asTable(asTable(config.collections).posts).permalink) ?? siteTemplate
  }
  const isFolder = isPretty && !isIndex && stemOf(name) !== '404'
  return isFolder ? '/:path/:basename/' : '/:path/:basename:output_ext'
}

/** A draft with no date is dated today. */
export function postDate(name: string, data: FrontMatter): Date {
  if (data.date instanceof Date) return data.date
  const [, year, month, day] = POST.exec(name) ?? []
  return year ? new Date(Date.UTC(Number(year), Number(month) - 1, Number(day))) : new Date()
}

/** The placeholders of a post, or of a document in another collection. */
function postValues(
  name: string,
  data: FrontMatter,
  timeZone: string | undefined,
): Record<string, string> {
  const title = asText(data.slug) ?? POST.exec(name)?.[4] ?? stemOf(name)
  const slug = slugify(title, /[^\p{L}\p{M}\p{N}]+/gu).toLowerCase()
  const categories = categoriesOf(name, data)
  return {
    ...dateValues(wallClock(postDate(name, data), timeZone)),
    title: slugify(title, /[^\p{L}\p{M}\p{N}._~!$&'()+,;=@]+/gu),
    slug,
    name: slug,
    collection: 'posts',
    categories: categories.join('/'),
    slugified_categories: categories.map((one) => slugify(one, /[^\p{L}\p{M}\p{N}]+/gu)).join('/'),
  }
}

const slugify = (text: string, others: RegExp): string =>
  text.replace(others, '-').replace(/^-|-$/g, '')

/** The folders above `_posts` count too. Only `categories` is split at spaces. */
function categoriesOf(name: string, { category, categories }: FrontMatter): string[] {
  const folders = name.slice(0, Math.max(0, name.search(POSTS_FOLDER))).split('/')
  const listed = typeof categories === 'string' ? categories.split(/\s+/) : asTexts(categories)
  const all = [...folders, ...asTexts(category), ...listed]
  return [...new Set(all.filter(Boolean).map((one) => one.toLowerCase()))]
}

/** A date whose UTC fields are the site's local time. A day with no time is the same everywhere. */
function wallClock(date: Date, timeZone: string | undefined): Date {
  if (!timeZone || date.getTime() % 86_400_000 === 0) return date
  try {
    // Sweden writes dates as ISO 8601 does.
    return new Date(`${date.toLocaleString('sv-SE', { timeZone }).replace(' ', 'T')}Z`)
  } catch {
    // Jekyll, too, takes an unknown zone for UTC.
    return date
  }
}

const MONTHS =
  'January February March April May June July August September October November December'.split(' ')

function dateValues(date: Date): Record<string, string> {
  const [year = '', month = '', day = '', hour = '', minute = '', second = ''] = date
    .toISOString()
    .split(/\D/)
  const dayOfYear = Math.floor((date.getTime() - Date.UTC(Number(year), 0, 0)) / 86_400_000)
  const monthName = MONTHS[date.getUTCMonth()]!
  return {
    ...{ year, month, day, hour, minute, second },
    short_year: year.slice(2),
    i_month: String(Number(month)),
    i_day: String(Number(day)),
    y_day: String(dayOfYear).padStart(3, '0'),
    long_month: monthName,
    short_month: monthName.slice(0, 3),
  }
}

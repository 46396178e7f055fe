// Front matter as plain data, with the keys that have a meaning checked and given one type each.
import { parseDate, parseDay, UserError, type Problem } from '../../support/index.ts'
import { parseSimpleYaml } from './simple-yaml.ts'
import { keyLine, type SplitSource } from './split.ts'

/** A document's front matter. Keys of your own are kept as they were written. */
export interface FrontMatter {
  /** Text, as it was typed. */
  title?: string
  /** In UTC where no zone is written. */
  date?: Date
  /** The page's URL, such as `/about/`, in place of the one that its name gives. */
  permalink?: string
  /** Leaves it out of the site and of collections, unless the build has `--drafts`. */
  draft?: boolean
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- layouts read their own keys without casts
  [key: string]: any
}

const MAX_DEPTH = 100
/** How many values and characters aliases may add to what is written. */
const MAX_EXPANSION = 1_000_000

const KNOWN_KEYS = new Set(['title', 'date', 'permalink', 'draft', 'published'])

let yaml: typeof import('../../support/yaml.ts') | undefined
let toml: typeof import('../../support/toml.ts') | undefined
const loadYaml = (): NonNullable<typeof yaml> => (yaml ??= require('../../support/yaml.ts'))
const loadToml = (): NonNullable<typeof toml> => (toml ??= require('../../support/toml.ts'))

export function isDraft(data: FrontMatter): boolean {
  return data.draft === true || data.published === false
}

/** With `onBadDate`, a date that cannot be read is reported to it and left out, and is no error. */
export function parseFrontMatter(
  split: SplitSource,
  file: string,
  onBadDate?: (warning: Problem) => void,
): FrontMatter {
  if (!split.format || split.matter.trim() === '') return {}
  const data: FrontMatter =
    (split.format === 'yaml' && parseSimpleYaml(split.matter)) || parseInFull(split, file)
  return readKnownKeys(data, split, file, onBadDate)
}

/** Gives data that code has made the checks and the types that written front matter gets. */
export function normalizeFrontMatter(data: object, file: string): FrontMatter {
  const unwritten: SplitSource = { matter: '', matterLine: 1, bodyLine: 1, body: '' }
  return readKnownKeys(plainCopy(data, unwritten, file), unwritten, file)
}

/** The day that the author wrote, if their offset puts the date on another day in UTC. */
export function writtenDay(split: SplitSource, date: Date | undefined): string | undefined {
  if (!date || !/\d:\d|\d ?[ap]\.?m/i.test(split.matter)) return undefined
  const line = keyLine(split, 'date')
  const written = line && split.matter.split('\n')[line - split.matterLine]
  const day = written ? parseDay(written.replace(/^[^:=]*[:=]\s*["']?/, '')) : undefined
  return day === date.toISOString().slice(0, 10) ? undefined : day
}

/** Warns of a title or a description that YAML cuts short, as it takes ` #12` for a comment. */
export function frontMatterWarnings(split: SplitSource, file: string): Problem[] {
  if (split.format !== 'yaml' || !split.matter.includes(' #')) return []
  const cutValues = split.matter.matchAll(/^(title|description): +[^\s"'#|>[{].*? (#[^\s#].*)/gim)
  return Array.from(cutValues, ([, key, rest]) => ({
    severity: 'warning',
    file,
    line: keyLine(split, key!),
    message: `the ${key} ends before ${JSON.stringify(rest)}, which YAML takes for a comment.`,
    hint: `Put the whole ${key} in quotes.`,
  }))
}

function readKnownKeys(
  data: FrontMatter,
  split: SplitSource,
  file: string,
  onBadDate?: (warning: Problem) => void,
): FrontMatter {
  for (const written of Object.keys(data)) {
    // Hugo ignores a key's case, and `Draft: true` must not be published.
    const key = written.toLowerCase()
    if (!KNOWN_KEYS.has(key) || (key !== written && key in data)) continue
    const value = data[written]
    try {
      if (value === null || (value === '' && key !== 'title')) delete data[key]
      else data[key] = readKnownKey(written, value, split, file)
    } catch (error) {
      if (key !== 'date' || !onBadDate || !(error instanceof UserError)) throw error
      delete data.date
      onBadDate({
        severity: 'warning',
        message: `${error.message} It is left out.`,
        ...error.details,
      })
    }
  }
  return data
}

function parseInFull(split: SplitSource, file: string): FrontMatter {
  const parsed =
    split.format === 'toml' ? loadToml().parseToml(split, file) : loadYaml().parseYaml(split, file)
  if (parsed === undefined || parsed === null) return {}
  if (typeof parsed !== 'object' || Array.isArray(parsed) || parsed instanceof Date) {
    throw new UserError('the front matter is not a list of keys and values.', {
      file,
      line: split.matterLine,
      hint: 'Write `key: value`, with a space after the colon. To start a page with a horizontal rule, write ***.',
    })
  }
  return plainCopy(parsed, split, file)
}

function readKnownKey(written: string, value: unknown, split: SplitSource, file: string): unknown {
  const fail = (message: string, hint: string): never => {
    throw new UserError(message, { file, line: keyLine(split, written) ?? split.matterLine, hint })
  }
  const isScalar = typeof value !== 'object' || value instanceof Date
  const text = (): string =>
    typeof value === 'string' ? value : (writtenValue(split, written) ?? String(value))
  switch (written.toLowerCase()) {
    case 'title':
      if (Array.isArray(value))
        return fail('the title is a list.', 'Put a title that starts with [ in quotes.')
      return isScalar ? text() : value
    case 'permalink':
      if (isScalar && typeof value !== 'boolean') return text().trim()
      return fail(
        'the permalink must be a path, such as /about/.',
        'To leave the page out, write `draft: true`.',
      )
    case 'date': {
      // Material for MkDocs may have two, under `created` and `updated`.
      const { created } = value as { created?: unknown }
      if (created instanceof Date) return created
      if (!isScalar) return fail('the date must be a single value.', 'Write it as 2026-03-01.')
      // TOML's dates are read again, as one may be only a time of day.
      if (value instanceof Date && split.format !== 'toml') return value
      const date = parseDate(text())
      return date instanceof Date
        ? date
        : fail(`the date ${JSON.stringify(text())} ${date.cause}.`, date.hint)
    }
    case 'draft':
      return toBoolean(value) ?? fail(`draft is ${JSON.stringify(value)}.`, 'Write true or false.')
    default:
      // Some sites keep a date under `published`.
      return toBoolean(value) ?? value
  }
}

/** A number, boolean or date as it was typed. */
function writtenValue(split: SplitSource, key: string): string | undefined {
  if (split.format === 'yaml') return loadYaml().parseYamlAsText(split)[key] as string | undefined
  return new RegExp(`^[ \\t]*["']?${key}["']?[ \\t]*=([^#\\n]*)`, 'm')
    .exec(split.matter)?.[1]!
    .trim()
}

function toBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'object') return undefined
  const word = String(value).trim().toLowerCase()
  if (/^(true|yes|y|on|1)$/.test(word)) return true
  return /^(false|no|n|off|0)$/.test(word) ? false : undefined
}

/** Writes out every alias, within limits, and leaves no parser's own classes. */
function plainCopy(root: object, split: SplitSource, file: string): FrontMatter {
  let budget = MAX_EXPANSION + 2 * split.matter.length
  let topKey = ''
  const refuse = (message: string): never => {
    throw new UserError(message, { file, line: keyLine(split, topKey) ?? split.matterLine })
  }
  function copy(value: unknown, depth: number): unknown {
    budget -= typeof value === 'string' ? value.length + 1 : 1
    if (budget < 0)
      refuse("the front matter's aliases expand to more than a million values and characters.")
    if (typeof value !== 'object' || value === null) return value
    if (depth > MAX_DEPTH)
      refuse(`the front matter holds itself, or is nested more than ${MAX_DEPTH} deep.`)
    if (value instanceof Date) {
      // TOML can hold a time of day with no date.
      const iso = value.toISOString()
      return iso[2] === ':' ? iso.replace(/\.000$/, '') : new Date(value.getTime())
    }
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1))
    const result: Record<string, unknown> = {}
    for (const key of Object.keys(value)) {
      if (depth === 0) topKey = key
      if (key === '__proto__') refuse('__proto__ cannot be a key in front matter.')
      if (/^[^\S ]/.test(key))
        refuse(`the key ${key.trim()} is indented with no-break or wide spaces.`)
      budget -= key.length
      const item = (value as Record<string, unknown>)[key]
      if (item !== undefined) result[key] = copy(item, depth + 1)
    }
    return result
  }
  return copy(root, 0) as FrontMatter
}

// Dates as people spell them. Date.parse is of no use here: it guesses, and it reads the machine's time zone.

const MONTHS =
  'january february march april may june july august september october november december'.split(' ')

/** Hours east of UTC. Abbreviations with several meanings (CST, IST, BST) are left out. */
const ZONES: Record<string, number> = {
  ...{ z: 0, ut: 0, utc: 0, gmt: 0, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9 },
  ...{ est: -5, edt: -4, mst: -7, mdt: -6, pst: -8, pdt: -7 },
}

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /
const DAY_FORMS = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?|[a-z]{3,9})[-/.](?<day>\d\d?)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)/,
  /^(?<year>\d{4}) ?[年년] ?(?<month>\d\d?) ?[月월] ?(?<day>\d\d?) ?[日일]/,
  /^(?<month>[a-z]{3,9})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?(?: of |[- /])(?<month>[a-z]{3,9})\.?,?[- /](?<year>\d{4})/,
  /^(?<either>\d\d?)[-/.](?<or>\d\d?)[-/.](?<year>\d{4})/,
]
const TIME =
  /^(?:t|,? (?:at )?)(\d\d?)(?=:| ?[ap]\.?m)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(?: ?([ap])\.?m\.?)?/
const OFFSET = /^(?:gmt|utc)?([-+])(\d\d?)(?::?(\d\d))?(?: [a-z]{3,5}| \(.*\))?$/

export interface UnreadableDate {
  /** Completes "the date … ". */
  cause: string
  hint: string
}

const USUAL_FORM = 'Write it as 2026-03-01, or with a time as 2026-03-01 14:30 +01:00.'
const NOT_A_DATE: UnreadableDate = { cause: 'is not in a form that can be read', hint: USUAL_FORM }
const NO_SUCH_DATE: UnreadableDate = {
  cause: 'does not exist',
  hint: 'Check the month, the day and the time.',
}

/** A date with no zone is in UTC. */
export function parseDate(written: string): Date | UnreadableDate {
  // Every month has these days, and ECMAScript fixes the meaning of this form.
  if (/^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/.test(written)) return new Date(written)
  if (written.length > 100) return NOT_A_DATE
  const text = simplified(written)
  for (const form of DAY_FORMS) {
    const match = form.exec(text)
    if (!match) continue
    const time = readTime(text.slice(match[0].length))
    if (typeof time !== 'number') return time
    const day = readDay(match.groups!)
    return typeof day === 'number' ? new Date(day + time) : day
  }
  return NOT_A_DATE
}

/** The day that a text starts with, as `2026-03-01`, whatever time and offset follow it. */
export function parseDay(written: string): string | undefined {
  const text = simplified(written)
  const parts = DAY_FORMS.map((form) => form.exec(text)?.groups).find((groups) => groups)
  const day = parts && readDay(parts)
  return typeof day === 'number' ? new Date(day).toISOString().slice(0, 10) : undefined
}

function simplified(written: string): string {
  return written.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim().replace(WEEKDAY, '')
}

function readDay({
  year,
  month,
  day,
  either,
  or,
}: Record<string, string | undefined>): number | UnreadableDate {
  if (either && or) {
    if (+either <= 12 && +or <= 12 && +either !== +or) {
      const [a, b] = [either.padStart(2, '0'), or.padStart(2, '0')]
      return {
        cause: 'is ambiguous: the day or the month could come first',
        hint: `Write ${year}-${b}-${a} or ${year}-${a}-${b}.`,
      }
    }
    ;[day, month] = +either > 12 ? [either, or] : [or, either]
  }
  const named = /^[a-z]/.test(month!)
  const index = named ? MONTHS.findIndex((name) => name.startsWith(month!)) : Number(month) - 1
  if (named && index === -1) return NOT_A_DATE
  // Date.UTC would take the year 0001, which Hugo writes for "no date", as 1901.
  const date = new Date(0)
  date.setUTCFullYear(Number(year), index, Number(day))
  return date.getUTCMonth() === index && date.getUTCDate() === Number(day)
    ? date.getTime()
    : NO_SUCH_DATE
}

/** Milliseconds from the day's start in UTC, for what follows the day. */
function readTime(text: string): number | UnreadableDate {
  if (text === '') return 0
  const match = TIME.exec(text)
  if (!match && !/^(?: |z$)/.test(text)) return NOT_A_DATE
  const [clock = '', hours = '0', minutes = '0', seconds = '0', fraction = '', half] = match ?? []
  if (+hours > (half ? 12 : 23) || +minutes > 59 || +seconds > 59) return NO_SUCH_DATE
  const offset = readZone(text.slice(clock.length).trim())
  if (typeof offset !== 'number') return offset
  const hour = half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours
  return (
    ((hour * 60 + +minutes - offset) * 60 + +seconds) * 1000 + +fraction.slice(0, 3).padEnd(3, '0')
  )
}

/** Minutes east of UTC. */
function readZone(text: string): number | UnreadableDate {
  if (text === '') return 0
  if (Object.hasOwn(ZONES, text)) return ZONES[text]! * 60
  const [, sign, hours = '0', minutes = '0'] = OFFSET.exec(text) ?? []
  if (sign)
    return +hours > 23 || +minutes > 59
      ? NO_SUCH_DATE
      : (sign === '-' ? -1 : 1) * (+hours * 60 + +minutes)
  if (!/^[a-z/_]+$/.test(text)) return NOT_A_DATE
  return {
    cause: 'has a time zone that is unknown or ambiguous',
    hint: 'Write its offset, such as +05:30.',
  }
}

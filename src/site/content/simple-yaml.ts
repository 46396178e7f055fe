// Reads the front matter that most posts have, one plain `key: value` a line, several times faster than the YAML parser
// and without loading it. It declines all else, and a property test holds what it accepts to the parser.
import { parseDate } from '../../support/index.ts'

/** What YAML does not take as it is: control characters, tabs, and the odd spaces and line breaks of Unicode. */
const UNUSUAL = /[^\n -~\u00a1-\u2027\u2030-\u2fff\u3001-\ud7ff\uff00-\ufffd]/
const ENTRY = /^([a-z][\w-]{0,99}): +(\S(?:.*\S)?) *$/i
const KEYWORD = /^(?:true|false|null)$/i
const PLAIN = /^[a-z/\u00a1-\uffff](?!.*(?::(?: |$)| #))/i
const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/
const WORD_LIST = /^\[[a-z][\w -]*(?:, *[a-z][\w -]*)*\]$/i

export function parseSimpleYaml(matter: string): Record<string, unknown> | undefined {
  if (matter.length > 10_000 || UNUSUAL.test(matter)) return undefined
  const data: Record<string, unknown> = {}
  for (const line of matter.split('\n')) {
    if (line === '') continue
    const entry = ENTRY.exec(line)
    if (!entry || entry[1]! in data || KEYWORD.test(entry[1]!)) return undefined
    const value = readValue(entry[2]!)
    if (value === undefined) return undefined
    data[entry[1]!] = value
  }
  return data
}

function readValue(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true'
  if (PLAIN.test(text)) return KEYWORD.test(text) ? undefined : text
  if (/^\d{4}-\d\d-\d\d/.test(text) && !text.includes('(')) {
    const date = parseDate(text)
    return date instanceof Date ? date : undefined
  }
  if (QUOTED.test(text)) return text.slice(1, -1)
  if (!WORD_LIST.test(text)) return undefined
  const words = text
    .slice(1, -1)
    .split(',')
    .map((word) => word.trim())
  return words.some((word) => KEYWORD.test(word)) ? undefined : words
}

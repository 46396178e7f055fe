// Parses YAML, in front matter or in a data file, and words its mistakes.
import {
  CORE_SCHEMA,
  NOT_RESOLVED,
  YAMLException,
  defineScalarTag,
  loadAll,
  mergeTag,
  strTag,
} from 'js-yaml'
import { parseDate } from './dates.ts'
import { UserError } from './problem.ts'
import { subjectOf, type DataText } from './text.ts'

/** YAML 1.2 has no dates, but every site generator reads an unquoted 2026-03-01 as one. */
const dateTag = defineScalarTag('tag:yaml.org,2002:timestamp', {
  implicit: true,
  implicitFirstChars: [...'0123456789'],
  resolve(source) {
    const date = /^\d{4}-\d\d-\d\d/.test(source) && parseDate(source)
    return date instanceof Date ? date : NOT_RESOLVED
  },
  identify: () => false,
})

const schema = CORE_SCHEMA.withTags(mergeTag, dateTag)

/** With `allowsRepeats`, the last of two equal keys wins, as it does in Python and in Ruby. */
export function parseYaml(text: DataText, file: string, { allowsRepeats = false } = {}): unknown {
  let documents: unknown[]
  try {
    documents = loadAll(text.matter, { schema, json: allowsRepeats })
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error
    const lines = text.matter.trimEnd().split('\n')
    // A quote or bracket left open is noticed only past the last line.
    const index = Math.min(error.mark?.line ?? 0, lines.length - 1)
    throw new UserError(`${subjectOf(text)} is not valid YAML: ${error.reason}.`, {
      file,
      line: text.matterLine + index,
      hint: hintFor(lines[index]!, text),
    })
  }
  if (documents.length <= 1) return documents[0]
  throw new UserError(`${subjectOf(text)} holds more than one YAML document.`, {
    file,
    line: text.matterLine,
    hint: text.isWholeFile
      ? 'Make them the items of one list.'
      : 'Put the closing --- on a line of its own.',
  })
}

/** The front matter with its values as typed: the text 1.10, where `parseYaml` gives the number 1.1. */
export function parseYamlAsText(text: DataText): Record<string, unknown> {
  const asText = schema.implicitScalarTags
    .filter((tag) => tag !== mergeTag)
    .map((tag) => ({ ...strTag, tagName: tag.tagName }))
  return loadAll(text.matter, { schema: schema.withTags(asText), json: true })[0] as Record<
    string,
    unknown
  >
}

function hintFor(line: string, { isWholeFile }: DataText): string | undefined {
  if (/[\u00a0\u3000]/.test(line))
    return 'The line has a no-break or wide space. Replace it with a plain one.'
  if (/^ *\t/.test(line)) return 'Indent with spaces, not tabs.'
  if (/^\s*[\w-]+\s*=/.test(line))
    return isWholeFile
      ? 'Write `key: value`.'
      : 'Write `key: value`, or put TOML between +++ lines.'
  if (/^\s*[\w-]+:\S/.test(line)) return 'Put a space after the colon.'
  if (/^\s*[\w-]+: +(?:[^"'].*:(?: |$)|[@`*%[{])/.test(line)) return 'Put the value in quotes.'
  return undefined
}

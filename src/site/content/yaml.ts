import {
  CORE_SCHEMA,
  NOT_RESOLVED,
  YAMLException,
  defineScalarTag,
  loadAll,
  mergeTag,
  strTag,
} from 'js-yaml'
import { UserError } from '../../support/index.ts'
import { parseDate } from './dates.ts'
import type { SplitSource } from './split.ts'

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

export function parseYaml(split: SplitSource, file: string): unknown {
  let documents: unknown[]
  try {
    documents = loadAll(split.matter, { schema })
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error
    const lines = split.matter.trimEnd().split('\n')
    // A quote or bracket left open is noticed only past the last line.
    const index = Math.min(error.mark?.line ?? 0, lines.length - 1)
    throw new UserError(`the front matter is not valid YAML: ${error.reason}.`, {
      file,
      line: split.matterLine + index,
      hint: hintFor(lines[index]!),
    })
  }
  if (documents.length <= 1) return documents[0]
  throw new UserError('the front matter holds more than one YAML document.', {
    file,
    line: split.matterLine,
    hint: 'Put the closing --- on a line of its own.',
  })
}

/** The front matter with its values as typed: the text 1.10, where `parseYaml` gives the number 1.1. */
export function parseYamlAsText(split: SplitSource): Record<string, unknown> {
  const asText = schema.implicitScalarTags
    .filter((tag) => tag !== mergeTag)
    .map((tag) => ({ ...strTag, tagName: tag.tagName }))
  return loadAll(split.matter, { schema: schema.withTags(asText), json: true })[0] as Record<
    string,
    unknown
  >
}

function hintFor(line: string): string | undefined {
  if (/[\u00a0\u3000]/.test(line))
    return 'The line has a no-break or wide space. Replace it with a plain one.'
  if (/^ *\t/.test(line)) return 'Indent with spaces, not tabs.'
  if (/^\s*[\w-]+\s*=/.test(line)) return 'Write `key: value`, or put TOML between +++ lines.'
  if (/^\s*[\w-]+:\S/.test(line)) return 'Put a space after the colon.'
  if (/^\s*[\w-]+: +(?:[^"'].*:(?: |$)|[@`*%[{])/.test(line)) return 'Put the value in quotes.'
  return undefined
}

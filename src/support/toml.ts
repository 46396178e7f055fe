// Parses TOML, in front matter or in a data file, and words its mistakes.
import { TomlError, parse } from 'smol-toml'
import { parseDate } from './dates.ts'
import { UserError } from './problem.ts'
import { subjectOf, type DataText } from './text.ts'

export function parseToml(text: DataText, file: string): unknown {
  const data = parseOrExplain(text, file)
  // The parser takes 30 February as a day in March. Where it refuses a 13th month in that place, this is a date and not text.
  for (const { 0: day, index } of text.matter.matchAll(/\d{4}-\d\d-(?:29|3[01])/g)) {
    if (parseDate(day) instanceof Date) continue
    const [before, after] = [text.matter.slice(0, index), text.matter.slice(index + day.length)]
    if (isValid(`${before}2000-13-01${after}`)) continue
    const line = text.matterLine + before.split('\n').length - 1
    throw new UserError(`the date "${day}" does not exist.`, {
      file,
      line,
      hint: 'Check the month and the day.',
    })
  }
  return data
}

function isValid(text: string): boolean {
  try {
    return Boolean(parse(text))
  } catch {
    return false
  }
}

function parseOrExplain(text: DataText, file: string): unknown {
  try {
    return parse(text.matter)
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    const reason = error.message.split('\n')[0]!.replace(/^Invalid TOML document: /, '')
    const lines = text.matter.trimEnd().split('\n')
    const index = Math.min(error.line, lines.length) - 1
    throw new UserError(`${subjectOf(text)} is not valid TOML: ${reason}.`, {
      file,
      line: text.matterLine + index,
      hint: hintFor(lines[index]!, text),
    })
  }
}

function hintFor(line: string, { isWholeFile }: DataText): string | undefined {
  if (/[\u00a0\u3000]/.test(line))
    return 'The line has a no-break or wide space. Replace it with a plain one.'
  if (/^\s*[\w-]+:/.test(line))
    return isWholeFile
      ? 'Write `key = "value"`.'
      : 'Write `key = "value"`, or put YAML between --- lines.'
  if (/^\s*date\s*=\s*[^\s"']/i.test(line)) return 'Write the date as 2026-03-01.'
  if (/^\s*[\w-]+\s*=\s*[^\s"'[{]/.test(line)) return 'Put text in straight quotes.'
  return undefined
}

import { TomlError, parse } from 'smol-toml'
import { UserError } from '../../support/index.ts'
import { parseDate } from './dates.ts'
import type { SplitSource } from './split.ts'

export function parseToml(split: SplitSource, file: string): unknown {
  const data = parseOrExplain(split, file)
  // The parser takes 30 February as a day in March. Where it refuses a 13th month in that place, this is a date and not text.
  for (const { 0: day, index } of split.matter.matchAll(/\d{4}-\d\d-(?:29|3[01])/g)) {
    if (parseDate(day) instanceof Date) continue
    const [before, after] = [split.matter.slice(0, index), split.matter.slice(index + day.length)]
    if (isValid(`${before}2000-13-01${after}`)) continue
    const line = split.matterLine + before.split('\n').length - 1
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

function parseOrExplain(split: SplitSource, file: string): unknown {
  try {
    return parse(split.matter)
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    const reason = error.message.split('\n')[0]!.replace(/^Invalid TOML document: /, '')
    const lines = split.matter.trimEnd().split('\n')
    const index = Math.min(error.line, lines.length) - 1
    throw new UserError(`the front matter is not valid TOML: ${reason}.`, {
      file,
      line: split.matterLine + index,
      hint: hintFor(lines[index]!),
    })
  }
}

function hintFor(line: string): string | undefined {
  if (/[\u00a0\u3000]/.test(line))
    return 'The line has a no-break or wide space. Replace it with a plain one.'
  if (/^\s*[\w-]+:/.test(line)) return 'Write `key = "value"`, or put YAML between --- lines.'
  if (/^\s*date\s*=\s*[^\s"']/i.test(line)) return 'Write the date as 2026-03-01.'
  if (/^\s*[\w-]+\s*=\s*[^\s"'[{]/.test(line)) return 'Put text in straight quotes.'
  return undefined
}

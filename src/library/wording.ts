// What `tsx-pages build` and a directly run make.ts both print. Each listing ends with a line break.
import type { Report, TargetInfo } from '../project/index.ts'

/** Control characters but tab and line feed, and those that reorder a line's text. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** Text from a project, such that a terminal shows it and does not obey it. */
export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, escapeCharacter)
}

/** The same, kept to one line. */
export function printableLine(text: string): string {
  return text.replace(UNPRINTABLE, escapeCharacter).replace(/[\t\n]/g, escapeCharacter)
}

export function jsonReport(report: Report): string {
  const { built, restored, removed, failed, copied, upToDate, problems } = report
  const json = JSON.stringify({
    built: built.map(({ target }) => target),
    restored: restored.map(({ target }) => target),
    removed,
    failed,
    copied,
    upToDate,
    ...(problems.length > 0 && {
      problems: problems.map(({ severity, file, line, message, hint }) => ({
        severity,
        file,
        line,
        message,
        hint,
      })),
    }),
  })
  // Our escapes are JSON's too, so the names parse back unchanged.
  return `${printableLine(json)}\n`
}

export function dryRunListing({ built, restored, removed }: Report): string {
  const lines = [
    ...built.map(({ target, reason }) => `would build ${target}: ${reason}`),
    ...restored.map(({ target, reason }) => `would restore ${target}: ${reason}`),
    ...removed.map((target) => `would remove ${target}: no source makes it any more`),
  ]
  return lines.map((line) => `${printableLine(line)}\n`).join('')
}

export function targetList(targets: TargetInfo[], list: 'names' | 'descriptions'): string {
  if (list === 'names') return targets.map(({ name }) => `${printableLine(name)}\n`).join('')
  const width = targets.reduce(
    (most, { name, description }) => (description ? Math.max(most, name.length) : most),
    0,
  )
  const lines = targets.map(({ name, description }) => {
    if (!description) return `${printableLine(name)}\n`
    const indented = printable(description.trim()).replaceAll('\n', `\n${' '.repeat(width + 2)}`)
    return `${printableLine(name).padEnd(width)}  ${indented}\n`
  })
  const defaults = targets
    .filter(({ isDefault }) => isDefault)
    .map(({ name }) => printableLine(name))
  return `${lines.join('')}\nDefault targets: ${defaults.length > 0 ? defaults.join(', ') : 'none'}\n`
}

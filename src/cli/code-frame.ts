import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Problem } from '../engine/problem.ts'
import { printable } from '../library/wording.ts'
import type { Paint } from './colors.ts'

const CONTEXT_LINES = 2
const MOST_COLUMNS = 110
const MOST_BYTES = 8 * 1024 * 1024
/** Characters that fill two cells of a terminal. */
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu

function readLines(path: string): string[] {
  try {
    const stats = statSync(path)
    if (!stats.isFile() || stats.size > MOST_BYTES) return []
    const bytes = readFileSync(path)
    const mark = bytes.toString('hex', 0, 2)
    const text = new TextDecoder(
      mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8',
    ).decode(bytes)
    return text.replace(/\r?\n$/, '').split(/\r\n?|\n/)
  } catch {
    // The message has named the place already, and stands without a frame.
    return []
  }
}

/** The lines around a problem, with a mark at its line and column. Undefined if there is no such line. */
export function codeFrame(
  root: string,
  { file, line, column }: Problem,
  paint: Paint,
): string | undefined {
  if (file === undefined || line === undefined) return undefined
  const lines = readLines(resolve(root, file))
  const culprit = lines[line - 1]
  if (culprit === undefined) return undefined

  // On a very long line, slide the window to where the problem is.
  const left = column !== undefined && column > MOST_COLUMNS ? column - MOST_COLUMNS / 2 : 0
  const show = (text: string): string => {
    const visible = printable(text.slice(left, left + MOST_COLUMNS)).replaceAll('\t', '  ')
    return `${left > 0 ? '…' : ''}${visible}${text.length > left + MOST_COLUMNS ? '…' : ''}`
  }
  const last = Math.min(lines.length, line + CONTEXT_LINES)
  const gutter = (label: number | ''): string =>
    paint('dim', `${String(label).padStart(String(last).length)} |`)

  let frame = ''
  for (let number = Math.max(1, line - CONTEXT_LINES); number <= last; number++) {
    const row = `  ${number === line ? paint('red', '>') : ' '} ${gutter(number)} ${show(lines[number - 1] ?? '')}`
    frame += `${row.trimEnd()}\n`
    if (number === line && column !== undefined) {
      const before = show(culprit.slice(0, column - 1))
      const indent = before.replace(/\p{M}/gu, '').replace(WIDE, '  ').replace(/./gsu, ' ')
      frame += `    ${gutter('')} ${indent}${paint('red', '^')}\n`
    }
  }
  return frame
}

// The code frame under an error: the lines of the source around it, with the place marked.
import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { printable } from '../library/wording.ts'
import type { Problem } from '../support/index.ts'
import type { Paint } from './colors.ts'

const CONTEXT_LINES = 2
const MAX_COLUMNS = 110
const MAX_FILE_BYTES = 8 * 1024 * 1024
/** Characters that fill two cells of a terminal. */
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu

/** The encoding that a file's byte order mark names, or else UTF-8. */
function encodingOf(bytes: Buffer): string {
  const byteOrderMark = bytes.toString('hex', 0, 2)
  if (byteOrderMark === 'fffe') return 'utf-16le'
  return byteOrderMark === 'feff' ? 'utf-16be' : 'utf-8'
}

/** The lines of a file, or none if it is too large or cannot be read. */
function readLines(path: string): string[] {
  try {
    const stats = statSync(path)
    if (!stats.isFile() || stats.size > MAX_FILE_BYTES) return []
    const bytes = readFileSync(path)
    const text = new TextDecoder(encodingOf(bytes)).decode(bytes)
    return text.replace(/\r?\n$/, '').split(/\r\n?|\n/)
  } catch {
    // The error's message already names the file and the line, so it can do without a frame.
    return []
  }
}

/** The part of a line that fits from the offset `left`, with an ellipsis wherever it is cut. */
function clip(text: string, left: number): string {
  const right = left + MAX_COLUMNS
  const visible = printable(text.slice(left, right)).replaceAll('\t', '  ')
  return `${left > 0 ? '…' : ''}${visible}${text.length > right ? '…' : ''}`
}

/** As many spaces as the text fills cells in a terminal. Combining marks fill none. */
function spacesAsWideAs(text: string): string {
  return text.replace(/\p{M}/gu, '').replace(WIDE, '  ').replace(/./gsu, ' ')
}

/**
 * The lines around a problem, marked at its line and column. Undefined if there is no such line.
 *
 * @example
 *   1 | export default (
 * > 2 |   <p>{titel}</p>
 *     |       ^
 *   3 | )
 */
export function codeFrame(
  root: string,
  { file, line, column }: Problem,
  paint: Paint,
): string | undefined {
  if (file === undefined || line === undefined) return undefined
  const lines = readLines(resolve(root, file))
  const problemLine = lines[line - 1]
  if (problemLine === undefined) return undefined

  // If the column is too far right to be shown, scroll every line so that it is in the middle.
  const left = column !== undefined && column > MAX_COLUMNS ? column - MAX_COLUMNS / 2 : 0
  const first = Math.max(1, line - CONTEXT_LINES)
  const last = Math.min(lines.length, line + CONTEXT_LINES)
  const gutter = (label: number | ''): string =>
    paint('dim', `${String(label).padStart(String(last).length)} |`)

  let frame = ''
  for (let number = first; number <= last; number++) {
    const marker = number === line ? paint('red', '>') : ' '
    const row = `  ${marker} ${gutter(number)} ${clip(lines[number - 1] ?? '', left)}`
    frame += `${row.trimEnd()}\n`
    if (number === line && column !== undefined) {
      const indent = spacesAsWideAs(clip(problemLine.slice(0, column - 1), left))
      frame += `    ${gutter('')} ${indent}${paint('red', '^')}\n`
    }
  }
  return frame
}

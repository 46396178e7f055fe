// The pieces that the job summary is made of. They are HTML with no blank line in it, so that
// GitHub reads none of it as Markdown.

const MAX_ROWS = 100
const MAX_CELL = 300
/** GitHub drops the whole of a summary that is over 1 MiB. */
const MAX_BYTES = 1_040_000

/** Joins the parts, less any that would take the summary over its limit. */
export function joinParts(parts: (string | undefined)[]): string {
  const kept: string[] = []
  let room = MAX_BYTES
  for (const part of parts) {
    if (!part) continue
    const bytes = Buffer.byteLength(part)
    kept.push(bytes <= room ? part : '<p>A table is left out, for its size.</p>')
    if (bytes <= room) room -= bytes
  }
  return `${kept.join('\n')}\n\n`
}

/** A table that the reader can fold, or nothing if it has no rows. */
export function section(
  title: string,
  heads: string[],
  rows: string[][],
  { open = false } = {},
): string {
  if (rows.length === 0) return ''
  const shown = rows.slice(0, MAX_ROWS)
  if (rows.length > MAX_ROWS) shown.push([`and ${rows.length - MAX_ROWS} more`, ''])
  const summary = `<summary>${title} (${rows.length})</summary>`
  const table = `<table>${headRow(heads)}${shown.map(dataRow).join('')}</table>`
  return `<details${open ? ' open' : ''}>${summary}${table}</details>`
}

function headRow(heads: string[]): string {
  return `<tr>${heads.map((head) => `<th>${head}</th>`).join('')}</tr>`
}

export function dataRow(cells: string[]): string {
  return `<tr>${cells.map((cell) => `<td>${asText(cell)}</td>`).join('')}</tr>`
}

/** Escapes a user's text. Inside `<code>`, GitHub makes no mention, emoji or link of it. */
export function asText(text: string): string {
  if (text === '') return ''
  const short = text.length > MAX_CELL ? `${text.slice(0, MAX_CELL)}…` : text
  const escaped = short.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
  return `<code>${escaped.replace(/\r\n?|\n/g, '<br>')}</code>`
}

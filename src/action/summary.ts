// Renders the job summary. It is HTML with no blank line in it, so that GitHub reads none of it as
// Markdown.
import type { Phase, TargetResult } from '../engine/index.ts'
import type { Report } from '../project/index.ts'
import { describeProblem, type Problem } from '../support/index.ts'
import type { Artifact } from './artifacts.ts'
import type { PackedSite } from './pack.ts'
import type { Preview } from './preview.ts'
import { count, duration, fileSize } from './units.ts'

// With these, the summary stays under GitHub's limit of 1 MiB whatever the names hold.
const MAX_ROWS = 100
const MAX_CELL = 300

/** What the step has done. A field stays unset if the step failed before it, or had no need. */
export interface Outcome {
  baseUrl?: string
  cacheHit?: boolean
  report?: Report
  site?: PackedSite
  artifact?: Artifact
  preview?: Preview
}

/** Such as "2 built, 0 restored, 1 removed". */
export function describeCounts(report: Report): string {
  const counts = [`${report.built.length} built`, `${report.restored.length} restored`]
  if (report.removed.length > 0) counts.push(`${report.removed.length} removed`)
  if (report.copied > 0) counts.push(`${report.copied} copied`)
  if (report.upToDate > 0) counts.push(`${report.upToDate} up to date`)
  if (report.failed.length > 0) counts.push(`${report.failed.length} failed`)
  return counts.join(', ')
}

export function renderSummary(outcome: Outcome, problems: Problem[], phases: Phase[]): string {
  const { built = [], restored = [], removed = [] } = outcome.report ?? {}
  const failed = problems.some(({ severity }) => severity === 'error')
  const slowest = built.toSorted((a, b) => b.ms - a.ms).slice(0, 10)

  const problemRows = problems.map((problem) => [problem.severity, describeProblem(problem)])
  const reasonRow = ({ target, reason }: TargetResult): string[] => [target, reason]
  const orphanRows = removed.map((output) => [output, 'no source makes it any more'])
  const slowestRows = slowest.map(({ target, ms }) => [target, duration(ms)])
  const phaseRows = phases.map(({ name, ms }) => [name, duration(ms)])
  const parts = [
    `<h2>tsx-pages: ${failed ? 'failed' : 'built'}</h2>`,
    overview(outcome),
    outcome.preview && previewInstructions(outcome.preview),
    section('Problems', ['Kind', 'Problem'], problemRows, { open: true }),
    section('Built', ['Target', 'Why'], built.map(reasonRow)),
    section('Restored', ['Target', 'Why'], restored.map(reasonRow)),
    section('Removed', ['Output', 'Why'], orphanRows),
    section('Slowest targets', ['Target', 'Time'], slowestRows),
    section('Phases', ['Phase', 'Time'], phaseRows),
  ]
  return `${parts.filter(Boolean).join('\n')}\n\n`
}

function overview({ baseUrl, cacheHit, report, site, artifact }: Outcome): string {
  const rows: string[][] = []
  if (baseUrl) rows.push(['Address', baseUrl])
  if (report) rows.push(['Targets', describeCounts(report)])
  if (cacheHit !== undefined) rows.push(['Cache', cacheHit ? 'restored' : 'not restored'])
  if (site) rows.push(['Site', `${count(site.files.length, 'file')}, ${fileSize(site.bytes)}`])
  if (artifact) rows.push(['Artifact', `${artifact.name}, ${fileSize(artifact.bytes)} zipped`])
  return rows.length === 0 ? '' : `<table>${rows.map(dataRow).join('')}</table>`
}

function previewInstructions({ name, basePath }: Preview): string {
  const command = 'python3 -m http.server --bind 127.0.0.1 8000'
  return [
    `<p>To see the site, download ${asText(name)} from this run's artifacts and unzip it.`,
    `In that folder, run ${asText(command)}`,
    `and open ${asText(`http://127.0.0.1:8000${basePath}`)}.</p>`,
  ].join(' ')
}

/** A table that the reader can fold, or nothing if it has no rows. */
function section(title: string, heads: string[], rows: string[][], { open = false } = {}): string {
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

function dataRow(cells: string[]): string {
  return `<tr>${cells.map((cell) => `<td>${asText(cell)}</td>`).join('')}</tr>`
}

/** Escapes a user's text. Inside `<code>`, GitHub makes no mention, emoji or link of it. */
function asText(text: string): string {
  const short = text.length > MAX_CELL ? `${text.slice(0, MAX_CELL)}…` : text
  const escaped = short.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
  return `<code>${escaped.replace(/\r\n?|\n/g, '<br>')}</code>`
}

// The job summary. It is HTML with no blank line in it, so that nothing in it is read as Markdown.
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

/** How far the step got. */
export interface Outcome {
  baseUrl?: string
  cacheHit?: boolean
  report?: Report
  site?: PackedSite
  artifact?: Artifact
  preview?: Preview
}

export function describeCounts({
  built,
  restored,
  removed,
  failed,
  copied,
  upToDate,
}: Report): string {
  const others = { removed: removed.length, copied, 'up to date': upToDate, failed: failed.length }
  const shown = Object.entries(others).filter(([, amount]) => amount > 0)
  const counts = [['built', built.length], ['restored', restored.length], ...shown]
  return counts.map(([label, amount]) => `${amount} ${label}`).join(', ')
}

export function renderSummary(outcome: Outcome, problems: Problem[], phases: Phase[]): string {
  const { baseUrl, cacheHit, report, site, artifact } = outcome
  const { built = [], restored = [], removed = [] } = report ?? {}
  const failed = problems.some(({ severity }) => severity === 'error')
  const facts = [
    baseUrl && ['Address', baseUrl],
    report && ['Targets', describeCounts(report)],
    cacheHit !== undefined && ['Cache', cacheHit ? 'restored' : 'not restored'],
    site && ['Site', `${count(site.files.length, 'file')}, ${fileSize(site.bytes)}`],
    artifact && ['Artifact', `${artifact.name}, ${fileSize(artifact.bytes)} zipped`],
  ].filter((fact) => Array.isArray(fact))
  const why = ({ target, reason }: TargetResult): string[] => [target, reason]
  const slowest = built.toSorted((a, b) => b.ms - a.ms).slice(0, 10)
  const parts = [
    `<h2>tsx-pages: ${failed ? 'failed' : 'built'}</h2>`,
    facts.length > 0 ? `<table>${facts.map((fact) => row('td', fact)).join('')}</table>` : '',
    outcome.preview ? previewInstructions(outcome.preview) : '',
    section(
      'Problems',
      ['Kind', 'Problem'],
      problems.map((problem) => [problem.severity, describeProblem(problem)]),
      true,
    ),
    section('Built', ['Target', 'Why'], built.map(why)),
    section('Restored', ['Target', 'Why'], restored.map(why)),
    section(
      'Removed',
      ['Output', 'Why'],
      removed.map((target) => [target, 'no source makes it any more']),
    ),
    section(
      'Slowest targets',
      ['Target', 'Time'],
      slowest.map(({ target, ms }) => [target, duration(ms)]),
    ),
    section(
      'Phases',
      ['Phase', 'Time'],
      phases.map(({ name, ms }) => [name, duration(ms)]),
    ),
  ]
  return `${parts.filter(Boolean).join('\n')}\n\n`
}

function previewInstructions({ name, basePath }: Preview): string {
  const command = 'python3 -m http.server --bind 127.0.0.1 8000'
  return [
    `<p>To see the site, download ${asText(name)} from this run's artifacts and unzip it.`,
    `In that folder, run ${asText(command)}`,
    `and open ${asText(`http://127.0.0.1:8000${basePath}`)}.</p>`,
  ].join(' ')
}

function section(title: string, heads: string[], rows: string[][], open = false): string {
  if (rows.length === 0) return ''
  const shown = rows.slice(0, MAX_ROWS)
  if (rows.length > MAX_ROWS) shown.push([`and ${rows.length - MAX_ROWS} more`, ''])
  const table = `<table>${row('th', heads)}${shown.map((cells) => row('td', cells)).join('')}</table>`
  return `<details${open ? ' open' : ''}><summary>${title} (${rows.length})</summary>${table}</details>`
}

function row(tag: 'th' | 'td', cells: string[]): string {
  return `<tr>${cells.map((cell) => `<${tag}>${tag === 'td' ? asText(cell) : cell}</${tag}>`).join('')}</tr>`
}

/** In `code`, GitHub makes no mention, emoji or link of it. */
function asText(text: string): string {
  const short = text.length > MAX_CELL ? `${text.slice(0, MAX_CELL)}…` : text
  return `<code>${short.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`).replace(/\r\n?|\n/g, '<br>')}</code>`
}

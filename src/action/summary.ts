// Renders the job summary.
import type { Phase, TargetResult } from '../engine/index.ts'
import type { Report } from '../project/index.ts'
import { describeProblem, type Problem } from '../support/index.ts'
import type { Artifact } from './artifacts.ts'
import { renderComparison, type Comparison } from './compare/summary.ts'
import type { PackedSite } from './pack.ts'
import type { Preview } from './preview.ts'
import { asText, dataRow, joinParts, section } from './summary-html.ts'
import { count, duration, fileSize } from './units.ts'

/** What the step has done. A field stays unset if the step failed before it, or had no need. */
export interface Outcome {
  baseUrl?: string
  cacheHit?: boolean
  report?: Report
  site?: PackedSite
  artifact?: Artifact
  preview?: Preview
  comparison?: Comparison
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
  return joinParts([
    `<h2>tsx-pages: ${failed ? 'failed' : 'built'}</h2>`,
    overview(outcome),
    outcome.preview && previewInstructions(outcome.preview),
    section('Problems', ['Kind', 'Problem'], problemRows, { open: true }),
    ...(outcome.comparison ? [...renderComparison(outcome.comparison), '<h3>The build</h3>'] : []),
    section('Built', ['Target', 'Why'], built.map(reasonRow)),
    section('Restored', ['Target', 'Why'], restored.map(reasonRow)),
    section('Removed', ['Output', 'Why'], orphanRows),
    section('Slowest targets', ['Target', 'Time'], slowestRows),
    section('Phases', ['Phase', 'Time'], phaseRows),
  ])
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

import type { Report } from '../project/report.ts'

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** What a build did, on one line, with the zeros left out. */
export function summarize(report: Report, ms: number): string {
  const counts: [number, string][] = [
    [report.failed.length, 'failed'],
    [report.built.length, 'built'],
    [report.restored.length, 'restored'],
    [report.copied, 'copied'],
    [report.removed.length, 'removed'],
    [report.upToDate, 'up to date'],
  ]
  const parts = counts.filter(([count]) => count > 0).map(([count, word]) => `${count} ${word}`)
  const time = ms < 999.5 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`
  if (report.exitCode === 0) return `Done in ${time}: ${parts.join(', ') || 'nothing to do'}.`
  return `Failed in ${time}${parts.length > 0 ? `: ${parts.join(', ')}` : ''}.`
}

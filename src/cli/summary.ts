import type { Report } from '../project/report.ts'

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** What a build did, on one line, with the zeros left out. */
export function summarize(report: Report, ms: number, isDryRun = false): string {
  const done = (word: string): string => (isDryRun ? `to be ${word}` : word)
  const counts: [number, string][] = [
    [report.failed.length, 'failed'],
    [report.built.length, done('built')],
    [report.restored.length, done('restored')],
    [report.copied, done('copied')],
    [report.removed.length, done('removed')],
    [report.upToDate, 'up to date'],
  ]
  const parts = counts.filter(([count]) => count > 0).map(([count, word]) => `${count} ${word}`)
  const time = ms < 999.5 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`
  if (isDryRun) return `Dry run, so nothing was changed: ${parts.join(', ') || 'nothing to do'}.`
  if (report.exitCode === 0) return `Done in ${time}: ${parts.join(', ') || 'nothing to do'}.`
  return `Failed in ${time}${parts.length > 0 ? `: ${parts.join(', ')}` : ''}.`
}

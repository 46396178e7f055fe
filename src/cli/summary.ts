// The line that the CLI prints at the end of a build.
import type { Report } from '../project/index.ts'

/** A number with its noun, as in `1 file` and `2 files`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

function formatDuration(ms: number): string {
  return Math.round(ms) < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`
}

/**
 * What a build did, on one line. Counts of zero are left out.
 *
 * @example
 * summarize(report, 84) // 'Done in 84 ms: 1 built, 12 up to date.'
 */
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
  const list = parts.join(', ')
  const time = formatDuration(ms)
  if (isDryRun) return `Dry run, so nothing was changed: ${list || 'nothing to do'}.`
  if (report.exitCode === 0) return `Done in ${time}: ${list || 'nothing to do'}.`
  return list ? `Failed in ${time}: ${list}.` : `Failed in ${time}.`
}

// Words a comparison, for the job summary and for the log.
import { asText, section } from '../summary-html.ts'
import { count } from '../units.ts'
import type { NoBase } from './base.ts'
import type { Changes, PageChange } from './changes.ts'

export type Comparison = NoBase | { baseName: string; hasOtherPackages: boolean; changes: Changes }

const HEADING = '<h3>What this pull request does to the site</h3>'

/** Such as "1 page added, 2 pages changed, 1 URL taken away". */
function describeCounts(changes: Changes): string {
  const { added, changed, widespread, lost, redirected, otherFiles } = changes
  const counts: [number, string, string][] = [
    [added.length, 'page', 'added'],
    [changed.length + (widespread?.pages ?? 0), 'page', 'changed'],
    [lost.length, 'URL', 'taken away'],
    [redirected.length, 'URL', 'redirected'],
    [otherFiles, 'other file', 'changed'],
  ]
  const parts = counts.filter(([amount]) => amount > 0)
  return parts.map(([n, noun, verb]) => `${count(n, noun)} ${verb}`).join(', ') || 'no change'
}

/** One line for the log. */
export function describeComparison(comparison: Comparison): string {
  if ('reason' in comparison) return `There is no comparison with the base. ${comparison.reason}`
  return `Compared with ${comparison.baseName}: ${describeCounts(comparison.changes)}.`
}

/** The parts of the job summary, the most important first. */
export function renderComparison(comparison: Comparison): string[] {
  if ('reason' in comparison)
    return [HEADING, `<p>There is no comparison with the base. ${asText(comparison.reason)}</p>`]

  const { baseName, changes, hasOtherPackages } = comparison
  const pageRow = ({ url, title }: PageChange): string[] => [url, title]
  const lostRows = changes.lost.map(({ url, likelyUrl = '' }) => [url, likelyUrl])
  const redirectRows = changes.redirected.map(({ url, target }) => [url, target])
  const open = { open: true }
  return [
    HEADING,
    `<p>Compared with ${asText(baseName)}: ${describeCounts(changes)}.</p>`,
    hasOtherPackages
      ? "<p>Both were built with this pull request's packages, so what its lock file changes is not shown.</p>"
      : '',
    describeWidespread(changes),
    section('URLs taken away, with no redirect', ['URL', 'Likely new address'], lostRows, open),
    section('Pages added', ['URL', 'Title'], changes.added.map(pageRow), open),
    section('Pages changed', ['URL', 'Title'], changes.changed.map(pageRow), open),
    section('Redirects', ['URL', 'Leads to'], redirectRows, open),
  ]
}

function describeWidespread({ widespread, changed }: Changes): string {
  if (!widespread) return ''
  const what = widespread.isEveryPage
    ? 'Every page changes'
    : `${widespread.pages} pages change alike`
  const rest = changed.length > 0 ? ' Only those with a change of their own are listed.' : ''
  return `<p>${what}, as when a layout does.${rest}</p>`
}

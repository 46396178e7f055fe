// `check-links: new`: tells the links that a pull request breaks from those that were broken before.
import type { Problem } from '../../support/index.ts'
import { count } from '../units.ts'

/** Of each kind, as in any other link check. */
const MAX_SHOWN = 50

/**
 * Gives the findings to report: errors for the new ones, and warnings for the rest. `baseFindings`
 * is undefined if there is no base, and then nothing is known to be new.
 */
export function judgeLinks(findings: Problem[], baseFindings: Problem[] | undefined): Problem[] {
  const fresh = new Set(baseFindings ? findNew(findings, baseFindings) : [])
  const errors = [...fresh].map((finding): Problem => ({ ...finding, severity: 'error' }))
  return [...cutShort(errors), ...cutShort(findings.filter((finding) => !fresh.has(finding)))]
}

/**
 * A link is new if it is broken in more files than before. So an old one stays old when its file
 * is renamed or its paragraph moves, and when a layout that holds it gets one more page.
 */
function findNew(findings: Problem[], baseFindings: Problem[]): Problem[] {
  const [now, before] = [filesByLink(findings), filesByLink(baseFindings)]
  return findings.filter(({ link, file, line }) => {
    const oldFiles = before.get(link)
    if (!oldFiles) return true
    // With no line, code put the link here, as when a list shows the start of each post.
    return line !== undefined && !oldFiles.has(file) && now.get(link)!.size > oldFiles.size
  })
}

type Files = Set<Problem['file']>

function filesByLink(findings: Problem[]): Map<Problem['link'], Files> {
  const files = new Map<Problem['link'], Files>()
  for (const { link, file } of findings) files.set(link, (files.get(link) ?? new Set()).add(file))
  return files
}

function cutShort(findings: Problem[]): Problem[] {
  const rest = findings.slice(MAX_SHOWN)
  if (rest.length === 0) return findings
  const message = `Not shown: ${count(rest.length, 'more broken link')}.`
  return [...findings.slice(0, MAX_SHOWN), { severity: rest[0]!.severity, message }]
}

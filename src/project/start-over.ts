// Runs a build a second time, if the first found that it had rendered pages with the wrong module
// state. A package's state lasts as long as its process, so the second build needs a new one.
import type { TargetResult } from '../engine/index.ts'
import { compareText } from '../support/index.ts'
import { addProblems } from './fill-report.ts'
import type { Report } from './report.ts'

/** The report of the first build if that is final, or else one report of both. */
export async function startOverIfNeeded(
  first: Report,
  buildInNewProcess: () => Promise<Report>,
): Promise<Report> {
  if (!first.mustStartOver) return first
  const second = await buildInNewProcess()
  const built = joined(first.built, second.built)
  const builtTargets = new Set(built.map(({ target }) => target))
  const restored = joined(first.restored, second.restored).filter(
    ({ target }) => !builtTargets.has(target),
  )
  // What only the first build wrote, the second has found up to date.
  const onlyInFirst =
    first.copied + built.length - second.built.length + restored.length - second.restored.length
  const report: Report = {
    ...second,
    built,
    restored,
    removed: [...first.removed, ...second.removed].sort(),
    ruleOutputs: [...new Set([...first.ruleOutputs, ...second.ruleOutputs])],
    copied: first.copied + second.copied,
    upToDate: Math.max(0, second.upToDate - onlyInFirst),
    cacheChanged: first.cacheChanged || second.cacheChanged,
  }
  const warnings = first.problems.filter(({ severity }) => severity === 'warning')
  addProblems(report, warnings)
  return report
}

/** Each target once, in order. Its first result has the reason that a person would look for. */
function joined(first: TargetResult[], second: TargetResult[]): TargetResult[] {
  const byTarget = new Map([...second, ...first].map((result) => [result.target, result]))
  return [...byTarget.values()].sort((a, b) => compareText(a.target, b.target))
}

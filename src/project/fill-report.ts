// Fills a report with what a build did, and with its problems.
import type { Engine, Failure } from '../engine/index.ts'
import type { RuleSet } from '../rules/index.ts'
import { compareText, type Problem } from '../support/index.ts'
import type { Report, TargetInfo } from './report.ts'

/** Problems with the same key are one problem. */
function keyOf({ severity, file, line, message, target }: Problem): string {
  // With no line and no page to tell two problems apart, their targets have to.
  const hasPlace = line !== undefined || file?.startsWith('pages/')
  return JSON.stringify([severity, file, line, message, hasPlace ? false : target])
}

/** Adds problems to a report, each once: a mistake in a layout fails every page in the same way. */
export function addProblems(report: Report, problems: Iterable<Problem>): void {
  let known: Set<string> | undefined
  const failed = new Set(report.failed)
  for (const problem of problems) {
    known ??= new Set(report.problems.map(keyOf))
    if (problem.severity === 'error') report.exitCode ||= 1
    if (problem.severity === 'error' && problem.target !== undefined) failed.add(problem.target)
    const key = keyOf(problem)
    if (known.has(key)) continue
    known.add(key)
    report.problems.push(problem)
  }
  report.failed = [...failed].sort()
}

/** Fills a report with what an engine did. */
export function addResults(report: Report, engine: Engine, failure: Failure | undefined): void {
  const byTarget = (a: { target: string }, b: { target: string }): number =>
    compareText(a.target, b.target)
  report.built = engine.built.toSorted(byTarget)
  report.restored = engine.restored.toSorted(byTarget)
  report.removed = engine.removed.toSorted()
  report.copied = engine.copied
  report.upToDate = engine.upToDate
  const stop = engine.signal.reason as Failure | undefined
  addProblems(report, [...engine.warnings, ...(failure?.problems ?? []), ...(stop?.problems ?? [])])
  // A page can fail in the background after it has been rendered.
  const failed = new Set(report.failed)
  if (failed.size > 0) report.built = report.built.filter(({ target }) => !failed.has(target))
}

/**
 * Adds back the failures of rules that `addProblems` took for repeats. One problem a line suits the
 * pages of a layout, but rules that share a function each have to be named.
 */
export function nameEveryRule(
  { problems }: Report,
  failure: Failure | undefined,
  ruleSet: RuleSet,
): void {
  const named = new Set(problems.map(({ target }) => target))
  for (const problem of failure?.problems ?? []) {
    const { target } = problem
    if (target !== undefined && !named.has(target) && ruleSet.find(ruleSet.keyOf(target)))
      problems.push(problem)
  }
}

/** The `outputs` of the rules that ran, failed or were restored. */
export function outputsOfRules({ built, restored, failed }: Report, ruleSet: RuleSet): string[] {
  const targets = new Set([...built, ...restored].map(({ target }) => target).concat(failed))
  const rules = [...ruleSet.rules.values()].filter(({ name }) => targets.has(name))
  return rules.flatMap(({ spec }) => spec.outputs ?? [])
}

export function describeRules(ruleSet: RuleSet, defaults: string[]): TargetInfo[] {
  return [...ruleSet.rules.values()].map(({ name, spec }) => ({
    name,
    description: spec.description,
    isDefault: defaults.includes(name),
  }))
}

export const NO_DEFAULT_TARGETS: Problem = {
  severity: 'warning',
  message: 'Nothing was built: no target was named, and the script has no defaultTargetNames.',
  hint: 'See the targets with --list-targets.',
}

/**
 * As in make, naming a source is no error. But it is more often meant for --path, or for the
 * source's output.
 */
export function warnOfNamedSources(targets: string[], engine: Engine, ruleSet: RuleSet): Problem[] {
  const isMade = (key: string): boolean =>
    engine.makerOf(key) !== undefined || ruleSet.directoryRuleAbove(key) !== undefined
  return targets
    .filter((name) => !isMade(ruleSet.keyOf(name)) && engine.cache.files.stat(ruleSet.keyOf(name)))
    .map((name) => ({
      severity: 'warning',
      message: `Nothing was built for ${JSON.stringify(name)}: no rule makes it.`,
      hint: 'Name a page by its output, as --list-targets does. To build the project in another folder, use --path.',
    }))
}

// `--verify`: builds a second time with no cache, and compares the outputs of the two builds.
import { elapsed, type Problem } from '../support/index.ts'
import { addProblems } from './fill-report.ts'
import type { Report } from './report.ts'
import type { WiredBuild } from './wired-build.ts'

const MAX_NAMED = 50
const HINT =
  'Look for the clock, random numbers, state that one page leaves for another, ' +
  'or an input that a rule does not list. Then build with --force.'

/** `cached` has run and succeeded. `wireClean` gives the verification build. */
export async function verify(
  report: Report,
  targets: string[],
  cached: WiredBuild,
  wireClean: () => WiredBuild,
): Promise<void> {
  const began = elapsed()
  const clean = wireClean()
  // A rule's folder is cleared of what it made, as before any other run.
  for (const [key, { outputs }] of cached.rules.context.namespace.entries()) {
    clean.rules.context.namespace.set(key, { definition: '', inputs: [], outputs })
  }
  const failure = await clean.run(targets)
  const problems = failure?.problems ?? differences(cached.engine.outputs!, clean.engine.outputs!)
  addProblems(report, problems)
  // Rules are verified in place, so both builds have their orphans and the comparison misses them.
  turnIntoErrors(report, cached.rules.context.orphanWarnings)
  report.phases.push({ name: 'verifying', ms: elapsed() - began })
}

function turnIntoErrors(report: Report, warnings: Problem[]): void {
  report.problems = report.problems.filter((problem) => !warnings.includes(problem))
  const errors = warnings.map((warning): Problem => ({ ...warning, severity: 'error' }))
  addProblems(report, errors)
}

/** Each map has the fingerprints of a build's outputs, by path. */
function differences(cached: Map<string, string>, clean: Map<string, string>): Problem[] {
  const howItDiffers = (path: string): string => {
    if (!cached.has(path)) return 'is made only by'
    return clean.has(path) ? 'differs from' : 'is not made by'
  }
  const paths = [...new Set([...cached.keys(), ...clean.keys()])]
    .filter((path) => cached.get(path) !== clean.get(path))
    .sort()
  const problems = paths.slice(0, MAX_NAMED).map((path): Problem => {
    const message = `${path} ${howItDiffers(path)} a clean build.`
    return { severity: 'error', message, target: path }
  })
  if (paths.length > MAX_NAMED) {
    problems.push({ severity: 'error', message: `${paths.length - MAX_NAMED} more files differ.` })
  }
  if (problems.length > 0) problems.at(-1)!.hint = HINT
  return problems
}

// Formats errors and warnings as text, for the terminal and for `serve`'s overlay in the browser.
import { printable, printableLine } from '../library/wording.ts'
import { describeProblem, listPaths, type Problem } from '../support/index.ts'
import { codeFrame } from './code-frame.ts'
import type { Paint } from './colors.ts'

/** More code frames than this would push the first errors off the screen. */
const MAX_FRAMES = 5
const MAX_REPEATS = 3

/** One problem: a line that starts with "error" or "warning", and the rest of its message. */
function formatProblem(problem: Problem, paint: Paint): string {
  const file = problem.file === undefined ? undefined : printableLine(problem.file)
  const [first = '', ...rest] = printable(describeProblem({ ...problem, file })).split('\n')
  const heading =
    problem.severity === 'error'
      ? `${paint('red', 'error')} ${paint('bold', first)}`
      : `${paint('yellow', 'warning')} ${first}`
  // Later lines are indented, so that none can be mistaken for the start of another problem.
  const indented = rest.map((line) => (line.startsWith('  ') ? line : `  ${line}`))
  return `${[heading, ...indented].join('\n')}\n`
}

/** Makes one warning of each that is repeated in many places. */
export function groupRepeats(problems: Problem[]): Problem[] {
  const groups = new Map<unknown, Problem[]>()
  for (const problem of problems) {
    const { severity, file, message, hint } = problem
    const key = severity === 'warning' && file !== undefined ? `${message}\n${hint}` : problem
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(problem)
  }
  return [...groups.values()].flatMap((group) => {
    if (group.length <= MAX_REPEATS) return group
    const [first, ...others] = group as [Problem, ...Problem[]]
    const places = others.map(({ file, line }) => (line === undefined ? file! : `${file}:${line}`))
    const also = `Also at ${listPaths(places, MAX_REPEATS)}. To see them all, build with -v.`
    return { ...first, hint: first.hint ? `${first.hint}\n${also}` : also }
  })
}

/**
 * The warnings and then the errors, so that the errors end up nearest to the prompt. The first few
 * errors get a code frame, read from the project in `root`.
 */
export function formatProblems(problems: Problem[], root: string, paint: Paint): string {
  const errors = problems.filter(({ severity }) => severity === 'error')
  const warnings = problems.filter(({ severity }) => severity !== 'error')
  let text = warnings.map((warning) => formatProblem(warning, paint)).join('')
  let frames = 0
  for (const error of errors) {
    text += formatProblem(error, paint)
    const frame = frames < MAX_FRAMES ? codeFrame(root, error, paint) : undefined
    if (frame) {
      text += `\n${frame}\n`
      frames++
    }
  }
  return text
}

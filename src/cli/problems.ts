import { describeProblem, type Problem } from '../engine/problem.ts'
import { printable, printableLine } from '../library/wording.ts'
import { codeFrame } from './code-frame.ts'
import type { Paint } from './colors.ts'

/** Past this many, frames would push the first errors off the screen. */
const MOST_FRAMES = 5

/** Warnings and then errors, which so end up nearest to the prompt. For the terminal and the browser alike. */
export function wordProblems(problems: Problem[], root: string, paint: Paint): string {
  const ordered = problems.toSorted(
    (a, b) => Number(a.severity === 'error') - Number(b.severity === 'error'),
  )
  let frames = 0
  let text = ''
  for (const problem of ordered) {
    const isError = problem.severity === 'error'
    const file = problem.file === undefined ? undefined : printableLine(problem.file)
    const [first = '', ...rest] = printable(describeProblem({ ...problem, file })).split('\n')
    text += `${isError ? paint('red', 'error') : paint('yellow', 'warning')} ${isError ? paint('bold', first) : first}\n`
    // Indented, no line of a message can pass for one of ours.
    for (const line of rest) text += `${line.startsWith('  ') ? '' : '  '}${line}\n`
    const frame = isError && frames < MOST_FRAMES ? codeFrame(root, problem, paint) : undefined
    if (frame) {
      text += `\n${frame}\n`
      frames++
    }
  }
  return text
}

import { describeProblem, type Problem } from '../engine/problem.ts'
import { printable, printableLine } from '../library/wording.ts'
import { codeFrame } from './code-frame.ts'
import type { Paint } from './colors.ts'
import { counted } from './summary.ts'

/** Past this many, frames would push the first errors off the screen. */
const MOST_FRAMES = 5

/** A mistake in a layout fails every page that uses it, and is worth reading once. */
function groupAlike(problems: Problem[]): { problem: Problem; targets: Set<string> }[] {
  const groups = new Map<string, { problem: Problem; targets: Set<string> }>()
  for (const problem of problems) {
    const { severity, file, line, message, target } = problem
    const key = JSON.stringify([severity, file ?? target, line, message])
    const group = groups.get(key) ?? { problem, targets: new Set<string>() }
    if (target !== undefined) group.targets.add(target)
    groups.set(key, group)
  }
  return [...groups.values()]
}

/** Warnings and then errors, which so end up nearest to the prompt. For the terminal and the browser alike. */
export function wordProblems(problems: Problem[], root: string, paint: Paint): string {
  const ordered = problems.toSorted((a, b) => Number(a.severity === 'error') - Number(b.severity === 'error'))
  let frames = 0
  let text = ''
  for (const { problem, targets } of groupAlike(ordered)) {
    const isError = problem.severity === 'error'
    const file = problem.file === undefined ? undefined : printableLine(problem.file)
    const [first = '', ...rest] = printable(describeProblem({ ...problem, file })).split('\n')
    text += `${isError ? paint('red', 'error') : paint('yellow', 'warning')} ${isError ? paint('bold', first) : first}\n`
    // Indented, no line of a message can pass for one of ours.
    for (const line of rest) text += `${line.startsWith('  ') ? '' : '  '}${line}\n`
    if (targets.size > 1) text += `  The same for ${counted(targets.size - 1, 'more target')}.\n`
    const frame = isError && frames < MOST_FRAMES ? codeFrame(root, problem, paint) : undefined
    if (frame) {
      text += `\n${frame}\n`
      frames++
    }
  }
  return text
}

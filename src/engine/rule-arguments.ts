// What a rule's `cmd` stands for: its real arguments, and the files that they name.
import { isAbsolute } from 'node:path'
import { UserError } from './problem.ts'
import type { Rulebook } from './rulebook.ts'

const LITERAL = 'tdb:literal:'

export function commandOf(cmd: string[], target: string, prereqs: string[]): string[] {
  return cmd.flatMap((arg) => {
    if (!arg.startsWith('tdb:')) return arg
    if (arg.startsWith(LITERAL)) return arg.slice(LITERAL.length)
    if (arg === 'tdb:target') return target
    if (arg === 'tdb:prereqs') return prereqs
    if (arg !== 'tdb:prereq') {
      const hint = `Use tdb:target, tdb:prereq or tdb:prereqs, or write ${LITERAL}${arg} for the text itself.`
      throw new UserError(`The command of "${target}" has the unknown argument ${arg}.`, { hint })
    }
    if (prereqs.length > 0) return prereqs[0]!
    throw new UserError(`The command of "${target}" uses tdb:prereq, but it has no prerequisites.`)
  })
}

/** The paths that a command's arguments could be, as `script.js` or `--config=x.json`. Installed programs are left out. */
export function pathsNamedBy(cmd: string[], book: Rulebook): Set<string> {
  const paths = new Set<string>()
  for (const arg of cmd) {
    const text = arg.startsWith(LITERAL)
      ? arg.slice(LITERAL.length)
      : arg.startsWith('tdb:')
        ? ''
        : arg
    for (const name of [text, text.slice(text.indexOf('=') + 1)]) {
      const path = book.keyOf(name)
      if (!isAbsolute(name) || !(isAbsolute(path) || path.startsWith('../'))) paths.add(path)
    }
  }
  return paths
}

/** Whether an argument that names nothing today may be a file tomorrow, unlike a flag or a line of code. */
export function looksLikeFile(path: string): boolean {
  return /^(?!-)[\p{L}\d_@./-]*\.\p{L}\w*$/u.test(path)
}

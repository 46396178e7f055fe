// What a rule's `cmd` stands for: its real arguments, and the files and programs that they name.
import { basename, isAbsolute, relative, resolve } from 'node:path'
import { UserError, withSlashes } from '../../support/index.ts'
import type { Rule, RuleSet } from '../rule-set.ts'

const LITERAL = 'tdb:literal:'
const SHELL = /^(ba|da|z|k)?sh$/
/** Programs whose arguments name the program that does the work. */
const LAUNCHER = /^(npx|pnpm|yarn|env)$/

/** Replaces the `tdb:` arguments. With `cwd`, they become paths from there. */
export function commandOf(rule: Rule, root: string, target: string, prereqs: string[]): string[] {
  const { cmd = [], cwd } = rule.spec
  const fromCwd = (name: string): string =>
    cwd === undefined ? name : withSlashes(relative(resolve(root, cwd), resolve(root, name))) || '.'
  return cmd.flatMap((arg) => {
    if (!arg.startsWith('tdb:')) return arg
    if (arg.startsWith(LITERAL)) return arg.slice(LITERAL.length)
    if (arg === 'tdb:target') return fromCwd(target)
    if (arg === 'tdb:prereqs') return prereqs.map(fromCwd)
    if (arg !== 'tdb:prereq') {
      const hint = `Use tdb:target, tdb:prereq or tdb:prereqs, or write ${LITERAL}${arg} for the text itself.`
      throw new UserError(`The command of "${target}" has the unknown argument ${arg}.`, { hint })
    }
    if (prereqs.length > 0) return fromCwd(prereqs[0]!)
    throw new UserError(`The command of "${target}" uses tdb:prereq, but it has no prerequisites.`)
  })
}

function plainArguments({ spec: { cmd = [] } }: Rule): string[] {
  const plain = cmd.filter((arg) => arg.startsWith(LITERAL) || !arg.startsWith('tdb:'))
  return plain.map((arg) => (arg.startsWith(LITERAL) ? arg.slice(LITERAL.length) : arg))
}

/** The words of the line in `sh -c LINE`, less the files that it redirects its output to. */
function shellWords(args: string[]): string[] {
  const flag = SHELL.test(basename(args[0] ?? '')) ? args.findIndex((a) => /^-\w*c$/.test(a)) : -1
  const line = flag < 0 ? '' : (args[flag + 1] ?? '')
  const tokens = line.match(/>+\s*(?:"[^"]*"|'[^']*'|[^\s;&|()]*)|[^\s;&|()<>`"']+/g) ?? []
  const quoted = line.match(/(?<!>\s*)(["'])[^"'$]* [^"'$]*\1/g) ?? []
  return [...tokens.filter((token) => token[0] !== '>'), ...quoted.map((text) => text.slice(1, -1))]
}

/** The paths that a command's words could be, as `script.js` or `--config=x.json`. */
export function pathsNamedBy(rule: Rule, ruleSet: RuleSet): Set<string> {
  const args = plainArguments(rule)
  const { cwd } = rule.spec
  const paths = new Set<string>()
  for (const word of [...args, ...shellWords(args)]) {
    for (const name of [word, word.slice(word.indexOf('=') + 1)]) {
      const path = ruleSet.keyOf(cwd === undefined || isAbsolute(name) ? name : `${cwd}/${name}`)
      // An absolute path outside the project differs from one machine to the next.
      if (!isAbsolute(name) || !(isAbsolute(path) || path.startsWith('../'))) paths.add(path)
    }
  }
  return paths
}

/** The words of a command that could be the names of programs on the PATH. */
export function programsNamedBy(rule: Rule): Set<string> {
  const args = plainArguments(rule)
  const launched = LAUNCHER.test(args[0] ?? '') ? args : args.slice(0, 1)
  return new Set([...launched, ...shellWords(args)].filter((word) => /^\w[\w+-]*$/.test(word)))
}

/**
 * Whether an argument that names nothing today may be a file tomorrow, unlike a flag or a line of
 * code.
 */
export function looksLikeFile(path: string): boolean {
  return /^(?!-)[\p{L}\d_@./-]*\.\p{L}\w*$/u.test(path)
}

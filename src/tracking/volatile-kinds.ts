// The kinds of thing that differ from run to run, and so keep a page out of the cache, with what
// we advise for each.
import { parseInputKey, VOLATILE, type InputKinds } from '../engine/index.ts'

export interface VolatileKind {
  /** Completes "This uses …". */
  what: string
  /** What to do instead. Following it must never leave a stale page. */
  hint: string
  /** Set if `site.pure` can vouch for a package that uses it. */
  vouchable?: 'value' | 'native'
}

/** The rule needs `always`, since nothing tells it when a server's or a program's answer changes. */
const IN_A_RULE =
  'Do that in a rule of make.ts that has always: true and writes a file, ' +
  'list the rule in site.prereqs, and read the file here.'

/** Something outside the process, which `site.pure` cannot vouch for. */
export const outside = (what: string): VolatileKind => ({ what, hint: IN_A_RULE })

export const native = (what: string): VolatileKind => ({ ...outside(what), vouchable: 'native' })

export const CLOCK: VolatileKind = {
  what: 'the clock',
  hint: 'Use today() for the date, which changes once a day.',
  vouchable: 'value',
}

export const RANDOM: VolatileKind = {
  what: 'random numbers',
  hint: 'Derive the value from the page, or make it in a rule of make.ts.',
  vouchable: 'value',
}

export const MACHINE_STATE: VolatileKind = {
  ...outside('the state of the machine'),
  vouchable: 'value',
}

export const VM_CONTEXT: VolatileKind = { ...outside('a node:vm context'), vouchable: 'value' }

export const STANDARD_INPUT: VolatileKind = {
  what: 'standard input',
  hint: 'Save it to a file before the build, and read the file here.',
}

export const WRITE: VolatileKind = {
  what: 'node:fs to write a file',
  hint: 'Use asset(), or make the file in a rule of make.ts.',
}

/** The hint for a use inside packages that the project imports by these names. */
export function hintForPackages({ hint, vouchable }: VolatileKind, names: string[]): string {
  if (!vouchable) return hint
  const subject = names.length === 1 ? names[0] : `each of ${names.join(' and ')}`
  const list = names.map((name) => `'${name}'`).join(', ')
  const vouch =
    `If ${subject} is handed no path and is not asked for the time or a random value, ` +
    `add ${list} to site.pure in make.ts.`
  return vouchable === 'native' ? `Pass it bytes from readFile in place of a path. ${vouch}` : vouch
}

/**
 * The kind of input for a use that `site.pure` can vouch for. Its fingerprint is `LISTED` while the
 * package is in the list. The list cannot be consulted at the time of the use, because make.ts
 * loads packages before it gives the list.
 */
export const PURE = 'pure'
export const LISTED = 'listed'

/** Whether an input stands for the clock, the network or the like, and nothing vouches for it. */
export function isVolatile(key: string, inputKinds: InputKinds): boolean {
  const { kind } = parseInputKey(key)
  return kind === PURE ? inputKinds.fingerprint(key) !== LISTED : kind === VOLATILE
}

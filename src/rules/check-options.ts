// A make.ts is not type-checked when it runs, so a misspelt key would otherwise be ignored in
// silence.
import {
  BOOLEAN,
  checkShape,
  isObject,
  OBJECT,
  oneOf,
  STRINGS,
  typed,
  UserError,
  type Shape,
} from '../support/index.ts'
import type { BuilderOptions, BuildRule } from './types.ts'

const RULE: Record<keyof BuildRule, Shape[string]> = {
  description: typed('string'),
  prereqs: [
    'a list of names',
    (value) => isObject(value) && (Symbol.iterator in value || Symbol.asyncIterator in value),
  ],
  invoke: typed('function'),
  cmd: [
    'an array of a program and its arguments',
    (value) => STRINGS[1](value) && Boolean((value as string[])[0]),
  ],
  targetType: oneOf('auto', 'file', 'directory', 'phony'),
  isDirectory: BOOLEAN,
  keepOnFailure: BOOLEAN,
  buildFunctionTransformer: typed('function'),
  outputs: STRINGS,
  env: STRINGS,
  pool: typed('string'),
  cache: BOOLEAN,
  clean: BOOLEAN,
  always: BOOLEAN,
  cwd: typed('string'),
}

export const BUILDER_OPTIONS: Record<keyof BuilderOptions, Shape[string]> = {
  rules: OBJECT,
  logger: [
    'an object with the methods log, warn and error',
    (value) =>
      ['log', 'warn', 'error'].every(
        (name) => typeof (Object(value) as Record<string, unknown>)[name] === 'function',
      ),
  ],
  defaultTargetNames: STRINGS,
  globalPrerequisiteNames: STRINGS,
  buildScriptName: typed('string'),
  concurrencyMode: oneOf('parallel', 'serial'),
  freshness: oneOf('content', 'mtime'),
  mtimeFunction: typed('function'),
}

/** A rule may carry keys of its own, as TDBuilder allows, so those are only warned of. */
export function checkRule(name: string, rule: BuildRule, warnings: Set<string>): void {
  const what = `The rule "${name}"`
  checkShape(what, rule, RULE, warnings)
  if (rule.outputs?.length && !rule.cmd && !rule.invoke) {
    throw new UserError(`${what} has outputs, but no cmd or invoke to make them.`)
  }
  if (rule.cmd && rule.invoke) throw new UserError(`${what} has both cmd and invoke.`)
  if (rule.cwd !== undefined && !rule.cmd) {
    warnings.add(
      `${what} has cwd, which applies only to cmd. A function runs in the project's folder.`,
    )
  }
  if (rule.isDirectory !== undefined && rule.targetType !== undefined) {
    throw new UserError(`${what} has both isDirectory and targetType.`, {
      hint: 'Keep targetType.',
    })
  }
}

const isNoName = (value: unknown): boolean => typeof value !== 'string' || value === ''

function show(value: unknown): string {
  return value === ''
    ? 'an empty string'
    : typeof value === 'object' && value
      ? 'an object'
      : String(value)
}

export function checkPrereqs(rule: string, prereqs: unknown[]): string[] {
  const bad = prereqs.findIndex(isNoName)
  if (bad < 0) return prereqs as string[]
  throw new UserError(
    `The rule "${rule}": prerequisite ${bad + 1} must be a name, not ${show(prereqs[bad])}.`,
  )
}

/** For the arguments of `build` and `buildAll`. */
export function checkTargetNames(targets: Iterable<string>): string[] {
  if (!isObject(targets)) throw new TypeError('buildAll() takes a list of names.')
  const names = [...targets]
  const bad = names.findIndex(isNoName)
  if (bad >= 0) throw new TypeError(`A target must be a name, not ${show(names[bad])}.`)
  return names
}

// The result of `buildAll`: the time of each target, beside the newest of them.
import { checkTargetNames } from './check-options.ts'
import type { RuleContext } from './context.ts'
import type { Caller } from './run/caller.ts'
import type { BuildResult } from './types.ts'

export type TargetTimes = Required<BuildResult>

/** The times of targets that have been built. */
export async function timesOf(names: string[], context: RuleContext): Promise<TargetTimes> {
  const targetMtimes = new Map<string, number>()
  let newest = -Infinity
  for (const name of names) {
    const { mtime } = await context.result([context.ruleSet.keyOf(name)], [])
    targetMtimes.set(name, mtime)
    newest = Math.max(newest, mtime)
  }
  return { mtime: newest, targetMtimes }
}

/** Builds prerequisites of a running rule, and gives their times. */
export async function buildWithTimes(
  caller: Caller,
  targets: Iterable<string>,
): Promise<TargetTimes> {
  const names = checkTargetNames(targets)
  await caller.build(names)
  return timesOf(names, caller.context)
}

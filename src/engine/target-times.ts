// The result of `buildAll`: the time of each target, beside the newest of them.
import type { BuildResult } from './build-rule.ts'
import { checkTargetNames } from './check-options.ts'
import type { Caller } from './rule-caller.ts'
import type { RuleTargets } from './rule-targets.ts'

export type TargetTimes = Required<BuildResult>

/** The times of targets that have been built. */
export async function timesOf(names: string[], rules: RuleTargets): Promise<TargetTimes> {
  const targetMtimes = new Map<string, number>()
  let newest = -Infinity
  for (const name of names) {
    const { mtime } = await rules.result([rules.book.keyOf(name)], [])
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
  return timesOf(names, caller.targets)
}

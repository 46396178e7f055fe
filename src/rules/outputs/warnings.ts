// The warnings about a rule's files that a clean build would not have.
import type { Cause } from '../../engine/index.ts'
import { listPaths, type Problem } from '../../support/index.ts'
import type { Rule } from '../rule-set.ts'

export function notMadeAgain({ name }: Rule): Cause {
  return {
    message: `The rule "${name}" did not make again all that was cleared before its run.`,
    hint:
      'If the rule updates its folder in place, give it `clean: false` and move those files back. ' +
      'If they are stale, `clean: true` clears them with no warning.',
  }
}

export function leftByFailedRun({ name }: Rule): Cause {
  return { message: `The rule "${name}" failed after it had written to its outputs.` }
}

export function leftByEarlierRun({ name }: Rule, paths: string[]): Problem {
  return {
    severity: 'warning',
    message: `The last run of "${name}" did not write ${listPaths(paths)}, which an earlier run seems to have left.`,
    hint:
      'If the rule updates its folder in place, give it `clean: false`. Otherwise delete what is ' +
      'stale: with `clean: true`, a file that it created and no longer makes goes to the trash.',
  }
}

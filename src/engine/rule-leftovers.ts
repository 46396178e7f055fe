// Files that a clean build would not make, and that we do not remove because they may be the user's.
import type { Problem } from './problem.ts'
import { readNotes } from './rule-notes.ts'
import { isFileAsLeft } from './rule-outputs.ts'
import type { RuleTargets } from './rule-targets.ts'
import type { Entry, Output } from './state.ts'

const MAX_NAMED = 50

function listOf(paths: string[]): string {
  const more = paths.length - MAX_NAMED
  return paths.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '')
}

export function leftByEarlierRun(rule: string, paths: string[]): Problem {
  return {
    severity: 'warning',
    message: `The last run of "${rule}" did not write ${listOf(paths)}, which an earlier run seems to have left.`,
    hint: 'Delete what is stale. If the rule is meant to update its folder in place, give it `cache: false`.',
  }
}

/**
 * Reports the published files of rules that are gone. Returns those rules' keys: their entries must stay, for the next build to say it too.
 * `ofSite` gives the paths that the site itself makes.
 */
export function reportVanished(targets: RuleTargets, ofSite: () => string[]): Set<string> {
  const { engine, book, shelf, ledger } = targets
  const keys = new Set<string>()
  const paths: string[] = []
  let current: Set<string | undefined> | undefined
  const written = ({ outputs }: Entry): Output[] => outputs.filter(({ origin }) => origin)
  const writtenNow = (): Output[] =>
    [...shelf.entries.values()].filter((entry) => shelf.isUsed(entry)).flatMap(written)
  for (const [key, entry] of shelf.entries) {
    if (shelf.isUsed(entry) || book.rules.has(key) || readNotes(entry).published.length === 0)
      continue
    current ??= new Set([...ofSite(), ...writtenNow().map(({ path }) => path)])
    for (const output of written(entry)) {
      const { path = '' } = output
      if (!ledger?.isPublished(path) || current.has(path) || book.makes(path)) continue
      if (!isFileAsLeft(engine.cache.files, output)) continue
      keys.add(key)
      paths.push(path)
    }
  }
  if (paths.length > 0) {
    targets.reportLeftover({
      severity: 'warning',
      message: `A rule that is gone wrote ${listOf(paths)}, which the site still has.`,
      hint: 'Delete what is stale. To keep a file as your own, edit it, or delete .tsx-pages.',
    })
  }
  return keys
}

// Decides, before a rule runs, which of the files at its outputs are cleared and which are copied.
// It changes nothing, so a dry run can ask too.
import type { Stats } from 'node:fs'
import { FOLDER, SPECIAL, type OwnedFile } from '../../engine/index.ts'
import { isAtOrIn } from '../../support/index.ts'
import type { RuleContext } from '../context.ts'
import type { Rule } from '../rule-set.ts'
import { RuleOutputs, type Snapshot } from './outputs.ts'

/** What becomes of a cleared file that the run does not make again. */
export type Cleaning = 'trash quietly' | 'trash' | 'put back'

/** A file, link or folder at or under a rule's outputs, just before a run. */
export interface FileAtStart {
  stats: Stats
  /** Unset for a file that is no declared output, and that we have no record of. */
  content: string | undefined
  /** Set if it is as the rule, or the site, left it. */
  owned: OwnedFile | undefined
  /** It is on the out folder's list, so it is the site's. */
  isListed: boolean
  /** The output is a person's link, and this is what the link leads to. */
  isThroughLink: boolean
  /** Unset outside the folders that are cleared. */
  cleaning: Cleaning | undefined
  isToBeCleared: boolean
  /** The run may write over it, and we could not make it again. */
  needsCopy: boolean
  isCopied?: boolean
}

/** The table in docs/rules.md, for one of the rule's folders. Undefined: it is not cleared. */
function cleaningOf(
  { script, byMtime }: RuleContext,
  rule: Rule,
  folder: string,
): Cleaning | undefined {
  const { clean, cache } = rule.spec
  const isTarget = folder === rule.key
  if (clean === false || cache === false || (isTarget && rule.type === 'file')) return undefined
  if (clean) return 'trash quietly'
  // As with make, a rule that goes by time updates its folder in place.
  if (byMtime) return undefined
  const isPublished = script.publishedFolders?.some((root) => isAtOrIn(folder, root))
  return !isTarget || rule.type === 'directory' || isPublished ? 'trash' : 'put back'
}

/** Finds what a file was recorded as, if it still has that content. */
function ownerLookup(context: RuleContext, { key }: Rule): Map<string, OwnedFile[]> {
  const recorded = context.engine.cache.registry.journal.records.get(key)?.files ?? []
  const byPath = new Map(recorded.map((file) => [file.path, [file]]))
  // The cache may come from elsewhere. Its word is enough to move a file, but not to destroy one.
  for (const { path, content, origin } of context.namespace.peek(key)?.outputs ?? []) {
    if (path === undefined || !origin) continue
    byPath.set(path, [...(byPath.get(path) ?? []), { path, content, origin }])
  }
  return byPath
}

/** Also gives the way to look at the same places after the run. */
export function planClearing(
  context: RuleContext,
  rule: Rule,
): { atStart: Map<string, FileAtStart>; snapshot(): Snapshot } {
  const { engine, ruleSet } = context
  const { files, registry } = engine.cache
  const outputs = new RuleOutputs(engine, ruleSet, rule)
  const candidates = ownerLookup(context, rule)

  // A command writes through a link that a person made, so what the link leads to is at risk.
  const links = rule.paths.filter((root) => {
    const stats = files.lstat(root)
    if (!stats?.isSymbolicLink() || !files.stat(root)) return false
    const link = outputs.contentOf(root, stats)
    return !candidates.get(root)?.some(({ content }) => content === link)
  })
  const linkTexts = new Map(
    links.map((root) => [root, outputs.contentOf(root, files.lstat(root)!)]),
  )
  const isSameLink = (root: string): boolean => {
    const stats = linkTexts.has(root) ? files.lstat(root) : undefined
    return stats !== undefined && outputs.contentOf(root, stats) === linkTexts.get(root)
  }
  const snapshot = (): Snapshot =>
    outputs.snapshot(outputs.roots, { follows: isSameLink, withListed: true })

  const found = snapshot()
  const folders = rule.paths.filter(
    (root) => found.get(root)?.isDirectory() && !links.includes(root),
  )
  const killedRun = registry.journal.records.get(rule.key)?.presentAtStart
  const beforeKilledRun = killedRun && new Set(killedRun)
  const atStart = new Map<string, FileAtStart>()
  for (const [path, stats] of found) {
    const isDeclared = outputs.declares(path, stats)
    const content = isDeclared || candidates.has(path) ? outputs.contentOf(path, stats) : undefined
    const listed = registry.listFor(path)?.digestOf(path)
    const isListed = listed !== undefined
    const owned: OwnedFile | undefined =
      isListed && listed === content
        ? { path, content, origin: 'created', isProven: true }
        : candidates.get(path)?.find((file) => file.content === content)

    const folder = folders.find((root) => isAtOrIn(path, root))
    const cleaning =
      folder === undefined || isListed ? undefined : cleaningOf(context, rule, folder)
    const cameWithKilledRun = !owned && beforeKilledRun?.has(path) === false
    const isOurs =
      owned?.isProven ??
      // A group's file may be written by any of the rules that the group needs.
      (outputs.implied.includes(path) && registry.journal.hasProven(path, content))
    atStart.set(path, {
      stats,
      content,
      owned,
      isListed,
      isThroughLink: links.includes(path),
      cleaning,
      isToBeCleared:
        cleaning !== undefined &&
        content !== SPECIAL &&
        (owned?.origin === 'created' || cameWithKilledRun),
      needsCopy: isDeclared && !isOurs && content !== FOLDER && content !== SPECIAL,
    })
  }
  return { atStart, snapshot }
}

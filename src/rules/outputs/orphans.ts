// Orphans of rules: the files of a rule that is gone, or of an output that it no longer lists.
//
// Where the site is published from, an orphan would stay published, so it goes to the trash.
// Elsewhere it stays, as with make, and is named if a glob matches it.
import { FOLDER, type Cause, type Files, type Output, type OwnedFile } from '../../engine/index.ts'
import { folderOf, isAtOrIn, isPlainRelative, liesIn, listPaths } from '../../support/index.ts'
import type { RuleContext } from '../context.ts'
import { contentOf, fileIdOf } from './outputs.ts'

const RULE_IS_GONE: Cause = {
  message: 'No rule makes these files any more, and the site would have gone on publishing them.',
  hint: 'To keep one as your own, move it back.',
}

function isAsLeft(files: Files, { path = '', content }: Output | OwnedFile): boolean {
  const stats = files.lstat(path)
  return stats !== undefined && content !== FOLDER && contentOf(files, path, stats) === content
}

/** The published folder that holds a path, unless the way there leads through a link. */
function publishedFolderOf({ engine, script }: RuleContext, path: string): string | undefined {
  const root = script.publishedFolders?.find(
    (folder) => liesIn(path, folder) && isPlainRelative(path.slice(folder.length + 1)),
  )
  if (root === undefined) return undefined
  // A folder may have been moved among the sources, with a link left in its place.
  for (let folder = folderOf(path); folder !== root; folder = folderOf(folder)) {
    if (!engine.cache.files.lstat(folder)?.isDirectory()) return undefined
  }
  return root
}

/**
 * The orphans that a rule created in this copy of the project, and that nothing has touched since.
 * Equal bytes would not do: a file that was committed and checked out has those too.
 */
export function findOrphans({ engine, ruleSet }: RuleContext): Map<string, OwnedFile[]> {
  const { files, registry } = engine.cache
  const orphans = new Map<string, OwnedFile[]>()
  for (const [key, record] of registry.journal.records) {
    if (!record.isOfProject) continue
    const roots = ruleSet.rules.get(key)?.paths ?? []
    const isOrphan = (file: OwnedFile): boolean => {
      const { path, origin, fileId } = file
      if (origin !== 'created' || ruleSet.find(path)) return false
      if (roots.some((root) => isAtOrIn(path, root))) return false
      const stats = files.lstat(path)
      return stats !== undefined && fileIdOf(stats) === fileId && isAsLeft(files, file)
    }
    const found = record.files.filter(isOrphan)
    if (found.length > 0 || !ruleSet.rules.has(key)) orphans.set(key, found)
  }
  return orphans
}

/** Call it before any rule runs, as a glob could match these files, or a new rule make them. */
export function removePublishedOrphans(context: RuleContext): void {
  const { engine, ruleSet } = context
  const { registry } = engine.cache
  for (const [key, orphans] of findOrphans(context)) {
    const removed = new Set<OwnedFile>()
    for (const file of orphans) {
      const root = publishedFolderOf(context, file.path)
      if (root === undefined) continue
      removed.add(file)
      engine.removed.push(file.path)
      registry.discard(file.path, false, RULE_IS_GONE)
      registry.removeEmptyFolders(folderOf(file.path), root)
    }
    const record = registry.journal.records.get(key)!
    const kept = (ruleSet.rules.has(key) ? record.files : orphans).filter(
      (file) => !removed.has(file),
    )
    if (kept.length < record.files.length || (kept.length === 0 && !ruleSet.rules.has(key))) {
      registry.journal.set(key, { files: kept, isOfProject: true })
    }
  }
}

/** A clean build would not find these among a glob's matches. */
export function reportMatchedOrphans(context: RuleContext, rule: string, paths: string[]): void {
  if (paths.length === 0) return
  context.reportOrphans({
    severity: 'warning',
    message: `A glob of "${rule}" matches ${listPaths(paths)}, which a rule that is gone wrote.`,
    hint: 'Delete what is stale. To keep a file as your own, touch it or edit it.',
  })
}

/**
 * Names the published orphans that only the cache knows of, whose word is not enough to remove one.
 * Returns the keys of their rules, whose records must stay for the next build to say it too.
 */
export function reportPublishedOrphans(context: RuleContext): Set<string> {
  const { engine, ruleSet, namespace } = context
  const { files, registry } = engine.cache
  const keys = new Set<string>()
  const paths: string[] = []
  let current: Set<string | undefined> | undefined
  const writtenByCurrentRules = (): Set<string | undefined> => {
    const outputs = namespace.entries('used').flatMap(([, record]) => record.outputs)
    const written = outputs.filter(({ origin }) => origin)
    return new Set(written.map(({ path }) => path))
  }
  for (const key of namespace.unusedNames()) {
    if (ruleSet.rules.has(key)) continue
    for (const output of namespace.peek(key)?.outputs ?? []) {
      const { path = '', origin } = output
      if (!origin || publishedFolderOf(context, path) === undefined) continue
      if (ruleSet.makes(path) || registry.isClaimed(path) || engine.removed.includes(path)) continue
      if ((current ??= writtenByCurrentRules()).has(path) || !isAsLeft(files, output)) continue
      keys.add(key)
      paths.push(path)
    }
  }
  if (paths.length > 0) {
    context.reportOrphans({
      severity: 'warning',
      message: `A rule that is gone wrote ${listPaths(paths)}, which the site still has.`,
      hint: 'Delete what is stale. To keep a file as your own, edit it, or delete .tsx-pages.',
    })
  }
  return keys
}

// What the two ways to judge a rule, by content and by time, have in common.
import { randomUUID } from 'node:crypto'
import { Failure } from './failure.ts'
import { FOLDER } from './files.ts'
import type { Built, Node } from './graph.ts'
import { listPaths } from './problem.ts'
import { planClearing } from './rule-clearing.ts'
import type { Prereqs } from './rule-prereqs.ts'
import type { RuleTargets } from './rule-targets.ts'
import type { Rule } from './rulebook.ts'

/** A rule whose listed prerequisites are built. */
export interface Job {
  targets: RuleTargets
  rule: Rule
  node: Node
  prereqs: Prereqs
}

/** A target that is not a file is new on every build, and so is whatever depends on it. */
export function alwaysNew(): Built {
  return { fingerprint: randomUUID(), mtime: Infinity }
}

/** Whether a rule is there for what it does and not for a file, as far as can be told before it runs. */
export function isTask(
  { engine, shelf }: RuleTargets,
  { key, type, paths, isGroup }: Rule,
): boolean {
  if (type !== 'auto' || isGroup) return type === 'phony'
  return !shelf.entries.has(key) && !paths.some((path) => engine.cache.files.stat(path))
}

/** A task has no entry, even where a folder has its name. By time, most rules have none. */
function mayBeTask(targets: RuleTargets, rule: Rule): boolean {
  const isUnknown =
    rule.type === 'auto' &&
    !rule.isGroup &&
    !targets.byMtime &&
    !targets.shelf.entries.has(rule.key)
  return isUnknown || isTask(targets, rule)
}

/** For a dry run: reports the rule, with the files that would be cleared or put at risk. */
export function pretendToRun({ targets, rule }: Job, reason: string): Built {
  const { engine } = targets
  const cleared: string[] = []
  for (const [path, start] of planClearing(targets, rule).atStart) {
    if (start.isToBeCleared && start.content !== FOLDER) cleared.push(path)
    else if (start.needsCopy) engine.cache.registry.discard(path, false)
  }
  const clearing = cleared.length > 0 ? `; it first clears ${listPaths(cleared)}` : ''
  return engine.pretend(rule.name, reason + clearing)
}

/** `--verify` must not deploy twice. */
export function isLeftOutOfRehearsal({ targets, rule }: Job): boolean {
  return targets.engine.options.rehearsal === true && (rule.provedTask || isTask(targets, rule))
}

/**
 * Builds the prerequisites that a rule asked for in its last run, up to the first that has changed, and names that one.
 * One that fails is only a change, as the rule may no longer want it. A task is never run on the cache's word alone.
 */
export async function firstChangedRequest(
  { targets, rule, node }: Job,
  asked: [key: string, fingerprint: string][],
  hasChanged: (now: Built, fingerprint: string) => boolean,
): Promise<string | undefined> {
  const { book, prereqs } = targets
  for (const [name, fingerprint] of asked) {
    const key = book.keyOf(name)
    const maker = book.find(key)
    const makers = book.below(maker ? [maker] : [], ({ isGroup }) => isGroup)
    if ([...makers].some((other) => mayBeTask(targets, other))) return key
    try {
      const [now] = await prereqs.need([key], rule, node)
      if (now instanceof Failure || hasChanged(now!, fingerprint)) return key
    } catch {
      return key
    }
  }
  return undefined
}

// What the two ways to judge a rule, by content and by time, have in common.
import { randomUUID } from 'node:crypto'
import { Failure, FOLDER, type Built, type Node } from '../../engine/index.ts'
import { listPaths } from '../../support/index.ts'
import { planClearing } from '../outputs/clearing.ts'
import type { Prereqs } from '../prereqs/prereqs.ts'
import type { RuleProvider } from '../provider.ts'
import type { Rule } from '../rule-set.ts'

/** A rule whose listed prerequisites are built. */
export interface Job {
  targets: RuleProvider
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
  { engine, namespace }: RuleProvider,
  { key, type, paths, isGroup }: Rule,
): boolean {
  if (type !== 'auto' || isGroup) return type === 'phony'
  return !namespace.records.has(key) && !paths.some((path) => engine.cache.files.stat(path))
}

/** A task has no entry, even where a folder has its name. By time, most rules have none. */
function mayBeTask(targets: RuleProvider, rule: Rule): boolean {
  const isUnknown =
    rule.type === 'auto' &&
    !rule.isGroup &&
    !targets.byMtime &&
    !targets.namespace.records.has(rule.key)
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
export function isLeftOutOfVerification({ targets, rule }: Job): boolean {
  return (
    targets.engine.options.isVerification === true && (rule.provedTask || isTask(targets, rule))
  )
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
  const { ruleSet, prereqs } = targets
  for (const [name, fingerprint] of asked) {
    const key = ruleSet.keyOf(name)
    const maker = ruleSet.find(key)
    const makers = ruleSet.below(maker ? [maker] : [], ({ isGroup }) => isGroup)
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

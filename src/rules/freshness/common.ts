// What the two ways to judge a rule, by content and by time, have in common.
import { randomUUID } from 'node:crypto'
import { Failure, FOLDER, type Built } from '../../engine/index.ts'
import { listPaths } from '../../support/index.ts'
import type { RuleContext } from '../context.ts'
import { planClearing } from '../outputs/clearing.ts'
import type { Rule } from '../rule-set.ts'
import type { RuleTask } from '../task.ts'

/** A target that is not a file is new on every build, and so is whatever depends on it. */
export function alwaysNew(): Built {
  return { fingerprint: randomUUID(), mtime: Infinity }
}

/** Whether a rule makes no file, as far as can be told before it runs. */
export function isPhony(
  { engine, namespace }: RuleContext,
  { key, type, paths, isGroup }: Rule,
): boolean {
  if (type !== 'auto' || isGroup) return type === 'phony'
  return !namespace.peek(key) && !paths.some((path) => engine.cache.files.stat(path))
}

/**
 * A phony rule has no cache record, even where a folder has its name. So a rule with no record may
 * be phony, except where rules go by time and most have none.
 */
function mayBePhony(context: RuleContext, rule: Rule): boolean {
  const isUnknown =
    rule.type === 'auto' && !rule.isGroup && !context.byMtime && !context.namespace.peek(rule.key)
  return isUnknown || isPhony(context, rule)
}

/** For a dry run: reports the rule, with the files that would be cleared or put at risk. */
export function pretendToRun({ context, rule }: RuleTask, reason: string): Built {
  const { engine } = context
  const cleared: string[] = []
  for (const [path, start] of planClearing(context, rule).atStart) {
    if (start.isToBeCleared && start.content !== FOLDER) cleared.push(path)
    else if (start.needsCopy) engine.cache.registry.discard(path, false)
  }
  const clearing = cleared.length > 0 ? `; it first clears ${listPaths(cleared)}` : ''
  return engine.pretend(rule.name, reason + clearing)
}

/** `--verify` must not deploy twice. */
export function isLeftOutOfVerification({ context, rule }: RuleTask): boolean {
  return (
    context.engine.options.isVerification === true && (rule.provedPhony || isPhony(context, rule))
  )
}

/**
 * Builds the prerequisites that a rule asked for in its last run, up to the first that has changed,
 * and names that one. One that fails counts only as a change, as the rule may no longer want it. So
 * does a phony one, which may deploy something and must not run on the cache's word alone.
 */
export async function firstChangedRequest(
  { context, rule, node, prereqBuilder }: RuleTask,
  asked: [key: string, fingerprint: string][],
  hasChanged: (now: Built, fingerprint: string) => boolean,
): Promise<string | undefined> {
  const { ruleSet } = context
  for (const [name, fingerprint] of asked) {
    const key = ruleSet.keyOf(name)
    const maker = ruleSet.find(key)
    const makers = ruleSet.below(maker ? [maker] : [], ({ isGroup }) => isGroup)
    if ([...makers].some((other) => mayBePhony(context, other))) return key
    try {
      const [now] = await prereqBuilder.need([key], rule, node)
      if (now instanceof Failure || hasChanged(now!, fingerprint)) return key
    } catch {
      return key
    }
  }
  return undefined
}

// A user's rules, as targets of the engine. This file is the outline of a rule's build: first its
// prerequisites, then the freshness check, which runs the rule if it is stale.
//
// The steps return a promise only when they have to wait, so that a build with nothing to do is
// quick.
import {
  Failure,
  PENDING,
  type Built,
  type Node,
  type Outcome,
  type TargetProvider,
  type Task,
} from '../engine/index.ts'
import { attempt, hash, then, type MaybePromise } from '../support/index.ts'
import { NAMESPACE_PREFIX, type RuleContext } from './context.ts'
import { ContentUpdate, EDITED_SITE } from './freshness/by-content.ts'
import { updateByMtime } from './freshness/by-mtime.ts'
import { alwaysNew } from './freshness/common.ts'
import { removePublishedOrphans, reportPublishedOrphans } from './outputs/orphans.ts'
import { PrereqBuilder, type Prereqs } from './prereqs/prereqs.ts'
import type { Rule } from './rule-set.ts'
import { looksLikeFile } from './run/arguments.ts'
import { Caller } from './run/caller.ts'
import { RuleRun } from './run/run.ts'
import type { RuleTask } from './task.ts'

export class RuleProvider implements TargetProvider {
  readonly context: RuleContext
  readonly #prereqBuilder: PrereqBuilder

  constructor(context: RuleContext) {
    const { engine, ruleSet, script } = context
    this.context = context
    this.#prereqBuilder = new PrereqBuilder(context)
    for (const message of ruleSet.warnings) {
      engine.warnings.push({ severity: 'warning', message, file: script.file })
    }
  }

  find(key: string): [string, Task] | undefined {
    const rule = this.context.ruleSet.find(key)
    return rule && [rule.key, (node) => this.#build(rule, node)]
  }

  names(): string[] {
    return this.context.ruleSet.keys()
  }

  writes(path: string): boolean {
    return this.context.ruleSet.makes(path)
  }

  *declaredOutputs(): Iterable<[path: string, kind: 'file' | 'folder' | 'either']> {
    for (const { key, type, paths } of this.context.ruleSet.rules.values()) {
      for (const path of paths) {
        const isTyped = path === key && type !== 'auto'
        if (isTyped) yield [path, type === 'directory' ? 'folder' : 'file']
        else yield [path, looksLikeFile(path) ? 'file' : 'either']
      }
    }
  }

  defineInputs(): void {
    this.context.programs.defineInput()
  }

  /**
   * A rule may edit the site's files in place, as a minifier does. The next build renders those
   * pages anew, so the rule has to run again then.
   */
  finish(): void {
    const { engine, ranAfterSite, namespace } = this.context
    if (ranAfterSite.size === 0 || !engine.cache.registry.adoptChanges()) return
    for (const { key } of ranAfterSite) {
      const record = namespace.peek(key)
      if (record?.definition) namespace.set(key, { ...record, definition: EDITED_SITE })
    }
  }

  /** Call it before any rule runs. */
  removePublishedOrphans(): void {
    removePublishedOrphans(this.context)
  }

  /** Drops the cache records of rules that are gone, and of scripts that are gone. */
  prune(): void {
    const { engine, files, ruleSet, namespace } = this.context
    const haveOrphans = reportPublishedOrphans(this.context)
    namespace.prune((key) => ruleSet.rules.has(key) || haveOrphans.has(key))
    for (const [name, other] of engine.cache.store.namespaces) {
      if (other === namespace || !name.startsWith(NAMESPACE_PREFIX)) continue
      const scriptFile = name.slice(NAMESPACE_PREFIX.length)
      if (!files.stat(scriptFile)) other.prune(() => false)
    }
  }

  #build(rule: Rule, node: Node): MaybePromise<Outcome> {
    const { context } = this
    const prereqBuilder = this.#prereqBuilder
    const update = (prereqs: Prereqs | Failure): MaybePromise<Outcome> =>
      prereqs instanceof Failure
        ? prereqs
        : this.#update({ context, rule, node, prereqs, prereqBuilder })
    return attempt(
      () => then(this.#buildPrereqs(rule, node), update),
      (error) => context.engine.fail(error, rule.name, node.chain(), context.script.file),
    )
  }

  #buildPrereqs(rule: Rule, node: Node): MaybePromise<Prereqs | Failure> {
    const names = rule.prereqs ?? this.#readPrereqs(rule, node)
    return then(names, (own) => this.#prereqBuilder.buildListed(rule, own, node))
  }

  /** `prereqs` may be a generator, which may build something to learn its names from. */
  async #readPrereqs(rule: Rule, node: Node): Promise<string[]> {
    const { context } = this
    const caller = new Caller(context, node, async (keys) =>
      context.result(keys, await this.#prereqBuilder.need(keys, rule, node)),
    )
    try {
      return await caller.call(() => context.ruleSet.readPrereqs(rule))
    } finally {
      await caller.finish()
      context.files.invalidate()
    }
  }

  #update(task: RuleTask): MaybePromise<Outcome> {
    const { engine, byMtime } = this.context
    engine.signal.throwIfAborted()
    if (task.rule.isGroup) return updateGroup(task)
    return byMtime ? updateByMtime(task) : new ContentUpdate(task).update()
  }
}

/** A group has no command, but its target may have to be checked, and it may have a transformer. */
function updateGroup(task: RuleTask): MaybePromise<Outcome> {
  const { type, spec } = task.rule
  if (task.context.engine.isDryRun) {
    return task.prereqs.built.includes(PENDING) ? PENDING : outcomeOfGroup(task)
  }
  const hasWork = type === 'file' || type === 'directory' || spec.buildFunctionTransformer
  return hasWork ? new RuleRun(task).run().then(() => outcomeOfGroup(task)) : outcomeOfGroup(task)
}

/** A group stands for its prerequisites, and for the file of its name if there is one. */
function outcomeOfGroup({ context, rule, prereqs: { built } }: RuleTask): MaybePromise<Built> {
  if (rule.type === 'phony') return alwaysNew()
  if (!context.byMtime) {
    const ofPrereqs = built.map(({ fingerprint }) => fingerprint).join()
    return { fingerprint: hash(context.files.deepContent(rule.key) + ofPrereqs) }
  }
  return context.timeOf(rule.key).then((own) => ({
    fingerprint: '',
    mtime: built.reduce((newest, { mtime }) => Math.max(newest, mtime!), own),
  }))
}

// Decides by content whether a rule has to run, and records what it used and made.
import {
  inputKey,
  Inputs,
  MISSING,
  PENDING,
  STALE,
  type Built,
  type CacheRecord,
  type Output,
} from '../../engine/index.ts'
import { hash, isAtOrIn, then, type MaybePromise } from '../../support/index.ts'
import { RuleOutputs } from '../outputs/outputs.ts'
import { leftByEarlierRun } from '../outputs/warnings.ts'
import { looksLikeFile, pathsNamedBy, programsNamedBy } from '../run/arguments.ts'
import { RuleRun } from '../run/run.ts'
import type { RuleTask } from '../task.ts'
import {
  alwaysNew,
  firstChangedRequest,
  isLeftOutOfVerification,
  isPhony,
  pretendToRun,
} from './common.ts'
import { readMetadata, writeMetadata } from './metadata.ts'

/** A record's inputs start with the listed prerequisites, under keys of this kind. */
const PREREQ = inputKey('target')

/** In place of the definition of a rule that may have edited the site's files. */
export const EDITED_SITE = 'edited the site'

/** A command is known by its arguments alone, so an edit elsewhere in the script does not run it. */
function definitionOf({ context, rule, prereqs: { names, keys } }: RuleTask): string {
  const { spec, type, paths, name } = rule
  const { cmd, buildFunctionTransformer } = spec
  const code = cmd ?? spec.invoke!.toString()
  // The rule sees its prerequisites as they were spelt, which matters only if that is not the key.
  const spelling = names === keys ? 0 : names
  const text = JSON.stringify([
    code,
    buildFunctionTransformer?.toString(),
    name,
    type,
    paths,
    spec.env,
    spec.cache,
    spelling,
    spec.cwd,
    spec.clean,
  ])
  return hash(context.ruleSet.portable(text))
}

/** Compares the listed prerequisites with those in a record's inputs, and words the first change. */
function prereqChange(
  { prereqs: { keys, built } }: RuleTask,
  inputs: string[],
): string | undefined {
  let at = 0
  for (; at < keys.length && inputs[at * 2] === PREREQ + keys[at]; at++) {
    if (built[at] === PENDING) return `${keys[at]} may change`
    if (inputs[at * 2 + 1] !== built[at]!.fingerprint) return `${keys[at]} changed`
  }
  if (at === keys.length && !inputs[at * 2]?.startsWith(PREREQ)) return undefined
  const before = new Set(
    inputs.flatMap((key) => (key.startsWith(PREREQ) ? key.slice(PREREQ.length) : [])),
  )
  const added = keys.find((key) => !before.delete(key))
  if (added !== undefined) return `${added} is a new prerequisite`
  return before.size > 0
    ? `${[...before][0]} is no longer a prerequisite`
    : 'its prerequisites are in another order'
}

export class ContentUpdate {
  readonly #task: RuleTask
  readonly #record: CacheRecord | undefined
  readonly #definition: string
  readonly #outputs: RuleOutputs

  constructor(task: RuleTask) {
    const { engine, ruleSet, namespace } = task.context
    this.#task = task
    this.#record = namespace.get(task.rule.key)
    this.#definition = definitionOf(task)
    this.#outputs = new RuleOutputs(engine, ruleSet, task.rule)
  }

  update(): MaybePromise<Built> {
    return then(this.#staleness(), (stale) => {
      const { context, rule } = this.#task
      const record = this.#record
      const reason = stale ?? this.#reuse(record!)
      // A second run of an `always` rule could rightly give other bytes.
      const isKept = rule.spec.always && context.engine.options.isVerification && record
      if (reason === undefined || isKept)
        return this.#built(record!.outputs, readMetadata(record).orphans)
      if (context.engine.isDryRun) return pretendToRun(this.#task, reason)
      return isLeftOutOfVerification(this.#task) ? alwaysNew() : this.#runAndRecord(reason)
    })
  }

  /** Why the rule has to run whatever its outputs hold, or undefined if its record is still good. */
  #staleness(): MaybePromise<string | undefined> {
    const { context, rule } = this.#task
    const { engine } = context
    const record = this.#record
    if (rule.type === 'phony') return 'it is phony'
    if (rule.spec.always) return 'it always runs'
    if (!engine.options.force) {
      if (!record && isPhony(context, rule)) return 'there is no such file'
      if (record?.definition === EDITED_SITE) {
        return "the site's files were edited after they were written"
      }
    }
    return engine.whyStale(record, this.#definition, (stored) => this.#changedInput(stored))
  }

  #changedInput(record: CacheRecord): MaybePromise<string | undefined> {
    const task = this.#task
    const { inputKinds } = task.context.engine.cache
    const afterPrereqs = task.prereqs.keys.length * 2
    const declared =
      prereqChange(task, record.inputs) ?? inputKinds.firstChange(record.inputs, afterPrereqs)
    // These come last, since after any other change the rule may no longer use them.
    return then(declared, (reason) => reason ?? this.#changedDiscoveredInput(record))
  }

  /** What the rule asked to build as it ran, and then what it read, which those targets may make. */
  #changedDiscoveredInput(record: CacheRecord): MaybePromise<string | undefined> {
    const { inputKinds } = this.#task.context.engine.cache
    const { asked, read } = readMetadata(record)
    if (asked.length === 0) return inputKinds.firstChange(read.flat())
    const hasChanged = (now: Built, before: string): boolean => now.fingerprint !== before
    return firstChangedRequest(this.#task, asked, hasChanged).then((key) =>
      key ? `${key} changed` : inputKinds.firstChange(read.flat()),
    )
  }

  /**
   * Leaves or restores the outputs of a record whose inputs hold, or else says why the rule must
   * run.
   */
  #reuse(record: CacheRecord): string | undefined {
    const { context, rule } = this.#task
    const { engine } = context
    const missing = this.#outputs.compare(record.outputs)
    if (missing === 'changed') return STALE.outputChanged
    if (missing.length === 0) return void engine.countUpToDate()
    const { asked, absent } = readMetadata(record)
    // A group that is new since the last run may stand for a file that the run made and we did not
    // store.
    const known = new Set([...absent, ...record.outputs.map(({ path }) => path)])
    const isWhole = this.#outputs.implied.every(
      (path) => known.has(path) || engine.cache.files.stat(path),
    )
    if (!isWhole || !this.#isRestorable(asked.length)) return STALE.outputMissing
    const restored = engine.isDryRun
      ? missing.every((output) => this.#outputs.isStored(output))
      : this.#outputs.restore(missing, context.script.isProject)
    context.files.invalidate()
    return restored ? void engine.reportRestored(rule.name) : STALE.outputMissing
  }

  /**
   * With no prerequisites, a rule's real inputs are unknown, and deleting its output is the user's
   * way to have it run.
   */
  #isRestorable(asked: number): boolean {
    const { cache, always } = this.#task.rule.spec
    return cache !== false && !always && this.#task.prereqs.keys.length + asked > 0
  }

  /** What each file that the command names holds now, but for those that count in another way. */
  #namedFiles(): Map<string, string> {
    const { context, rule, prereqs } = this.#task
    const named = new Map<string, string>()
    const paths = pathsNamedBy(rule, context.ruleSet)
    for (const key of prereqs.keys) paths.delete(key)
    for (const path of paths) {
      if (this.#outputs.roots.some((own) => isAtOrIn(path, own))) continue
      const stats = context.files.stat(path)
      if (!stats || stats.isFile()) named.set(path, this.#fingerprint(inputKey('file', path)))
    }
    return named
  }

  #fingerprint(key: string): string {
    return this.#task.context.engine.cache.inputKinds.fingerprint(key) as string
  }

  async #runAndRecord(reason: string): Promise<Built> {
    const { context, rule, prereqs } = this.#task
    const { namespace, script } = context
    const { key, spec, paths } = rule
    const outputs = this.#outputs
    const previous = this.#record?.outputs ?? []
    const run = new RuleRun(this.#task)
    if (rule.type === 'phony') return run.run(reason).then(alwaysNew)

    const inputs = new Inputs()
    prereqs.keys.forEach((name, at) => inputs.add(PREREQ + name, prereqs.built[at]!.fingerprint))
    for (const name of spec.env ?? [])
      inputs.add(inputKey('env', name), this.#fingerprint(inputKey('env', name)))
    if (spec.invoke || spec.buildFunctionTransformer) inputs.include(script.code)
    let named: Map<string, string> | undefined
    await run.run(reason, () => {
      namespace.invalidate(key)
      named ??= this.#namedFiles()
      const programs = context.programs.inputs(spec.cwd ?? '.', programsNamedBy(rule))
      for (const [name, fingerprint] of programs) inputs.add(name, fingerprint)
    })
    // A transformer may skip the run, or swallow its error.
    const { effects } = run
    if (!named || !run.succeeded || !effects) return alwaysNew()

    const made = outputs.capture(effects, previous, this.#isRestorable(run.asked.size))
    const orphans = effects.orphans
    rule.provedPhony = !spec.always && outputs.isPhonyDespiteItsName(made, effects)
    if (rule.provedPhony || !made.some(({ path }) => paths.includes(path!))) {
      if (orphans.length > 0) context.reportOrphans(leftByEarlierRun(rule, orphans))
      namespace.delete(key)
      return alwaysNew()
    }
    const wrote = this.#addNamedFiles(inputs, named)
    for (const shared of run.reads?.atLoad ?? []) inputs.include(shared)
    const read = run.reads?.inputs() ?? []
    const absent = outputs.implied.filter((path) => !context.files.stat(path))
    const metadata = writeMetadata({ asked: [...run.asked], read, absent, wrote, orphans })
    namespace.set(
      key,
      { definition: this.#definition, inputs: [], outputs: made, metadata },
      inputs,
    )
    return this.#built(made, orphans)
  }

  /**
   * Adds the files that the command names. Each counts as it was before the run, unless the command
   * itself writes it. Returns those that it does write.
   */
  #addNamedFiles(inputs: Inputs, before: Map<string, string>): string[] {
    const wrote: string[] = []
    for (const [path, content] of before) {
      const key = inputKey('file', path)
      const isWritten =
        content === MISSING
          ? this.#fingerprint(key) !== MISSING
          : readMetadata(this.#record).wrote.includes(path)
      if (isWritten) wrote.push(path)
      if (isWritten || content !== MISSING || looksLikeFile(path))
        inputs.add(key, isWritten ? this.#fingerprint(key) : content)
    }
    return wrote
  }

  #built(made: Output[], orphans: string[]): Built {
    const { context, rule } = this.#task
    if (orphans.length > 0) context.reportOrphans(leftByEarlierRun(rule, orphans))
    const listed = context.engine.outputs
    if (listed) for (const { path, content } of made) listed.set(path!, content)
    return { fingerprint: this.#outputs.fingerprint(made) }
  }
}

// Decides by content whether a rule has to run, and records what it used and made.
import {
  Inputs,
  MISSING,
  PENDING,
  type Built,
  type CacheRecord,
  type Output,
} from '../../engine/index.ts'
import { hash, isAtOrIn, then, type MaybePromise } from '../../support/index.ts'
import { RuleOutputs } from '../outputs/outputs.ts'
import { leftByEarlierRun } from '../outputs/warnings.ts'
import { looksLikeFile, pathsNamedBy, programsNamedBy } from '../run/arguments.ts'
import { RuleRun } from '../run/run.ts'
import {
  alwaysNew,
  firstChangedRequest,
  isLeftOutOfVerification,
  isTask,
  pretendToRun,
  type Job,
} from './job.ts'
import { readNotes, writeNotes } from './metadata.ts'

/** An entry's inputs start with the listed prerequisites, under keys of this kind. */
const PREREQ = 'target:'

/** In place of the definition of a rule that may have edited the site's files. */
export const EDITED_SITE = 'edited the site'

/** A command is known by its arguments alone, so an edit elsewhere in the script does not run it again. */
function definitionOf({ targets, rule, prereqs: { names, keys } }: Job): string {
  const { spec, type, paths, name } = rule
  const { cmd, buildFunctionTransformer } = spec
  const code = cmd ?? spec.invoke!.toString()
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
  return hash(targets.ruleSet.portable(text))
}

function prereqChange({ prereqs: { keys, built } }: Job, inputs: string[]): string | undefined {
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
  readonly #job: Job
  readonly #entry: CacheRecord | undefined
  readonly #definition: string
  readonly #outputs: RuleOutputs

  constructor(job: Job) {
    const { engine, ruleSet, namespace } = job.targets
    this.#job = job
    this.#entry = namespace.get(job.rule.key)
    this.#definition = definitionOf(job)
    this.#outputs = new RuleOutputs(engine, ruleSet, job.rule)
  }

  update(): MaybePromise<Built> {
    return then(this.#staleness(), (stale) => {
      const { targets, rule } = this.#job
      const entry = this.#entry
      const reason = stale ?? this.#reuse(entry!)
      // A second run of an `always` rule could rightly give other bytes.
      const isKept = rule.spec.always && targets.engine.options.isVerification && entry
      if (reason === undefined || isKept) return this.#built(entry!.outputs, readNotes(entry).left)
      if (targets.engine.isDryRun) return pretendToRun(this.#job, reason)
      return isLeftOutOfVerification(this.#job) ? alwaysNew() : this.#runAndRecord(reason)
    })
  }

  /** Remembered prerequisites come last: after any other change, the rule may no longer ask for them. */
  #staleness(): MaybePromise<string | undefined> {
    const job = this.#job
    const { targets, rule } = job
    const { options, cache } = targets.engine
    const entry = this.#entry
    if (rule.type === 'phony') return 'it is phony'
    if (rule.spec.always) return 'it always runs'
    if (options.force) return 'the build is forced'
    if (!entry) return isTask(targets, rule) ? 'there is no such file' : 'it is not in the cache'
    if (entry.definition === EDITED_SITE)
      return "the site's files were edited after they were written"
    if (entry.definition !== this.#definition)
      return entry.definition ? 'its rule changed' : 'its last run failed'
    const change =
      prereqChange(job, entry.inputs) ??
      cache.inputKinds.firstChange(entry.inputs, job.prereqs.keys.length * 2)
    return then(change, (reason) => {
      if (reason !== undefined) return reason
      const { asked, read } = readNotes(entry)
      const readChange = (): MaybePromise<string | undefined> =>
        cache.inputKinds.firstChange(read.flat())
      if (asked.length === 0) return readChange()
      const changed = firstChangedRequest(
        job,
        asked,
        (now, fingerprint) => now.fingerprint !== fingerprint,
      )
      return changed.then((key) => (key ? `${key} changed` : readChange()))
    })
  }

  /** Leaves or restores the outputs of an entry whose inputs hold, or else says why the rule must run. */
  #reuse(entry: CacheRecord): string | undefined {
    const { targets, rule } = this.#job
    const { engine } = targets
    const missing = this.#outputs.compare(entry.outputs)
    if (missing === 'changed') return 'its output was changed'
    if (missing.length === 0) return void engine.countUpToDate()
    const reason = 'its output was missing'
    const { asked, absent } = readNotes(entry)
    // A group that is new since the last run may stand for a file that the run made and we did not store.
    const known = new Set([...absent, ...entry.outputs.map(({ path }) => path)])
    const isWhole = this.#outputs.implied.every(
      (path) => known.has(path) || engine.cache.files.stat(path),
    )
    if (!isWhole || !this.#isRestorable(asked.length)) return reason
    const restored = engine.isDryRun
      ? missing.every((output) => this.#outputs.isStored(output))
      : this.#outputs.restore(missing, targets.script.isProject)
    targets.prereqs.forget()
    return restored ? void engine.restored.push({ target: rule.name, reason, ms: 0 }) : reason
  }

  /** With no prerequisites, a rule's real inputs are unknown, and a missing output is the user's way to have it run. */
  #isRestorable(asked: number): boolean {
    const { cache, always } = this.#job.rule.spec
    return cache !== false && !always && this.#job.prereqs.keys.length + asked > 0
  }

  /** What each file that the command names holds now, but for those that count in another way. */
  #namedFiles(): Map<string, string> {
    const { targets, rule, prereqs } = this.#job
    const named = new Map<string, string>()
    const paths = pathsNamedBy(rule, targets.ruleSet)
    for (const key of prereqs.keys) paths.delete(key)
    for (const path of paths) {
      if (this.#outputs.tops.some((own) => isAtOrIn(path, own))) continue
      const stats = targets.engine.cache.files.stat(path)
      if (!stats || stats.isFile()) named.set(path, this.#read(`file:${path}`))
    }
    return named
  }

  #read(key: string): string {
    return this.#job.targets.engine.cache.inputKinds.fingerprint(key) as string
  }

  async #runAndRecord(reason: string): Promise<Built> {
    const { targets, rule, prereqs } = this.#job
    const { namespace, script } = targets
    const { key, spec, paths } = rule
    const outputs = this.#outputs
    const previous = this.#entry?.outputs ?? []
    const run = new RuleRun(this.#job)
    if (rule.type === 'phony') return run.run(reason).then(alwaysNew)

    const inputs = new Inputs()
    prereqs.keys.forEach((name, at) => inputs.add(PREREQ + name, prereqs.built[at]!.fingerprint))
    for (const name of spec.env ?? []) inputs.add(`env:${name}`, this.#read(`env:${name}`))
    if (spec.invoke || spec.buildFunctionTransformer) inputs.include(script.code)
    let named: Map<string, string> | undefined
    await run.run(reason, () => {
      namespace.invalidate(key)
      named ??= this.#namedFiles()
      const programs = targets.programs.inputs(spec.cwd ?? '.', programsNamedBy(rule))
      for (const [name, fingerprint] of programs) inputs.add(name, fingerprint)
    })
    // A transformer may skip the run, or swallow its error.
    const { effects } = run
    if (!named || !run.succeeded || !effects) return alwaysNew()

    const made = outputs.capture(effects, previous, this.#isRestorable(run.asked.size))
    const left = effects.leftovers
    rule.provedTask = !spec.always && outputs.isTaskBesideItsName(made, effects)
    if (rule.provedTask || !made.some(({ path }) => paths.includes(path!))) {
      if (left.length > 0) targets.reportLeftover(leftByEarlierRun(rule, left))
      namespace.delete(key)
      return alwaysNew()
    }
    const wrote = this.#addNamedFiles(inputs, named)
    for (const shared of run.reads?.atLoad ?? []) inputs.include(shared)
    const read = run.reads?.inputs() ?? []
    const absent = outputs.implied.filter((path) => !targets.engine.cache.files.stat(path))
    const value = writeNotes({ asked: [...run.asked], read, absent, wrote, left })
    namespace.set(
      key,
      { definition: this.#definition, inputs: [], outputs: made, metadata: value },
      inputs,
    )
    return this.#built(made, left)
  }

  /** Each counts as it was before the run, unless the command itself writes it. Returns those that it does. */
  #addNamedFiles(inputs: Inputs, before: Map<string, string>): string[] {
    const wrote: string[] = []
    for (const [path, content] of before) {
      const key = `file:${path}`
      const isWritten =
        content === MISSING
          ? this.#read(key) !== MISSING
          : readNotes(this.#entry).wrote.includes(path)
      if (isWritten) wrote.push(path)
      if (isWritten || content !== MISSING || looksLikeFile(path))
        inputs.add(key, isWritten ? this.#read(key) : content)
    }
    return wrote
  }

  #built(made: Output[], left: string[]): Built {
    const { targets, rule } = this.#job
    if (left.length > 0) targets.reportLeftover(leftByEarlierRun(rule, left))
    const listed = targets.engine.outputs
    if (listed) for (const { path, content } of made) listed.set(path!, content)
    return { fingerprint: this.#outputs.fingerprint(made) }
  }
}

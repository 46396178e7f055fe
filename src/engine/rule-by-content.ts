// Decides by content whether a rule has to run, and records what it used and made.
import { FOLDER, MISSING } from './files.ts'
import type { Built } from './graph.ts'
import { hash } from './hash.ts'
import { Inputs } from './inputs.ts'
import { then, type MaybePromise } from './maybe-promise.ts'
import { looksLikeFile, pathsNamedBy } from './rule-arguments.ts'
import {
  alwaysNew,
  firstChangedRequest,
  isLeftOutOfRehearsal,
  isTask,
  type Job,
} from './rule-job.ts'
import { leftByEarlierRun } from './rule-leftovers.ts'
import { readNotes, writeNotes } from './rule-notes.ts'
import { RuleOutputs, type Survey } from './rule-outputs.ts'
import { RuleRun } from './rule-run.ts'
import { Trail, type Strays } from './rule-trail.ts'
import { liesIn } from './rulebook.ts'
import type { Entry, Output } from './state.ts'

/** An entry's inputs start with the listed prerequisites, under keys of this kind. */
const PREREQ = 'target:'

/** How things stood when a rule's code began. */
interface Start {
  named: Map<string, string>
  cleared: Output[]
  before: Survey
  /** What an earlier run made, in a build that did not live to record it. */
  strays: Strays
}

/** A command is known by its arguments alone, so an edit elsewhere in the script does not run it again. */
function recipeOf({ targets, rule, prereqs: { names, keys } }: Job): string {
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
  ])
  return hash(targets.book.portable(text))
}

function prereqChange({ prereqs: { keys, built } }: Job, inputs: string[]): string | undefined {
  let at = 0
  for (; at < keys.length && inputs[at * 2] === PREREQ + keys[at]; at++) {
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
  readonly #entry: Entry | undefined
  readonly #recipe: string
  readonly #outputs: RuleOutputs

  constructor(job: Job) {
    const { engine, book, shelf } = job.targets
    this.#job = job
    this.#entry = shelf.get(job.rule.key)
    this.#recipe = recipeOf(job)
    this.#outputs = new RuleOutputs(engine, book, job.rule)
  }

  update(): MaybePromise<Built> {
    return then(this.#staleness(), (stale) => {
      const reason = stale ?? this.#reuse(this.#entry!)
      if (reason === undefined)
        return this.#built(this.#entry!.outputs, readNotes(this.#entry).left)
      return isLeftOutOfRehearsal(this.#job) ? alwaysNew() : this.#runAndRecord(reason)
    })
  }

  /** Remembered prerequisites come last: after any other change, the rule may no longer ask for them. */
  #staleness(): MaybePromise<string | undefined> {
    const job = this.#job
    const { targets, rule } = job
    const { options, cache } = targets.engine
    const entry = this.#entry
    if (rule.type === 'phony') return 'it is phony'
    if (options.force) return 'the build is forced'
    if (!entry) return isTask(targets, rule) ? 'there is no such file' : 'it is not in the cache'
    if (entry.recipe !== this.#recipe)
      return entry.recipe ? 'its rule changed' : 'its last run failed'
    const change =
      prereqChange(job, entry.inputs) ??
      cache.probes.firstChange(entry.inputs, undefined, job.prereqs.keys.length * 2)
    return then(change, (reason) => {
      const { asked } = readNotes(entry)
      if (reason !== undefined || asked.length === 0) return reason
      const changed = firstChangedRequest(
        job,
        asked,
        (now, fingerprint) => now.fingerprint !== fingerprint,
      )
      return changed.then((key) => key && `${key} changed`)
    })
  }

  /** Leaves or restores the outputs of an entry whose inputs hold, or else says why the rule must run. */
  #reuse(entry: Entry): string | undefined {
    const { targets, rule } = this.#job
    const { engine } = targets
    const missing = this.#outputs.compare(entry.outputs)
    if (missing === 'changed') return 'its output was changed'
    if (missing.length === 0) return void engine.upToDate++
    const reason = 'its output was missing'
    const { asked, absent } = readNotes(entry)
    // A group that is new since the last run may stand for a file that the run made and we did not store.
    const known = new Set([...absent, ...entry.outputs.map(({ path }) => path)])
    const isWhole = this.#outputs.implied.every(
      (path) => known.has(path) || engine.cache.files.stat(path),
    )
    if (!isWhole || !this.#isRestorable(asked.length)) return reason
    const noteOutputs = targets.ledger?.watch(engine, rule)
    const restored = this.#outputs.restore(missing)
    noteOutputs?.()
    targets.prereqs.forget()
    return restored ? void engine.restored.push({ target: rule.name, reason, ms: 0 }) : reason
  }

  /** With no prerequisites, a rule's real inputs are unknown, and a missing output is the user's way to have it run. */
  #isRestorable(asked: number): boolean {
    return this.#job.rule.spec.cache !== false && this.#job.prereqs.keys.length + asked > 0
  }

  /** What each file that the command names holds now, but for those that count in another way. */
  #namedFiles(): Map<string, string> {
    const { targets, rule, prereqs } = this.#job
    const named = new Map<string, string>()
    const paths = pathsNamedBy(rule.spec.cmd ?? [], targets.book)
    for (const key of prereqs.keys) paths.delete(key)
    for (const path of paths) {
      if (
        [...rule.paths, ...this.#outputs.implied].some((own) => path === own || liesIn(path, own))
      )
        continue
      const stats = targets.engine.cache.files.stat(path)
      if (!stats || stats.isFile()) named.set(path, this.#read(`file:${path}`))
    }
    return named
  }

  #read(key: string): string {
    return this.#job.targets.engine.cache.probes.read(key) as string
  }

  async #runAndRecord(reason: string): Promise<Built> {
    const { targets, rule, prereqs } = this.#job
    const { shelf, script } = targets
    const { key, spec, paths } = rule
    const outputs = this.#outputs
    const previous = this.#entry?.outputs ?? []
    const run = new RuleRun(this.#job)
    if (rule.type === 'phony') return run.run(reason).then(alwaysNew)

    const inputs = new Inputs()
    prereqs.keys.forEach((name, at) => inputs.add(PREREQ + name, prereqs.built[at]!.fingerprint))
    for (const name of spec.env ?? []) inputs.add(`env:${name}`, this.#read(`env:${name}`))
    if (spec.invoke || spec.buildFunctionTransformer) inputs.include(script.code)
    const trail = this.#trail()
    let start: Start | undefined
    try {
      await run.run(reason, () => {
        shelf.invalidate(key)
        start ??= this.#start(previous, trail)
      })
    } finally {
      if (start) trail?.end()
      if (start && !run.succeeded) this.#recordFailure(start)
    }
    // A transformer may skip the run, or swallow its error.
    if (!start || !run.succeeded) return alwaysNew()

    // A folder's files are stored in any case, to be put back if a run fails after they were cleared.
    const store = this.#isRestorable(run.asked.size) || (spec.cache !== false && this.#hasFolder())
    const made = outputs.capture(start.before, previous, store)
    outputs.adopt(made, start.strays, start.before)
    rule.provedTask = outputs.isNamesake(made, start.before)
    if (rule.provedTask || !made.some(({ path }) => paths.includes(path!))) {
      shelf.delete(key)
      return alwaysNew()
    }
    const wrote = this.#addNamedFiles(inputs, start.named)
    const absent = outputs.implied.filter((path) => !targets.engine.cache.files.stat(path))
    const leftovers = spec.cache === false ? [] : outputs.leftovers(made, start.before)
    // Once deleted, they must not come back.
    for (const output of leftovers) output.at = output.size = undefined
    const left = leftovers.map(({ path }) => path!)
    const published = targets.ledger?.foldersOf(rule) ?? []
    const value = writeNotes({ asked: [...run.asked], absent, wrote, left, published })
    shelf.set(key, { recipe: this.#recipe, inputs: [], outputs: made, value }, inputs)
    return this.#built(made, left)
  }

  /** Only for a rule that may make a folder. Beside a function that writes one file, the note would be half of the work. */
  #trail(): Trail | undefined {
    const { targets, rule } = this.#job
    const { type, spec, key } = rule
    if (spec.cache === false || (type === 'file' && !spec.outputs)) return undefined
    const mayMakeFolder =
      type === 'directory' || this.#hasFolder() || (spec.cmd && !looksLikeFile(key))
    return mayMakeFolder && targets.local
      ? new Trail(targets.local, [...rule.paths, ...this.#outputs.implied])
      : undefined
  }

  #start(previous: Output[], trail: Trail | undefined): Start {
    const named = this.#namedFiles()
    const cleared = this.#job.rule.spec.cache === false ? [] : this.#outputs.clear(previous)
    const before = this.#outputs.survey()
    const known = new Set(previous.map(({ path }) => path))
    return {
      named,
      cleared,
      before,
      strays: trail?.begin(before, (path) => known.has(path)) ?? (new Map() as Strays),
    }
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

  #hasFolder(): boolean {
    const { targets, rule } = this.#job
    return rule.paths.some((path) => targets.engine.cache.files.content(path) === FOLDER)
  }

  /** Puts back what was cleared, and remembers what the failed run created, so that the next one can clear that. */
  #recordFailure({ before, cleared, strays }: Start): void {
    const { targets, rule } = this.#job
    if (rule.spec.keepOnFailure === false) return
    try {
      this.#outputs.putBack(cleared)
      targets.prereqs.forget()
      if (!this.#hasFolder()) return
      const outputs = this.#outputs.capture(
        before,
        this.#entry?.outputs ?? [],
        rule.spec.cache !== false,
      )
      this.#outputs.adopt(outputs, strays, before)
      targets.shelf.set(rule.key, { recipe: '', inputs: [], outputs })
    } catch {
      // The rule's own error is the one to report.
    }
  }

  #built(made: Output[], left: string[]): Built {
    const { targets, rule } = this.#job
    if (left.length > 0) targets.reportLeftover(leftByEarlierRun(rule.name, left))
    const listed = targets.engine.outputs
    if (listed) for (const { path, content } of made) listed.set(path!, content)
    return { fingerprint: this.#outputs.fingerprint(made) }
  }
}

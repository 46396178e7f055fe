// Decides whether a user's rule has to run, once its prerequisites are built, and records what it did.
import { randomUUID } from 'node:crypto'
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Failure } from './failure.ts'
import { FOLDER } from './files.ts'
import type { Built, Node } from './graph.ts'
import { hash } from './hash.ts'
import { Inputs } from './inputs.ts'
import { then } from './maybe-promise.ts'
import type { Probe } from './probes.ts'
import { RuleOutputs, type Survey } from './rule-outputs.ts'
import { commandFiles, commandOf, RuleRun } from './rule-run.ts'
import type { Prereqs, RuleTargets } from './rule-targets.ts'
import type { Rule } from './rulebook.ts'
import type { Entry, Output } from './state.ts'

/** A target that is not a file is new on every build, and so is whatever depends on it. */
function alwaysNew(): Built {
  return { fingerprint: `new ${randomUUID()}`, mtime: Infinity }
}

export function updateRule(targets: RuleTargets, rule: Rule, node: Node, prereqs: Prereqs): Promise<Built> {
  const update = new RuleUpdate(targets, rule, node, prereqs)
  return rule.isGroup ? update.group() : targets.byMtime ? update.byMtime() : update.byContent()
}

class RuleUpdate {
  readonly #targets: RuleTargets
  readonly #rule: Rule
  readonly #node: Node
  readonly #prereqs: Prereqs

  constructor(targets: RuleTargets, rule: Rule, node: Node, prereqs: Prereqs) {
    this.#targets = targets
    this.#rule = rule
    this.#node = node
    this.#prereqs = prereqs
  }

  async group(): Promise<Built> {
    const { key, type, spec } = this.#rule
    const targets = this.#targets
    if (type !== 'auto' || spec.buildFunctionTransformer) await this.#newRun().run()
    if (type === 'phony') return alwaysNew()
    const parts = [targets.engine.cache.files.deepContent(key), ...this.#prereqs.built.map((b) => b.fingerprint)]
    const mtime = targets.byMtime ? Math.max(await targets.mtimeOf(key), await this.#newestPrereq()) : undefined
    return { fingerprint: hash(parts.join()), mtime }
  }

  async byContent(): Promise<Built> {
    const { engine, book, shelf } = this.#targets
    const rule = this.#rule
    const entry = shelf.get(rule.key)
    const implied = book.impliedBy(rule)
    const outputs = new RuleOutputs(engine, rule.paths, implied, (path) => book.makes(path) && book.find(path) !== rule)
    const recipe = this.#recipe()
    const stale = rule.type === 'phony' ? 'it is phony' : engine.staleness(entry, recipe, this.#targetProbe())
    let reason = stale instanceof Promise ? await stale : stale
    if (reason === undefined && entry) {
      reason = this.#reuse(entry, outputs, implied)
      if (reason === undefined) return this.#built(outputs, entry.outputs)
    }
    if (this.#isSkipped()) return alwaysNew()
    if (!entry && !engine.options.force && rule.type === 'auto' && !this.#hasOutputs()) reason = 'there is no such file'
    return this.#runAndRecord(reason!, recipe, outputs, implied, entry?.outputs ?? [])
  }

  async byMtime(): Promise<Built> {
    const targets = this.#targets
    const { engine, shelf } = targets
    const { key, type, paths } = this.#rule
    const oldest = async (): Promise<number> => Math.min(...(await Promise.all(paths.map((p) => targets.mtimeOf(p)))))
    // Half a file, left by a build that was killed, is newer than its prerequisites. This marker outlives that build.
    const folder = engine.cache.localFolder('running')
    const marker = folder && join(folder, hash(key))
    const mtime = await oldest()
    let reason: string | undefined
    if (type === 'phony') reason = 'it is phony'
    else if (engine.options.force) reason = 'the build is forced'
    else if (mtime === -Infinity) reason = 'its output was missing'
    else if (marker && existsSync(marker)) reason = 'its last run did not finish'
    else if ((await this.#newestPrereq()) > mtime) reason = 'a prerequisite is newer'
    else reason = await this.#newerRemembered(shelf.get(key), mtime)
    if (reason === undefined) engine.upToDate++
    else if (!this.#isSkipped()) {
      const run = this.#newRun()
      await run.run(reason, () => marker && writeFileSync(marker, ''))
      const asked = [...run.asked.keys()].flatMap((prereq) => [`target:${prereq}`, ''])
      if (asked.length > 0 || shelf.get(key)) shelf.set(key, { recipe: 'mtime', inputs: asked, outputs: [] })
      if (marker) rmSync(marker, { force: true })
    }
    const after = type === 'phony' ? -Infinity : await oldest()
    return after === -Infinity ? alwaysNew() : { fingerprint: String(after), mtime: after }
  }

  #newRun(): RuleRun {
    return new RuleRun(this.#targets, this.#rule, this.#node, this.#prereqs.names)
  }

  #hasOutputs(): boolean {
    return this.#rule.paths.some((path) => this.#targets.engine.cache.files.stat(path))
  }

  /** A rehearsal must not deploy twice. */
  #isSkipped(): boolean {
    return this.#targets.engine.options.rehearsal === true && (this.#rule.type === 'phony' || !this.#hasOutputs())
  }

  async #newestPrereq(): Promise<number> {
    const { keys, built } = this.#prereqs
    let newest = -Infinity
    for (const [at, key] of keys.entries()) newest = Math.max(newest, await this.#targets.mtimeOf(key, built[at]))
    return newest
  }

  async #newerRemembered(entry: Entry | undefined, mtime: number): Promise<string | undefined> {
    for (const input of entry?.inputs.filter((text, at) => at % 2 === 0 && text.startsWith('target:')) ?? []) {
      const key = input.slice('target:'.length)
      const outcome = await this.#targets.engine.need(key, this.#node)
      if (outcome instanceof Failure || (await this.#targets.mtimeOf(key, outcome)) > mtime) return `${key} is newer`
    }
    return undefined
  }

  /** A command is known by its arguments alone, so an edit elsewhere in the script does not run it again. */
  #recipe(): string {
    const { book } = this.#targets
    const { spec, type, paths, name } = this.#rule
    const code = [spec.invoke?.toString(), spec.buildFunctionTransformer?.toString()]
    const command = spec.cmd && commandOf(spec.cmd, name, this.#prereqs.names)
    const portable = command?.map((arg) => (arg === process.execPath ? 'node' : arg.replaceAll(book.root, '.')))
    return hash(JSON.stringify([code, portable, type, paths, spec.env, spec.cache, this.#prereqs.keys]))
  }

  /** Listed prerequisites are built already. Remembered ones are built now, and one that fails is only a change. */
  #targetProbe(): Probe {
    return {
      read: (key) =>
        then(this.#targets.engine.need(key, this.#node), (outcome) =>
          outcome instanceof Failure ? 'failed' : outcome.fingerprint,
        ),
      describe: (key) => `${key} changed`,
    }
  }

  /** Leaves or restores the outputs of an entry whose inputs hold, or else says why the rule must run. */
  #reuse(entry: Entry, outputs: RuleOutputs, implied: string[]): string | undefined {
    const { engine } = this.#targets
    const missing = outputs.compare(entry.outputs)
    if (missing === 'changed' || entry.outputs.length === 0) return 'its output was changed'
    const reason = 'its output was missing'
    // A group that is new since the last run may stand for a file that the run made and we did not store.
    const unwatched = implied.filter((path) => !entry.value?.split('\0').includes(path))
    if (missing.length === 0) engine.upToDate++
    else if (
      unwatched.length > 0 ||
      !this.#isRestorable(entry.inputs.some((key) => key.startsWith('target:'))) ||
      !outputs.restore(missing)
    )
      return reason
    else engine.restored.push({ target: this.#rule.name, reason, ms: 0 })
    return undefined
  }

  /** With no prerequisites, a rule's real inputs are unknown, and a missing output is the user's way to have it run. */
  #isRestorable(hasPrereqs: boolean): boolean {
    return this.#rule.spec.cache !== false && hasPrereqs
  }

  async #runAndRecord(
    reason: string,
    recipe: string,
    outputs: RuleOutputs,
    implied: string[],
    previous: Output[],
  ): Promise<Built> {
    const { engine, shelf, book, script } = this.#targets
    const { files, probes } = engine.cache
    const { key, spec, type, paths } = this.#rule
    const inputs = new Inputs()
    this.#prereqs.keys.forEach((name, at) => inputs.add(`target:${name}`, this.#prereqs.built[at]!.fingerprint))
    for (const name of spec.env ?? []) inputs.add(`env:${name}`, probes.read(`env:${name}`) as string)
    if (spec.invoke || spec.buildFunctionTransformer) inputs.include(script.code)

    const run = this.#newRun()
    let before = outputs.survey([])
    let cleared: Output[] | undefined
    try {
      await run.run(reason, () => {
        for (const path of commandFiles(spec.cmd ?? [], book, files)) {
          if (
            !this.#prereqs.keys.includes(path) &&
            ![...paths, ...implied].some((own) => `${path}/`.startsWith(`${own}/`))
          ) {
            inputs.add(`file:${path}`, files.content(path))
          }
        }
        if (cleared) return
        shelf.invalidate(key)
        cleared = spec.cache === false || type === 'phony' ? [] : outputs.clear(previous)
        before = outputs.survey()
      })
    } catch (error) {
      if (cleared && type !== 'phony') this.#recordFailure(outputs, before, previous, cleared)
      throw error
    }
    if (type === 'phony' || !cleared) return alwaysNew()

    for (const [name, fingerprint] of run.asked) inputs.add(`target:${name}`, fingerprint)
    const hasPrereqs = this.#prereqs.keys.length + run.asked.size > 0
    // A folder's files are stored in any case, to be put back if a run fails after they were cleared.
    const store = this.#isRestorable(hasPrereqs) || (spec.cache !== false && files.content(key) === FOLDER)
    const made = outputs.capture(before, previous, store)
    if (!made.some(({ path }) => paths.includes(path!))) {
      shelf.delete(key)
      return alwaysNew()
    }
    shelf.set(key, { recipe, inputs: [], outputs: made, value: implied.join('\0') || undefined }, inputs)
    return this.#built(outputs, made)
  }

  /** Puts back what was cleared, and remembers what the failed run created, so that the next one can clear that. */
  #recordFailure(outputs: RuleOutputs, before: Survey, previous: Output[], cleared: Output[]): void {
    const { engine, shelf } = this.#targets
    const { key, spec } = this.#rule
    const { files } = engine.cache
    try {
      if (files.content(key) !== FOLDER) return
      outputs.restore(cleared.filter(({ path }) => !files.stat(path!)))
      shelf.set(key, { recipe: '', inputs: [], outputs: outputs.capture(before, previous, spec.cache !== false) })
    } catch {
      // The rule's own error is the one to report.
    }
  }

  #built(outputs: RuleOutputs, made: Output[]): Built {
    const { key } = this.#rule
    const parts = outputs.fingerprints(made)
    for (const { path, content } of made) this.#targets.engine.outputs?.set(path!, content)
    // Other rules' files in its folder are not among its outputs, but are part of what a dependent sees.
    this.#prereqs.keys.forEach((name, at) => {
      if (name.startsWith(`${key}/`)) parts.push(name, this.#prereqs.built[at]!.fingerprint)
    })
    return { fingerprint: parts.length === 2 ? parts[1]! : hash(parts.join('\0')) }
  }
}

// The site as targets of the engine: `site` itself, and each of its outputs. This file is the
// outline of a build: prerequisites, discovery, rendering, the plug-ins' files, and the checks.
import {
  Failure,
  PENDING,
  type Built,
  type BuiltFile,
  type Node,
  type Outcome,
  type Phase,
  type TargetProvider,
  type Task,
} from '../engine/index.ts'
import { elapsed, hash, type MaybePromise } from '../support/index.ts'
import { Collections } from './collections/collections.ts'
import { DocumentLoader } from './content/load-document.ts'
import { isHtml } from './discover/addresses.ts'
import { discover } from './discover/discover.ts'
import { isPage, PAGES, type LateOutput, type PlannedOutput } from './page.ts'
import { builtSite, type PublishedFile } from './publish/built-site.ts'
import { filesNeededBy, outputsOf, type BuiltPage } from './publish/plugin-files.ts'
import { Publisher } from './publish/publisher.ts'
import { installMarkupHooks } from './render/markup-hooks.ts'
import { listsOf } from './render/page-notes.ts'
import { SecondRender } from './render/second-render.ts'
import { SHARED_LISTS, SharedLists } from './render/shared-lists.ts'
import { StateLeaks } from './render/state-leaks.ts'
import { SITE, type Site } from './site.ts'

const DISCOVERY = "the site's sources"
const PREREQS_PENDING =
  'The rules in site.prereqs have not run, so a real build may make or remove other pages.'
const SKIPPED_PAGES =
  'Some pages came from the cache, though the others depend on them through module state. Build again.'

export class SiteProvider implements TargetProvider {
  readonly site: Site
  readonly phases: Phase[] = []
  readonly outputFolder: TargetProvider['outputFolder']
  /** Set if the site has failed only because its code must run afresh, in a new process. */
  mustStartOver = false
  readonly #publisher: Publisher
  #isDiscovered = false
  /** Set once every output has been built. A record that was not asked for by then is not needed. */
  #wholeSite: PublishedFile[] | undefined

  constructor(site: Site) {
    const { out, prereqs } = site.settings
    this.site = site
    this.outputFolder = { path: out, target: SITE, prereqs }
    this.#publisher = new Publisher(site)
    site.engine.cache.registry.setOutFolder(out)
    installMarkupHooks()
    // These define kinds of input, which must be known before a cached page is checked.
    site.once(DocumentLoader)
    site.once(Collections)
    site.once(StateLeaks)
  }

  find(name: string): [string, Task] | undefined {
    const { out } = this.site.settings
    if (name === SITE || name === out) return [SITE, (node) => this.#buildAll(node)]
    if (!name.startsWith(`${out}/`)) return undefined
    return [name, (node) => this.#buildNamed(name.slice(out.length + 1), node)]
  }

  names(): string[] {
    const { site } = this
    return [SITE, ...Array.from(site.catalog.outputs.keys(), (output) => site.pathOf(output))]
  }

  async finish(): Promise<void> {
    // A build of some pages, or one that has failed, caches its pages too.
    await this.site.once(SecondRender).check()
    for (const plugin of this.site.pluginsWith('close')) plugin.close()
  }

  /** Finds the outputs for a listing, unless that would run a rule. */
  async discoverIfFree(): Promise<Failure | undefined> {
    if (this.site.settings.prereqs.length > 0) return undefined
    const failure = await this.#discover([])
    await this.finish()
    return failure ?? Failure.among(this.site.catalog.failures)
  }

  /** Drops the cache records that the site no longer needs. */
  prune(): void {
    const { site } = this
    const { catalog } = site
    if (!this.#isDiscovered || catalog.failures.length > 0) return
    if (!this.#wholeSite) {
      // A part of the site was built, so only discovery can tell what is gone.
      site.namespace(PAGES).prune((output) => catalog.outputs.has(output))
      site.namespace('documents').prune(() => false)
      return
    }
    // Finding the chunks in use means parsing every page's notes, so it waits until one is added.
    const lists = site.namespace(SHARED_LISTS)
    if (lists.changed) {
      this.#markListsUsed(this.#wholeSite)
      lists.prune(() => false)
    }
    for (const [owner, namespace] of site.engine.cache.store.namespaces) {
      if (isSiteNamespace(owner) && namespace !== lists) namespace.prune(() => false)
    }
  }

  #markListsUsed(files: PublishedFile[]): void {
    this.site.once(SharedLists).markUsed(files.flatMap(({ notes }) => listsOf(notes)))
  }

  /** Builds `site.prereqs` and fills the catalog, once. */
  async #discover(from: Node | string[]): Promise<Failure | undefined> {
    const outcome = await this.site.engine.graph.need(DISCOVERY, from, async (node) => {
      // A task yields before it asks for others.
      await Promise.resolve()
      const failure = await this.#buildPrereqs(node)
      if (failure) return failure
      await this.#timed('discovery', () => discover(this.site))
      this.#isDiscovered = true
      return { fingerprint: '' }
    })
    return outcome instanceof Failure ? outcome : undefined
  }

  async #buildPrereqs(node: Node): Promise<Failure | undefined> {
    const { engine, settings } = this.site
    if (settings.prereqs.length === 0) return undefined
    const outcomes = await this.#timed('prerequisites', () =>
      engine.needAll(settings.prereqs, node),
    )
    if (engine.isDryRun && engine.built.length + engine.restored.length > 0) {
      engine.warnings.push({ severity: 'warning', message: PREREQS_PENDING })
    }
    return Failure.among(outcomes)
  }

  async #buildAll(node: Node): Promise<Outcome> {
    const { site } = this
    const { catalog, engine } = site
    const { shard } = site.settings
    const undiscovered = await this.#discover(node)
    if (undiscovered) return undiscovered

    const planned = [...catalog.outputs.values()].filter(
      (one) => !shard || shardOf(one, shard.count) === shard.index,
    )
    let outcomes = await this.#timed('rendering', () => this.#render(planned, node))
    const files = planned.map((one, at): PublishedFile => ({
      output: one.output,
      source: one.source.path,
      page: isPage(one) ? one : undefined,
      notes: notesOf(outcomes[at]),
    }))
    const publishLate = async (outputs: LateOutput[]): Promise<void> => {
      const built = await this.#publisher.publishLate(outputs)
      outputs.forEach(({ output, source }, at) =>
        files.push({ output, source, notes: notesOf(built[at]) }),
      )
      outcomes = outcomes.concat(built)
    }

    // An `outputs` hook gets all the pages or none.
    if (!shard && !Failure.among([...catalog.failures, ...outcomes])) {
      const pages = htmlPages(planned, outcomes)
      for (const plugin of site.pluginsWith('outputs')) {
        await publishLate(await outputsOf(site, plugin, pages))
      }
    }
    await publishLate(
      await filesNeededBy(
        site,
        files.map(({ notes }) => notes),
      ),
    )
    if (!shard && !Failure.among([...catalog.failures, ...outcomes])) {
      for (const plugin of site.pluginsWith('linkedOutputs')) {
        const linked = await plugin.linkedOutputs(builtSite(site, files))
        if (linked.length > 0) await publishLate(linked)
      }
    }
    const failure = Failure.among([...catalog.failures, ...outcomes])
    if (failure) return failure
    const secondRender = site.once(SecondRender)
    await secondRender.check()
    engine.signal.throwIfAborted()
    if (shard) {
      // A shard hands on the records that it has used.
      this.#markListsUsed(files)
      return { fingerprint: 'one shard' }
    }
    if (secondRender.hasSkippedPages) {
      this.mustStartOver = true
      return new Failure([{ severity: 'error', message: SKIPPED_PAGES, target: SITE }])
    }

    this.#publisher.removeOrphans()
    this.#wholeSite = files
    const fingerprints = (): string[] => outcomes.map((outcome) => (outcome as Built).fingerprint)
    if (engine.isDryRun && fingerprints().includes(PENDING.fingerprint)) return PENDING
    const refusal = engine.isDryRun ? undefined : await this.#check(files)
    if (refusal) return refusal

    let fingerprint: string | undefined
    return {
      // On demand, as few sites have a rule that depends on them.
      get fingerprint() {
        return (fingerprint ??= hash(
          [...files.map(({ output }) => output), ...fingerprints()].join('\0'),
        ))
      },
    }
  }

  /** The outcomes start with one for each output, in their order. */
  async #render(planned: PlannedOutput[], node: Node): Promise<Outcome[]> {
    if (!this.site.engine.options.isVerification)
      return this.#publisher.publishPlanned(planned, node)
    // The verification build renders backwards, to show state that one page leaves for another.
    return (await this.#publisher.publishPlanned(planned.toReversed(), node)).toReversed()
  }

  async #check(files: PublishedFile[]): Promise<Failure | undefined> {
    const { site } = this
    const built = builtSite(site, files)
    for (const plugin of site.pluginsWith('check')) {
      const problems = await this.#timed(plugin.name, () => plugin.check(built))
      if (problems.some(({ severity }) => severity === 'error')) {
        return new Failure(problems.map((problem) => ({ ...problem, target: SITE })))
      }
      for (const problem of problems) site.engine.warnings.push(problem)
    }
    return undefined
  }

  async #buildNamed(output: string, node: Node): Promise<Outcome> {
    const { engine, catalog } = this.site
    // A page that reads a collection would miss the sources that failed.
    const failure = (await this.#discover(node)) ?? Failure.among(catalog.failures)
    if (failure) return failure

    const planned = catalog.outputs.get(output)
    if (!planned) {
      // Only the whole build makes a plug-in's files, fills a folder or removes an orphan.
      const whole = await engine.need(SITE, node)
      if (whole instanceof Failure) return whole
      return whole.fingerprint === PENDING.fingerprint ? PENDING : engine.checkSource(node)
    }
    const outcomes = await this.#publisher.publishPlanned([planned], node)
    const needed = await filesNeededBy(this.site, outcomes.map(notesOf))
    return (
      Failure.among([...outcomes, ...(await this.#publisher.publishLate(needed))]) ?? outcomes[0]!
    )
  }

  async #timed<T>(name: string, work: () => MaybePromise<T>): Promise<T> {
    const began = elapsed()
    const result = await work()
    this.phases.push({ name, ms: elapsed() - began })
    return result
  }
}

/** Whether a namespace of the cache is the site's. */
export function isSiteNamespace(owner: string): boolean {
  return owner === SITE || owner.startsWith(`${SITE}/`)
}

function notesOf(outcome: Outcome | undefined): string {
  return (outcome as BuiltFile | undefined)?.metadata ?? ''
}

function htmlPages(planned: PlannedOutput[], outcomes: Outcome[]): BuiltPage[] {
  const pages: BuiltPage[] = []
  planned.forEach((page, at) => {
    if (!isPage(page) || page.isDuplicate) return
    if (isHtml(page.output)) pages.push({ page, built: outcomes[at] as BuiltFile })
  })
  return pages
}

/**
 * It goes by the output's name alone, so that a page stays in its shard, and in that shard's
 * cache, as other pages come and go. Copies are left to the build that joins the shards.
 */
function shardOf(planned: PlannedOutput, count: number): number | undefined {
  if (!isPage(planned)) return undefined
  return (Buffer.from(hash(planned.output), 'base64url').readUInt32BE(0) % count) + 1
}

import type { Engine, Targets } from '../engine/engine.ts'
import type { Phase } from '../engine/events.ts'
import { Failure } from '../engine/failure.ts'
import { generate, type Generated } from '../engine/generated.ts'
import type { Built, Node, Outcome, Task } from '../engine/graph.ts'
import { hash } from '../engine/hash.ts'
import type { MaybePromise } from '../engine/maybe-promise.ts'
import { UserError } from '../engine/problem.ts'
import type { Rulebook } from '../engine/rulebook.ts'
import { checkSource } from '../engine/sources.ts'
import type { Loader } from '../modules/loader.ts'
import type { AssetUse } from './asset-rules.ts'
import { SiteContext } from './context.ts'
import { sites } from './current.ts'
import { findBrokenLinks } from './links.ts'
import { OutputList } from './output-list.ts'
import { readNotes, type PageNotes } from './page-notes.ts'
import { buildPage } from './page-rule.ts'
import { Plan, type Page } from './plan.ts'
import { LOCAL_URL, NO_ADDRESS, type SiteSettings } from './settings.ts'
import { urlOf } from './urls/routes.ts'

export const SITE = 'site'
const DISCOVERY = "the site's sources"

/** Files that are known only once the pages are: assets and sitemaps. */
type Extras = Map<string, { source: string; build(): MaybePromise<Built> }>

/** The target `site`, and each of its outputs. */
export class Site implements Targets {
  readonly phases: Phase[] = []
  readonly #context: SiteContext
  readonly #engine: Engine
  readonly #book: Rulebook
  readonly #claimedExtras = new Set<string>()
  #plan: Plan | undefined
  #list: OutputList | undefined
  /** Every page and asset was built, so whatever was not asked for is no longer needed. */
  #isWhole = false

  constructor(engine: Engine, loader: Loader, book: Rulebook, settings: SiteSettings) {
    this.#engine = engine
    this.#book = book
    this.#context = new SiteContext(engine, loader, settings)
    sites.set(loader, this.#context)
  }

  find(name: string): [string, Task] | undefined {
    const { out } = this.#context.settings
    if (name === SITE || name === out) return [SITE, (node) => this.#buildAll(node)]
    return name.startsWith(`${out}/`) ? [name, (node) => this.#buildNamed(name.slice(out.length + 1), node)] : undefined
  }

  names(): string[] {
    return [SITE, ...[...(this.#plan?.pages.keys() ?? [])].map((output) => this.#context.pathOf(output))]
  }

  /** Builds `site.prereqs` and finds the outputs, once. */
  async #discover(from: Node | string[]): Promise<Plan | Failure> {
    const outcome = await this.#engine.graph.need(DISCOVERY, from, async (node) => {
      // A task yields before it asks for others.
      await Promise.resolve()
      const prereqs = (this.#context.settings.prereqs ?? []).map((name) => this.#book.keyOf(name))
      const failure =
        prereqs.length > 0 &&
        Failure.among(await this.#timed('prerequisites', () => this.#engine.needAll(prereqs, node)))
      if (failure) return failure
      this.#plan = await this.#timed('discovery', () => Plan.discover(this.#context))
      return { fingerprint: '' }
    })
    return outcome instanceof Failure ? outcome : this.#plan!
  }

  /** For a listing, which must run no rule. */
  async discoverIfFree(): Promise<Plan | Failure | undefined> {
    return this.#context.settings.prereqs?.length ? undefined : await this.#discover([])
  }

  /** Drops the cache's entries that no source accounts for. */
  prune(): void {
    const { shelf, outputOfSource } = this.#context
    const plan = this.#plan
    if (!plan || plan.failures.length > 0) return
    // An entry is named for its output after a slash, for its source, or for its asset.
    const mayBeNeeded = (name: string): boolean =>
      plan.pages.has(name.slice(1)) || outputOfSource.has(name) || /^(asset |\/assets\/|\/sitemap)/.test(name)
    shelf.prune((name) => shelf.used.has(name) || (!this.#isWhole && mayBeNeeded(name)))
  }

  async #buildAll(node: Node): Promise<Outcome> {
    const engine = this.#engine
    const { shard, checkLinks } = this.#context.settings
    const plan = await this.#discover(node)
    if (plan instanceof Failure) return plan
    let pages = [...plan.pages.values()]
    if (shard)
      pages = pages.filter((page) => page.route.kind !== 'copy' && shardOf(page.output, shard.count) === shard.index)
    this.#own(
      plan,
      pages.map(({ output }) => output),
    )

    const outcomes = await this.#timed('rendering', () =>
      engine.each(pages, (page) =>
        engine.graph.need(this.#context.pathOf(page.output), node, (own) => buildPage(this.#context, page, own)),
      ),
    )
    const notes = outcomes.map((outcome) => (outcome instanceof Failure ? {} : readNotes((outcome as Generated).value)))
    const extras = await this.#extras(notes, shard ? undefined : pages)
    const built = [...outcomes, ...(await this.#buildExtras(plan, extras, node))]
    const failure = Failure.among([...plan.failures, ...built])
    if (failure || shard) return failure ?? { fingerprint: 'one shard' }

    const outputs = new Set([...plan.pages.keys(), ...extras.keys()])
    if (outputs.size === 0)
      engine.warnings.push({
        severity: 'warning',
        message: 'The site is empty: pages/ and public/ have nothing to publish.',
      })
    this.#list?.remove(this.#list.orphans(outputs), (path) => this.#book.makes(path))
    this.#list?.save()
    this.#isWhole = true
    if (checkLinks !== 'off') {
      const findings = await this.#timed('link check', () => findBrokenLinks(this.#context, pages, notes, outputs))
      if (checkLinks === 'error' && findings.length > 0)
        return new Failure(findings.map((finding) => ({ ...finding, target: SITE })))
      engine.warnings.push(...findings)
    }
    return { fingerprint: hash([...outputs, ...built.map((outcome) => (outcome as Built).fingerprint)].join('\0')) }
  }

  async #buildNamed(output: string, node: Node): Promise<Outcome> {
    const plan = await this.#discover(node)
    if (plan instanceof Failure) return plan
    // A page that reads collection() would miss the sources that failed.
    const failure = Failure.among(plan.failures)
    const page = plan.pages.get(output)
    if (failure || !page) return failure ?? checkSource(this.#engine, node)
    this.#own(plan, [output])
    const outcome = await buildPage(this.#context, page, node)
    if (outcome instanceof Failure) return outcome
    const extras = await this.#extras([readNotes((outcome as Generated).value)])
    return Failure.among(await this.#buildExtras(plan, extras, node)) ?? outcome
  }

  /** Takes up the pages' warnings, and lists what they need beside them. With `all` the pages, that can be a sitemap. */
  async #extras(notes: PageNotes[], all?: Page[]): Promise<Extras> {
    const site = this.#context
    const uses = new Map<string, AssetUse>()
    for (const { assets, warnings } of notes) {
      if (warnings) this.#engine.warnings.push(...warnings)
      if (assets) for (const use of assets) uses.set(use.join('\0'), use)
    }
    const extras: Extras = await site.assets.filesFor(uses.values())
    if (!all || !site.settings.sitemap) return extras

    const { sitemapFiles } = await import('./urls/sitemap.ts')
    const { baseUrl } = site.settings
    if (baseUrl === undefined) this.#engine.warnings.push({ severity: 'warning', ...NO_ADDRESS })
    const listed = all.filter(
      ({ route, output }) => route.kind !== 'copy' && /\.x?html?$/.test(output) && output !== '404.html',
    )
    const entries = listed.map(({ output, post }) => ({ url: urlOf(output), date: post?.data().date }))
    for (const { path, text } of sitemapFiles(entries, baseUrl ?? LOCAL_URL)) {
      const rule = {
        name: `/${path}`,
        recipe: hash(text),
        path: site.pathOf(path),
        make: () => ({ bytes: Buffer.from(text) }),
      }
      extras.set(path, { source: 'site.sitemap', build: () => generate(this.#engine, site.shelf, rule) })
    }
    return extras
  }

  #buildExtras(plan: Plan, extras: Extras, node: Node): Promise<Outcome[]> {
    for (const [output, { source }] of extras) {
      if (!this.#claimedExtras.has(output)) plan.claims.claim(output, source)
      this.#claimedExtras.add(output)
    }
    this.#own(plan, [...extras.keys()])
    return this.#engine.each([...extras], ([output, { build }]) =>
      this.#engine.graph.need(this.#context.pathOf(output), node, build),
    )
  }

  /** Makes way for outputs, and puts them on the list of those that we may later remove. */
  #own(plan: Plan, outputs: string[]): void {
    const site = this.#context
    const makes = (path: string): boolean => this.#book.makes(path)
    const taken = this.#book.rules.size > 0 && outputs.find((output) => this.#book.find(site.pathOf(output)))
    if (taken) {
      const file = plan.pages.get(taken)?.source
      throw new UserError(`${file ?? 'The site'} and a rule of the build script both make ${site.pathOf(taken)}.`, {
        file,
      })
    }
    if (this.#engine.options.rehearsal) return
    if (!this.#list) {
      this.#list = new OutputList(this.#engine, site.settings.out)
      this.#list.remove(this.#list.inTheWayOf(plan.pages), makes)
    }
    this.#list.own(outputs)
  }

  async #timed<T>(name: string, work: () => MaybePromise<T>): Promise<T> {
    const began = performance.now()
    const result = await work()
    this.phases.push({ name, ms: performance.now() - began })
    return result
  }
}

/** By the output's name alone, so that a page stays in its shard, and in that shard's cache, as others come and go. */
function shardOf(output: string, count: number): number {
  return (Buffer.from(hash(output), 'base64url').readUInt32BE(0) % count) + 1
}

import {
  Failure,
  PENDING,
  type Built,
  type BuiltFile,
  type Engine,
  type Node,
  type Outcome,
  type Phase,
  type TargetProvider,
  type Task,
} from '../engine/index.ts'
import type { Loader } from '../loader/index.ts'
import type { RuleSet } from '../rules/index.ts'
import { elapsed, hash, liesIn, type MaybePromise } from '../support/index.ts'
import { SiteContext } from './context.ts'
import { sites } from './current.ts'
import { assetsOf, sitemapsOf } from './extras.ts'
import { findBrokenLinks, LINK_CHECK } from '../plugins/link-check/plugin.ts'
import { Plan, type Page } from './plan.ts'
import { Publisher } from './publish/publisher.ts'
import type { SiteSettings } from './settings.ts'

export const SITE = 'site'
const DISCOVERY = "the site's sources"
const EMPTY = 'The site is empty: pages/ and public/ have nothing to publish.'
const PREREQS_PENDING =
  'The rules in site.prereqs have not run, so a real build may make or remove other pages.'

/** The target `site`, and each of its outputs. */
export class Site implements TargetProvider {
  readonly phases: Phase[] = []
  readonly outputFolder: TargetProvider['outputFolder']
  readonly #context: SiteContext
  readonly #engine: Engine
  readonly #ruleSet: RuleSet
  #plan: Plan | undefined
  #publisher: Publisher | undefined
  /** Every page and asset was built, so whatever was not asked for is no longer needed. */
  #isWhole = false

  constructor(engine: Engine, loader: Loader, ruleSet: RuleSet, settings: SiteSettings) {
    this.#engine = engine
    this.#ruleSet = ruleSet
    this.#context = new SiteContext(engine, loader, settings)
    this.outputFolder = { path: settings.out, target: SITE, prereqs: settings.prereqs ?? [] }
    engine.cache.registry.setOutFolder(settings.out)
    sites.set(loader, this.#context)
  }

  find(name: string): [string, Task] | undefined {
    const { out } = this.#context.settings
    if (name === SITE || name === out) return [SITE, (node) => this.#buildAll(node)]
    return name.startsWith(`${out}/`)
      ? [name, (node) => this.#buildNamed(name.slice(out.length + 1), node)]
      : undefined
  }

  names(): string[] {
    return [
      SITE,
      ...[...(this.#plan?.pages.keys() ?? [])].map((output) => this.#context.pathOf(output)),
    ]
  }

  /** Builds `site.prereqs` and finds the outputs, once. */
  async #discover(from: Node | string[]): Promise<Plan | Failure> {
    const outcome = await this.#engine.graph.need(DISCOVERY, from, async (node) => {
      // A task yields before it asks for others.
      await Promise.resolve()
      const prereqs = (this.#context.settings.prereqs ?? []).map((name) =>
        this.#ruleSet.keyOf(name),
      )
      const failure =
        prereqs.length > 0 &&
        Failure.among(await this.#timed('prerequisites', () => this.#engine.needAll(prereqs, node)))
      if (failure) return failure
      const { isDryRun, built, restored, warnings } = this.#engine
      if (isDryRun && prereqs.length > 0 && built.length + restored.length > 0) {
        warnings.push({ severity: 'warning', message: PREREQS_PENDING })
      }
      this.#plan = await this.#timed('discovery', () => Plan.discover(this.#context))
      this.#publisher = new Publisher(this.#context, this.#plan, this.#ruleSet)
      return { fingerprint: '' }
    })
    return outcome instanceof Failure ? outcome : this.#plan!
  }

  /** For a listing, which must run no rule. */
  async discoverIfFree(): Promise<Plan | Failure | undefined> {
    return this.#context.settings.prereqs?.length ? undefined : await this.#discover([])
  }

  /** Called when the build is over. */
  finish(): void {
    this.#context.ahead.stop()
  }

  /** Drops the cache's entries that no source accounts for. */
  prune(): void {
    const { namespace, outputOfSource } = this.#context
    const plan = this.#plan
    if (!plan || plan.failures.length > 0) return
    // An entry is named for its output after a slash, for its source, or for its asset.
    const mayBeNeeded = (name: string): boolean =>
      name === LINK_CHECK ||
      plan.pages.has(name.slice(1)) ||
      outputOfSource.has(name) ||
      /^(asset |\/assets\/|\/sitemap)/.test(name)
    namespace.prune((name) => !this.#isWhole && mayBeNeeded(name))
  }

  async #buildAll(node: Node): Promise<Outcome> {
    const site = this.#context
    const { shard, checkLinks } = site.settings
    const plan = await this.#discover(node)
    if (plan instanceof Failure) return plan
    const publisher = this.#publisher!
    const pages = [...plan.pages.values()].filter(
      (page) => !shard || shardOf(page, shard.count) === shard.index,
    )
    // The verification build renders backwards, to show state that one page leaves for another.
    const inOrder = <T>(list: T[]): T[] =>
      this.#engine.options.isVerification ? list.toReversed() : list
    const outcomes = inOrder(
      await this.#timed('rendering', () => publisher.pages(inOrder(pages), node)),
    )
    const notes = outcomes.map(notesOf)
    const extras = [
      ...(await assetsOf(site, notes)),
      ...(shard ? [] : await sitemapsOf(site, pages)),
    ]
    const built = outcomes.concat(await publisher.extras(extras))
    const failure = Failure.among([...plan.failures, ...built])
    if (failure || shard) return failure ?? { fingerprint: 'one shard' }

    const outputs = new Set(plan.pages.keys())
    for (const [output] of extras) outputs.add(output)
    if (outputs.size === 0) this.#engine.warnings.push({ severity: 'warning', message: EMPTY })
    publisher.removeAllBut(outputs)
    this.#isWhole = true
    const { isDryRun } = this.#engine
    if (isDryRun && built.some((one) => (one as Built).fingerprint === PENDING.fingerprint))
      return PENDING
    if (checkLinks !== 'off' && !isDryRun) {
      const findings = await this.#timed('link check', () =>
        findBrokenLinks(site, pages, notes, outputs, this.#ruleSet),
      )
      if (checkLinks === 'warn') this.#engine.warnings.push(...findings)
      else if (findings.length > 0)
        return new Failure(findings.map((finding) => ({ ...finding, target: SITE })))
    }
    let fingerprint: string | undefined
    return {
      // On demand, as few sites have a rule that depends on them.
      get fingerprint() {
        return (fingerprint ??= hash(
          [...outputs, ...built.map((outcome) => (outcome as Built).fingerprint)].join('\0'),
        ))
      },
    }
  }

  async #buildNamed(output: string, node: Node): Promise<Outcome> {
    const plan = await this.#discover(node)
    if (plan instanceof Failure) return plan
    // A page that reads collection() would miss the sources that failed.
    const failure = Failure.among(plan.failures)
    if (failure) return failure
    const page = plan.pages.get(output)
    if (!page) {
      // Only the whole build makes these, fills a folder, or removes a file that no source makes any more.
      const needsWhole =
        /^(assets(\/.*-[0-9a-f]{12}|$)|sitemap(-\d+)?\.xml$)/.test(output) ||
        this.#engine.cache.files.stat(node.name) ||
        [...plan.pages.keys()].some((other) => liesIn(other, output))
      if (needsWhole) {
        const whole = await this.#engine.need(SITE, node)
        if (whole instanceof Failure) return whole
      }
      return this.#engine.isDryRun && needsWhole ? PENDING : this.#engine.checkSource(node)
    }
    const outcomes = await this.#publisher!.pages([page], node)
    const extras = await this.#publisher!.extras(
      await assetsOf(this.#context, outcomes.map(notesOf)),
    )
    return Failure.among([...outcomes, ...extras]) ?? outcomes[0]!
  }

  async #timed<T>(name: string, work: () => MaybePromise<T>): Promise<T> {
    const began = elapsed()
    const result = await work()
    this.phases.push({ name, ms: elapsed() - began })
    return result
  }
}

function notesOf(outcome: Outcome): string {
  return (outcome as BuiltFile).metadata ?? ''
}

/** By the output's name alone, so that a page stays in its shard, and in that shard's cache, as others come and go. */
function shardOf({ output, route }: Page, count: number): number | undefined {
  return route.kind === 'copy'
    ? undefined
    : (Buffer.from(hash(output), 'base64url').readUInt32BE(0) % count) + 1
}

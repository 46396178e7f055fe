import type { Failure } from '../engine/failure.ts'
import type { Node, Outcome } from '../engine/graph.ts'
import { attempt, type MaybePromise } from '../engine/maybe-promise.ts'
import { UserError } from '../engine/problem.ts'
import type { Rulebook } from '../engine/rulebook.ts'
import type { SiteContext } from './context.ts'
import type { Extra } from './extras.ts'
import type { OutputList } from './output-list.ts'
import { buildPage } from './page-rule.ts'
import type { Page, Plan } from './plan.ts'
import type { SharedOut } from './shared-out.ts'

/** Puts files in the out folder, and takes out those that no longer belong there. */
export class Publisher {
  readonly #site: SiteContext
  readonly #plan: Plan
  readonly #book: Rulebook
  readonly #extras = new Map<string, MaybePromise<Outcome>>()
  readonly #shared: SharedOut
  #list: OutputList | undefined

  constructor(site: SiteContext, plan: Plan, book: Rulebook, shared: SharedOut) {
    this.#shared = shared
    this.#site = site
    this.#plan = plan
    this.#book = book
  }

  /** The outcomes are in the order of the pages. Failures to write follow them. */
  pages(pages: Page[], asker: Node): Promise<Outcome[]> {
    const done = this.#own(pages.map(({ output }) => output))
    return this.#written(
      this.#site.engine.each(pages, (page) => buildPage(this.#site, page, asker)),
    ).finally(done)
  }

  extras(extras: Extra[]): Promise<Outcome[]> {
    const { engine } = this.#site
    const done = this.#own(extras.map(([output]) => output))
    const start = ([output, { source, build }]: Extra): MaybePromise<Outcome> =>
      attempt<Outcome>(
        () => {
          this.#plan.claims.claim(output, source)
          return build()
        },
        (error) => engine.fail(error, this.#site.pathOf(output)),
      )
    return this.#written(
      engine.each(extras, (extra) => {
        if (!this.#extras.has(extra[0])) this.#extras.set(extra[0], start(extra))
        return this.#extras.get(extra[0])!
      }),
    ).finally(done)
  }

  removeAllBut(outputs: ReadonlySet<string>): void {
    this.#list?.remove(this.#list.orphans(outputs), (path) => this.#book.makes(path))
    this.#list?.save()
  }

  async #written(building: Promise<Outcome[]>): Promise<Outcome[]> {
    const { engine } = this.#site
    const outcomes = await building.catch((error: unknown) => [engine.fail(error)])
    const unwritten = await engine.cache.writeQueue.drain()
    engine.cache.files.filled()
    if (unwritten.length === 0) return outcomes
    const paths = new Set(unwritten.map(([path]) => path))
    for (const results of [engine.built, engine.restored]) {
      for (const result of results.splice(0)) if (!paths.has(result.target)) results.push(result)
    }
    return [...outcomes, ...unwritten.map(([path, error]): Failure => engine.fail(error, path))]
  }

  /** Makes way for outputs, and puts them on the list of those that we may later remove. Call the result once they are written. */
  #own(outputs: string[]): (() => void) | undefined {
    const site = this.#site
    const taken =
      this.#book.rules.size > 0 && outputs.find((output) => this.#book.find(site.pathOf(output)))
    if (taken) {
      const file = this.#plan.pages.get(taken)?.source
      throw new UserError(
        `${file ?? 'The site'} and a rule of the build script both make ${site.pathOf(taken)}.`,
        {
          file,
        },
      )
    }
    if (site.engine.options.rehearsal) return undefined
    if (!this.#list) {
      site.engine.cache.files.expectToFill(site.settings.out)
      this.#list = this.#shared.reopen()
      this.#list.remove(this.#list.inTheWayOf(this.#plan.pages), (path) => this.#book.makes(path))
    }
    return this.#shared.own(outputs)
  }
}

import type { Node, Outcome } from '../../engine/index.ts'
import type { RuleSet } from '../../rules/index.ts'
import { attempt, folderOf, UserError, type MaybePromise } from '../../support/index.ts'
import type { SiteContext } from '../context.ts'
import type { Extra } from '../extras.ts'
import { buildPage } from '../page-rule.ts'
import type { Page, Plan } from '../plan.ts'

/** Puts files in the out folder, and takes out those that no longer belong there. */
export class Publisher {
  readonly #site: SiteContext
  readonly #plan: Plan
  readonly #ruleSet: RuleSet
  readonly #extras = new Map<string, MaybePromise<Outcome>>()
  #hasBegun = false

  constructor(site: SiteContext, plan: Plan, ruleSet: RuleSet) {
    this.#site = site
    this.#plan = plan
    this.#ruleSet = ruleSet
  }

  /** The outcomes are in the order of the pages. Failures to write follow them. */
  pages(pages: Page[], asker: Node): Promise<Outcome[]> {
    this.#claim(pages.map(({ output }) => output))
    return this.#written(
      this.#site.engine.each(pages, (page) => buildPage(this.#site, page, asker)),
    )
  }

  extras(extras: Extra[]): Promise<Outcome[]> {
    const { engine } = this.#site
    this.#claim(extras.map(([output]) => output))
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
    )
  }

  removeAllBut(outputs: ReadonlySet<string>): void {
    if (this.#hasBegun) this.#remove(this.#orphans(outputs))
  }

  /** The outputs on the out folder's list that are not wanted. */
  #orphans(wanted: { has(output: string): boolean }): string[] {
    const { list } = this.#site.engine.cache.registry
    const outputs = list.paths().map((path) => path.slice(list.folder.length + 1))
    return outputs.filter((output) => !wanted.has(output))
  }

  /** Those that a rule now makes are only taken off the list. */
  #remove(outputs: string[]): void {
    const { engine } = this.#site
    const { registry } = engine.cache
    for (const path of outputs.map((output) => this.#site.pathOf(output))) {
      if (this.#ruleSet.makes(path)) registry.list.delete(path)
      else if (registry.removeListed(path)) engine.removed.push(path)
    }
  }

  #written(building: Promise<Outcome[]>): Promise<Outcome[]> {
    return this.#site.engine.writeFiles(() => building)
  }

  /** Makes way for outputs, and puts them on the list of those that we may later remove. */
  #claim(outputs: string[]): void {
    const site = this.#site
    const taken =
      this.#ruleSet.rules.size > 0 &&
      outputs.find((output) => this.#ruleSet.find(site.pathOf(output)))
    if (taken) {
      const file = this.#plan.pages.get(taken)?.source
      throw new UserError(
        `${file ?? 'The site'} and a rule of the build script both make ${site.pathOf(taken)}.`,
        {
          file,
        },
      )
    }
    if (site.engine.options.isVerification) return
    const { files, registry } = site.engine.cache
    if (!this.#hasBegun) {
      this.#hasBegun = true
      files.expectToFill(site.settings.out)
      registry.reloadList()
      this.#remove(inTheWayOf(this.#plan.pages, this.#orphans(this.#plan.pages)))
    }
    registry.claim(outputs.map((output) => site.pathOf(output)))
  }
}

/**
 * The orphans that a wanted output could not be written beside: a file where a folder has to go,
 * or the same name in another case.
 */
function inTheWayOf(wanted: ReadonlyMap<string, unknown>, orphans: string[]): string[] {
  if (orphans.length === 0) return []
  const files = new Set<string>()
  const folders = new Map<string, string>()
  for (const output of wanted.keys()) {
    files.add(output.toLowerCase())
    for (let above = folderOf(output); above; above = folderOf(above)) {
      folders.set(above.toLowerCase(), above)
    }
  }
  return orphans.filter((orphan) => {
    // The assets are not known yet.
    if (orphan === 'assets') return true
    for (let path = orphan; path; path = folderOf(path)) {
      const folder = folders.get(path.toLowerCase())
      const clashesWithFolder = folder !== undefined && (folder !== path || path === orphan)
      if (files.has(path.toLowerCase()) || clashesWithFolder) return true
    }
    return false
  })
}

// Puts files in the out folder, and takes out those that no longer belong there.
import type { Node, Outcome } from '../../engine/index.ts'
import { attempt, folderOf, UserError, type MaybePromise } from '../../support/index.ts'
import type { LateOutput, PlannedOutput } from '../page.ts'
import type { Site } from '../site.ts'
import { buildOutput } from './page-task.ts'

export class Publisher {
  readonly #site: Site
  /** An output is built once, though it may be asked for both by name and with the whole site. */
  readonly #planned = new Map<PlannedOutput, MaybePromise<Outcome>>()
  readonly #late = new Map<string, { source: string; outcome: MaybePromise<Outcome> }>()
  /** The files on the out folder's list that this build has not claimed. Set by the first claim. */
  #orphans: Set<string> | undefined

  constructor(site: Site) {
    this.#site = site
  }

  /** The outcomes are in the order of the outputs. Failures to write follow them. */
  publishPlanned(outputs: PlannedOutput[], asker: Node): Promise<Outcome[]> {
    return this.#publish(outputs, (planned) => {
      let outcome = this.#planned.get(planned)
      if (!outcome) this.#planned.set(planned, (outcome = buildOutput(this.#site, planned, asker)))
      return outcome
    })
  }

  publishLate(outputs: LateOutput[]): Promise<Outcome[]> {
    const { engine, catalog } = this.#site
    return this.#publish(outputs, ({ output, source, build }) => {
      const earlier = this.#late.get(output)
      if (earlier?.source === source) return earlier.outcome
      const outcome = attempt<Outcome>(
        () => {
          catalog.claims.claim(output, source)
          return build()
        },
        (error) => engine.fail(error, this.#site.pathOf(output)),
      )
      this.#late.set(output, { source, outcome })
      return outcome
    })
  }

  /** Call it when the whole site has been published. */
  removeOrphans(): void {
    this.#remove([...(this.#orphans ?? [])])
  }

  #publish<T extends { output: string }>(
    outputs: T[],
    build: (output: T) => MaybePromise<Outcome>,
  ): Promise<Outcome[]> {
    const { engine } = this.#site
    this.#claim(outputs.map(({ output }) => output))
    return engine.writeFiles(() => engine.each(outputs, build))
  }

  /** Makes way for outputs, and puts them on the list of those that we may later remove. */
  #claim(outputs: string[]): void {
    const site = this.#site
    const paths = outputs.map((output) => site.pathOf(output))
    const taken = paths.findIndex((path) => this.#isRuleOutput(path))
    if (taken >= 0) {
      const file = site.catalog.outputs.get(outputs[taken]!)?.source.path
      const message = `${file ?? 'The site'} and a rule of the build script both make ${paths[taken]}.`
      throw new UserError(message, { file })
    }
    if (site.engine.options.isVerification) return
    const { files, registry } = site.engine.cache
    if (!this.#orphans) {
      files.expectToFill(site.settings.out)
      registry.reloadList()
    }
    registry.claim(paths)
    const orphans = (this.#orphans ??= this.#findOrphans())
    if (orphans.size === 0) return
    for (const output of outputs) orphans.delete(output)
    this.#remove(inTheWayOf(outputs, [...orphans]))
  }

  /** The files on the out folder's list that are neither claimed nor planned. */
  #findOrphans(): Set<string> {
    const { engine, catalog } = this.#site
    const { registry } = engine.cache
    const unclaimed = registry.list.paths().filter((path) => !registry.isClaimed(path))
    const outputs = unclaimed.map((path) => path.slice(registry.list.folder.length + 1))
    return new Set(outputs.filter((output) => !catalog.outputs.has(output)))
  }

  /** An orphan that a rule now makes is only taken off the list. */
  #remove(orphans: string[]): void {
    const { engine } = this.#site
    const { registry } = engine.cache
    for (const orphan of orphans) {
      const path = this.#site.pathOf(orphan)
      this.#orphans!.delete(orphan)
      if (this.#isRuleOutput(path)) registry.list.delete(path)
      else if (registry.removeListed(path)) engine.removed.push(path)
    }
  }

  #isRuleOutput(path: string): boolean {
    return this.#site.engine.providers.some((provider) => provider.writes?.(path))
  }
}

/**
 * The orphans that a wanted output could not be written beside: a file where a folder has to go,
 * or the same name in another case.
 */
function inTheWayOf(wanted: Iterable<string>, orphans: string[]): string[] {
  if (orphans.length === 0) return []
  const files = new Set<string>()
  const folders = new Map<string, string>()
  for (const output of wanted) {
    files.add(output.toLowerCase())
    for (let above = folderOf(output); above; above = folderOf(above)) {
      folders.set(above.toLowerCase(), above)
    }
  }
  return orphans.filter((orphan) => {
    for (let path = orphan; path; path = folderOf(path)) {
      const folder = folders.get(path.toLowerCase())
      const clashesWithFolder = folder !== undefined && (folder !== path || path === orphan)
      if (files.has(path.toLowerCase()) || clashesWithFolder) return true
    }
    return false
  })
}

// Finds module state that adds up from page to page where the code does not show it: inside a
// package, a closure or an instance, such as one slugger for all pages.
//
// When all pages are done, one page for each set of stateful code is rendered a second time. If it
// comes out differently, it depends on what ran before it. The pages that share its state are then
// rendered on every build, in their fixed order, and the build says why.
import { isVolatile, type Unit } from '../../tracking/index.ts'
import { Job } from '../job.ts'
import type { Page, Rendered } from '../page.ts'
import type { Site } from '../site.ts'
import { StateLeaks } from './state-leaks.ts'

const HINT =
  'Make counters, sluggers and the like inside the page, not at the top of a module. ' +
  'Check too that no package in site.pure is asked for the time or a random value.'

interface Sample {
  page: Page
  text: Rendered['text']
  /** The modules and packages that it runs and that may hold module state. */
  stateful: Unit[]
}

export class SecondRender {
  readonly #site: Site
  /** By the stateful code that they share. */
  readonly #samples = new Map<string, Sample>()

  constructor(site: Site) {
    this.#site = site
  }

  /** Call it with each page that is rendered. The longest are chosen, as they run the most code. */
  consider(page: Page, job: Job, text: Rendered['text']): void {
    const { loader } = this.#site
    const units: Unit[] = []
    for (const file of page.modules) for (const unit of loader.fetch(file).reach()) units.push(unit)
    const stateful = units.filter(({ state }) => state !== 'none')
    if (stateful.length === 0) return

    // A module that makes only this page shares its own state with nobody.
    const isOwnModule = page.modules[0] === page.source.path && !page.variant
    const own = isOwnModule ? loader.fetch(page.source.path) : undefined
    const labels = stateful.filter((unit) => unit !== own).map(({ label }) => label)
    if (labels.length === 0) return
    const key = [...(isOwnModule ? [] : page.modules), ...labels].join('\0')
    if (text.length <= (this.#samples.get(key)?.text.length ?? -1)) return

    // A page that is never cached cannot go stale, and may have effects that must not be repeated.
    const inputs = [job, ...units].flatMap((task) => task.inputs.entries())
    if (inputs.some(([input]) => isVolatile(input, loader.inputKinds))) return
    this.#samples.set(key, { page, text, stateful })
  }

  /** Call it when no more of the project's code is to run, since it changes that code's state. */
  async check(): Promise<void> {
    for (const sample of this.#samples.values()) {
      if (await this.#comesOutDifferently(sample)) await this.#report(sample)
    }
  }

  async #comesOutDifferently({ page, text }: Sample): Promise<boolean> {
    try {
      const again = await page.render(
        new Job({ page: { output: page.output, code: page.modules[0] } }),
      )
      return !Buffer.from(again.text).equals(Buffer.from(text))
    } catch {
      // The first run succeeded, so this too comes of what that left behind.
      this.#site.engine.signal.throwIfAborted()
      return true
    }
  }

  async #report({ page, stateful }: Sample): Promise<void> {
    const site = this.#site
    const shared: Unit[] = []
    for (const unit of stateful) if (await site.once(StateLeaks).isShared(unit)) shared.push(unit)
    if (shared.length === 0) return

    for (const { inputs } of shared)
      inputs.addVolatile('module state that changes from page to page')
    const suspects = shared.slice(0, 3).map(({ label }) => label)
    site.engine.warnings.push({
      severity: 'warning',
      file: page.modules[0],
      message:
        `${site.pathOf(page.output)} comes out differently when it is rendered again, so the pages ` +
        `that share its module state are rendered on every build. Look at ${suspects.join(', ')}.`,
      hint: HINT,
    })
  }
}

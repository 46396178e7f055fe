// Finds module state that adds up from page to page where the code does not show it: inside a
// package, a closure or an instance, such as one slugger for all pages.
//
// When all pages are done, one page for each set of stateful code is rendered a second time. If it
// comes out differently, it depends on what ran before it. The pages that share its state are then
// rendered on every build, in their fixed order, and the build says why.
import { inputKey, Inputs, VOLATILE } from '../../engine/index.ts'
import { isVolatile, type Unit } from '../../tracking/index.ts'
import { Job } from '../job.ts'
import { isPage, PAGES, type Page, type Rendered } from '../page.ts'
import type { Site } from '../site.ts'
import { StateLeaks } from './state-leaks.ts'

const CHANGING_STATE = 'module state that changes from page to page'
/** Marks a page that the next build must render twice: it showed such state, or was not checked. */
const SUSPECT_STATE = 'module state that may change from page to page'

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
  /**
   * Whether pages that share such state were not rendered with the others. The others then started
   * from the wrong count, so this build's pages cannot be trusted.
   */
  hasSkippedPages = false
  readonly #site: Site
  /** The pages to render again, by the stateful code that they share. The longest run the most code. */
  readonly #longest = new Map<string, Sample>()
  /** The same, among the pages that an earlier build has marked. */
  readonly #suspects = new Map<string, Sample>()
  /** The pages with stateful code that this build has rendered. */
  readonly #rendered = new Set<Page>()

  constructor(site: Site) {
    this.#site = site
  }

  /** Call it with each page that is rendered. */
  consider(page: Page, job: Job, text: Rendered['text']): void {
    const { loader } = this.#site
    const units = this.#unitsOf(page)
    const stateful = units.filter(({ state }) => state !== 'none')
    if (stateful.length === 0) return
    this.#rendered.add(page)

    // A module that makes only this page shares its own state with nobody.
    const isOwnModule = page.modules[0] === page.source.path && !page.variant
    const own = isOwnModule ? loader.fetch(page.source.path) : undefined
    const labels = stateful.filter((unit) => unit !== own).map(({ label }) => label)
    if (labels.length === 0) return
    const key = [...(isOwnModule ? [] : page.modules), ...labels].join('\0')
    const chosen = this.#isSuspect(page) ? this.#suspects : this.#longest
    if (text.length <= (chosen.get(key)?.text.length ?? -1)) return

    // A page that is never cached cannot go stale, and may have effects that must not be repeated.
    const inputs = [job, ...units].flatMap((task) => task.inputs.entries())
    if (inputs.some(([input]) => isVolatile(input, loader.inputKinds))) return
    chosen.set(key, { page, text, stateful })
  }

  /** Call it when no more of the project's code is to run, since it changes that code's state. */
  async check(): Promise<void> {
    const { signal, options } = this.#site.engine
    if (options.isVerification) return
    for (const samples of [this.#suspects, this.#longest]) {
      for (const [key, sample] of samples) {
        samples.delete(key)
        const isDifferent = !signal.aborted && (await this.#comesOutDifferently(sample))
        if (signal.aborted) this.#renderNextTime(sample.page, SUSPECT_STATE)
        else if (isDifferent) {
          this.#longest.delete(key)
          await this.#report(sample)
        }
      }
    }
  }

  #isSuspect({ output }: Page): boolean {
    const inputs = this.#site.namespace(PAGES).peek(output)?.inputs ?? []
    return inputs.includes(inputKey(VOLATILE, SUSPECT_STATE))
  }

  #unitsOf({ modules }: Page): Unit[] {
    const units: Unit[] = []
    for (const file of modules) units.push(...this.#site.loader.fetch(file).reach())
    return units
  }

  async #comesOutDifferently({ page, text }: Sample): Promise<boolean> {
    try {
      const again = await page.render(
        new Job({ page: { output: page.output, code: page.modules[0] } }),
      )
      return !Buffer.from(again.text).equals(Buffer.from(text))
    } catch {
      // The first run succeeded, so this too comes of what that left behind.
      return true
    }
  }

  async #report({ page, stateful }: Sample): Promise<void> {
    const site = this.#site
    const shared: Unit[] = []
    for (const unit of stateful) if (await site.once(StateLeaks).isShared(unit)) shared.push(unit)
    if (shared.length === 0) return

    for (const { inputs } of shared) inputs.addVolatile(CHANGING_STATE)
    this.#renderNextTime(page, SUSPECT_STATE)
    for (const other of site.catalog.outputs.values()) {
      if (!isPage(other) || this.#rendered.has(other)) continue
      if (!this.#unitsOf(other).some((unit) => shared.includes(unit))) continue
      this.#renderNextTime(other, CHANGING_STATE)
      this.hasSkippedPages = true
    }
    const names = shared.slice(0, 3).map(({ label }) => label)
    site.engine.warnings.push({
      severity: 'warning',
      file: page.modules[0],
      message:
        `${site.pathOf(page.output)} comes out differently when it is rendered again, so the pages ` +
        `that share its module state are rendered on every build. Look at ${names.join(', ')}.`,
      hint: HINT,
    })
  }

  /** `what` ends the sentence "It uses…". */
  #renderNextTime({ output }: Page, what: string): void {
    const pages = this.#site.namespace(PAGES)
    const record = pages.peek(output)
    if (!record) return
    const inputs = new Inputs()
    inputs.addVolatile(what)
    pages.set(output, { ...record }, inputs)
  }
}

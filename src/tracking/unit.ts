import { inputKey, Inputs } from '../engine/index.ts'

/** The kind of input that a page has only because a unit may hold what another page read. */
export const HELD = 'held'

/**
 * Which of a page's reads a unit may hold for the next page: none, those made in calls that went
 * through it, or all.
 */
export type ModuleState = 'none' | 'when called' | 'always'

/** Counts the changes to units, so that what is worked out from them can tell that it is old. */
let changes = 0

export function unitChanges(): number {
  return changes
}

/** Code that pages can share: one of the project's modules, or an npm package. */
export class Unit {
  /** Its own files, what it read as it loaded, and `held`. */
  readonly inputs = new Inputs()
  /** What pages have read that it may hold. */
  readonly held = new Inputs()
  #state: ModuleState
  #label: string
  #writesAnywhere = false
  readonly #uses = new Set<Unit>()
  #reach: { units: Set<Unit>; changes: number } | undefined
  #closure: Inputs | undefined

  /** `label` is what `--explain` calls it. */
  constructor(state: ModuleState, label: string) {
    this.#state = state
    this.#label = label
    if (state !== 'none') this.inputs.include(this.held)
  }

  get state(): ModuleState {
    return this.#state
  }

  get label(): string {
    return this.#label
  }

  /** Whether it may leave what it holds in the objects of any unit that a page uses with it. */
  get writesAnywhere(): boolean {
    return this.#writesAnywhere
  }

  /** `label` names the code that gives reason to think so. */
  mayHoldState(label: string, writesAnywhere = false): void {
    this.#state = 'always'
    this.#label = label
    this.#writesAnywhere ||= writesAnywhere
    this.inputs.include(this.held)
    changes++
  }

  /** Makes one page's input count for all the pages that use the unit. */
  hold(key: string, fingerprint: string): void {
    this.held.add(inputKey(HELD, this.#label, key), fingerprint)
  }

  use(other: Unit): void {
    if (other === this || this.#uses.has(other)) return
    this.#uses.add(other)
    changes++
  }

  /** Itself and all that it imports, at any depth. It grows with `import()`. */
  reach(): ReadonlySet<Unit> {
    if (this.#reach?.changes !== changes) {
      const units = new Set<Unit>([this])
      for (const unit of units) for (const used of unit.#uses) units.add(used)
      this.#reach = { units, changes }
    }
    return this.#reach.units
  }

  /** The inputs of all that it reaches, as they will be at the end of the build. */
  closure(): Inputs {
    if (!this.#closure) {
      const closure = (this.#closure = new Inputs())
      closure.defer(() => {
        // Nested, a layout's many imports are stored once and not for each page. Sets cannot nest in a cycle.
        const isInCycle = [...this.#uses].some((used) => used.reach().has(this))
        if (isInCycle) return this.reach().forEach(({ inputs }) => closure.include(inputs))
        closure.include(this.inputs)
        for (const used of this.#uses) closure.include(used.closure())
      })
    }
    return this.#closure
  }
}

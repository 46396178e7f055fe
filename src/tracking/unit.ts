// A unit is code that pages can share: one of the project's modules, or an npm package.
//
// Units form the graph of imports, and each has inputs that count for every page that reaches it.
// A unit with module state may also hold a value that one page read, and give it to the next page
// without a read. So such reads count for all of the unit's pages as well.
import { inputKey, Inputs } from '../engine/index.ts'

/** The kind of input that a page has only because a unit may hold what another page read. */
export const HELD = 'held'

/**
 * Which of a page's reads a unit may hold for the next page: none, those made in calls that went
 * through it, or all.
 */
export type ModuleState = 'none' | 'when called' | 'always'

let version = 0

/** Grows with each change to any unit's imports or state, to invalidate what is memoized on them. */
export function graphVersion(): number {
  return version
}

export class Unit {
  /** Its own files, what it read as it loaded, and `held`. */
  readonly inputs = new Inputs()
  /** What pages have read that it may hold. */
  readonly held = new Inputs()
  #state: ModuleState
  #label: string
  #writesAnywhere = false
  readonly #uses = new Set<Unit>()
  #reach: { units: Set<Unit>; version: number } | undefined
  #closure: Inputs | undefined

  constructor(state: ModuleState, label: string) {
    this.#state = state
    this.#label = label
    if (state !== 'none') this.inputs.include(this.held)
  }

  get state(): ModuleState {
    return this.#state
  }

  /** What `--explain` calls it. */
  get label(): string {
    return this.#label
  }

  /** Whether it may leave what it holds in the objects of any unit that a page uses with it. */
  get writesAnywhere(): boolean {
    return this.#writesAnywhere
  }

  /** From now on it holds all that its pages read. `label` names the code that is the reason. */
  mayHoldState(label: string, writesAnywhere = false): void {
    this.#state = 'always'
    this.#label = label
    this.#writesAnywhere ||= writesAnywhere
    this.inputs.include(this.held)
    version++
  }

  /** Makes one page's input count for all the pages that use the unit. */
  hold(key: string, fingerprint: string): void {
    this.held.add(inputKey(HELD, this.#label, key), fingerprint)
  }

  /** Adds an import to the graph. */
  use(other: Unit): void {
    if (other === this || this.#uses.has(other)) return
    this.#uses.add(other)
    version++
  }

  /** Itself and all that it imports, at any depth. It grows with `import()`. */
  reach(): ReadonlySet<Unit> {
    if (this.#reach?.version !== version) {
      const units = new Set<Unit>([this])
      for (const unit of units) for (const used of unit.#uses) units.add(used)
      this.#reach = { units, version }
    }
    return this.#reach.units
  }

  /** The inputs of all that it reaches, as they will be at the end of the build. */
  closure(): Inputs {
    if (!this.#closure) {
      const closure = new Inputs()
      closure.defer(() => this.#fill(closure))
      this.#closure = closure
    }
    return this.#closure
  }

  /**
   * One closure includes those of the imports, so that a layout's many imports are stored once and
   * not for each page. Sets of inputs cannot include each other, so in a cycle the closure is flat.
   */
  #fill(closure: Inputs): void {
    const isInCycle = [...this.#uses].some((used) => used.reach().has(this))
    if (isInCycle) {
      for (const { inputs } of this.reach()) closure.include(inputs)
    } else {
      closure.include(this.inputs)
      for (const used of this.#uses) closure.include(used.closure())
    }
  }
}

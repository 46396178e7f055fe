import { Inputs } from '../engine/inputs.ts'
import type { Keeping } from './compiled.ts'

/** Counts the links made between units, so that what is worked out from them can tell when it is out of date. */
let links = 0

/** Code that pages can share: one of the project's modules, or an npm package. */
export class Unit {
  /** Its own files, and whatever was read that it may have kept. */
  readonly inputs = new Inputs()
  keeping: Keeping
  readonly #uses = new Set<Unit>()
  #reach: { units: Set<Unit>; links: number } | undefined
  #closure: Inputs | undefined

  constructor(keeping: Keeping) {
    this.keeping = keeping
  }

  use(other: Unit): void {
    if (other === this || this.#uses.has(other)) return
    this.#uses.add(other)
    links++
  }

  /** Itself and all that it imports, at any depth. It grows with `import()`. */
  reach(): ReadonlySet<Unit> {
    if (this.#reach?.links !== links) {
      const units = new Set<Unit>([this])
      for (const unit of units) for (const used of unit.#uses) units.add(used)
      this.#reach = { units, links }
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

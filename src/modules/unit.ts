import { Inputs } from '../engine/inputs.ts'
import type { Keeping } from './compiled.ts'

/** Code that pages can share: one of the project's modules, or an npm package. */
export class Unit {
  /** Its own files, and whatever was read that it may have kept. */
  readonly inputs = new Inputs()
  readonly uses = new Set<Unit>()
  keeping: Keeping
  #closure: Inputs | undefined

  constructor(keeping: Keeping) {
    this.keeping = keeping
  }

  /** Itself and all that it imports, at any depth. */
  reach(): Set<Unit> {
    const found = new Set<Unit>([this])
    for (const unit of found) for (const used of unit.uses) found.add(used)
    return found
  }

  /** The inputs of all that it reaches, as they will be at the end of the build. */
  closure(): Inputs {
    if (!this.#closure) {
      const closure = (this.#closure = new Inputs())
      closure.defer(() => this.reach().forEach(({ inputs }) => closure.include(inputs)))
    }
    return this.#closure
  }
}

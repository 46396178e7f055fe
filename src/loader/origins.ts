// Remembers where each JSX element was written, for the messages about it.
//
// Every place in the code that makes an element has a number, and the element carries that number.
import type { ProblemDetails } from '../support/index.ts'
import type { Compiled, Position } from './compiler/compiled.ts'

const ORIGIN = Symbol('origin')

interface Marked {
  [ORIGIN]?: number
}

/** The part of a module that is needed here. */
interface Source {
  compiled: Compiled
  place(position: Position): ProblemDetails
}

type Factory = (tag: string, props: object, key?: unknown) => Marked

/** What compiled code calls in place of the JSX runtime. `at` indexes `Compiled.elements`. */
export type MakeElement = (
  at: number,
  factory: Factory,
  tag: string,
  props: object,
  key?: unknown,
) => Marked

/** It runs on across loaders, so that an element from one is never taken for another's. */
let nextNumber = 0

export class Origins {
  /** In order of `first`, which is the number of the module's first place. */
  readonly #modules: { first: number; module: Source }[] = []

  makerFor(module: Source): MakeElement {
    const first = nextNumber
    nextNumber += module.compiled.elements.length
    this.#modules.push({ first, module })
    return (at, factory, tag, props, key) => {
      const element = factory(tag, props, key)
      element[ORIGIN] = first + at
      return element
    }
  }

  /** Where the innermost of the elements was written, of those from this loader's modules. */
  placeOf(openElements: readonly Marked[]): ProblemDetails | undefined {
    for (const { [ORIGIN]: origin = -1 } of openElements.toReversed()) {
      const found = this.#modules.findLast(({ first }) => first <= origin)
      const position = found?.module.compiled.elements[origin - found.first]
      if (position) return found!.module.place(position)
    }
    return undefined
  }
}

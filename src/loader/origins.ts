// Where each element was written, for the messages about it. A number on the element is all that it costs.
import type { ProblemDetails } from '../support/index.ts'
import type { Module } from './module.ts'

const ORIGIN = Symbol('origin')

interface Marked {
  [ORIGIN]?: number
}

type Factory = (tag: string, props: object, key?: unknown) => Marked
/** What compiled code calls in place of the JSX runtime. `at` is an index into `Compiled.elements`. */
export type MakeElement = (
  at: number,
  factory: Factory,
  tag: string,
  props: object,
  key?: unknown,
) => Marked

/** Counts across loaders, so that an element from one is never taken for another's. */
let count = 0

export class Origins {
  readonly #modules: [first: number, module: Module][] = []

  makerFor(module: Module): MakeElement {
    const first = count
    count += module.compiled.elements.length
    this.#modules.push([first, module])
    return (at, factory, tag, props, key) => {
      const element = factory(tag, props, key)
      element[ORIGIN] = first + at
      return element
    }
  }

  /** The innermost of the elements that was written in one of the modules. */
  placeOf(openElements: readonly Marked[]): ProblemDetails | undefined {
    for (const { [ORIGIN]: origin = -1 } of openElements.toReversed()) {
      const [first = 0, module] = this.#modules.findLast(([start]) => start <= origin) ?? []
      const position = module?.compiled.elements[origin - first]
      if (position) return module!.place(position)
    }
    return undefined
  }
}

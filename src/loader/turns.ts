// Gives pages their turns to run, so that the order in which they touch module state is fixed.
//
// It is a readers-writer lock that serves in order of arrival. A page takes its place in the line
// before anything about it can wait for I/O, and says later whether it has to run alone.
import type { MaybePromise } from '../support/index.ts'

export interface Turn {
  /** Waits for the earlier turns: for all of them if it runs alone, else for those that may. */
  begin(isAlone: boolean): MaybePromise<void>
}

interface Place {
  /** Unset until the turn begins. */
  isAlone?: boolean
  wake?(): void
}

export class Turns {
  /** The turns that have not ended, in order. */
  readonly #line = new Set<Place>()

  /** Runs `work` at once, with a turn that it may begin. The turn ends when the work does. */
  take<T>(work: (turn: Turn) => MaybePromise<T>): MaybePromise<T> {
    const place: Place = {}
    const end = (): void => {
      if (this.#line.delete(place)) this.#advance()
    }
    let result: MaybePromise<T> | undefined
    try {
      result = work({ begin: (isAlone) => this.#begin(place, isAlone) })
      if (!(result instanceof Promise)) return result
      // Nothing could arrive before this point, so work that ends at once never stands in line.
      this.#line.add(place)
      return result.finally(end)
    } finally {
      if (!(result instanceof Promise)) end()
    }
  }

  #begin(place: Place, isAlone: boolean): MaybePromise<void> {
    this.#line.add(place)
    let mayRun = false
    place.isAlone = isAlone
    place.wake = () => (mayRun = true)
    this.#advance()
    return mayRun ? undefined : new Promise((resolve) => (place.wake = resolve))
  }

  /** Wakes the first in line, and if that one runs beside others, all such turns behind it. */
  #advance(): void {
    let isFirst = true
    for (const place of this.#line) {
      if (place.isAlone === undefined || (place.isAlone && !isFirst)) return
      place.wake?.()
      place.wake = undefined
      if (place.isAlone) return
      isFirst = false
    }
  }
}

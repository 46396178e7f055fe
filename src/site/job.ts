// One run of code for the site, such as the rendering of a page or a call of a plug-in's hook.
import { Inputs } from '../engine/index.ts'
import type { Turn } from '../loader/index.ts'
import type { MaybePromise, Problem } from '../support/index.ts'
import type { RecordedTask } from '../tracking/index.ts'

interface JobOptions {
  inputs?: Inputs
  /** Its place in the order in which the project's code runs. Unset for part of another job. */
  turn?: Turn
  /** The page that it renders, and the module to blame if it fails in the background. */
  page?: { output: string; code?: string }
  /** It runs while the site's pages are still unknown, so it cannot ask about the site. */
  isBeforeRouting?: boolean
}

/** Collects what the run reads and what it warns of. Both are cached with its result. */
export class Job implements RecordedTask {
  readonly inputs: Inputs
  readonly warnings: Problem[] = []
  readonly page: JobOptions['page']
  readonly isBeforeRouting: boolean
  #turn: Turn | undefined

  constructor({ inputs = new Inputs(), turn, page, isBeforeRouting = false }: JobOptions = {}) {
    this.inputs = inputs
    this.page = page
    this.isBeforeRouting = isBeforeRouting
    this.#turn = turn
  }

  /** Waits until the project's code may run. Only the first call waits. */
  awaitTurn(isAlone: boolean): MaybePromise<void> {
    const turn = this.#turn
    this.#turn = undefined
    return turn?.begin(isAlone)
  }
}

import type { Engine } from '../engine/engine.ts'
import { foldersAbove } from '../engine/paths.ts'
import { liesIn, type Neighbour } from '../engine/rulebook.ts'
import { OutputList } from './output-list.ts'

/** Which files of the out folder are the site's. A rule whose folder holds one must neither store it nor clear it away. */
export class SharedOut implements Neighbour {
  readonly #engine: Engine
  readonly #out: string
  #list: OutputList | undefined
  /** What this build has set out to write, and has finished writing. */
  readonly #batches: { outputs: string[]; isWritten: boolean }[] = []
  /** The site's current files that a rule has since changed in place. They are part of its result. */
  readonly #reworked = new Set<string>()
  #folders: Set<string> | undefined

  constructor(engine: Engine, out: string) {
    this.#engine = engine
    this.#out = out
  }

  get list(): OutputList {
    return (this.#list ??= new OutputList(this.#engine, this.#out))
  }

  /** Reads the list again, as a rule may have deleted the folder. */
  reopen(): OutputList {
    this.#list = undefined
    return this.list
  }

  /** Puts files on the list, before they are written. Call the result when they have been. */
  own(outputs: string[]): () => void {
    const batch = { outputs, isWritten: false }
    this.#batches.push(batch)
    this.#folders = undefined
    this.list.own(outputs)
    return () => (batch.isWritten = true)
  }

  makes(path: string): boolean {
    return (
      liesIn(path, this.#out) && this.list.has(this.#outputOf(path)) && !this.#reworked.has(path)
    )
  }

  fills(folder: string): boolean {
    return (
      liesIn(folder, this.#out) &&
      (this.#folders ??= foldersAbove(this.list)).has(this.#outputOf(folder))
    )
  }

  watch(paths: string[]): (() => void) | undefined {
    const tops = paths.filter((path) => this.fills(path))
    if (tops.length === 0) return undefined
    const stampOf = (output: string): number | undefined =>
      this.#engine.cache.files.stat(`${this.#out}/${output}`)?.ctimeMs
    const inside = [...this.list].filter((output) =>
      tops.some((top) => liesIn(output, this.#outputOf(top))),
    )
    const before = inside.map(stampOf)
    const written = new Set(
      this.#batches.flatMap(({ outputs, isWritten }) => (isWritten ? outputs : [])),
    )
    return () => {
      const changed = inside.filter(
        (output, at) => ![before[at], undefined].includes(stampOf(output)),
      )
      for (const output of changed)
        if (written.has(output)) this.#reworked.add(`${this.#out}/${output}`)
      const current = new Set(this.#batches.flatMap(({ outputs }) => outputs))
      this.list.disown(changed.filter((output) => !current.has(output)))
      this.#folders = undefined
    }
  }

  #outputOf(path: string): string {
    return path.slice(this.#out.length + 1)
  }
}

// Finds where in the project's sources an error, an element or a call is.
import type { MarkupError } from '../markup/index.ts'
import { framesOf, projectPath, type Frame, type ProblemDetails } from '../support/index.ts'
import type { Module } from './module.ts'
import { Origins } from './origins.ts'

export class Places {
  readonly origins = new Origins()
  readonly #root: string
  readonly #own: ReadonlyMap<string, Module>
  readonly #moduleOf: (file: string) => Module | undefined

  /** `own` has one loader's modules. `moduleOf` also finds the build script's, which those call. */
  constructor(
    root: string,
    own: ReadonlyMap<string, Module>,
    moduleOf: (file: string) => Module | undefined,
  ) {
    this.#root = root
    this.#own = own
    this.#moduleOf = moduleOf
  }

  /**
   * At the element that the error is about, or else at the innermost frame of the project. If the
   * result has a message, it replaces the error's.
   */
  ofError(error: unknown): (ProblemDetails & { message?: string }) | undefined {
    if (!(error instanceof Error)) return undefined
    const { openElements = [] } = error as Partial<MarkupError>
    const place = this.origins.placeOf(openElements) ?? this.ofFrames(framesOf(error.stack))
    const module = place?.file === undefined ? undefined : this.#own.get(place.file)
    return module?.compiled ? { ...place, ...module.reword(error) } : place
  }

  /** The source position of the innermost frame that is in one of the project's modules. */
  ofFrames(frames: Frame[]): ProblemDetails | undefined {
    for (const { path, line, column } of frames) {
      const module = this.#moduleOf(projectPath(this.#root, path))
      if (!module) continue
      const isRewritten = module.compiled && !module.compiled.isCommonJs
      return isRewritten ? module.place([line, column - 1]) : { file: module.file, line, column }
    }
    return undefined
  }
}

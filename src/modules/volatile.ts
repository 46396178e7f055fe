// Keeps a page out of the cache when it uses something that differs from run to run, and says why.
import { join, sep } from 'node:path'
import { VOLATILE } from '../engine/inputs.ts'
import { projectPath, withSlashes } from '../engine/paths.ts'
import type { Problem } from '../engine/problem.ts'
import type { Loader } from './loader.ts'
import { currentReading, untracked, type Reading } from './recorder.ts'
import { currentFrames, type Frame } from './stack.ts'

/** The volatile values that one loader's code has used. */
export class VolatileUses {
  readonly #loader: Loader
  readonly #noted = new WeakMap<Reading, Set<string>>()
  /** One for each place. */
  readonly #warnings = new Map<string, Problem>()

  constructor(loader: Loader) {
    this.#loader = loader
  }

  warnings(): Problem[] {
    return [...this.#warnings.values()]
  }

  note(reading: Reading, what: string, hint: string): void {
    const noted = this.#noted.get(reading) ?? new Set()
    if (!noted.has(what) && isOurOwnUse()) return
    reading.noteFrequent(`${VOLATILE}:${what}`, 'used')
    if (noted.has(what)) return
    this.#noted.set(reading, noted.add(what))
    const frames = currentFrames()
    untracked(() => this.#report(what, hint, frames))
  }

  noteDevice(reading: Reading, name: string): void {
    const hint = 'Have a rule in make.ts copy what it needs into a file.'
    this.note(reading, `the device or pipe ${name}`, hint)
  }

  #report(what: string, hint: string, frames: Frame[]): void {
    const foreign = frames.find(({ path }) => !path.startsWith(__dirname + sep))
    const inPackage = foreign && {
      file: projectPath(this.#loader.files.root, foreign.path),
      line: foreign.line,
    }
    const place = this.#loader.placeOf(frames) ?? inPackage
    const name =
      foreign && /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(withSlashes(foreign.path))?.[1]
    const message = `This uses ${what}${name ? ` in the package ${name}` : ''}, so the pages that depend on it are rendered on every build.`
    // fetch() looks at the clock too, which is no news.
    const key = `${place?.file}:${place?.line}`
    if (!this.#warnings.has(key))
      this.#warnings.set(key, { severity: 'warning', message, hint, ...place })
  }
}

/** The libraries that we bundle may look at the clock while they work for a page. */
function isOurOwnUse(): boolean {
  const caller = currentFrames().find(({ path }) => path !== __filename)
  return caller?.path.startsWith(join(__dirname, 'vendor')) ?? false
}

export function noteVolatile(what: string, hint: string): void {
  const reading = currentReading()
  reading?.loader.volatile.note(reading, what, hint)
}

// Knows which page or module is running, and adds what it reads to the inputs of all who could come to use that.
import { AsyncLocalStorage } from 'node:async_hooks'
import { join, sep } from 'node:path'
import { VOLATILE, type Inputs } from '../engine/inputs.ts'
import { projectPath } from '../engine/paths.ts'
import type { Loader } from './loader.ts'
import { currentFrames, type Frame } from './stack.ts'
import type { Unit } from './unit.ts'

/** After this many looks at the stack in one reading, every unit that could be on it is taken to be. */
const MAX_LOOKS = 200

const storage = new AsyncLocalStorage<Reading | undefined>()

/** One page's rendering, or one module's evaluation. */
export class Reading {
  readonly loader: Loader
  readonly inputs: Inputs
  /** The unit that is being evaluated, if this is not a page. */
  readonly unit: Unit | undefined
  /** All the code that it can run. */
  reach: ReadonlySet<Unit>
  /** The inline scripts that have been checked, and the kinds of volatile value that have been noted. */
  seen: Set<string> | undefined
  #looks = 0

  constructor(loader: Loader, inputs: Inputs, reach: ReadonlySet<Unit>, unit?: Unit) {
    this.loader = loader
    this.inputs = inputs
    this.reach = reach
    this.unit = unit
  }

  run<T>(work: () => T): T {
    return storage.run(this, work)
  }

  get hasStoppedLooking(): boolean {
    return this.#looks > MAX_LOOKS
  }

  /** The units that could keep a value that is read now. */
  keepers(frames?: Frame[]): Unit[] {
    if (frames) this.#looks++
    const keepers: Unit[] = []
    let onStack: Set<Unit | undefined> | undefined
    for (const unit of this.reach) {
      if (unit.keeping === 'never') continue
      if (unit.keeping === 'when on the stack' && !this.hasStoppedLooking) {
        if (!onStack && !frames) this.#looks++
        onStack ??= new Set((frames ?? currentFrames()).map(({ path }) => this.loader.unitAt(path)))
        if (!onStack.has(unit) && !this.hasStoppedLooking) continue
      }
      keepers.push(unit)
    }
    return keepers
  }

  note(key: string, fingerprint?: string, keepers = this.keepers()): void {
    const value = fingerprint ?? (untracked(() => this.loader.probes.read(key)) as string)
    this.inputs.add(key, value)
    for (const { inputs } of keepers) inputs.add(key, value)
  }
}

export function currentReading(): Reading | undefined {
  return storage.getStore()
}

/** Runs our own code, whose reads are not the page's. */
export function untracked<T>(work: () => T): T {
  return storage.getStore() ? storage.run(undefined, work) : work()
}

/** `kind` is a probe's. Our own files are covered by our version. */
export function notePath(kind: string, path: string): void {
  const reading = currentReading()
  if (!reading || path.startsWith(__dirname + sep)) return
  const { files } = reading.loader
  const name = projectPath(files.root, path)
  reading.note(`${kind}:${name}`)
  if (kind === 'file' && untracked(() => reading.loader.probes.read(`file:${name}`)) === 'special') {
    noteVolatile(`the device or pipe ${name}`, 'Have a rule in make.ts copy what it needs into a file.')
  }
}

export function noteFilesRead(paths: string[]): void {
  for (const path of paths) notePath('file', path)
}

/** Notes something that differs from run to run, and says once where. */
export function noteVolatile(what: string, hint: string): void {
  const reading = currentReading()
  if (!reading || (reading.hasStoppedLooking && reading.seen?.has(what))) return
  const frames = currentFrames()
  const caller = frames.find(({ path }) => path !== __filename)
  if (caller?.path.startsWith(join(__dirname, 'vendor'))) return
  reading.note(`${VOLATILE}:${what}`, 'used', reading.keepers(frames))
  if (reading.seen?.has(what)) return
  ;(reading.seen ??= new Set()).add(what)
  untracked(() => reading.loader.reportVolatile(what, hint, frames))
}

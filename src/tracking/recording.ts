// Knows which page or module is running, and adds what it reads to the inputs of all who could come to use that.
import { AsyncLocalStorage } from 'node:async_hooks'
import { sep } from 'node:path'
import type { Inputs } from '../engine/index.ts'
import type { Loader } from '../loader/index.ts'
import { projectPath } from '../support/index.ts'
import { callers, followCallers } from './async-stack.ts'
import { Package } from './package.ts'
import { unitChanges, type Unit } from './unit.ts'
import type { VolatileKind } from './volatile-kinds.ts'

/** After this many looks at the stack in one recording, every unit that could be on it is taken to be. */
const MAX_LOOKS = 2000
/** A use of the clock, or the like, counts as this many: a loop may have millions. */
const VOLATILE_LOOKS = 20

/** The same as MAX_LOOKS, for all the reads of entries' fields in one build. */
const MAX_FIELD_LOOKS = 50_000

const storage = new AsyncLocalStorage<Recording | undefined>()

/** What the reads are recorded for: a page's render job, or a unit that is being evaluated. */
export interface RecordedTask {
  readonly inputs: Inputs
}

/** One page's rendering, or one module's evaluation. */
export class Recording {
  readonly loader: Loader
  readonly task: RecordedTask
  readonly inputs: Inputs
  /** The inline scripts that have been checked. */
  seen: Set<string> | undefined
  /** The code that it started in, then what it loaded with `import()`. */
  readonly #roots: Unit[]
  /** The units that it reaches and that may hold module state, as of a count of changes. */
  #stateful: { units: Unit[]; changes: number } | undefined
  #mayLook = false
  #looks = 0

  /** It is the unit's evaluation if `inputs` are the unit's own. */
  constructor(loader: Loader, task: RecordedTask, unit: Unit) {
    this.loader = loader
    this.task = task
    this.inputs = task.inputs
    this.#roots = [unit]
    this.#prepareFor(unit)
  }

  /** All the code that it can run. */
  get reach(): ReadonlySet<Unit> {
    const roots = this.#roots
    return roots.length === 1
      ? roots[0]!.reach()
      : new Set(roots.flatMap((root) => [...root.reach()]))
  }

  get hasStoppedLooking(): boolean {
    return this.#looks > MAX_LOOKS
  }

  run<T>(work: () => T): T {
    return storage.run(this, work)
  }

  /** Takes in code that was loaded on the way. */
  use(unit: Unit, holders: Unit[]): void {
    const [first] = this.#roots as [Unit]
    const isHeldAnywhere = holders.some(({ writesAnywhere }) => writesAnywhere)
    for (const holder of isHeldAnywhere ? this.reach : holders) holder.use(unit)
    if (this.inputs === first.inputs) first.use(unit)
    else this.inputs.include(unit.closure())
    if (!this.#roots.includes(unit)) this.#roots.push(unit)
    this.#stateful = undefined
    this.#prepareFor(unit)
  }

  /** The units that could hold a value that is read now. */
  holders(): Unit[] {
    let isCaller: ((unit: Unit) => boolean) | undefined
    return this.#statefulUnits().filter(
      (unit) => unit.state === 'always' || (isCaller ??= this.#look())(unit),
    )
  }

  /**
   * `holders`, less those in `known`, for the read of an entry's field. There can be millions, so
   * the stack is looked at only for a package that could be on it.
   */
  newHoldersOfField(known: ReadonlySet<Unit>): Unit[] {
    const units = this.#statefulUnits()
    if (units.length === known.size) return []
    let isCaller: ((unit: Unit) => boolean) | undefined
    return units.filter((unit) => {
      if (known.has(unit)) return false
      if (unit.state === 'always') return true
      if (!(unit as Package).mayCallBack) return false
      isCaller ??= this.#callers(++this.loader.fieldLooks <= MAX_FIELD_LOOKS)
      return isCaller(unit)
    })
  }

  note(key: string, fingerprint?: string, holders = this.holders()): void {
    const value =
      fingerprint ?? (untracked(() => this.loader.inputKinds.fingerprint(key)) as string)
    this.inputs.add(key, value)
    for (const holder of holders) {
      // Globals looks among make.ts's inputs for volatile ones, so these keep their own keys.
      if (this.loader.isForScript) holder.inputs.add(key, value)
      else holder.hold(key, value)
    }
  }

  /** `note`, for what a loop may use millions of times, such as the clock. */
  noteFrequent(key: string, fingerprint: string): void {
    if (this.#mayLook) this.#looks += VOLATILE_LOOKS
    this.note(key, fingerprint)
  }

  #statefulUnits(): Unit[] {
    if (this.#stateful?.changes !== unitChanges()) {
      const { reach } = this
      const units = [...reach].filter(({ state }) => state !== 'none')
      for (const { held, writesAnywhere } of units)
        if (writesAnywhere) for (const { inputs } of reach) inputs.include(held)
      this.#stateful = { units, changes: unitChanges() }
    }
    return this.#stateful.units
  }

  #look(): (unit: Unit) => boolean {
    this.#looks++
    return this.#callers(true)
  }

  /** Tells which units led to the present call. Without a look, it takes them all to have. */
  #callers(mayLook: boolean): (unit: Unit) => boolean {
    const paths = mayLook && this.#mayLook && !this.hasStoppedLooking ? callers() : undefined
    if (!paths) return () => true
    const units = new Set(Array.from(paths, (path) => this.loader.unitAt(path)))
    return (unit) => units.has(unit)
  }

  #prepareFor(root: Unit): void {
    // All of make.ts counts for all of its rules, whoever holds what.
    if (this.#mayLook || this.loader.isForScript) return
    for (const { state } of root.reach()) this.#mayLook ||= state === 'when called'
    if (this.#mayLook) followCallers(Recording.#wantsCaller)
  }

  static #wantsCaller(this: void): boolean {
    const recording = storage.getStore()
    return recording !== undefined && recording.#mayLook && ++recording.#looks <= MAX_LOOKS
  }
}

export function currentRecording(): Recording | undefined {
  return storage.getStore()
}

/** Runs our own code, whose reads are not the page's. */
export function untracked<T>(work: () => T): T {
  return storage.getStore() ? storage.run(undefined, work) : work()
}

/** `kind` is a probe's. Our own files are covered by our version. */
export function notePath(kind: string, path: string): void {
  const recording = currentRecording()
  if (!recording || path.startsWith(__dirname + sep)) return
  const { files } = recording.loader
  const name = projectPath(files.root, path)
  const content = kind === 'file' ? untracked(() => contentNow(recording.loader, name)) : undefined
  recording.note(`${kind}:${name}`, content)
  if (content === 'special') recording.loader.volatile.noteDevice(recording, name)
}

/** The page is about to get the bytes that are there now, which need not be those that the build saw earlier. */
function contentNow({ files }: Loader, name: string): string | undefined {
  try {
    return files.load(name).content
  } catch {
    return undefined
  }
}

export function noteFilesRead(paths: string[]): void {
  for (const path of paths) notePath('file', path)
}

export function noteVolatile(kind: VolatileKind, addOn?: string): void {
  const recording = currentRecording()
  recording?.loader.volatile.note(recording, kind, addOn)
}

/** The package whose own loading a recording records, if it records that. */
export function loadingPackage(recording: Recording): Package | undefined {
  const [first] = recording.reach
  return first instanceof Package && first.inputs === recording.inputs && first.folder
    ? first
    : undefined
}

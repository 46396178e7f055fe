// The ambient context of a project's code: which page, rule or module is running.
//
// A recording adds each read to its task's inputs. It also adds the read to its holders: the units
// whose module state may give the value to another page. A package is a holder only if it led to
// the read, which takes a look at the stack. Looks are slow, so they have a budget, and past that
// every package that the task imports counts as a holder.
import { AsyncLocalStorage } from 'node:async_hooks'
import { inputKey, SPECIAL, type Files, type InputKinds, type Inputs } from '../engine/index.ts'
import { projectPath } from '../support/index.ts'
import { asyncCallingFiles, followAsyncCalls } from './async-stack.ts'
import { isOurFile } from './call-stack.ts'
import type { Globals } from './globals.ts'
import { Package } from './package.ts'
import { graphVersion, type Unit } from './unit.ts'
import { outside, type VolatileKind } from './volatile-kinds.ts'

const MAX_STACK_LOOKS = 2000
/** A use of the clock, or the like, costs this many looks, since a loop may have millions. */
const VOLATILE_COST = 20

const storage = new AsyncLocalStorage<Recording | undefined>()

/** A limit on how often something slow is done. */
export class Budget {
  #left: number

  constructor(size: number) {
    this.#left = size
  }

  /** Returns whether the budget covered it. */
  spend(amount = 1): boolean {
    this.#left -= amount
    return !this.isOverdrawn
  }

  get isOverdrawn(): boolean {
    return this.#left < 0
  }
}

/** What the reads are recorded for: a page's render job, a rule's run, or a unit that is loading. */
export interface RecordedTask {
  readonly inputs: Inputs
}

/** One call of `require()`. */
export interface RequireCall {
  /** The absolute path of the file that makes the call. */
  from: string
  specifier: string
  /** Lets Node go on, and returns the exports. */
  proceed(): unknown
}

/** What tracking needs from the loader whose code is running. */
export interface RecordedLoader {
  readonly files: Files
  readonly inputKinds: InputKinds
  readonly globals: Globals
  /** It loads make.ts, and not pages. */
  readonly isForScript: boolean
  /** Whatever the functions that we export to this code need to find, such as the site. */
  readonly host: unknown
  /** For the looks at the stack that reads of entries' fields take, in the whole build. */
  readonly fieldLooks: Budget
  readonly volatile: {
    /** `addOn` is the file of the native code that is being called, which no stack shows. */
    note(recording: Recording, kind: VolatileKind, addOn?: string): void
    /** False once the recording has used this kind so often that who uses it no longer matters. */
    isTracing(recording: Recording, kind: VolatileKind): boolean
  }
  /** The module or package that an absolute path belongs to. */
  unitAt(path: string): Unit | undefined
  /** Makes the call, and adds what it loads to the inputs. */
  require(recording: Recording, call: RequireCall): unknown
}

export class Recording {
  readonly loader: RecordedLoader
  readonly task: RecordedTask
  readonly inputs: Inputs
  /** The inline scripts that have been checked. */
  seen: Set<string> | undefined
  /** The unit whose top level it runs, or the unit of a rule. Unset for a page. */
  readonly loading: Unit | undefined
  /** The code that it started in, then what it loaded with `import()`. */
  readonly #roots: Unit[]
  /** Memoizes `#statefulUnits`. */
  #stateful: { units: Unit[]; version: number } | undefined
  /** Set once it reaches a package, since only packages are looked for on the stack. */
  #stackLooks: Budget | undefined

  /** `root` is the code that the task starts in. To record a unit's loading, it is the task too. */
  constructor(loader: RecordedLoader, task: RecordedTask, root: Unit) {
    this.loader = loader
    this.task = task
    this.inputs = task.inputs
    this.loading = task.inputs === root.inputs ? root : undefined
    this.#roots = [root]
    this.#prepareToLook(root)
  }

  /** All the code that it can run. */
  get reach(): ReadonlySet<Unit> {
    const roots = this.#roots
    if (roots.length === 1) return roots[0]!.reach()
    return new Set(roots.flatMap((root) => [...root.reach()]))
  }

  /** Whether its looks at the stack are used up. */
  get hasStoppedLooking(): boolean {
    return this.#stackLooks?.isOverdrawn ?? true
  }

  /** Whether its code has nowhere to leave a value for another page. */
  get sharesNothing(): boolean {
    return this.loading === undefined && this.#statefulUnits().length === 0
  }

  /** Runs `work` with this as the current recording, also after an `await`. */
  run<T>(work: () => T): T {
    return storage.run(this, work)
  }

  /** Takes in a unit that `import()` loaded. `holders` may give its exports to another page. */
  use(unit: Unit, holders: Unit[]): void {
    const isHeldAnywhere = holders.some(({ writesAnywhere }) => writesAnywhere)
    for (const holder of isHeldAnywhere ? this.reach : holders) holder.use(unit)
    if (this.loading) this.loading.use(unit)
    else this.inputs.include(unit.closure())
    if (!this.#roots.includes(unit)) this.#roots.push(unit)
    this.#stateful = undefined
    this.#prepareToLook(unit)
  }

  /** The units that could hold a value that is read now. */
  holders(): Unit[] {
    let isCaller: ((unit: Unit) => boolean) | undefined
    return this.#statefulUnits().filter((unit) => {
      if (unit.state === 'always') return true
      isCaller ??= this.#callerTest(this.#stackLooks?.spend() ?? false)
      return isCaller(unit)
    })
  }

  /**
   * `holders`, less those in `known`, for the read of an entry's field. There can be millions of
   * those, so the stack is looked at only for a package that could be on it.
   */
  newHoldersOfField(known: ReadonlySet<Unit>): Unit[] {
    const units = this.#statefulUnits()
    if (units.length === known.size) return []
    let isCaller: ((unit: Unit) => boolean) | undefined
    return units.filter((unit) => {
      if (known.has(unit)) return false
      if (unit.state === 'always') return true
      if (!(unit as Package).mayCallBack) return false
      isCaller ??= this.#callerTest(this.loader.fieldLooks.spend() && !this.hasStoppedLooking)
      return isCaller(unit)
    })
  }

  /** Adds an input. With no fingerprint, it takes the present one. */
  note(key: string, fingerprint?: string, holders = this.holders()): void {
    const value =
      fingerprint ?? (untracked(() => this.loader.inputKinds.fingerprint(key)) as string)
    this.inputs.add(key, value)
    for (const holder of holders) {
      // Globals looks among the inputs of make.ts for volatile ones, so these keep their own keys.
      if (this.loader.isForScript) holder.inputs.add(key, value)
      else holder.hold(key, value)
    }
  }

  /** `note`, for what a loop may use millions of times, such as the clock. */
  noteFrequent(key: string, fingerprint: string): void {
    this.#stackLooks?.spend(VOLATILE_COST)
    this.note(key, fingerprint)
  }

  /** The units that it reaches and that may hold module state. */
  #statefulUnits(): Unit[] {
    if (this.#stateful?.version !== graphVersion()) {
      const { reach } = this
      const units = [...reach].filter(({ state }) => state !== 'none')
      for (const { held, writesAnywhere } of units) {
        if (writesAnywhere) for (const { inputs } of reach) inputs.include(held)
      }
      this.#stateful = { units, version: graphVersion() }
    }
    return this.#stateful.units
  }

  /** Tells which units led to the present call. If it may not look, it says that all did. */
  #callerTest(mayLook: boolean): (unit: Unit) => boolean {
    const paths = mayLook ? asyncCallingFiles() : undefined
    if (!paths) return () => true
    const callers = new Set(Array.from(paths, (path) => this.loader.unitAt(path)))
    return (unit) => callers.has(unit)
  }

  #prepareToLook(root: Unit): void {
    // All that make.ts reads counts for all of its rules, whichever unit holds it.
    if (this.#stackLooks || this.loader.isForScript) return
    for (const { state } of root.reach()) {
      if (state !== 'when called') continue
      this.#stackLooks = new Budget(MAX_STACK_LOOKS)
      return followAsyncCalls(Recording.#spendLook)
    }
  }

  static #spendLook(this: void): boolean {
    const recording = storage.getStore()
    return recording !== undefined && (recording.#stackLooks?.spend() ?? false)
  }
}

export function currentRecording(): Recording | undefined {
  return storage.getStore()
}

/** The npm package whose loading a recording records, if that is what it records. */
export function loadingPackage({ loading }: Recording): Package | undefined {
  return loading instanceof Package && loading.folder ? loading : undefined
}

/** Runs our own code, whose reads are not the page's. */
export function untracked<T>(work: () => T): T {
  return storage.getStore() ? storage.run(undefined, work) : work()
}

/** Adds an input about an absolute path to the current recording, if there is one. */
export function notePath(kind: string, path: string, detail?: string): void {
  const recording = currentRecording()
  // Our version, which is an input of everything, stands for our own files.
  if (!recording || isOurFile(path)) return
  const { files } = recording.loader
  const name = projectPath(files.root, path)
  const content = kind === 'file' ? untracked(() => contentNow(files, name)) : undefined
  recording.note(inputKey(kind, name, detail), content)
  if (content === SPECIAL) noteVolatile(outside(`the device or pipe ${name}`))
}

/** The page gets the bytes that are there now, which need not be those that the build saw earlier. */
function contentNow(files: Files, name: string): string | undefined {
  try {
    return files.load(name).content
  } catch {
    return undefined
  }
}

/** For files that were read out of sight of our patches, as esbuild reads them. */
export function noteFilesRead(paths: string[]): void {
  for (const path of paths) notePath('file', path)
}

/** Keeps the running page out of the cache, unless `site.pure` vouches for the caller. */
export function noteVolatile(kind: VolatileKind, addOn?: string): void {
  const recording = currentRecording()
  recording?.loader.volatile.note(recording, kind, addOn)
}

import type { OriginalMapping, TraceMap } from '@jridgewell/trace-mapping'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { types } from 'node:util'
import { runInThisContext } from 'node:vm'
import { UserError, type Problem, type ProblemDetails } from '../support/index.ts'
import { Package, Unit } from '../tracking/index.ts'
import { IMPORTS, type Compiled, type Position } from './compiler/compiled.ts'
import type { ModuleNamespace } from './library.ts'
import type { MakeElement } from './origins.ts'
import { callBehind, messageAsWritten } from './source-text.ts'

/** What an import leads to: another of the project's modules, or something that gives its exports when asked. */
type Dependency = Module | (() => ModuleNamespace | Promise<ModuleNamespace>)

/** What one import statement brings to the module that has it. */
export interface Link {
  dependency: Dependency
  units: Unit[]
}

export interface Surroundings {
  /** Absolute. */
  path: string
  isMain: boolean
  element: MakeElement
  import(specifier: string): Promise<ModuleNamespace>
  resolve(specifier: string): string
}

/** One of the project's files, compiled. */
export class Module extends Unit {
  /** Relative to the project. */
  readonly file: string
  readonly exports: ModuleNamespace = Object.create(null, {
    [Symbol.toStringTag]: { value: 'Module' },
  }) as ModuleNamespace
  compiled!: Compiled
  /** Where its imports are looked for: beside the real file, if it is a link. */
  folder!: string
  /** One for each of `compiled.imports`. */
  links: Link[] = []
  /** Resolves when the three above are set. */
  fetched!: Promise<void>
  /** The modules that run before it: its imports, less any that are waiting for it in a cycle. */
  after: Set<Module> | undefined
  /** Modules that it reaches and that run after it, since they import it. */
  cycleHeads = new Set<Module>()
  evaluated: Promise<void> | undefined
  /** All that it imports has been fetched, and its module state is known. */
  isLinked = false
  isReady = false
  readonly #imports: (ModuleNamespace | undefined)[] = []
  /** The imports as they are, where the code is given watched ones. */
  readonly #namespaces: ModuleNamespace[] = []
  #steps: Generator | AsyncGenerator | undefined
  /** Until this settles, a second step would run in the context of the first, and its reads would count for nobody. */
  instantiated: unknown
  #map: TraceMap | undefined

  constructor(file: string) {
    super('none', file)
    this.file = file
  }

  /** Defines the exports, so that a module in a cycle with this one can already call its functions. */
  instantiate({ path, isMain, element, import: importModule, resolve }: Surroundings): void {
    this.links.forEach(({ dependency }, at) => {
      if (dependency instanceof Module) this.#imports[at] = dependency.exports
    })
    const meta = {
      url: pathToFileURL(path).href,
      filename: path,
      dirname: dirname(path),
      main: isMain,
      resolve,
    }
    const define = (getters: Record<string, () => unknown>): void => {
      for (const name of Object.keys(getters).sort()) this.#define(name, getters[name]!)
    }
    const start = runInThisContext(this.compiled.code, { filename: path, lineOffset: -1 }) as (
      ...args: unknown[]
    ) => Generator | AsyncGenerator
    this.#steps = start(this.#imports, { meta, define, element, import: importModule })
    this.instantiated = this.#steps.next()
  }

  /** Takes the exports of one import, once that has run. */
  connect(at: number, namespace: ModuleNamespace): void {
    const {
      specifier,
      names,
      reexportsAll,
      isUsedAsValue,
      isReexported,
      at: position,
    } = this.compiled.imports[at]!
    const { dependency, units } = this.links[at]!
    const [unit] = units
    const isOnlyCalled = unit instanceof Package && !isUsedAsValue && !isReexported
    this.#imports[at] = isOnlyCalled && !unit.mayCallBack ? unit.watchCalls(namespace) : namespace
    this.#namespaces[at] = namespace
    if (reexportsAll) {
      for (const name of Object.keys(namespace)) {
        if (name !== 'default' && !(name in this.exports)) this.#define(name, () => namespace[name])
      }
    }
    const missing = names.find((name) => !(name in namespace))
    if (missing === undefined || (dependency instanceof Module && !dependency.isReady)) return
    const what = missing === 'default' ? 'no default export' : `no export named "${missing}"`
    throw new UserError(`"${specifier}" has ${what}.`, this.place(position))
  }

  /** Gives a promise if the module awaits. */
  run(): unknown {
    return this.#steps!.next()
  }

  /** Where a position in the compiled code is in the source. */
  place(position: Position): ProblemDetails {
    const found = this.#original(position)
    return found
      ? { file: this.file, line: found.line, column: found.column + 1 }
      : { file: this.file }
  }

  /** The file and line of a position in the code as it was before it was rewritten. */
  sourcePlace(position: Position): { file: string; line?: number } {
    return { file: this.file, line: this.#original(position, [])?.line }
  }

  /** The same, as text. */
  lineAt(position: Position): string {
    const { file, line } = this.sourcePlace(position)
    return line === undefined ? file : `${file}:${line}`
  }

  /** What has to change in the report of an error that this module threw, for it to speak of the source. */
  reword({ name, message }: Error): Partial<Pick<Problem, 'message' | 'hint'>> {
    const { code, imports } = this.compiled
    const written = messageAsWritten(message, imports)
    const wording =
      written === message ? {} : { message: name === 'Error' ? written : `${name}: ${written}` }
    const call = name === 'TypeError' ? callBehind(message, code) : undefined
    if (!call || !this.#givesPromise(...call)) return wording
    const callee = messageAsWritten(`${IMPORTS}[${call[0]}].${call[1]}`, imports)
    return {
      ...wording,
      hint: `${callee}() gives a promise. Write (await ${callee}(…)), in an async function.`,
    }
  }

  #givesPromise(index: number, name: string): boolean {
    if (this.compiled.imports[index]?.specifier === 'tsx-pages')
      return /^(collection|asset|render|build)$/.test(name)
    try {
      return types.isAsyncFunction((this.#namespaces[index] ?? this.#imports[index])?.[name])
    } catch {
      // In a cycle, the export may have no value yet.
      return false
    }
  }

  /** What the source calls the identifier at a position, if the compiler renamed it. */
  nameAt(position: Position): string | undefined {
    return this.#original(position)?.name ?? undefined
  }

  #original([line, column]: Position, shifts = this.compiled.shifts): OriginalMapping | undefined {
    const { map } = this.compiled
    if (!map || line < 1) return undefined
    const { TraceMap, originalPositionFor, LEAST_UPPER_BOUND } =
      require('@jridgewell/trace-mapping') as typeof import('@jridgewell/trace-mapping')
    const moved = shifts.reduce(
      (sum, shift) => sum + (shift[0] === line && shift[1] <= column ? shift[2] : 0),
      0,
    )
    const needle = { line, column: Math.max(0, column - moved) }
    this.#map ??= new TraceMap(map)
    return ([undefined, LEAST_UPPER_BOUND] as const)
      .map((bias) => originalPositionFor(this.#map!, { ...needle, bias }))
      .find((found) => found.line !== null)
  }

  #define(name: string, get: () => unknown): void {
    Object.defineProperty(this.exports, name, { get, enumerable: true })
  }
}

/**
 * Fixes what each module waits for, leaving out the imports that close a cycle.
 * It is done once for all, so that two pages that enter a cycle at different modules cannot wait for each other.
 */
export function orderModules(
  module: Module,
  onFirstVisit: (module: Module) => void,
  open = new Set<Module>(),
): void {
  if (module.after) return
  const after = (module.after = new Set())
  open.add(module)
  for (const { dependency } of module.links) {
    if (!(dependency instanceof Module)) continue
    orderModules(dependency, onFirstVisit, open)
    const reached = new Set([dependency])
    for (const other of reached) {
      if (open.has(other)) module.cycleHeads.add(other)
      else {
        after.add(other)
        for (const head of other.cycleHeads) reached.add(head)
      }
    }
  }
  open.delete(module)
  module.cycleHeads.delete(module)
  onFirstVisit(module)
}

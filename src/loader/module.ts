// One of the project's files as a module: its exports, its imports, and the way back from its
// compiled code to its source.
import type { OriginalMapping, TraceMap } from '@jridgewell/trace-mapping'
import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { types } from 'node:util'
import { runInThisContext } from 'node:vm'
import { UserError, type Problem, type ProblemDetails } from '../support/index.ts'
import { Package, Unit } from '../tracking/index.ts'
import { IMPORTS, type Compiled, type Import, type Position } from './compiler/compiled.ts'
import { explainForeignJsx } from './foreign-jsx.ts'
import type { ModuleNamespace } from './library.ts'
import type { MakeElement } from './origins.ts'
import { callBehind, messageAsWritten } from './source-text.ts'

/** What an import leads to: another module of the project, or a function that loads its exports. */
type Dependency = Module | (() => ModuleNamespace | Promise<ModuleNamespace>)

/** What one import statement brings to the module that has it. */
export interface Link {
  dependency: Dependency
  units: Unit[]
}

/** What a module's code gets from the loader, for `import.meta`, `import()` and JSX. */
export interface ModuleHost {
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
  /** The real namespaces. `#imports` may hold a package's in a proxy that watches its calls. */
  readonly #namespaces: ModuleNamespace[] = []
  /** The compiled code is a generator: one step defines the exports, and the next runs the module. */
  #steps: Generator | AsyncGenerator | undefined
  /** Wait for it before `run`, or the module runs in the first step's context, unrecorded. */
  instantiated: unknown
  #map: TraceMap | undefined

  constructor(file: string) {
    super('none', file)
    this.file = file
  }

  /** Defines the exports, so that a module in a cycle can already call this one's functions. */
  instantiate({ path, isMain, element, import: importModule, resolve }: ModuleHost): void {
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
    const imported = this.compiled.imports[at]!
    const { names, reexportsAll, isUsedAsValue, isReexported } = imported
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
    // In a cycle, the other module's `export *` may not have been connected yet.
    if (missing === undefined || (dependency instanceof Module && !dependency.isReady)) return
    throw this.#missingExport(imported, missing, namespace)
  }

  #missingExport({ specifier, at }: Import, name: string, namespace: ModuleNamespace): UserError {
    const what = name === 'default' ? 'no default export' : `no export named "${name}"`
    if (name === 'default' || !(name in Object(namespace.default))) {
      return new UserError(`"${specifier}" has ${what}.`, this.place(at))
    }
    // Node finds a CommonJS module's names by searching its text, and misses those that are computed.
    const cause = 'It is a property of the default export, as is usual in CommonJS.'
    return new UserError(`"${specifier}" has ${what}. ${cause}`, {
      ...this.place(at),
      hint: `Write: import all from '${specifier}'; const { ${name} } = all`,
    })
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

  /** Rewords an error that this module threw, so that it speaks of the source and of the cause. */
  reword({ name, message }: Error): Partial<Pick<Problem, 'message' | 'hint'>> {
    const explanation = explainForeignJsx(message)
    if (explanation) return explanation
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
      return /^(collection|neighbors|asset|image|markdown|render|build)$/.test(name)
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
    let moved = 0
    for (const [shiftLine, shiftColumn, by] of shifts) {
      if (shiftLine === line && shiftColumn <= column) moved += by
    }
    const needle = { line, column: Math.max(0, column - moved) }
    this.#map ??= new TraceMap(map)
    // The mapping at or before the position is best. At the start of a line there may be none.
    return ([undefined, LEAST_UPPER_BOUND] as const)
      .map((bias) => originalPositionFor(this.#map!, { ...needle, bias }))
      .find((found) => found.line !== null)
  }

  #define(name: string, get: () => unknown): void {
    Object.defineProperty(this.exports, name, { get, enumerable: true })
  }
}

/**
 * Decides which modules each one waits for, leaving out the imports that close a cycle. It is
 * decided once, so two pages that enter a cycle at different modules cannot wait for each other.
 * `open` holds the modules on the way from the entry to this one.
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

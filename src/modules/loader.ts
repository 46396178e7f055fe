import { dirname, join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Files } from '../engine/files.ts'
import { Inputs } from '../engine/inputs.ts'
import { projectPath } from '../engine/paths.ts'
import type { Probes } from '../engine/probes.ts'
import { UserError, type Problem, type ProblemDetails } from '../engine/problem.ts'
import type { CodeCache } from './code-cache.ts'
import { link, linkCommonJs } from './linker.ts'
import { Module, orderModules } from './module.ts'
import { packageHolding } from './packages.ts'
import { currentReading, Reading, untracked } from './recorder.ts'
import type { Resolver } from './resolve.ts'
import type { Namespace } from './served.ts'
import { framesOf, type Frame } from './stack.ts'
import { Unit } from './unit.ts'
import { watch } from './watch-world.ts'

export interface LoaderOptions {
  files: Files
  probes: Probes
  resolver: Resolver
  codeCache: CodeCache
  /** The file for which `import.meta.main` is true. */
  main?: string
  /** False outside a build, where nobody wants to know what the code reads. */
  records: boolean
}

/** Loads a project's modules, each once. A new loader starts with none, which is how a build gets fresh code. */
export class Loader {
  readonly files: Files
  readonly probes: Probes
  readonly resolver: Resolver
  /** The files of all the code that has been loaded. */
  readonly code = new Inputs()
  /** Where volatile values were used, once for each place. */
  readonly warnings = new Map<string, Problem>()
  /** Stands for `globalThis`, which all modules that name it share. It outlives the loader. */
  globalObject: Unit | undefined
  readonly #options: LoaderOptions
  readonly #modules = new Map<string, Module>()
  readonly #served = new Map<string, Namespace>()
  readonly #reaches = new Map<Unit, Set<Unit>>()

  constructor(options: LoaderOptions) {
    this.#options = options
    this.files = options.files
    this.probes = options.probes
    this.resolver = options.resolver
  }

  /** Compiles and runs a module and its imports, unless that has been done. */
  load(file: string): Module | Promise<Module> {
    const module = this.fetch(file)
    return module.isReady ? module : untracked(() => this.#load(module))
  }

  /** Runs a page's code: `inputs` gets all that `module` depends on, and all that `work` reads. */
  record<T>(module: Module, inputs: Inputs, work: () => T): T {
    if (!this.#reaches.has(module)) this.#reaches.set(module, module.reach())
    inputs.include(module.closure())
    return new Reading(this, inputs, this.#reaches.get(module)!).run(work)
  }

  /** The innermost place in the project on an error's stack. */
  locate(error: unknown): ProblemDetails | undefined {
    return error instanceof Error ? this.placeOf(framesOf(error.stack)) : undefined
  }

  placeOf(frames: Frame[]): ProblemDetails | undefined {
    for (const { path, line, column } of frames) {
      const module = this.#modules.get(projectPath(this.files.root, path))
      if (module?.compiled && !module.compiled.isCommonJs) return module.place([line, column - 1])
      if (module) return { file: module.file, line, column }
    }
    return undefined
  }

  unitAt(path: string): Unit | undefined {
    const file = projectPath(this.files.root, path)
    return this.#modules.get(file) ?? packageHolding(file, this.files)
  }

  reportVolatile(what: string, hint: string, frames: Frame[]): void {
    const foreign = frames.find(({ path }) => !path.startsWith(__dirname + sep))
    const inPackage = foreign && { file: projectPath(this.files.root, foreign.path), line: foreign.line }
    const place = this.placeOf(frames) ?? inPackage
    const message = `This uses ${what}, so the pages that depend on it are rendered on every build.`
    this.warnings.set(`${place?.file}:${place?.line}:${what}`, { severity: 'warning', message, hint, ...place })
  }

  // The rest is for the linker.

  fetch(file: string): Module {
    let module = this.#modules.get(file)
    if (!module) {
      this.#modules.set(file, (module = new Module(file)))
      module.fetched = untracked(() => this.#fetch(module!))
      // Whoever needs the module waits for this, unless an earlier import has failed.
      module.fetched.catch(() => {})
    }
    return module
  }

  watch(what: 'globals' | 'everything'): void {
    if (this.#options.records) untracked(() => watch(what))
  }

  served(name: string, create: (name: string) => Namespace): Namespace {
    if (!this.#served.has(name)) this.#served.set(name, create(name))
    return this.#served.get(name)!
  }

  evaluating<T>(unit: Unit, work: () => T): T {
    return this.#options.records ? new Reading(this, unit.inputs, unit.reach(), unit).run(work) : work()
  }

  noteCode(unit: Unit, key: string, fingerprint = this.probes.read(key) as string): void {
    unit.inputs.add(key, fingerprint)
    this.code.add(key, fingerprint)
  }

  async #fetch(module: Module): Promise<void> {
    const compiled = (module.compiled = await this.#options.codeCache.get(module.file))
    module.folder = dirname(this.resolver.real(module.file))
    this.noteCode(module, `file:${module.file}`, compiled.digest)
    if (compiled.keeping !== 'never' && module.keeping !== 'always') module.keeping = compiled.keeping
    if (compiled.usesGlobalObject) module.uses.add((this.globalObject ??= new Unit('always')))
    module.dependencies = compiled.imports.map(({ specifier, at }) => {
      try {
        const { dependency, units } = link(this, module.folder, specifier, (key, found) =>
          this.noteCode(module, key, found),
        )
        for (const unit of units) module.uses.add(unit)
        return dependency
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        throw new UserError(error.message, { ...module.place(at), ...error.details })
      }
    })
  }

  async #load(entry: Module): Promise<Module> {
    const reached = new Set([entry])
    for (const module of reached) {
      await module.fetched
      for (const dependency of module.dependencies) if (dependency instanceof Module) reached.add(dependency)
    }
    this.watch('globals')
    orderModules(entry, (module) => this.#instantiate(module))
    await this.#evaluate(entry)
    return entry
  }

  #instantiate(module: Module): void {
    module.compiled.imports.forEach(({ isMutated }, at) => {
      const dependency = module.dependencies[at]
      if (!isMutated || !(dependency instanceof Module)) return
      // It may only pass on what another module made.
      for (const unit of dependency.reach()) if (unit instanceof Module) unit.keeping = 'always'
    })
    if (module.compiled.isCommonJs) return
    const path = join(this.files.absolute(module.file))
    module.instantiate({
      path,
      isMain: module.file === this.#options.main,
      import: (specifier) => this.importFrom(module.folder, String(specifier)),
      resolve: (specifier) => {
        const entry = /^[./]/.test(specifier) ? undefined : this.resolver.entryOf(module.folder, specifier)
        return (entry ? pathToFileURL(this.files.absolute(entry)) : new URL(specifier, pathToFileURL(path))).href
      },
    })
  }

  #evaluate(module: Module): Promise<void> {
    return (module.evaluated ??= (async () => {
      const { dependencies, after } = module
      for (const [at, dependency] of dependencies.entries()) {
        if (dependency instanceof Module && after!.has(dependency)) await this.#evaluate(dependency)
        module.connect(at, dependency instanceof Module ? dependency.exports : await dependency())
      }
      for (const other of after!) if (!other.isReady) await this.#evaluate(other)
      if (module.compiled.isCommonJs) {
        const { unit, load } = linkCommonJs(this, module.file)
        module.uses.add(unit)
        Object.assign(module.exports, load())
      } else await this.evaluating(module, () => module.run())
      module.isReady = true
    })())
  }

  /** `import()`: what it loads counts for the page that is running, and for any module that could keep it. */
  async importFrom(folder: string, specifier: string): Promise<Namespace> {
    const reading = currentReading()
    const keepers = reading?.keepers() ?? []
    const { dependency, units } = untracked(() =>
      link(this, folder, specifier, (key, found) => {
        this.code.add(key, found)
        reading?.note(key, found, keepers)
      }),
    )
    try {
      return dependency instanceof Module ? (await this.load(dependency.file)).exports : await untracked(dependency)
    } finally {
      for (const unit of reading ? units : []) {
        for (const keeper of keepers) keeper.uses.add(unit)
        if (reading!.unit) reading!.unit.uses.add(unit)
        else reading!.inputs.include(unit.closure())
        reading!.reach = new Set([...reading!.reach, ...unit.reach()])
        if (keepers.length > 0) this.#reaches.clear()
      }
    }
  }
}

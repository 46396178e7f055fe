import { isAbsolute, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Inputs, type Files, type InputKinds } from '../engine/index.ts'
import type { MarkupError } from '../markup/index.ts'
import {
  attempt,
  framesOf,
  projectPath,
  then,
  UserError,
  type Frame,
  type MaybePromise,
  type Problem,
  type ProblemDetails,
} from '../support/index.ts'
import {
  currentRecording,
  Globals,
  Recording,
  untracked,
  watch,
  type RecordedTask,
  type Unit,
} from '../tracking/index.ts'
import type { CodeCache } from './code-cache.ts'
import type { ModuleNamespace } from './library.ts'
import { link, linkCommonJs } from './linker.ts'
import {
  defineHeldInput,
  distrustRulesPackages,
  inferModuleState,
  isIndependent,
} from './module-state.ts'
import { Module, orderModules } from './module.ts'
import { Origins } from './origins.ts'
import { packageHolding } from './packages/registry.ts'
import type { Resolver } from './resolver.ts'
import { showImportsAsWritten } from './source-text.ts'
import { Turns } from './turns.ts'
import { VolatileUses } from './volatile-uses.ts'

export interface LoaderOptions {
  files: Files
  inputKinds: InputKinds
  resolver: Resolver
  codeCache: CodeCache
  /** The file for which `import.meta.main` is true. */
  main?: string
  /** False outside a build, where nobody wants to know what the code reads. */
  records: boolean
  /** Whatever the functions that we export to this code need to find, such as the site. */
  host?: unknown
  /** The build script's loader. Its modules may be called from ours, as plug-ins are. */
  script?: Loader
}

/** Loads a project's modules, each once. A new loader starts with none, which is how a build gets fresh code. */
export class Loader {
  readonly files: Files
  readonly inputKinds: InputKinds
  readonly resolver: Resolver
  /** The files of all the code that has been loaded. */
  readonly code = new Inputs()
  /** What the code uses that differs from run to run. */
  readonly volatile: VolatileUses
  /** By file, what has to be done with a module before `load` gives it out. */
  readonly preparations = new Map<string, (module: Module) => unknown>()
  readonly globals: Globals
  readonly turns = new Turns()
  /** How often the stack has been looked at for the read of an entry's field. */
  fieldLooks = 0
  readonly isForScript: boolean
  readonly host: unknown
  /** Some module names `globalThis`, where what it leaves would outlive the loader. */
  globalObject = false
  readonly #options: LoaderOptions
  readonly #modules = new Map<string, Module>()
  readonly #independent = new Map<string, MaybePromise<boolean>>()
  readonly #origins = new Origins()
  readonly #served = new Map<string, ModuleNamespace>()
  readonly #unitsByPath = new Map<string, Unit>()

  constructor(options: LoaderOptions) {
    this.#options = options
    this.files = options.files
    this.inputKinds = options.inputKinds
    this.resolver = options.resolver
    this.globals = Globals.of(options.inputKinds)
    this.isForScript = options.main !== undefined
    this.host = options.host
    this.volatile = new VolatileUses(this)
    defineHeldInput(options.inputKinds)
  }

  /** Compiles and runs a module and its imports, unless that has been done. */
  load(file: string): Module | Promise<Module> {
    const module = this.fetch(file)
    const loaded = module.isReady ? module : untracked(() => this.#load(module))
    const prepare = this.preparations.get(file)
    return prepare ? then(loaded, () => then(prepare(module), () => module)) : loaded
  }

  /** Whether a module's pages may run beside others. It compiles the module, and runs nothing. */
  isIndependent(file: string): MaybePromise<boolean> {
    if (!this.#independent.has(file)) {
      const module = this.fetch(file)
      const answer = attempt(
        () => untracked(() => this.#link(module)).then(() => isIndependent(module)),
        // No code will run, and `load` reports why.
        () => true,
      )
      this.#independent.set(file, answer)
      void then(answer, (settled) => this.#independent.set(file, settled))
    }
    return this.#independent.get(file)!
  }

  /** Runs a page's code: `inputs` gets all that `module` depends on, and all that `work` reads. */
  record<T>(module: Module, task: RecordedTask, work: () => T): T {
    const { inputs } = task
    inputs.include(module.closure())
    distrustRulesPackages(module.reach())
    return new Recording(this, task, module).run(work)
  }

  /** The element that an error is about, or else the innermost place in the project on its stack. A message replaces the error's. */
  locate(error: unknown): (ProblemDetails & { message?: string }) | undefined {
    if (!(error instanceof Error)) return undefined
    const { openElements = [] } = error as Partial<MarkupError>
    const place = this.placeOfElements(openElements) ?? this.placeOf(framesOf(error.stack))
    const module = place?.file === undefined ? undefined : this.#modules.get(place.file)
    return module?.compiled ? { ...place, ...module.reword(error) } : place
  }

  placeOfElements(openElements: readonly object[]): ProblemDetails | undefined {
    return this.#origins.placeOf(openElements)
  }

  placeOf(frames: Frame[]): ProblemDetails | undefined {
    for (const { path, line, column } of frames) {
      const module = this.#moduleOf(projectPath(this.files.root, path))
      if (module?.compiled && !module.compiled.isCommonJs) return module.place([line, column - 1])
      if (module) return { file: module.file, line, column }
    }
    return undefined
  }

  unitAt(path: string): Unit | undefined {
    if (path === __filename || !isAbsolute(path)) return undefined
    let unit = this.#unitsByPath.get(path)
    if (!unit) {
      const file = projectPath(this.files.root, path)
      unit = this.#moduleOf(file) ?? packageHolding(file, this.files)
      if (unit) this.#unitsByPath.set(path, unit)
    }
    return unit
  }

  /** Why some pages are not cached. */
  get warnings(): Problem[] {
    return this.volatile.warnings()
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

  served(name: string, create: (name: string) => ModuleNamespace): ModuleNamespace {
    if (!this.#served.has(name)) this.#served.set(name, create(name))
    return this.#served.get(name)!
  }

  evaluating<T>(unit: Unit, work: () => T): T {
    return this.#options.records ? new Recording(this, unit, unit).run(work) : work()
  }

  noteCode(
    unit: Unit,
    key: string,
    fingerprint = this.inputKinds.fingerprint(key) as string,
  ): void {
    unit.inputs.add(key, fingerprint)
    this.code.add(key, fingerprint)
  }

  #moduleOf(file: string): Module | undefined {
    const { script } = this.#options
    return this.#modules.get(file) ?? (script && script.#modules.get(file))
  }

  async #fetch(module: Module): Promise<void> {
    const { file } = module
    const compiled = (module.compiled = await this.#options.codeCache
      .get(file)
      .catch((error: unknown) => {
        // A page may catch the failure of an `import()`, and must be rendered again when the file is mended.
        this.noteCode(module, `file:${file}`)
        throw error
      }))
    module.folder = this.resolver.folderOf(file)
    this.noteCode(module, `file:${file}`, compiled.digest)
    if (!this.isForScript)
      module.inputs.add('globals:', this.inputKinds.fingerprint('globals:') as string)
    if (compiled.state.usesGlobalObject) {
      this.globalObject = true
      if (this.isForScript) this.globals.ofScript.use(module)
      else module.use(this.globals.ofPages)
    }
    const note = (key: string, found: string): void => {
      this.noteCode(module, `folder:${file}`, module.folder)
      this.noteCode(module, key, found)
    }
    module.links = compiled.imports.map(({ specifier, at }) => {
      try {
        const found = link(this, module.folder, specifier, note)
        for (const unit of found.units) module.use(unit)
        return found
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        throw new UserError(error.message, { ...module.place(at), ...error.details })
      }
    })
  }

  async #link(entry: Module): Promise<void> {
    const reached = new Set([entry])
    for (const module of reached) {
      await module.fetched
      for (const { dependency } of module.links)
        if (dependency instanceof Module) reached.add(dependency)
    }
    for (const module of reached) {
      if (!module.isLinked) inferModuleState(module)
      module.isLinked = true
    }
  }

  async #load(entry: Module): Promise<Module> {
    if (!entry.isLinked) await this.#link(entry)
    this.watch('globals')
    orderModules(entry, (module) => this.#instantiate(module))
    await this.#evaluate(entry)
    return entry
  }

  #instantiate(module: Module): void {
    if (module.compiled.isCommonJs) return
    if (module.compiled.usesDynamicImport) showImportsAsWritten()
    const path = join(this.files.absolute(module.file))
    module.instantiate({
      path,
      element: this.#origins.makerFor(module),
      isMain: module.file === this.#options.main,
      import: (specifier) => this.importFrom(module.folder, String(specifier)),
      resolve: (specifier) => {
        const entry = /^[./]/.test(specifier)
          ? undefined
          : this.resolver.entryOf(module.folder, specifier)
        return (
          entry
            ? pathToFileURL(this.files.absolute(entry))
            : new URL(specifier, pathToFileURL(path))
        ).href
      },
    })
  }

  #evaluate(module: Module): Promise<void> {
    return (module.evaluated ??= (async () => {
      const { links, after } = module
      for (const [at, { dependency }] of links.entries()) {
        if (dependency instanceof Module && after!.has(dependency)) await this.#evaluate(dependency)
        module.connect(at, dependency instanceof Module ? dependency.exports : await dependency())
      }
      for (const other of after!) if (!other.isReady) await this.#evaluate(other)
      if (module.compiled.isCommonJs) {
        const { unit, load } = linkCommonJs(this, module.file)
        module.use(unit)
        Object.assign(module.exports, load())
      } else {
        await module.instantiated
        await this.evaluating(module, () => module.run())
      }
      module.isReady = true
    })())
  }

  /** `import()`: what it loads counts for the page that is running, and for any module that could hold it. */
  async importFrom(folder: string, specifier: string): Promise<ModuleNamespace> {
    const recording = currentRecording()
    const holders = recording?.holders() ?? []
    const { dependency, units } = untracked(() =>
      link(this, folder, specifier, (key, found) => {
        this.code.add(key, found)
        recording?.note(key, found, holders)
      }),
    )
    try {
      return dependency instanceof Module
        ? (await this.load(dependency.file)).exports
        : await untracked(dependency)
    } finally {
      for (const unit of units) recording?.use(unit, holders)
      if (recording && !this.isForScript) distrustRulesPackages(recording.reach)
    }
  }
}

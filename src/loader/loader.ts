// Loads a project's modules, each once: it compiles a file, links its imports, and runs it.
//
// Node's own loader is not used, since it cannot forget a module. A new Loader starts with none,
// which is how each build gets fresh code.
import { extname, isAbsolute, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inputKey, Inputs, type Files, type InputKinds } from '../engine/index.ts'
import {
  attempt,
  projectPath,
  then,
  UserError,
  type MaybePromise,
  type Problem,
} from '../support/index.ts'
import {
  Budget,
  currentRecording,
  isOurFile,
  MACHINE,
  Globals,
  Recording,
  untracked,
  watch,
  type PatchLevel,
  type RecordedLoader,
  type RecordedTask,
  type RequireCall,
  type Unit,
} from '../tracking/index.ts'
import type { CodeCache } from './code-cache.ts'
import { noteProjectRequire } from './common-js.ts'
import type { LoaderContext } from './context.ts'
import type { ModuleNamespace } from './library.ts'
import { link, linkCommonJs } from './linker.ts'
import {
  defineHeldInput,
  distrustRulesPackages,
  inferModuleState,
  isIndependent,
} from './module-state.ts'
import type { Import } from './compiler/compiled.ts'
import { Module, orderModules, type Link } from './module.ts'
import { hasLoadedPackages, packageHolding } from './packages/registry.ts'
import { notePackageRequire } from './packages/undeclared-imports.ts'
import { Places } from './places.ts'
import type { Resolver } from './resolver.ts'
import { showImportsAsWritten } from './source-text.ts'
import { Turns } from './turns.ts'
import { VolatileUses } from './volatile-uses.ts'

/** How often one build may look at the stack for the reads of entries' fields. */
const MAX_FIELD_LOOKS = 50_000

/** The words by which code can learn where the project lies. */
const ASKS_FOR_PATH = /\.meta\b|\bcwd\b|\bresolve\b|realpath|pathToFileURL|__(dir|file)name/

export interface LoaderOptions {
  files: Files
  inputKinds: InputKinds
  resolver: Resolver
  codeCache: CodeCache
  /** The file for which `import.meta.main` is true. */
  main?: string
  /** Whether to record what the code reads. False outside a build. */
  records: boolean
  /** Whatever the functions that we export to this code need to find, such as the site. */
  host?: unknown
  /** The build script's loader. Its modules may be called from ours, as plug-ins are. */
  script?: Loader
}

export class Loader implements LoaderContext, RecordedLoader {
  readonly files: Files
  readonly inputKinds: InputKinds
  readonly resolver: Resolver
  /** The files of all the code that has been loaded. */
  readonly code = new Inputs()
  /** What the code uses that differs from run to run. */
  readonly volatile: VolatileUses
  /** By file, what has to be done with a module before `load` gives it out. */
  readonly preparations = new Map<string, (module: Module) => unknown>()
  /** By extension, what turns a file in another language into JSX. `inputs` gets all that it uses. */
  readonly translators = new Map<string, (file: string, inputs: Inputs) => Promise<string>>()
  readonly globals: Globals
  /** Finds the places in the project's sources that messages name. */
  readonly places: Places
  readonly turns = new Turns()
  readonly fieldLooks = new Budget(MAX_FIELD_LOOKS)
  readonly isForScript: boolean
  readonly host: unknown
  /** Whether some module names `globalThis`. What it leaves there outlives the loader. */
  globalObject = false
  #asksForPath = false
  readonly #options: LoaderOptions
  readonly #modules = new Map<string, Module>()
  readonly #independent = new Map<string, MaybePromise<boolean>>()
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
    this.places = new Places(options.files.root, this.#modules, (file) => this.#moduleOf(file))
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

  /** Whether any of the code that has been loaded could have learned the project's path. */
  get mayKnowPath(): boolean {
    return this.#asksForPath || hasLoadedPackages() || (this.#options.script?.mayKnowPath ?? false)
  }

  /** Why some pages are not cached. */
  get warnings(): Problem[] {
    return this.volatile.warnings()
  }

  require(recording: Recording, call: RequireCall): unknown {
    if (isOurFile(call.from)) return call.proceed()
    // A linked package lies outside node_modules, so its calls are noted in both ways.
    const proceed = (): unknown => notePackageRequire(this, call)
    if (call.from.includes('node_modules')) return proceed()
    return noteProjectRequire(this, this.volatile.callers, recording, { ...call, proceed })
  }

  /** Starts to compile a file and to find its imports. Nothing runs. */
  fetch(file: string): Module {
    let module = this.#modules.get(file)
    if (!module) {
      module = new Module(file)
      this.#modules.set(file, module)
      module.fetched = untracked(() => this.#fetch(module!))
      // Whoever needs the module waits for this, unless an earlier import has failed.
      module.fetched.catch(() => {})
    }
    return module
  }

  /** Installs the patches to Node, if this loader records. */
  watch(level: PatchLevel): void {
    if (this.#options.records) watch(level)
  }

  /** The exports of one of our own entries, such as `tsx-pages/builder`, made once a loader. */
  served(name: string, create: (name: string) => ModuleNamespace): ModuleNamespace {
    if (!this.#served.has(name)) this.#served.set(name, create(name))
    return this.#served.get(name)!
  }

  /** Runs a unit's top level: what `work` reads becomes the unit's inputs. */
  evaluating<T>(unit: Unit, work: () => T): T {
    return this.#options.records ? new Recording(this, unit, unit).run(work) : work()
  }

  /** Adds an input that stands for a unit's code, or for where one of its imports leads. */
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
    const fileKey = inputKey('file', module.file)
    try {
      const translate = this.translators.get(extname(module.file).toLowerCase())
      const translation = translate && (await translate(module.file, module.inputs))
      module.compiled = await this.#options.codeCache.get(module.file, translation)
    } catch (error) {
      // A page may catch the failure of an `import()`, and must run again when the file is mended.
      this.noteCode(module, fileKey)
      throw error
    }
    const { compiled } = module
    module.folder = this.resolver.folderOf(module.file)
    this.noteCode(module, fileKey, compiled.digest)
    if (!this.isForScript) this.globals.dependOnScript(module)
    this.#asksForPath ||= ASKS_FOR_PATH.test(compiled.code)
    // Node does not let us patch this property, so the code that names it is taken to read it.
    if (compiled.code.includes('argv0'))
      this.inputKinds.addTo(module.inputs, MACHINE, 'process.argv0')
    if (compiled.state.usesGlobalObject) {
      this.globalObject = true
      if (this.isForScript) this.globals.ofScript.use(module)
      else module.use(this.globals.ofPages)
    }
    module.links = compiled.imports.map((imported) => this.#linkImport(module, imported))
  }

  #linkImport(module: Module, { specifier, at }: Import): Link {
    const note = (key: string, fingerprint: string): void => {
      this.noteCode(module, inputKey('folder', module.file), module.folder)
      this.noteCode(module, key, fingerprint)
    }
    try {
      const found = link(this, module.folder, specifier, note)
      for (const unit of found.units) module.use(unit)
      return found
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      throw new UserError(error.message, { ...module.place(at), ...error.details })
    }
  }

  /** Fetches all that a module imports, at any depth, and infers each one's module state. */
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
    if (entry.file === this.#options.main) this.globals.noteScript(entry)
    return entry
  }

  #instantiate(module: Module): void {
    if (module.compiled.isCommonJs) return
    if (module.compiled.usesDynamicImport) showImportsAsWritten()
    const path = join(this.files.absolute(module.file))
    module.instantiate({
      path,
      element: this.places.origins.makerFor(module),
      isMain: module.file === this.#options.main,
      import: (specifier) => this.importFrom(module.folder, String(specifier)),
      resolve: (specifier) => this.#resolveUrl(module, path, specifier),
    })
  }

  /** Does `import.meta.resolve()`. */
  #resolveUrl(module: Module, path: string, specifier: string): string {
    const isPath = /^[./]/.test(specifier)
    const entry = isPath ? undefined : this.resolver.entryOf(module.folder, specifier)
    if (entry) return pathToFileURL(this.files.absolute(entry)).href
    return new URL(specifier, pathToFileURL(path)).href
  }

  #evaluate(module: Module): Promise<void> {
    return (module.evaluated ??= this.#runWithImports(module))
  }

  async #runWithImports(module: Module): Promise<void> {
    const after = module.after!
    for (const [at, { dependency }] of module.links.entries()) {
      if (dependency instanceof Module && after.has(dependency)) await this.#evaluate(dependency)
      module.connect(at, dependency instanceof Module ? dependency.exports : await dependency())
    }
    for (const other of after) if (!other.isReady) await this.#evaluate(other)
    if (module.compiled.isCommonJs) {
      const { unit, load } = linkCommonJs(this, module.file)
      module.use(unit)
      Object.assign(module.exports, load())
    } else {
      await module.instantiated
      await this.evaluating(module, () => module.run())
    }
    module.isReady = true
  }

  /** Does `import()`. What it loads counts for the running page, and for units that may hold it. */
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

// Finds module state that makes a page depend on which pages were rendered before it, such as a
// counter. No list of inputs can express that. So the pages that share it are all rendered on every
// build, in their fixed order, and the build says why.
import { inputKey } from '../../engine/index.ts'
import { exportersOf, Module, type Update } from '../../loader/index.ts'
import type { MaybePromise, Problem } from '../../support/index.ts'
import type { Unit } from '../../tracking/index.ts'
import type { Site } from '../site.ts'

/** The kind of input that says whether several pages import a module. */
const SHARING = 'sharing'
const SHARED = 'shared'

/** A module that only writes to the objects of others holds none of them. */
function mayHold({ state, writesAnywhere, compiled }: Module): boolean {
  return compiled.state.holdsState !== undefined || (state !== 'none' && !writesAnywhere)
}

/** The modules whose state an update changes. */
function ownersOf(module: Module, update: Update): Module[] {
  const owners = update.import === undefined ? [module] : exportersOf(module, update.import)
  // A function's result is shared only if the function has somewhere to hold it.
  return [...owners].filter(
    (owner): owner is Module => owner instanceof Module && (!update.isResult || mayHold(owner)),
  )
}

export class StateLeaks {
  readonly #site: Site
  readonly #checks = new Map<Module, MaybePromise<void>>()
  readonly #reported = new Set<string>()
  /** By the name of a global, the modules that have run and that set it. */
  readonly #setters = new Map<string, Set<Module>>()
  #entries: Promise<{ module: Module; makesMany: boolean }[]> | undefined

  constructor(site: Site) {
    this.#site = site
    site.engine.cache.inputKinds.define(SHARING, {
      fingerprint: (file) => this.#sharingOf(file),
      describe: (file) => `other pages now share the module state of ${file}`,
    })
  }

  /** Call it when a page's module has been loaded. */
  check(entry: Module): MaybePromise<void> {
    if (!this.#checks.has(entry)) this.#checks.set(entry, this.#check(entry))
    return this.#checks.get(entry)
  }

  #check(entry: Module): MaybePromise<void> {
    const modules = [...entry.reach()].filter(
      (unit): unit is Module => unit instanceof Module && unit.isReady,
    )
    for (const module of modules) {
      for (const name of module.compiled.state.globalsSet)
        this.#setters.set(name, (this.#setters.get(name) ?? new Set<Module>()).add(module))
    }
    const checks: Promise<void>[] = []
    for (const module of modules) {
      const { updates, globalsRead } = module.compiled.state
      for (const name of globalsRead) this.#checkGlobal(module, name, entry)
      for (const update of updates) checks.push(this.#checkUpdate(module, update))
    }
    return checks.length === 0 ? undefined : Promise.all(checks).then(() => {})
  }

  /** Call it before a plug-in's hook runs. All the pages share the modules of the build script. */
  checkScript(script: Module): void {
    if (this.#checks.has(script)) return
    this.#checks.set(script, undefined)
    for (const module of script.reach()) {
      if (!(module instanceof Module) || !module.isReady) continue
      this.#checkHooksShare(module)
      for (const update of module.compiled.state.updates) {
        for (const owner of ownersOf(module, update)) this.#reportUpdate(owner, module, update)
      }
    }
  }

  /**
   * A hook is not called for a cached page. So what it would have stored is missing for another
   * hook, as when `page` fills a Map and `outputs` reads it.
   */
  #checkHooksShare(module: Module): void {
    const { remembers } = module.compiled.state
    const hooks = this.#site.plugins.reduce((sum, { scriptHooks = 0 }) => sum + scriptHooks, 0)
    if (!remembers || hooks < 2) return
    this.#report([module], `module state that ${module.lineAt(remembers)} changes`, {
      ...module.sourcePlace(remembers),
      severity: 'warning',
      message:
        "This stores a value that the plug-ins' hooks could share, so they run for every page on every build.",
      hint: 'Pass a value from `document` to `page` in data, and from a page to `outputs` through `extract`.',
    })
  }

  async #checkUpdate(module: Module, update: Update): Promise<void> {
    for (const owner of ownersOf(module, update)) {
      const sharing = await this.#sharingOf(owner.file)
      owner.inputs.add(inputKey(SHARING, owner.file), sharing)
      if (sharing === SHARED) this.#reportUpdate(owner, module, update)
    }
  }

  #reportUpdate(owner: Module, module: Module, update: Update): void {
    const what = update.isResult ? `the result of \`${update.name}\`` : `\`${update.name}\``
    this.#report([owner], `module state that ${module.lineAt(update.at)} changes`, {
      ...module.sourcePlace(update.at),
      severity: 'warning',
      message: `This changes ${what}, which pages share, so the pages that depend on it are rendered on every build.`,
      hint: 'Count in a variable of the page. Change a copy of a shared list, as toSorted() and toReversed() do.',
    })
  }

  #checkGlobal(module: Module, name: string, entry: Module): void {
    const setters = [...(this.#setters.get(name) ?? [])]
    if (setters.length === 0 || setters.some((setter) => entry.reach().has(setter))) return
    const { file } = setters[0]!
    this.#report([entry, ...setters], `the global ${name}, which ${file} sets`, {
      file: module.file,
      severity: 'warning',
      message: `This reads the global \`${name}\` without importing ${file}, which sets it, so the pages that use either are rendered on every build.`,
      hint: `Export the value from ${file}, and import it here.`,
    })
  }

  #report(modules: Module[], what: string, warning: Problem): void {
    for (const { inputs } of modules) inputs.addVolatile(what)
    if (!this.#reported.has(what)) this.#site.engine.warnings.push(warning)
    this.#reported.add(what)
  }

  async #sharingOf(file: string): Promise<string> {
    return (await this.isShared(this.#site.loader.fetch(file))) ? SHARED : 'not shared'
  }

  /** It asks the code of all the pages, since those that are up to date are never loaded. */
  async isShared(unit: Unit): Promise<boolean> {
    const entries = await (this.#entries ??= this.#linkEntries())
    const users = entries.filter((entry) => entry.module.reach().has(unit))
    return users.length > 1 || users[0]?.makesMany === true
  }

  /** Compiles every page module and layout, and runs none. */
  #linkEntries(): Promise<{ module: Module; makesMany: boolean }[]> {
    const { catalog, loader } = this.#site
    const makesMany = new Map<string, boolean>()
    for (const { source, format } of catalog.sources) {
      for (const { file, makesManyPages } of format.modulesOf?.(source) ?? []) {
        makesMany.set(file, makesManyPages)
      }
    }
    const entries = Array.from(makesMany, ([file, many]) => ({
      module: loader.fetch(file),
      makesMany: many,
    }))
    const linked = entries.map(({ module }) => loader.isIndependent(module.file))
    return Promise.all(linked).then(() => entries)
  }
}

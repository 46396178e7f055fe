// What make.ts and the pages share without importing each other: the environment, the global
// object, and npm packages, of which Node loads one copy for all.
import { HELD_LOCKS, inputKey, type InputKinds } from '../engine/index.ts'
import { compareText, hash } from '../support/index.ts'
import { Package } from './package.ts'
import { Unit } from './unit.ts'
import { isVolatile } from './volatile-kinds.ts'

/** The kinds of input for one variable, and for the list of their names. */
export const VARIABLE = 'variable'
export const VARIABLE_NAMES = 'variables'
/** The kinds of input for what make.ts may have done to the global object, and to a package. */
const GLOBAL_OBJECT = 'globals'
const CONFIGURED_PACKAGE = 'configured'

/** Taken before anything watches `process.env`. */
const environment = process.env
const byInputKinds = new WeakMap<InputKinds, Globals>()

export class Globals {
  /** Stands for the global object. The pages' modules that name it use this. */
  readonly ofPages = new Unit('always', 'the global object')
  /** It uses those modules of make.ts that name the global object. */
  readonly ofScript = new Unit('none', 'make.ts')
  readonly #inputKinds: InputKinds
  /** By key, the fingerprints from before a page changed the environment. */
  readonly #original = new Map<string, string>()
  /** By the folder of each package that make.ts loaded, the fingerprint of make.ts. */
  readonly #scriptByPackage = new Map<string, string>()
  #globalObjectFingerprint: string | undefined

  /** The one instance that all the loaders of a build share. */
  static of(inputKinds: InputKinds): Globals {
    if (!byInputKinds.has(inputKinds)) byInputKinds.set(inputKinds, new Globals(inputKinds))
    return byInputKinds.get(inputKinds)!
  }

  private constructor(inputKinds: InputKinds) {
    this.#inputKinds = inputKinds
    inputKinds.define(VARIABLE, {
      fingerprint: (name) => this.#fingerprintVariable(name),
      describe: (name) => `the variable ${name} changed`,
    })
    inputKinds.define(VARIABLE_NAMES, {
      fingerprint: () => this.#original.get(inputKey(VARIABLE_NAMES)) ?? hashVariableNames(),
      describe: () => 'the list of environment variables changed',
    })
    inputKinds.define(GLOBAL_OBJECT, {
      fingerprint: () => (this.#globalObjectFingerprint ??= this.#fingerprintGlobalObject()),
      describe: () => 'the build script may have put something else on globalThis',
    })
    inputKinds.define(CONFIGURED_PACKAGE, {
      fingerprint: (folder) => this.#scriptByPackage.get(folder) ?? 'no',
      describe: (folder) =>
        `the build script may have configured ${folder || "the project's CommonJS code"} differently`,
    })
  }

  /**
   * Call it when make.ts has loaded. A call such as `marked.use(…)` there changes the package for
   * the pages too, so those that use one of its packages depend on its code and on what it read.
   */
  noteScript(script: Unit): void {
    const units = [...script.reach()]
    const packages = units.filter((unit) => unit instanceof Package)
    if (packages.length === 0) return
    const fingerprint = this.#fingerprintUnits(units.filter((unit) => !(unit instanceof Package)))
    for (const { folder } of packages) this.#scriptByPackage.set(folder, fingerprint)
  }

  /** Makes a module or a package that pages use depend on what make.ts may have done to it. */
  dependOnScript(unit: Unit): void {
    if (unit instanceof Package)
      this.#inputKinds.addTo(unit.inputs, CONFIGURED_PACKAGE, unit.folder)
    else this.#inputKinds.addTo(unit.inputs, GLOBAL_OBJECT, '')
  }

  /**
   * Call it before a page's code sets a variable, as dotenv does. The new value follows from that
   * code's own inputs, and the next build starts without it, so the old value stays the input.
   */
  beforeSetting(name: string): void {
    for (const key of [inputKey(VARIABLE, name), inputKey(VARIABLE_NAMES)]) {
      this.#original.set(key, this.#inputKinds.fingerprint(key) as string)
    }
  }

  #fingerprintVariable(name: string): string {
    // Our own variable differs on each run, and code that copies them all must not depend on it.
    if (name === HELD_LOCKS) return 'ours'
    const original = this.#original.get(inputKey(VARIABLE, name))
    return original ?? (this.#inputKinds.fingerprint(inputKey('env', name)) as string)
  }

  /** Covers the code of make.ts that names the global object, and all that it read as it loaded. */
  #fingerprintGlobalObject(): string {
    const units = [...this.ofScript.reach()]
    return units.length === 1 ? 'none' : this.#fingerprintUnits(units)
  }

  #fingerprintUnits(units: Unit[]): string {
    const inputs = units.flatMap((unit) => unit.inputs.entries())
    inputs.sort(([a], [b]) => compareText(a, b))
    const differsOnEachRun = inputs.some(([key]) => isVolatile(key, this.#inputKinds))
    const now = differsOnEachRun && performance.timeOrigin + performance.now()
    return hash(JSON.stringify([inputs, now]))
  }
}

function hashVariableNames(): string {
  const names = Object.keys(environment).filter((name) => name !== HELD_LOCKS)
  return hash(names.sort().join('\0'))
}

// What make.ts and all the pages share without importing it: the global object and the environment.
import { HELD_LOCKS, type InputKinds } from '../engine/index.ts'
import { hash } from '../support/index.ts'
import { Unit } from './unit.ts'
import { isVolatile } from './volatile-kinds.ts'

/** Taken before anything watches `process.env`. */
const environment = process.env
const byInputKinds = new WeakMap<InputKinds, Globals>()

function variableNames(): string[] {
  return Object.keys(environment)
    .filter((name) => name !== HELD_LOCKS)
    .sort()
}

export class Globals {
  /** Stands for the global object. The modules that name it use this. */
  readonly ofPages = new Unit('always', 'the global object')
  /** It uses those modules of make.ts that name the global object. */
  readonly ofScript = new Unit('none', 'make.ts')
  readonly #inputKinds: InputKinds
  /** By key, the fingerprints from before a page changed the environment. */
  readonly #before = new Map<string, string>()
  #fromScript: string | undefined

  private constructor(inputKinds: InputKinds) {
    this.#inputKinds = inputKinds
    inputKinds.define('variable', {
      // Our own variable differs on each run, and code that copies the environment must not depend on it.
      fingerprint: (name) =>
        name === HELD_LOCKS
          ? 'ours'
          : (this.#before.get(`variable:${name}`) ?? inputKinds.fingerprint(`env:${name}`)),
      describe: (name) => `the variable ${name} changed`,
    })
    inputKinds.define('variables', {
      fingerprint: () => this.#before.get('variables:') ?? hash(variableNames().join('\0')),
      describe: () => 'the list of environment variables changed',
    })
    inputKinds.define('globals', {
      fingerprint: () => (this.#fromScript ??= this.#describeScript()),
      describe: () => 'the build script may have put something else on globalThis',
    })
  }

  static of(inputKinds: InputKinds): Globals {
    if (!byInputKinds.has(inputKinds)) byInputKinds.set(inputKinds, new Globals(inputKinds))
    return byInputKinds.get(inputKinds)!
  }

  /**
   * A page's code is about to set a variable, as dotenv does. The new value follows from that code's inputs,
   * and the next build starts without it, so the old one stays the input.
   */
  beforeSetting(name: string): void {
    for (const key of [`variable:${name}`, 'variables:'])
      this.#before.set(key, this.#inputKinds.fingerprint(key) as string)
  }

  #describeScript(): string {
    if (this.ofScript.reach().size === 1) return 'none'
    const sets = new Map<string, string[]>()
    const lists = [...this.ofScript.reach()].map(({ inputs }) => inputs.flatten(sets))
    const changes = lists.flat().some((key) => isVolatile(key, this.#inputKinds))
    return hash(JSON.stringify([lists, changes && performance.timeOrigin + performance.now()]))
  }
}

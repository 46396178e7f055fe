// What make.ts and all the pages share without importing it: the global object and the environment.
import { hash } from '../engine/hash.ts'
import { HELD_LOCKS } from '../engine/lock.ts'
import type { Probes } from '../engine/probes.ts'
import { Unit } from './unit.ts'
import { isVolatile } from './volatile.ts'

/** Taken before anything watches `process.env`. */
const environment = process.env
const byProbes = new WeakMap<Probes, Globals>()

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
  readonly #probes: Probes
  /** By key, the fingerprints from before a page changed the environment. */
  readonly #before = new Map<string, string>()
  #fromScript: string | undefined

  private constructor(probes: Probes) {
    this.#probes = probes
    probes.define('variable', {
      // Our own variable differs on each run, and code that copies the environment must not depend on it.
      read: (name) =>
        name === HELD_LOCKS
          ? 'ours'
          : (this.#before.get(`variable:${name}`) ?? probes.read(`env:${name}`)),
      describe: (name) => `the variable ${name} changed`,
    })
    probes.define('variables', {
      read: () => this.#before.get('variables:') ?? hash(variableNames().join('\0')),
      describe: () => 'the list of environment variables changed',
    })
    probes.define('globals', {
      read: () => (this.#fromScript ??= this.#describeScript()),
      describe: () => 'the build script may have put something else on globalThis',
    })
  }

  static of(probes: Probes): Globals {
    if (!byProbes.has(probes)) byProbes.set(probes, new Globals(probes))
    return byProbes.get(probes)!
  }

  /**
   * A page's code is about to set a variable, as dotenv does. The new value follows from that code's inputs,
   * and the next build starts without it, so the old one stays the input.
   */
  beforeSetting(name: string): void {
    for (const key of [`variable:${name}`, 'variables:'])
      this.#before.set(key, this.#probes.read(key) as string)
  }

  #describeScript(): string {
    if (this.ofScript.reach().size === 1) return 'none'
    const sets = new Map<string, string[]>()
    const lists = [...this.ofScript.reach()].map(({ inputs }) => inputs.flatten(sets))
    const changes = lists.flat().some((key) => isVolatile(key, this.#probes))
    return hash(JSON.stringify([lists, changes && performance.timeOrigin + performance.now()]))
  }
}

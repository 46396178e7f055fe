import type { Files } from './files.ts'
import { hash } from './hash.ts'
import { VOLATILE } from './inputs.ts'
import type { MaybePromise } from './maybe-promise.ts'

/** One kind of input. Its keys are `kind:subject`. */
export interface Probe {
  /** The subject's fingerprint now. */
  read(subject: string): MaybePromise<string>
  /** The reason for a rebuild, when that is not the stored one. */
  describe(subject: string): string
}

const UNREADABLE = 'unreadable'
/** Taken before anything watches `process.env`, so that checking a variable does not count as reading it. */
const environment = process.env

/** Tells whether stored inputs still hold. The layers above add their own kinds. */
export class Probes {
  readonly #kinds = new Map<string, Probe>()
  readonly #sets: ReadonlyMap<string, string[]>
  readonly #verdicts = new Map<string, MaybePromise<string | undefined>>()

  constructor(files: Files, sets: ReadonlyMap<string, string[]>) {
    this.#sets = sets
    const changed = (path: string): string => `${path} changed`
    this.define('file', { read: (path) => files.content(path), describe: changed })
    this.define('tree', { read: (path) => files.deepContent(path), describe: changed })
    this.define('list', {
      read: (path) =>
        hash(
          files
            .list(path)
            .map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name))
            .join('\0'),
        ),
      describe: (path) => `the list of files in ${path} changed`,
    })
    this.define('env', {
      read: (name) =>
        environment[name] === undefined ? 'unset' : hash(`${name}=${environment[name]}`),
      describe: (name) => `the variable ${name} changed`,
    })
    this.define(VOLATILE, { read: () => 'never the same', describe: (what) => `it uses ${what}` })
  }

  define(kind: string, probe: Probe): void {
    this.#kinds.set(kind, probe)
  }

  /** An input that has vanished or broken is a changed input, never an error. */
  read(key: string, extra?: Probe): MaybePromise<string> {
    const colon = key.indexOf(':')
    try {
      const now =
        (this.#kinds.get(key.slice(0, colon)) ?? extra)?.read(key.slice(colon + 1)) ?? UNREADABLE
      return typeof now === 'string' ? now : now.catch(() => UNREADABLE)
    } catch {
      return UNREADABLE
    }
  }

  /**
   * Describes the first input that has changed. They are tried in order, and no further,
   * because after a change the rule may no longer ask for the later ones. `extra` answers for kinds that are not defined.
   */
  firstChange(inputs: string[], extra?: Probe, from = 0): MaybePromise<string | undefined> {
    for (let at = from; at < inputs.length; at += 2) {
      const change = this.#change(inputs[at]!, inputs[at + 1]!, extra)
      if (change instanceof Promise)
        return change.then((reason) => reason ?? this.firstChange(inputs, extra, at + 2))
      if (change !== undefined) return change
    }
    return undefined
  }

  #change(key: string, then: string, extra?: Probe): MaybePromise<string | undefined> {
    if (key === 'set') return this.#setChange(then)
    const now = this.read(key, extra)
    if (now === then) return undefined
    if (typeof now === 'string') return this.describe(key, extra)
    return now.then((later) => (later === then ? undefined : this.describe(key, extra)))
  }

  describe(key: string, extra?: Probe): string {
    const colon = key.indexOf(':')
    return (
      (this.#kinds.get(key.slice(0, colon)) ?? extra)?.describe(key.slice(colon + 1)) ??
      `${key} changed`
    )
  }

  #setChange(name: string): MaybePromise<string | undefined> {
    if (!this.#verdicts.has(name)) {
      // This verdict stands if the set is absent, and is what a set that includes itself meets.
      this.#verdicts.set(name, 'its entry in the cache is damaged')
      const inputs = this.#sets.get(name)
      if (inputs) {
        const verdict = this.firstChange(inputs)
        this.#verdicts.set(name, verdict)
        if (verdict instanceof Promise)
          void verdict.then((settled) => this.#verdicts.set(name, settled))
      }
    }
    return this.#verdicts.get(name)
  }
}

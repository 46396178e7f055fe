// Tells whether the inputs in a cache record still hold.
//
// An input's key is `KIND:SUBJECT`, such as `file:data.json`. Each kind knows how to take its
// subject's fingerprint now, and how to word a change for `--explain`. The engine defines the kinds
// for files and variables, and the folders above it add their own.
import { hash, then, type MaybePromise } from '../../support/index.ts'
import type { Files } from '../fs/files.ts'
import { SHARED_SET, VOLATILE, type Inputs, type SharedSets } from './inputs.ts'

export interface InputKind {
  fingerprint(subject: string, detail: string): MaybePromise<string>
  /** The reason for a rebuild, as in "data.json changed". */
  describe(subject: string, detail: string): string
}

/** The fingerprint of an input that cannot be read, or whose kind is unknown. */
export const UNREADABLE = 'unreadable'

/** Taken before anything watches `process.env`, so that checking a variable is not reading it. */
const environment = process.env

/** `detail` is for an input that takes two things to name, as a link does: its page and its URL. */
export function inputKey(kind: string, subject = '', detail?: string): string {
  return detail === undefined ? `${kind}:${subject}` : `${kind}:${subject}\0${detail}`
}

export function parseInputKey(key: string): { kind: string; subject: string; detail: string } {
  const colon = key.indexOf(':')
  const zero = key.indexOf('\0', colon)
  const kind = key.slice(0, colon)
  if (zero < 0) return { kind, subject: key.slice(colon + 1), detail: '' }
  return { kind, subject: key.slice(colon + 1, zero), detail: key.slice(zero + 1) }
}

export class InputKinds {
  readonly #kinds = new Map<string, InputKind>()
  readonly #sets: SharedSets
  /** For each shared set, its first change. Thousands of pages may ask, so it is checked once. */
  readonly #setChanges = new Map<string, MaybePromise<string | undefined>>()

  constructor(files: Files, sets: SharedSets) {
    this.#sets = sets
    const changed = (path: string): string => `${path} changed`
    this.define('file', { fingerprint: (path) => files.content(path), describe: changed })
    this.define('tree', { fingerprint: (path) => files.deepContent(path), describe: changed })
    this.define('list', {
      fingerprint(path) {
        const names = files.list(path).map((item) => item.name + (item.isDirectory() ? '/' : ''))
        return hash(names.join('\0'))
      },
      describe: (path) => `the list of files in ${path} changed`,
    })
    this.define('env', {
      fingerprint(name) {
        const value = environment[name]
        return value === undefined ? 'unset' : hash(`${name}=${value}`)
      },
      describe: (name) => `the variable ${name} changed`,
    })
    this.define(VOLATILE, {
      fingerprint: () => 'never the same',
      describe: (what) => `it uses ${what}`,
    })
  }

  define(name: string, kind: InputKind): void {
    this.#kinds.set(name, kind)
  }

  /** An input that has vanished or broken is a changed input, never an error. */
  fingerprint(key: string): MaybePromise<string> {
    const { kind, subject, detail } = parseInputKey(key)
    try {
      const now = this.#kinds.get(kind)?.fingerprint(subject, detail) ?? UNREADABLE
      return typeof now === 'string' ? now : now.catch(() => UNREADABLE)
    } catch {
      return UNREADABLE
    }
  }

  /** Adds an input with the fingerprint that it has now. Its kind must answer at once. */
  addTo(inputs: Inputs, kind: string, subject: string, detail?: string): void {
    const key = inputKey(kind, subject, detail)
    inputs.add(key, this.fingerprint(key) as string)
  }

  describe(key: string): string {
    const { kind, subject, detail } = parseInputKey(key)
    return this.#kinds.get(kind)?.describe(subject, detail) ?? `${key} changed`
  }

  /**
   * Describes the first of the stored inputs that has changed, starting at the index `from`. They
   * are tried in order and no further, because after a change the task may not need the later ones.
   */
  firstChange(inputs: string[], from = 0): MaybePromise<string | undefined> {
    for (let at = from; at < inputs.length; at += 2) {
      const change = this.#changeOf(inputs[at]!, inputs[at + 1]!)
      if (change instanceof Promise) {
        return change.then((reason) => reason ?? this.firstChange(inputs, at + 2))
      }
      if (change !== undefined) return change
    }
    return undefined
  }

  #changeOf(key: string, stored: string): MaybePromise<string | undefined> {
    if (key === SHARED_SET) return this.#changeInSet(stored)
    const now = this.fingerprint(key)
    if (now === stored) return undefined
    return then(now, (settled) => (settled === stored ? undefined : this.describe(key)))
  }

  #changeInSet(name: string): MaybePromise<string | undefined> {
    const changes = this.#setChanges
    if (!changes.has(name)) {
      // This answer stands if the set is absent, and is what a set that includes itself meets.
      changes.set(name, 'its record in the cache is damaged')
      const inputs = this.#sets.get(name)
      if (inputs) {
        const change = this.firstChange(inputs)
        changes.set(name, change)
        void then(change, (settled) => changes.set(name, settled))
      }
    }
    return changes.get(name)
  }
}

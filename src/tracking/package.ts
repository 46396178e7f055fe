// An npm package, as a unit. Its code is not analyzed, so it is taken to hold whatever is read
// while it is on the stack.
import { types } from 'node:util'
import { Unit } from './unit.ts'

export class Package extends Unit {
  /** Relative to the project. It is empty for the unit of the project's own CommonJS files. */
  readonly folder: string
  /** The names of the packages that it declares, or has been seen to import. */
  readonly dependencies = new Set<string>()
  /** The inputs that stand for its code. */
  readonly code: [key: string, fingerprint: string][] = []
  isUsedByScript = false
  #mayCallBack = false

  constructor(folder: string) {
    const name = folder.replace(/.*node_modules\//, '')
    const label = folder ? `the package ${name}` : "the project's CommonJS code"
    super(folder ? 'when called' : 'always', label)
    this.folder = folder
  }

  /**
   * Whether it may have been handed a function or a collection's entry. Until then it cannot be on
   * the stack when a page reads an entry's field, which saves looking for it there.
   */
  get mayCallBack(): boolean {
    return this.#mayCallBack
  }

  allowCallbacks(): void {
    if (this.#mayCallBack) return
    for (const unit of this.reach()) if (unit instanceof Package) unit.#mayCallBack = true
  }

  /**
   * Wraps an export, or the namespace, in a proxy that calls `allowCallbacks` when anything but
   * plain data goes in or comes out. Give it only to a module that does nothing with the import but
   * call it, as in `slugify(text)` or `_.kebabCase(text)`, since other code could tell it is a proxy.
   */
  watchCalls<T>(value: T, receiver?: unknown): T {
    if (Object(value) !== value) return value
    // A proxy must report its target's fixed properties as they are, so the target is an empty one.
    const target = typeof value === 'function' ? () => {} : {}
    return new Proxy(target, {
      get: (_, key) => this.watchCalls((value as Record<PropertyKey, unknown>)[key], value),
      apply: (_, self, args: unknown[]) => {
        if (!args.every((arg) => isPlainData(arg))) this.allowCallbacks()
        const result: unknown = Reflect.apply(value as () => unknown, self && receiver, args)
        if (!isPlainData(result)) this.allowCallbacks()
        return result
      },
    }) as T
  }
}

/** Whether reading a value runs no code. An entry is not plain data: its fields are getters. */
function isPlainData(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function'
  if (types.isDate(value)) return true
  if (depth > 1 || types.isProxy(value)) return false
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return false
  return Object.values(Object.getOwnPropertyDescriptors(value)).every(
    (property) => 'value' in property && isPlainData(property.value, depth + 1),
  )
}

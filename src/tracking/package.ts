// An npm package, as a unit of code that pages share.
import { types } from 'node:util'
import { Unit } from './unit.ts'

export class Package extends Unit {
  /** Relative to the project. It is empty for the project's own CommonJS files. */
  readonly folder: string
  /** The names of the packages that it declares, or has been seen to import. */
  readonly dependencies = new Set<string>()
  isUsedByScript = false
  /** The inputs that stand for its code. */
  readonly code: [key: string, fingerprint: string][] = []
  /**
   * Whether it may have been handed a function or a collection's entry. Until then it cannot be on
   * the stack when a page reads an entry's field, so nobody need look for it there.
   */
  mayCallBack = false

  constructor(folder: string) {
    const label = `the package ${folder.replace(/.*node_modules\//, '')}`
    super(folder ? 'when called' : 'always', folder ? label : "the project's CommonJS code")
    this.folder = folder
  }

  allowCallbacks(): void {
    if (this.mayCallBack) return
    for (const unit of this.reach()) if (unit instanceof Package) unit.mayCallBack = true
  }

  /**
   * Stands in for an export, or for the namespace, to see what its functions are handed. It is for
   * a module that only calls them, as in `slugify(text)` or `_.kebabCase(text)`, and so cannot tell.
   */
  watchCalls<T>(value: T, receiver?: unknown): T {
    if (Object(value) !== value) return value
    // An empty target, since a proxy may not hide the fixed properties of its own.
    return new Proxy(typeof value === 'function' ? () => {} : {}, {
      get: (_, key) => {
        const member = (value as Record<PropertyKey, unknown>)[key]
        return this.watchCalls(member, value)
      },
      apply: (_, self, args: unknown[]) => {
        if (!args.every((arg) => isInert(arg))) this.allowCallbacks()
        const result: unknown = Reflect.apply(value as () => unknown, self && receiver, args)
        if (!isInert(result)) this.allowCallbacks()
        return result
      },
    }) as T
  }
}

/** Whether a value is data that runs no code when it is looked at, as an entry's getters do. */
function isInert(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function'
  if (types.isDate(value)) return true
  if (depth > 1 || types.isProxy(value)) return false
  if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return false
  return Object.values(Object.getOwnPropertyDescriptors(value)).every(
    (property) => 'value' in property && isInert(property.value, depth + 1),
  )
}

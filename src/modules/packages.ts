// npm packages are loaded by Node itself, so native add-ons and WebAssembly work. A package counts
// as one input, whole.
import { readFileSync } from 'node:fs'
import { types } from 'node:util'
import { inputKey, type Files, type InputKinds } from '../engine/index.ts'
import type { Loader } from './loader.ts'
import type { Resolver } from './resolve.ts'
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

/** By absolute folder. Node keeps a package for the life of the process, and with it whatever that has read. */
const packages = new Map<string, Package>()

export function hasLoadedPackages(): boolean {
  return packages.size > 0
}

function dependenciesOf(manifestPath: string): string[] {
  try {
    const manifest = JSON.parse(readFileSync(manifestPath, 'utf8')) as Record<
      string,
      object | undefined
    >
    return Object.keys({
      ...manifest.dependencies,
      ...manifest.optionalDependencies,
      ...manifest.peerDependencies,
    })
  } catch {
    return []
  }
}

/** The package in a folder, linked to those that it declares. */
export function packageAt(
  folder: string,
  files: Files,
  inputKinds: InputKinds,
  resolver: Resolver,
): Package {
  const absolute = files.absolute(folder)
  const known = packages.get(absolute)
  if (known) return known
  const unit = new Package(folder)
  packages.set(absolute, unit)
  if (!folder) return unit
  const keys = [`package:${folder}`]
  for (const name of dependenciesOf(`${absolute}/package.json`)) {
    unit.dependencies.add(name)
    keys.push(inputKey('dependency', folder, name))
    const found = resolver.findPackage(folder, name)
    if (found !== undefined) unit.use(packageAt(found, files, inputKinds, resolver))
  }
  for (const key of keys) unit.code.push([key, inputKinds.fingerprint(key) as string])
  for (const [key, fingerprint] of unit.code) unit.inputs.add(key, fingerprint)
  return unit
}

/** The package in a folder, for a loader that is about to run it. */
export function usePackage(loader: Loader, folder: string): Package {
  loader.watch('everything')
  const unit = packageAt(folder, loader.files, loader.inputKinds, loader.resolver)
  for (const reached of unit.reach()) {
    if (!(reached instanceof Package)) continue
    reached.isUsedByScript ||= loader.isForScript
    for (const [key, fingerprint] of reached.code) loader.code.add(key, fingerprint)
  }
  return unit
}

/** The package that holds a file, given relative to the project. */
export function packageHolding(file: string, files: Files): Package | undefined {
  for (let end = file.lastIndexOf('/'); end > 0; end = file.lastIndexOf('/', end - 1)) {
    const found = packages.get(files.absolute(file.slice(0, end)))
    if (found) return found
  }
  return undefined
}

import { createRequire, isBuiltin } from 'node:module'
import { pathToFileURL } from 'node:url'
import { UserError } from '../engine/problem.ts'
import type { Loader } from './loader.ts'
import type { Dependency } from './module.ts'
import { packageAt, type Package } from './packages.ts'
import { describeResolution } from './probes.ts'
import { isPathLike, packageNameOf } from './resolve.ts'
import { servedName, servedNamespace, type Namespace } from './served.ts'
import type { Unit } from './unit.ts'

/** What one import statement brings to the module that has it. */
export interface Link {
  dependency: Dependency
  units: Unit[]
}

function namespaceOf(exports: unknown): Namespace {
  const namespace: Namespace = { default: exports }
  for (const name of Object.keys(exports ?? {})) {
    Object.defineProperty(namespace, name, { enumerable: true, get: () => (exports as Namespace)[name] })
  }
  return namespace
}

function notFound(specifier: string): UserError {
  if (isPathLike(specifier) || /^[#~]|^@\//.test(specifier)) return new UserError(`Cannot find "${specifier}".`)
  if (/^(https?|npm|jsr):/.test(specifier)) {
    return new UserError(`Cannot import "${specifier}".`, {
      hint: 'Install the package with npm, and import it by name.',
    })
  }
  const name = packageNameOf(specifier)
  if (name === 'tsx-pages' || name.startsWith('node:')) return new UserError(`There is no module "${specifier}".`)
  return new UserError(`The package "${name}" is not installed.`, { hint: `Install it: npm install ${name}` })
}

/** Finds what an import means. `note` gets the input that decided it, whether or not anything is found. */
export function link(
  loader: Loader,
  folder: string,
  specifier: string,
  note: (key: string, fingerprint: string) => void,
): Link {
  const served = servedName(specifier)
  if (served) return { dependency: () => loader.served(served, servedNamespace), units: [] }
  if (isBuiltin(specifier)) {
    if (/child_process|http|net|tls|worker_threads|module/.test(specifier)) loader.watch('everything')
    return { dependency: () => namespaceOf(require(specifier)), units: [] }
  }
  const { resolver } = loader
  const found = resolver.resolve(folder, specifier)
  note(`import:${folder}\0${specifier}`, describeResolution(found))
  if (!found) throw notFound(specifier)
  if ('file' in found) {
    const module = loader.fetch(found.file)
    return { dependency: module, units: [module] }
  }

  const unit = usePackage(loader, found.packageFolder)
  const entry = resolver.entryOf(folder, specifier)
  if (entry === undefined)
    throw new UserError(`The package "${packageNameOf(specifier)}" does not export "${specifier}".`)
  if (!/\.([cm]?js|node)$/.test(entry)) {
    const module = loader.fetch(entry)
    return { dependency: module, units: [unit, module] }
  }
  const url = pathToFileURL(loader.files.absolute(entry)).href
  return { dependency: () => loader.evaluating(unit, () => import(url) as Promise<Namespace>), units: [unit] }
}

function usePackage(loader: Loader, folder: string): Package {
  loader.watch('everything')
  const unit = packageAt(folder, loader.files, loader.probes, loader.resolver)
  for (const reached of unit.reach())
    for (const [key, fingerprint] of (reached as Package).code) loader.code.add(key, fingerprint)
  return unit
}

/** The project's CommonJS files are Node's to load, and share one unit, as we cannot see which of them requires which. */
export function linkCommonJs(loader: Loader, file: string): { unit: Unit; load(): Namespace } {
  const unit = usePackage(loader, '')
  const load = (): Namespace => {
    const nodeRequire = createRequire(loader.files.absolute(file))
    const path = nodeRequire.resolve(loader.files.absolute(file))
    const exports: unknown = loader.evaluating(unit, () => nodeRequire(path) as unknown)
    const required = new Set([nodeRequire.cache[path]!])
    for (const { children, filename } of required) {
      loader.noteCode(unit, `file:${loader.resolver.real(filename)}`)
      for (const child of children) required.add(child)
    }
    return namespaceOf(exports)
  }
  return { unit, load }
}

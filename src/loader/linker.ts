import { isBuiltin } from 'node:module'
import { pathToFileURL } from 'node:url'
import { UserError } from '../support/index.ts'
import type { Unit } from '../tracking/index.ts'
import { requireFile } from './common-js.ts'
import { describeResolution } from './input-kinds.ts'
import { servedName, servedNamespace, type ModuleNamespace } from './library.ts'
import type { LoaderContext } from './context.ts'
import type { Link, Module } from './module.ts'
import { usePackage } from './packages/registry.ts'
import { scanImports } from './packages/undeclared-imports.ts'
import { isPathLike, packageNameOf } from './resolver.ts'

function namespaceOf(exports: unknown): ModuleNamespace {
  const namespace: ModuleNamespace = { default: exports }
  for (const name of Object.keys(exports ?? {})) {
    Object.defineProperty(namespace, name, {
      enumerable: true,
      get: () => (exports as ModuleNamespace)[name],
    })
  }
  return namespace
}

function notFound(specifier: string): UserError {
  if (isPathLike(specifier) || /^[#~]|^@\//.test(specifier))
    return new UserError(`Cannot find "${specifier}".`)
  if (/^(https?|npm|jsr):/.test(specifier)) {
    return new UserError(`Cannot import "${specifier}".`, {
      hint: 'Install the package with npm, and import it by name.',
    })
  }
  const name = packageNameOf(specifier)
  if (name === 'tsx-pages' || name.startsWith('node:'))
    return new UserError(`There is no module "${specifier}".`)
  return new UserError(`The package "${name}" is not installed.`, {
    hint: `Install it: npm install ${name}`,
  })
}

/** Finds what an import means. `note` gets the input that decided it, whether or not anything is found. */
export function link(
  loader: LoaderContext,
  folder: string,
  specifier: string,
  note: (key: string, fingerprint: string) => void,
): Link {
  const served = servedName(specifier)
  if (served) return { dependency: () => loader.served(served, servedNamespace), units: [] }
  if (isBuiltin(specifier)) {
    if (/child_process|http|net|tls|worker_threads/.test(specifier)) loader.watch('everything')
    // createRequire() gives a way into Node's cache of modules.
    const units = /^(node:)?module$/.test(specifier) ? [useCommonJs(loader)] : []
    return { dependency: () => namespaceOf(require(specifier)), units }
  }
  const { resolver } = loader
  const found = resolver.resolve(folder, specifier)
  note(resolver.keyOf(folder, specifier), describeResolution(found))
  if (!found) throw notFound(specifier)
  if ('file' in found) {
    const module = fetchCode(loader, found.file)
    return { dependency: module, units: [module] }
  }

  const unit = usePackage(loader, found.packageFolder)
  const entry = resolver.entryOf(folder, specifier)
  if (entry === undefined) {
    for (const [key, fingerprint] of unit.code) note(key, fingerprint)
    throw new UserError(`The package "${packageNameOf(specifier)}" does not export "${specifier}".`)
  }
  if (!/\.([cm]?js|node)$/.test(entry)) {
    const module = fetchCode(loader, entry)
    return { dependency: module, units: [unit, module] }
  }
  scanImports(loader, unit, entry)
  const url = pathToFileURL(loader.files.absolute(entry)).href
  return {
    dependency: () => loader.evaluating(unit, () => import(url) as Promise<ModuleNamespace>),
    units: [unit],
  }
}

function fetchCode(loader: LoaderContext, file: string): Module {
  if (/\.(m?ts|[cm]?js|[jt]sx|json)$/i.test(file)) return loader.fetch(file)
  const hint = 'Publish it with asset(), or read it with node:fs.'
  throw new UserError(
    `Only TypeScript, JavaScript and JSON can be imported, and ${file} is none of them.`,
    { hint },
  )
}

function useCommonJs(loader: LoaderContext): Unit {
  return usePackage(loader, '')
}

export function linkCommonJs(
  loader: LoaderContext,
  file: string,
): { unit: Unit; load(): ModuleNamespace } {
  const unit = useCommonJs(loader)
  const note = (required: string): void => loader.noteCode(unit, `file:${required}`)
  return {
    unit,
    load: () => namespaceOf(loader.evaluating(unit, () => requireFile(loader, file, note))),
  }
}

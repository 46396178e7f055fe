// Finds what an import leads to: one of our entries, a module of Node, a file of the project or an
// npm package.
import { isBuiltin } from 'node:module'
import { extname } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inputKey } from '../engine/index.ts'
import { UserError } from '../support/index.ts'
import type { Package, Unit } from '../tracking/index.ts'
import { requireFile } from './common-js.ts'
import { describeResolution } from './input-kinds.ts'
import { servedName, servedNamespace, type ModuleNamespace } from './library.ts'
import type { LoaderContext } from './context.ts'
import type { Link, Module } from './module.ts'
import { usePackage } from './packages/registry.ts'
import { scanImports } from './packages/undeclared-imports.ts'
import { isPathLike, packageNameOf } from './resolver.ts'

type Note = (key: string, fingerprint: string) => void

const IMPORTABLE = /\.(m?ts|[cm]?js|[jt]sx|json|ya?ml|toml)$/i
/** Node's modules that are patched only once some code imports one. */
const SLOW_TO_PATCH = /child_process|http|net|tls|worker_threads/

/** The namespace that an ES module sees for a CommonJS module's exports. */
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

/** `note` gets the input that decided where the import leads, even if it leads nowhere. */
export function link(loader: LoaderContext, folder: string, specifier: string, note: Note): Link {
  const served = servedName(specifier)
  if (served) return { dependency: () => loader.served(served, servedNamespace), units: [] }
  if (isBuiltin(specifier)) {
    if (SLOW_TO_PATCH.test(specifier)) loader.watch('everything')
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
  return linkPackage(loader, usePackage(loader, found.packageFolder), folder, specifier, note)
}

function linkPackage(
  loader: LoaderContext,
  unit: Package,
  folder: string,
  specifier: string,
  note: Note,
): Link {
  const entry = loader.resolver.entryOf(folder, specifier)
  if (entry === undefined) {
    for (const [key, fingerprint] of unit.code) note(key, fingerprint)
    throw new UserError(`The package "${packageNameOf(specifier)}" does not export "${specifier}".`)
  }
  // Node cannot run a package's TypeScript or JSX, so that is compiled like the project's own.
  if (!/\.([cm]?js|node)$/.test(entry)) {
    const module = fetchCode(loader, entry)
    return { dependency: module, units: [unit, module] }
  }
  scanImports(loader, unit, entry)
  const url = pathToFileURL(loader.files.absolute(entry)).href
  const { nodeImport } = require('./node-import.ts') as typeof import('./node-import.ts')
  return {
    dependency: () => loader.evaluating(unit, () => nodeImport(url) as Promise<ModuleNamespace>),
    units: [unit],
  }
}

function fetchCode(loader: LoaderContext, file: string): Module {
  if (IMPORTABLE.test(file) || loader.translators.has(extname(file).toLowerCase()))
    return loader.fetch(file)
  const hint = 'Publish it with asset(), or read it with node:fs.'
  throw new UserError(
    `Only TypeScript, JavaScript, JSON, YAML and TOML can be imported, and ${file} is none of them.`,
    { hint },
  )
}

function useCommonJs(loader: LoaderContext): Unit {
  return usePackage(loader, '')
}

/** For one of the project's own CommonJS files. */
export function linkCommonJs(
  loader: LoaderContext,
  file: string,
): { unit: Unit; load(): ModuleNamespace } {
  const unit = useCommonJs(loader)
  const note = (required: string): void => loader.noteCode(unit, inputKey('file', required))
  return {
    unit,
    load: () => namespaceOf(loader.evaluating(unit, () => requireFile(loader, file, note))),
  }
}

// Finds what an npm package imports from outside itself without declaring it, such as a package
// that happens to be hoisted beside it, or a configuration file of the project.
//
// Each require() goes through our patch. An `import` does not, so the text is searched for those.
import { readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname, resolve } from 'node:path'
import { inputKey } from '../../engine/index.ts'
import { isWithin, projectPath } from '../../support/index.ts'
import { untracked, type Package, type RequireCall } from '../../tracking/index.ts'
import { requiredWith } from '../common-js.ts'
import type { LoaderContext } from '../context.ts'
import { isPathLike, packageNameOf } from '../resolver.ts'
import { loadedPackages, packageHolding, usePackage } from './registry.ts'

/** Comments that start a line, where examples and types name packages that are never loaded. */
const COMMENT = /^[ \t]*(\/\*[^]*?\*\/|\/\/.*)/gm
const IMPORT = /\b(?:from|import)\s*(?:\(\s*)?["']([\w@#./][\w@./~+-]*)["']/g
/** `import(name)`, or with a template or a sum. A grammar's `import(?=…)` does not match. */
const COMPUTED_IMPORT =
  /(?<![.\w$])import\(\s*(\/\*.*?\*\/\s*)*([\w$(]|`[^`]*\$\{|["'][^"']*["']\s*\+)/

/** What changes when a package is installed, upgraded or removed. */
const MANIFESTS = ['package.json', 'package-lock.json', 'yarn.lock', 'pnpm-lock.yaml', 'bun.lock']

/** Absolute paths. Like the packages that they belong to, they last as long as the process. */
const scanned = new Set<string>()

/** Makes a package depend on the one that a specifier names, or on its absence. */
function addDependency(loader: LoaderContext, owner: Package, specifier: string): void {
  const name = packageNameOf(specifier)
  if (name.startsWith('#') || owner.dependencies.has(name)) return
  owner.dependencies.add(name)
  loader.noteCode(owner, inputKey('dependency', owner.folder, name))
  const found = loader.resolver.findPackage(owner.folder, name)
  if (found !== undefined) owner.use(usePackage(loader, found))
}

/** Makes a package depend on a file, unless that is one of its own. */
function addFile(loader: LoaderContext, owner: Package, path: string): void {
  const { files } = loader
  if (!isWithin(files.absolute(owner.folder), path))
    loader.noteCode(owner, `file:${projectPath(files.root, path)}`)
}

/**
 * For a package that imports by a computed name. Node reads a file for its first importer, and that
 * read is recorded. But the file may have been loaded already, by any package of this build.
 */
function addAnyPackage({ inputKinds }: LoaderContext, owner: Package): void {
  for (const file of MANIFESTS) inputKinds.addTo(owner.inputs, 'file', file)
  owner.inputs.defer(() => {
    for (const { inputs, held } of loadedPackages()) {
      for (const input of [...inputs.entries(), ...held.entries()]) owner.inputs.add(...input)
    }
  })
}

function codeOf(path: string): string {
  try {
    return readFileSync(path, 'utf8').replace(COMMENT, '')
  } catch {
    // Node reports a file that is missing, if the import is a real one.
    return ''
  }
}

/** Follows the imports from one of a package's entry files, given relative to the project. */
export function scanImports(loader: LoaderContext, entryOwner: Package, entry: string): void {
  const { files, resolver } = loader
  const queue: [string, Package][] = [[resolve(files.absolute(entry)), entryOwner]]
  for (const [path, importer] of queue) {
    if (scanned.has(path) || !/\.[cm]?js$/.test(path)) continue
    scanned.add(path)
    const owner = packageHolding(projectPath(files.root, path), files) ?? importer
    const code = codeOf(path)
    if (COMPUTED_IMPORT.test(code)) addAnyPackage(loader, owner)
    for (const specifier of new Set(Array.from(code.matchAll(IMPORT), (match) => match[1]!))) {
      if (isBuiltin(specifier)) continue
      if (isPathLike(specifier)) {
        const imported = resolve(dirname(path), specifier)
        if (/\.([cm]?js|json)$/.test(imported)) addFile(loader, owner, imported)
        queue.push([imported, owner])
      } else {
        addDependency(loader, owner, specifier)
        const imported = resolver.entryOf(dirname(path), specifier)
        if (imported !== undefined) queue.push([resolve(files.absolute(imported)), owner])
      }
    }
  }
}

/** Makes a `require()` call. If it is a package's, what it loads from elsewhere becomes an input. */
export function notePackageRequire(loader: LoaderContext, call: RequireCall): unknown {
  const { from, specifier, proceed } = call
  const { files, resolver } = loader
  const owner = packageHolding(projectPath(files.root, from), files)
  if (!owner?.folder) return proceed()
  if (!isPathLike(specifier)) {
    untracked(() => addDependency(loader, owner, specifier))
    return proceed()
  }
  if (isWithin(files.absolute(owner.folder), resolve(dirname(from), specifier))) return proceed()

  const folder = projectPath(files.root, dirname(from))
  untracked(() => loader.noteCode(owner, resolver.keyOf(folder, specifier)))
  const exports = proceed()
  untracked(() => {
    const paths = requiredWith(createRequire(from).resolve(specifier))
    for (const path of paths) addFile(loader, owner, path)
  })
  return exports
}

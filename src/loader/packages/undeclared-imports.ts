// Finds what an npm package imports from outside itself without declaring it, such as a package
// that happens to be hoisted beside it, or a configuration file of the project.
//
// Node tells of each require(). It does not tell of an `import`, so the text is searched for those.
import { readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname, resolve } from 'node:path'
import { inputKey } from '../../engine/index.ts'
import { isWithin, projectPath } from '../../support/index.ts'
import { untracked, type Package, type RequireCall } from '../../tracking/index.ts'
import { requiredWith } from '../common-js.ts'
import type { LoaderContext } from '../context.ts'
import { isPathLike, packageNameOf } from '../resolver.ts'
import { packageHolding, usePackage } from './registry.ts'

/** Comments that start a line, where examples and types name packages that are never loaded. */
const COMMENT = /^[ \t]*(\/\*[^]*?\*\/|\/\/.*)/gm
const IMPORT = /\b(?:from|import)\s*(?:\(\s*)?["']([\w@#./][\w@./~+-]*)["']/g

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

function addFile(loader: LoaderContext, owner: Package, path: string): void {
  const { files } = loader
  if (!isWithin(files.absolute(owner.folder), path))
    loader.noteCode(owner, `file:${projectPath(files.root, path)}`)
}

function specifiersIn(path: string): Set<string> {
  try {
    const code = readFileSync(path, 'utf8').replace(COMMENT, '')
    return new Set(Array.from(code.matchAll(IMPORT), (match) => match[1]!))
  } catch {
    // Node reports a file that is missing, if the import is a real one.
    return new Set()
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
    for (const specifier of specifiersIn(path)) {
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

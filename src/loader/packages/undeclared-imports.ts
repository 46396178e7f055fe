// Finds what an npm package imports from outside itself without declaring it, such as a package
// that happens to be hoisted beside it, or a configuration file of the project.
//
// Node tells of each require(). It does not tell of an `import`, so the text is searched for those.
import { readFileSync } from 'node:fs'
import NodeModule, { createRequire, isBuiltin } from 'node:module'
import { dirname, resolve } from 'node:path'
import { inputKey } from '../../engine/index.ts'
import { isWithin, projectPath } from '../../support/index.ts'
import { currentRecording, patch, untracked, type Package } from '../../tracking/index.ts'
import { requiredWith } from '../common-js.ts'
import type { Loader } from '../loader.ts'
import { isPathLike, packageNameOf } from '../resolver.ts'
import { packageHolding, usePackage } from './registry.ts'

/** Comments that start a line, where examples and types name packages that are never loaded. */
const COMMENT = /^[ \t]*(\/\*[^]*?\*\/|\/\/.*)/gm
const IMPORT = /\b(?:from|import)\s*(?:\(\s*)?["']([\w@#./][\w@./~+-]*)["']/g

/** Absolute paths. Like the packages that they belong to, they last as long as the process. */
const scanned = new Set<string>()
let isWatching = false

/** Makes a package depend on the one that a specifier names, or on its absence. */
function addDependency(loader: Loader, owner: Package, specifier: string): void {
  const name = packageNameOf(specifier)
  if (name.startsWith('#') || owner.dependencies.has(name)) return
  owner.dependencies.add(name)
  loader.noteCode(owner, inputKey('dependency', owner.folder, name))
  const found = loader.resolver.findPackage(owner.folder, name)
  if (found !== undefined) owner.use(usePackage(loader, found))
}

function addFile(loader: Loader, owner: Package, path: string): void {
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
export function scanImports(loader: Loader, entryOwner: Package, entry: string): void {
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

export function watchPackageRequires(): void {
  if (isWatching) return
  isWatching = true
  patch(NodeModule.prototype, 'require', ([given], call, requirer) => {
    const loader = currentRecording()?.loader
    const { filename } = requirer as NodeJS.Module
    const specifier = String(given)
    if (!loader || !filename || isBuiltin(specifier)) return call()
    const { files } = loader
    const owner = packageHolding(projectPath(files.root, filename), files)
    if (!owner?.folder) return call()
    if (!isPathLike(specifier)) {
      untracked(() => addDependency(loader, owner, specifier))
      return call()
    }
    if (isWithin(files.absolute(owner.folder), resolve(dirname(filename), specifier))) return call()

    const folder = projectPath(files.root, dirname(filename))
    untracked(() => loader.noteCode(owner, loader.resolver.keyOf(folder, specifier)))
    const exports = call()
    untracked(() => {
      for (const path of requiredWith(createRequire(filename).resolve(specifier)))
        addFile(loader, owner, path)
    })
    return exports
  })
}

// npm packages are loaded by Node itself, so native add-ons and WebAssembly work. A package counts
// as one input, whole.
import { readFileSync } from 'node:fs'
import { inputKey, type Files, type InputKinds } from '../../engine/index.ts'
import { Package } from '../../tracking/index.ts'
import type { LoaderContext } from '../context.ts'
import type { Resolver } from '../resolver.ts'

type Manifest = Record<string, object | undefined>

/** By absolute folder. Node holds a package and its module state for the life of the process. */
const packages = new Map<string, Package>()

export function hasLoadedPackages(): boolean {
  return packages.size > 0
}

export function loadedPackages(): Iterable<Package> {
  return packages.values()
}

/** The names of the packages that a package.json declares. */
function dependenciesOf(manifestPath: string): string[] {
  try {
    const manifest = JSON.parse(readFileSync(manifestPath, 'utf8')) as Manifest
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
  const keys = [inputKey('package', folder)]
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
export function usePackage(loader: LoaderContext, folder: string): Package {
  loader.watch('everything')
  const unit = packageAt(folder, loader.files, loader.inputKinds, loader.resolver)
  for (const reached of unit.reach()) {
    if (!(reached instanceof Package)) continue
    if (loader.isForScript) reached.isUsedByScript = true
    else loader.globals.dependOnScript(reached)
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

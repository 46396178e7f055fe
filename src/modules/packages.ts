// npm packages are loaded by Node itself, so native add-ons and WebAssembly work. A package counts as one input, whole.
import { readFileSync } from 'node:fs'
import type { Files } from '../engine/files.ts'
import type { Probes } from '../engine/probes.ts'
import type { Resolver } from './resolve.ts'
import { Unit } from './unit.ts'

export class Package extends Unit {
  /** The inputs that stand for its code. */
  readonly code: [key: string, fingerprint: string][] = []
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

/** The package in a folder, linked to those that it declares. `folder` is empty for the project's own CommonJS files. */
export function packageAt(
  folder: string,
  files: Files,
  probes: Probes,
  resolver: Resolver,
): Package {
  const absolute = files.absolute(folder)
  const known = packages.get(absolute)
  if (known) return known
  const unit = new Package(folder ? 'as a caller' : 'always')
  packages.set(absolute, unit)
  if (!folder) return unit
  const keys = [`package:${folder}`]
  for (const name of dependenciesOf(`${absolute}/package.json`)) {
    keys.push(`dependency:${folder}\0${name}`)
    const found = resolver.findPackage(folder, name)
    if (found !== undefined) unit.use(packageAt(found, files, probes, resolver))
  }
  for (const key of keys) unit.code.push([key, probes.read(key) as string])
  for (const [key, fingerprint] of unit.code) unit.inputs.add(key, fingerprint)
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

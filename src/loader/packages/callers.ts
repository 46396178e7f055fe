// Finds the packages that answer for a call, and so the names in `site.pure` that vouch for it.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { projectPath } from '../../support/index.ts'
import { GENERATED, isOurFile, NODE, type Package, type Recording } from '../../tracking/index.ts'
import { packageFolderOf } from '../input-kinds.ts'
import type { LoaderContext } from '../context.ts'
import { packageAt, packageHolding } from './registry.ts'

/**
 * Lists of names. A call is vouched for if all the names of any one list are in `site.pure`.
 * The last list holds what the project imported.
 */
export type Vouchers = string[][]

const INSTALLED = /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)/

export class PackageCallers {
  readonly #loader: LoaderContext
  readonly #byPath = new Map<string, Package | undefined>()
  /** What the project's CommonJS files require. No recording has these in its reach. */
  readonly #required = new Set<string>()

  constructor(loader: LoaderContext) {
    this.#loader = loader
  }

  noteRequired(folder: string): void {
    this.#required.add(folder)
  }

  /** The packages on a stack, innermost first, down to the nearest code of the project. */
  packagesOn(files: string[]): Package[] {
    const packages = new Set<Package>()
    for (const path of files) {
      if (path === NODE || isOurFile(path)) continue
      const found = path === GENERATED ? undefined : this.#packageOf(path)
      if (!found) break
      packages.add(found)
    }
    return [...packages]
  }

  /** `stack` comes from `packagesOn`, and is not empty. */
  vouchersFor(recording: Recording, stack: Package[]): Vouchers {
    // A package answers for its dependencies, and not for a function that it was handed.
    const answering = stack.filter((unit, at) =>
      stack.slice(0, at).every((inner) => unit.reach().has(inner)),
    )
    const vouchers = answering.map((unit) => [this.#nameOf(unit)])

    // The stack lacks the imported package if that only re-exports, or has returned by now.
    const outermost = answering.at(-1)!
    const imported = this.#importedBy(recording)
    if (imported.includes(outermost)) return vouchers
    const importers = imported.filter((unit) => unit.reach().has(outermost))
    const names = [...new Set(importers.map((unit) => this.#nameOf(unit)))].sort()
    return names.length > 0 ? [...vouchers, names] : vouchers
  }

  /** The packages that the project's own code names, among those that a recording can run. */
  #importedBy(recording: Recording): Package[] {
    const imported = this.#loader.code
      .flatten(new Map())
      .flatMap((fingerprint) => packageFolderOf(fingerprint) ?? [])
      .map((folder) => this.#packageAt(folder))
    const { reach } = recording
    const required = Array.from(this.#required, (folder) => this.#packageAt(folder))
    return [...imported.filter((unit) => reach.has(unit)), ...required]
  }

  #packageOf(path: string): Package | undefined {
    if (!this.#byPath.has(path)) {
      const { files } = this.#loader
      const file = projectPath(files.root, path)
      const folder = INSTALLED.exec(file)?.[0]
      // A linked package lies outside node_modules, and may be a folder that holds the project.
      const linked = folder ? undefined : packageHolding(file, files)
      const holdsProject = linked && /^[./]*$/.test(linked.folder)
      this.#byPath.set(path, folder ? this.#packageAt(folder) : holdsProject ? undefined : linked)
    }
    return this.#byPath.get(path)
  }

  #packageAt(folder: string): Package {
    const { files, inputKinds, resolver } = this.#loader
    return packageAt(folder, files, inputKinds, resolver)
  }

  #nameOf({ folder }: Package): string {
    return INSTALLED.exec(folder)?.[1] ?? this.#nameInManifest(folder) ?? basename(folder)
  }

  #nameInManifest(folder: string): string | undefined {
    try {
      const manifest = readFileSync(this.#loader.files.absolute(`${folder}/package.json`), 'utf8')
      return (JSON.parse(manifest) as { name?: string }).name
    } catch {
      return undefined
    }
  }
}

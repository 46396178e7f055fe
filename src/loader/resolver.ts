// Finds the file or package that an import names, as a bundler would: extensions may be left out,
// and the `paths` of tsconfig.json apply.
import { readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, isAbsolute, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { inputKey, type Files } from '../engine/index.ts'
import { projectPath } from '../support/index.ts'

/** Paths are relative to the project. */
export type Resolution = { file: string } | { packageFolder: string } | undefined

type Aliases = (specifier: string) => string[]

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.json']

export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
}

export function isPathLike(specifier: string): boolean {
  return /^(\.\.?(\/|$)|file:)/.test(specifier) || isAbsolute(specifier)
}

/** In TypeScript, an import names the file that would be emitted: `a.js` for `a.ts`. */
function typeScriptSourcesOf(path: string): string[] {
  if (!/\.m?jsx?$/.test(path)) return []
  return [path.replace(/js(x?)$/, 'ts$1'), path.replace(/js$/, 'tsx')]
}

export class Resolver {
  readonly #files: Files
  readonly #found = new Map<string, Resolution>()
  /** Gives the paths to which tsconfig.json sends a specifier. It is read on first use. */
  #aliases: Aliases | undefined

  constructor(files: Files) {
    this.#files = files
  }

  /** Each build repeats this, and so notices a new file that shadows the old one. */
  resolve(folder: string, specifier: string): Resolution {
    const key = `${folder}\0${specifier}`
    // What is missing is looked for again, as a rule may have made it since.
    const found = this.#found.get(key) ?? this.#search(folder, specifier)
    if (found) this.#found.set(key, found)
    return found
  }

  /** The input key for where an import leads. It is relative, so it holds in a copy of the project. */
  keyOf(folder: string, specifier: string): string {
    const path = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier
    if (!isAbsolute(path)) return inputKey('import', folder, specifier)
    const file = projectPath(this.#files.root, path)
    return inputKey('import', '.', isAbsolute(file) ? file : `./${file}`)
  }

  /** Where a file's imports are looked for: beside the real file, if it is a link. */
  folderOf(file: string): string {
    return dirname(this.#files.stat(file) ? this.real(file) : projectPath(this.#files.root, file))
  }

  #search(folder: string, specifier: string): Resolution {
    if (isPathLike(specifier)) {
      const path = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier
      return this.#file(isAbsolute(path) ? path : join(folder, path))
    }
    this.#aliases ??= this.#readAliases() ?? (() => [])
    for (const path of this.#aliases(specifier)) {
      const found = this.#file(path)
      if (found) return found
    }
    const packageFolder = this.findPackage(folder, packageNameOf(specifier))
    if (packageFolder !== undefined) return { packageFolder }
    // `#name`, or the project's own name: both are in its package.json.
    const entry = this.entryOf(folder, specifier)
    return entry === undefined ? undefined : { file: entry }
  }

  /** The real folder of the package that code in `folder` gets for a name. */
  findPackage(folder: string, name: string): string | undefined {
    for (let above = join(this.#files.absolute(folder)); ; above = dirname(above)) {
      const candidate = join(above, 'node_modules', name)
      if (this.#files.stat(candidate)?.isDirectory()) return this.real(candidate)
      if (dirname(above) === above) return undefined
    }
  }

  /** The file that Node would import, or failing that the one that it would require. */
  entryOf(folder: string, specifier: string): string | undefined {
    const parent = join(this.#files.absolute(folder), 'importer.js')
    const { resolve } = require('import-meta-resolve') as typeof import('import-meta-resolve')
    const ways = [
      () => fileURLToPath(resolve(specifier, pathToFileURL(parent).href)),
      () => createRequire(parent).resolve(specifier),
    ]
    for (const way of ways) {
      try {
        const found = this.#file(way())
        if (found) return found.file
      } catch {
        // Try the next way.
      }
    }
    return undefined
  }

  /** Follows symbolic links. */
  real(path: string): string {
    return projectPath(this.#files.root, realpathSync.native(this.#files.absolute(path)))
  }

  /** The first file that a path can stand for. */
  #file(path: string): { file: string } | undefined {
    const base = projectPath(this.#files.root, path)
    const candidates = [
      base,
      ...typeScriptSourcesOf(base),
      ...EXTENSIONS.map((extension) => base + extension),
      ...EXTENSIONS.map((extension) => join(base, `index${extension}`)),
    ]
    const file = candidates.find((candidate) => this.#files.stat(candidate)?.isFile())
    return file === undefined ? undefined : { file: projectPath(this.#files.root, file) }
  }

  #readAliases(): Aliases | null {
    const path = this.#files.absolute('tsconfig.json')
    if (!this.#files.stat(path)?.isFile()) return null
    // The parser is slow to load, and most projects have no aliases.
    if (!/"(paths|baseUrl|extends)"/.test(readFileSync(path, 'utf8'))) return null
    const { createPathsMatcher, parseTsconfig } =
      require('get-tsconfig') as typeof import('get-tsconfig')
    try {
      return createPathsMatcher({ path, config: parseTsconfig(path) })
    } catch {
      // It extends a package that is not installed, which the user's editor will report.
      return null
    }
  }
}

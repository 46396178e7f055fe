// Finds the programs that commands run, so that a rule runs again when its program is updated.
import { realpathSync } from 'node:fs'
import { delimiter, dirname, join, sep } from 'node:path'
import { FileMemo, inputKey, MISSING, type Engine } from '../../engine/index.ts'
import { hash, projectPath } from '../../support/index.ts'

const BIN = join('node_modules', '.bin')
const LOCK_FILES = ['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock']
const ENDINGS = process.platform === 'win32' ? ['.exe', '.cmd', ''] : ['']

/** As npm has it: `node_modules/.bin` of a folder and of each above it, and then the usual PATH. */
export function searchPath(root: string, cwd: string): string[] {
  const folders = new Set<string>()
  for (const start of [cwd, root]) {
    for (let folder = start; !folders.has(folder); folder = dirname(folder)) folders.add(folder)
  }
  const usual = process.env.PATH?.split(delimiter) ?? []
  return [...[...folders].map((folder) => join(folder, BIN)), ...usual]
}

/** The kind of input `program`: what a name finds on the PATH of a working folder. */
export class Programs {
  readonly #engine: Engine
  /** A rule may install or update a program, which empties this. */
  readonly #fingerprints = new FileMemo<string>()

  constructor(engine: Engine) {
    this.#engine = engine
  }

  /** Call it whenever the engine gets a cache. */
  defineInput(): void {
    this.#engine.cache.inputKinds.define('program', {
      fingerprint: (cwd, name) => this.#fingerprint(cwd, name),
      describe: (_cwd, name) => `the program ${name} changed`,
    })
  }

  /** The inputs for those of the names that are programs. `cwd` is relative to the project. */
  inputs(cwd: string, names: Iterable<string>): [key: string, fingerprint: string][] {
    return [...names]
      .map((name): [string, string] => [
        inputKey('program', cwd, name),
        this.#fingerprint(cwd, name),
      ])
      .filter(([, fingerprint]) => fingerprint !== MISSING)
  }

  #fingerprint(cwd: string, name: string): string {
    const key = inputKey('program', cwd, name)
    return this.#fingerprints.get(this.#engine.cache.files, key, () => this.#find(cwd, name))
  }

  #find(cwd: string, name: string): string {
    const { files } = this.#engine.cache
    for (const folder of searchPath(files.root, join(files.absolute(cwd)))) {
      for (const ending of ENDINGS) {
        const program = join(folder, name + ending)
        try {
          if (files.stat(program)?.isFile()) return this.#identify(program, folder)
        } catch {
          // A shell too passes over what it cannot read.
        }
      }
    }
    return MISSING
  }

  #identify(program: string, folder: string): string {
    const { files } = this.#engine.cache
    const contentOf = (path: string): string => files.content(projectPath(files.root, path))
    const real = realpathSync(program)
    // Hashing all of Node would cost every fresh checkout a noticeable time.
    if (real === process.execPath) return process.version
    if (!folder.endsWith(BIN)) return contentOf(real)
    // A package's program is a small script that seldom changes, so the versions stand for it.
    const owner = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^.\\/][^\\/]*(?=[\\/])/.exec(real)?.[0]
    const lockFiles = LOCK_FILES.map((name) => join(folder, '..', '..', name))
    return hash([owner ? `${owner}${sep}package.json` : real, ...lockFiles].map(contentOf).join())
  }
}

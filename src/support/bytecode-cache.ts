// Loads our own bundle, and the libraries beside it, from the bytecode of earlier runs.
//
// Node's compile cache is written as a file loads, before any of its functions has been compiled.
// This one is written when the process ends, so it has all the functions that ran.
import { readFileSync, writeFileSync } from 'node:fs'
import NodeModule, { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { Script } from 'node:vm'
import { hash } from './hash.ts'
import { privateFolder } from './private-folder.ts'
import { replaceFile } from './replace-file.ts'

/** How core.js names a library, and how one library names another. */
const LIBRARY = /^\.\/vendor\//
const SIBLING = /^\.\//

/** The cache file is a line of JSON with a row for each script, and then their bytecode in turn. */
type Row = [file: string, checksum: string, length: number]

interface Stored {
  /** Of the source and the bytecode. V8 checks neither, and a mismatch would crash it. */
  checksum: string
  bytecode: Buffer
}

/**
 * `require`, with the caches of compiled code turned on. Writing them slows the run that does it. A
 * machine that has never run us may be a CI runner, which never will again, so they start with the
 * second run.
 */
export function requireCached(file: string): unknown {
  const folder = 'Deno' in globalThis ? undefined : privateFolder()
  if (!folder || folder.isNew) return createRequire(file)(file)
  // For the project's packages. Node has it from 22.8.
  const { enableCompileCache } = NodeModule as { enableCompileCache?(folder: string): void }
  enableCompileCache?.(join(folder.path, 'compile-cache'))

  const cache = new BytecodeCache(join(folder.path, `bytecode-${hash(file + process.version)}`))
  process.once('exit', () => cache.save())
  return cache.load(file, LIBRARY)
}

class BytecodeCache {
  readonly #path: string
  readonly #stored = new Map<string, Stored>()
  readonly #loaded = new Map<string, { script: Script; sourceDigest: string }>()
  #hasMissed = false

  /** All is read now, since a later read could count as one of the page that is being rendered. */
  constructor(path: string) {
    this.#path = path
    try {
      const bytes = readFileSync(path)
      let at = bytes.indexOf('\n') + 1
      for (const [file, checksum, length] of JSON.parse(bytes.toString('utf8', 0, at)) as Row[]) {
        this.#stored.set(file, { checksum, bytecode: bytes.subarray(at, (at += length)) })
      }
    } catch {
      // It is missing or damaged, and is written anew.
    }
  }

  /** Runs a CommonJS file. Of the files that it requires, those that match `cached` load here too. */
  load(file: string, cached: RegExp): unknown {
    const nodeRequire = createRequire(file)
    const known = nodeRequire.cache[file]
    if (known) return known.exports

    const folder = dirname(file)
    const require = (name: string): unknown =>
      cached.test(name) ? this.load(join(folder, name), SIBLING) : nodeRequire(name)
    const run = this.#compile(file).runInThisContext() as (...args: unknown[]) => void
    // In Node's own table, so that a package which imports us gets this instance.
    const module = (nodeRequire.cache[file] = new NodeModule(file))
    module.filename = file
    try {
      run.call(module.exports, module.exports, require, module, file, folder)
    } catch (error) {
      delete nodeRequire.cache[file]
      throw error
    }
    module.loaded = true
    return module.exports
  }

  /** A run that needed another library has done another kind of work, so all of it is kept then. */
  save(): void {
    if (!this.#hasMissed) return
    try {
      for (const [file, { script, sourceDigest }] of this.#loaded) {
        const bytecode = script.createCachedData()
        this.#stored.set(file, { checksum: sourceDigest + hash(bytecode), bytecode })
      }
      const stored = [...this.#stored]
      const rows = stored.map(([file, one]): Row => [file, one.checksum, one.bytecode.length])
      const header = Buffer.from(`${JSON.stringify(rows)}\n`)
      const bytes = Buffer.concat([header, ...stored.map(([, { bytecode }]) => bytecode)])
      const temporary = `${this.#path}.${process.pid}.tmp`
      replaceFile(this.#path, temporary, () => writeFileSync(temporary, bytes))
    } catch {
      // It is only a shortcut.
    }
  }

  #compile(file: string): Script {
    const source = readFileSync(file)
    const sourceDigest = hash(source)
    const stored = this.#stored.get(file)
    const isSound = stored !== undefined && stored.checksum === sourceDigest + hash(stored.bytecode)
    const code = `(function (exports, require, module, __filename, __dirname) {${source}\n})`
    const cachedData = isSound ? stored.bytecode : undefined
    const script = new Script(code, { filename: file, cachedData })
    if (!isSound || script.cachedDataRejected) this.#hasMissed = true
    this.#loaded.set(file, { script, sourceDigest })
    return script
  }
}

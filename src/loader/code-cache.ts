// Stores compiled files by path, so that a build which changes no code starts neither esbuild nor
// a parser.
import { readFileSync } from 'node:fs'
import type { Files, LocalFolder } from '../engine/index.ts'
import { hash, MAX_SOURCE_BYTES, toolVersion, UserError } from '../support/index.ts'
import type { Compiled } from './compiler/compiled.ts'

/**
 * A source's digest, with its bytes if they had to be read for that. It refuses what is not a file,
 * or is too large, before reading any of it.
 */
export function openSource(
  files: Files,
  file: string,
): { digest: string; bytes: Buffer | undefined } {
  const known = files.statCache.prefetched(file)
  if (known && known.size <= MAX_SOURCE_BYTES) return { digest: known.digest, bytes: undefined }
  const stats = files.stat(file)
  if (!stats) throw new UserError('There is no such file, or it is a link to nothing.', { file })
  if (!stats.isFile()) throw new UserError('This is not a regular file.', { file })
  if (stats.size > MAX_SOURCE_BYTES) {
    const hint = 'Split it, or move it to public/ to publish it as it is.'
    throw new UserError(`This source is over the limit of ${MAX_SOURCE_BYTES / 2 ** 20} MB.`, {
      file,
      hint,
    })
  }
  const { content, bytes } = files.load(file, stats)
  return { digest: content, bytes }
}

export class CodeCache {
  readonly #files: Files
  readonly #local: LocalFolder | undefined
  readonly #name: string
  #compiled: Map<string, Compiled> | undefined
  #changed = false

  /** `name` keeps make.ts, which every build loads, apart from the pages, which few do. */
  constructor(files: Files, local: LocalFolder | undefined, name: string) {
    this.#files = files
    this.#local = local
    this.#name = `${name}-code`
  }

  /** `translation` is compiled in place of the file's own text. */
  async get(file: string, translation?: string): Promise<Compiled> {
    this.#compiled ??= new Map(
      this.#local?.read(this.#name, toolVersion()) as [string, Compiled][] | undefined,
    )
    const source = openSource(this.#files, file)
    const known = this.#compiled.get(file)
    const translated = translation && hash(translation)
    if (known?.digest === source.digest && known.translated === translated) return known
    const bytes = source.bytes ?? readFileSync(this.#files.absolute(file))
    // `require`, not `import()`, so that esbuild starts to unpack before the caller goes on.
    const { compile } = require('./compiler/compile.ts') as typeof import('./compiler/compile.ts')
    const digest = source.bytes ? source.digest : hash(bytes)
    const compiled = {
      ...(await compile(file, translation ? Buffer.from(translation) : bytes, digest)),
      translated,
    }
    this.#compiled.set(file, compiled)
    this.#changed = true
    return compiled
  }

  save(): void {
    if (!this.#changed) return
    const live = [...this.#compiled!].filter(
      ([file, { digest }]) => this.#files.content(file) === digest,
    )
    this.#local?.write(this.#name, toolVersion(), live)
  }
}

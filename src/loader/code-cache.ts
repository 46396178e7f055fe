import { readFileSync } from 'node:fs'
import type { Files, LocalFolder } from '../engine/index.ts'
import { hash, MAX_SOURCE_BYTES, toolVersion, UserError } from '../support/index.ts'
import type { Compiled } from './compiler/compiled.ts'

/** A source's digest, and a way to its bytes. Refuses what is not a file, or is too large, before reading any of it. */
export function openSource(
  files: Files,
  file: string,
): { digest: string; bytes: Buffer | undefined } {
  const known = files.statCache.prefetched(file)
  if (known && known.size <= MAX_SOURCE_BYTES) return { digest: known.digest, bytes: undefined }
  const stats = files.stat(file)
  if (!stats?.isFile())
    throw new UserError(
      stats ? 'This is not a regular file.' : 'There is no such file, or it is a link to nothing.',
      {
        file,
      },
    )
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

/** Compiled files by path, so that a build which changes no code starts neither esbuild nor a parser. */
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

  async get(file: string): Promise<Compiled> {
    this.#compiled ??= new Map(
      this.#local?.read(this.#name, toolVersion()) as [string, Compiled][] | undefined,
    )
    const source = openSource(this.#files, file)
    const known = this.#compiled.get(file)
    if (known?.digest === source.digest) return known
    const bytes = source.bytes ?? readFileSync(this.#files.absolute(file))
    // With no turn of the loop before it, esbuild is unpacked while the caller goes on.
    const { compile } = require('./compiler/compile.ts') as typeof import('./compiler/compile.ts')
    const compiled = await compile(file, bytes, source.bytes ? source.digest : hash(bytes))
    this.#compiled.set(file, compiled)
    this.#changed = true
    return compiled
  }

  save(): void {
    if (!this.#changed) return
    const live = [...this.#compiled!].filter(
      ([file]) => this.#files.content(file) === this.#compiled!.get(file)!.digest,
    )
    this.#local?.write(this.#name, toolVersion(), live)
  }
}

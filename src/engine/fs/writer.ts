// Puts one file on disk.
import {
  chmodSync,
  closeSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { codeOf, hashChunks, systemMessageOf, UserError, type Digest } from '../../support/index.ts'
import type { Files } from './files.ts'

/** Writes files by rename, so that nobody ever sees half of one. */
export class Writer {
  readonly #files: Files
  /**
   * In the cache, so that a killed build leaves no scrap among the outputs. Unset, it is beside
   * each file.
   */
  #scratch: string | undefined

  constructor(files: Files, scratch: string | undefined) {
    this.#files = files
    this.#scratch = scratch
  }

  write(path: string, bytes: Uint8Array, digest: Digest, mode?: number): void {
    this.#replace(path, mode, (temporary) => {
      writeFileSync(temporary, bytes)
      return digest
    })
  }

  /**
   * Leaves the file alone, and returns false, if the bytes turn out not to be the `expected` ones.
   */
  stream(
    path: string,
    chunks: () => Iterable<Uint8Array>,
    expected?: string,
    mode?: number,
  ): boolean {
    return this.#replace(path, mode, (temporary) => {
      const fd = openSync(temporary, 'w')
      try {
        const digest = hashChunks(chunks(), (chunk) => writeFileSync(fd, chunk))
        return expected === undefined || digest === expected ? digest : undefined
      } finally {
        closeSync(fd)
      }
    })
  }

  #replace(
    path: string,
    mode: number | undefined,
    fill: (temporary: string) => Digest | undefined,
  ): boolean {
    const target = this.#files.absolute(path)
    const temporary =
      this.#scratch ?? join(dirname(target), `.${basename(target).slice(0, 50)}.tsx-pages-tmp`)
    try {
      mkdirSync(dirname(target), { recursive: true })
      const digest = fill(temporary)
      if (digest === undefined) {
        rmSync(temporary)
        return false
      }
      if (mode !== undefined) chmodSync(temporary, mode & 0o777)
      renameSync(temporary, target)
      this.#files.wrote(path, digest)
      return true
    } catch (error) {
      try {
        rmSync(temporary)
      } catch {
        // It was never made.
      }
      // The outputs are on another file system, or someone has deleted the cache under us.
      if (this.#scratch !== undefined && /^(EXDEV|ENOENT)$/.test(codeOf(error) ?? '')) {
        this.#scratch = undefined
        return this.#replace(path, mode, fill)
      }
      throw new UserError(`Cannot write ${path}: ${systemMessageOf(error)}.`)
    }
  }
}

// `.tsx-pages-outputs`: the files in the out folder that we wrote, and so the only ones that we ever remove.
// Users keep it, so every later version must read this format.
import { lstatSync, readFileSync, realpathSync, rmdirSync, rmSync } from 'node:fs'
import type { Engine } from '../engine/engine.ts'
import { hash } from '../engine/hash.ts'
import { folderOf, isPlainRelative, isWithin } from '../engine/paths.ts'
import { UserError } from '../engine/problem.ts'

export const OUTPUT_LIST = '.tsx-pages-outputs'
const VERSION = 1

export class OutputList {
  readonly #engine: Engine
  readonly #out: string
  readonly #owned: Set<string>
  #changed = false

  constructor(engine: Engine, out: string) {
    this.#engine = engine
    this.#out = out
    this.#owned = new Set(this.#read(`${out}/${OUTPUT_LIST}`))
  }

  has(output: string): boolean {
    return this.#owned.has(output)
  }

  [Symbol.iterator](): Iterator<string> {
    return this.#owned.values()
  }

  /** Call it before writing the files, so that a build killed halfway leaves none that the next does not know. */
  own(outputs: string[]): void {
    const added = outputs.filter((output) => !this.#owned.has(output))
    if (added.length === 0) return
    for (const output of added) this.#owned.add(output)
    this.#changed = true
    this.save()
  }

  disown(outputs: string[]): void {
    for (const output of outputs) this.#changed = this.#owned.delete(output) || this.#changed
    this.save()
  }

  /** The old outputs that a wanted one could not be written beside: a file where a folder has to go, or a name in another case. */
  inTheWayOf(wanted: ReadonlyMap<string, unknown>): string[] {
    const orphans = this.orphans(wanted)
    if (orphans.length === 0) return []
    const files = new Set<string>()
    const folders = new Map<string, string>()
    for (const output of wanted.keys()) {
      files.add(output.toLowerCase())
      for (let above = folderOf(output); above; above = folderOf(above))
        folders.set(above.toLowerCase(), above)
    }
    return orphans.filter((orphan) => {
      // The assets are not known yet.
      if (orphan === 'assets') return true
      for (let path = orphan; path; path = folderOf(path)) {
        const folder = folders.get(path.toLowerCase())
        if (
          files.has(path.toLowerCase()) ||
          (folder !== undefined && (folder !== path || path === orphan))
        )
          return true
      }
      return false
    })
  }

  orphans(wanted: { has(output: string): boolean }): string[] {
    return [...this.#owned].filter((output) => !wanted.has(output))
  }

  /** Removes files, and the folders that this empties. Those that `isAnothers` now claims are only forgotten. */
  remove(outputs: string[], isAnothers: (path: string) => boolean): void {
    const { files } = this.#engine.cache
    const real = (folder: string): string => realpathSync(files.absolute(`${this.#out}/${folder}`))
    for (const output of outputs) {
      const path = `${this.#out}/${output}`
      const absolute = files.absolute(path)
      this.#changed = this.#owned.delete(output)
      if (isAnothers(path)) continue
      // A killed build may have made or removed only some of the folders on the way.
      let folder = folderOf(output)
      while (folder && !files.stat(`${this.#out}/${folder}`)?.isDirectory())
        folder = folderOf(folder)
      if (folder && !isWithin(real(''), real(folder))) continue
      if (folder === folderOf(output) && lstatSync(absolute, { throwIfNoEntry: false })?.isFile()) {
        rmSync(absolute)
        this.#engine.removed.push(path)
      }
      try {
        for (; folder; folder = folderOf(folder))
          rmdirSync(files.absolute(`${this.#out}/${folder}`))
      } catch {
        // It holds something else.
      }
    }
    if (outputs.length > 0) files.forget()
  }

  save(): void {
    if (!this.#changed) return
    const bytes = Buffer.from(
      `${JSON.stringify({ version: VERSION, files: [...this.#owned].sort() }, null, 1)}\n`,
    )
    this.#engine.cache.writer.write(`${this.#out}/${OUTPUT_LIST}`, bytes, hash(bytes))
    this.#changed = false
  }

  #read(file: string): string[] {
    const { files } = this.#engine.cache
    if (!files.stat(file)) return []
    let list: { version?: unknown; files?: unknown } | undefined
    try {
      list = JSON.parse(
        readFileSync(files.absolute(file), 'utf8').replace(/^\uFEFF/, ''),
      ) as typeof list
    } catch {
      // Reported below.
    }
    if (typeof list?.version === 'number' && list.version > VERSION) {
      const hint = `Update tsx-pages, or delete ${this.#out}.`
      throw new UserError(
        `A newer tsx-pages wrote this list of outputs, in format ${list.version}.`,
        { file, hint },
      )
    }
    const names =
      list?.version === VERSION && Array.isArray(list.files) ? (list.files as unknown[]) : undefined
    const sound =
      names?.filter((name): name is string => typeof name === 'string' && isPlainRelative(name)) ??
      []
    if (sound.length !== names?.length) {
      const message =
        'This list of outputs is damaged, so files from earlier builds may be left behind.'
      this.#engine.warnings.push({
        severity: 'warning',
        file,
        message,
        hint: `Delete ${this.#out} to be sure.`,
      })
      this.#changed = true
    }
    return sound
  }
}

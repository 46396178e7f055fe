import { chmodSync, lstatSync, mkdirSync, readlinkSync, rmdirSync, rmSync, symlinkSync, type Stats } from 'node:fs'
import { dirname, isAbsolute } from 'node:path'
import type { Engine } from './engine.ts'
import { FOLDER, type Files } from './files.ts'
import { restoreFile } from './generated.ts'
import { readChunks } from './hash.ts'
import { folderOf, isPlainRelative, isWithin } from './paths.ts'
import type { Output } from './state.ts'
import { blobOf } from './store.ts'

export type Survey = Map<string, Stats>

const LINK = 'link:'

function untouched(before: Stats | undefined, after: Stats): boolean {
  return before?.ctimeMs === after.ctimeMs && before.ino === after.ino && before.size === after.size
}

/**
 * What a user's rule leaves on disk: files, or folders with everything in them.
 * The paths in a stored entry are believed only as far as they lie within the rule's own.
 */
export class RuleOutputs {
  readonly #engine: Engine
  readonly #files: Files
  readonly #own: string[]
  readonly #implied: string[]
  readonly #isClaimed: (path: string) => boolean

  /**
   * `implied`: the targets of rules with no command that depend on this one. They are its outputs if it writes them.
   * `isClaimed`: whether a path in one of its folders is another rule's.
   */
  constructor(engine: Engine, own: string[], implied: string[], isClaimed: (path: string) => boolean) {
    this.#isClaimed = isClaimed
    this.#engine = engine
    this.#files = engine.cache.files
    this.#own = own
    this.#implied = implied
  }

  #lstat(path: string): Stats | undefined {
    try {
      return lstatSync(this.#files.absolute(path), { throwIfNoEntry: false })
    } catch {
      return undefined
    }
  }

  /** Everything at and under the paths, each folder before its entries. Links are not followed. */
  survey(paths = [...this.#own, ...this.#implied], found: Survey = new Map()): Survey {
    for (const path of paths) {
      const stats = this.#lstat(path)
      if (stats) found.set(path, stats)
      if (!stats?.isDirectory()) continue
      const entries = this.#files.list(path).map(({ name }) => `${path}/${name}`)
      this.survey(
        entries.filter((entry) => !this.#isClaimed(entry)),
        found,
      )
    }
    return found
  }

  #contentOf(path: string, stats: Stats): string {
    if (stats.isSymbolicLink()) return LINK + readlinkSync(this.#files.absolute(path))
    return this.#files.load(path, stats).content
  }

  #holds(output: Output, stats: Stats): boolean {
    if (stats.isFile() && ((output.mode ?? 0) ^ stats.mode) & 0o100) return false
    return this.#contentOf(output.path!, stats) === output.content
  }

  /** The stored outputs that are missing, or 'changed' if anything else differs. */
  compare(outputs: Output[]): Output[] | 'changed' {
    const found = this.survey([...this.#own, ...this.#implied.filter((path) => outputs.some((o) => o.path === path))])
    const missing: Output[] = []
    for (const output of outputs) {
      const stats = found.get(output.path ?? '')
      if (!stats) missing.push(output)
      else if (!this.#holds(output, stats)) return 'changed'
    }
    return found.size + missing.length === outputs.length ? missing : 'changed'
  }

  /** The output that a stored path lies in, if it can be reached from there through real folders alone. */
  #topOf(path: string): string | undefined {
    const tops = [...this.#own, ...this.#implied]
    if (tops.includes(path)) return path
    if (this.#isClaimed(path)) return undefined
    const top = tops.find((name) => path.startsWith(`${name}/`) && isPlainRelative(path.slice(name.length + 1)))
    for (let above = folderOf(path); top !== undefined && above.length >= top.length; above = folderOf(above)) {
      if (!this.#lstat(above)?.isDirectory()) return undefined
    }
    return top
  }

  /** Returns whether all of them came back. A file that the rule never wrote is not ours to bring back. */
  restore(missing: Output[]): boolean {
    if (missing.some(({ origin, content }) => !origin && content !== FOLDER)) return false
    const folders: Output[] = []
    const whole = missing.every((output) => {
      const { path = '', content, mode } = output
      const top = this.#topOf(path)
      if (top === undefined || this.#lstat(path)) return false
      const absolute = this.#files.absolute(path)
      if (content === FOLDER) {
        mkdirSync(absolute, { recursive: true })
        return folders.unshift(output)
      }
      if (!content.startsWith(LINK)) return restoreFile(this.#engine, path, output, mode)
      const text = content.slice(LINK.length)
      // `..` after a name could climb out through another link.
      if (top === path || isAbsolute(text) || !isPlainRelative(text.replace(/^(\.\.?\/)+/, ''))) return false
      if (!isWithin(this.#files.absolute(top), `${dirname(absolute)}/${text}`)) return false
      symlinkSync(text, absolute)
      return true
    })
    if (whole) for (const { path, mode = 0o755 } of folders) chmodSync(this.#files.absolute(path!), mode & 0o777)
    this.#files.forget()
    return whole
  }

  /**
   * Removes what the last run created inside its folders, where that is still as the run left it.
   * Otherwise a file that the rule no longer makes would stay, as it would not in a clean build.
   */
  clear(outputs: Output[]): Output[] {
    const cleared: Output[] = []
    for (const output of outputs.toReversed()) {
      const { path = '', origin } = output
      const stats = origin === 'created' && (this.#topOf(path) ?? path) !== path && this.#lstat(path)
      if (!stats || !this.#holds(output, stats)) continue
      if (!stats.isDirectory()) rmSync(this.#files.absolute(path))
      else if (this.#files.list(path).length === 0) rmdirSync(this.#files.absolute(path))
      else continue
      cleared.push(output)
    }
    return cleared.reverse()
  }

  /** What dependents see of the outputs: through a link, that is what it leads to. */
  fingerprints(outputs: Output[]): string[] {
    return outputs.flatMap(({ path, content }) => [
      path!,
      content.startsWith(LINK) ? this.#files.content(path!) : content,
    ])
  }

  /** Describes the outputs after a run. With `store`, the files that the rule wrote go into the pack. */
  capture(before: Survey, previous: Output[], store: boolean): Output[] {
    const earlier = new Map(previous.map((output) => [output.path, output]))
    const written = this.#implied.filter((path) => {
      const stats = this.#lstat(path)
      return stats && (earlier.has(path) || !untouched(before.get(path), stats))
    })
    return [...this.survey([...this.#own, ...written])].map(([path, stats]) => {
      const output: Output = { path, content: this.#contentOf(path, stats), mode: stats.mode & 0o777 }
      const last = earlier.get(path)?.content === output.content ? earlier.get(path) : undefined
      if (!before.has(path)) output.origin = 'created'
      else if (last?.origin) output.origin = last.origin
      else if (!untouched(before.get(path), stats)) output.origin = 'rewritten'
      if (!store || !output.origin || !stats.isFile()) return output
      const kept = last && !this.#engine.options.force ? blobOf(last) : undefined
      const blob = kept ?? this.#engine.cache.store.pack?.append(readChunks(this.#files.absolute(path), stats.size))
      return { ...output, at: blob?.at, size: blob?.size }
    })
  }
}

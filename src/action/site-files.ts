import { existsSync, readdirSync, readlinkSync, realpathSync, statSync } from 'node:fs'
import { sep } from 'node:path'
import { codeOf, UserError } from '../engine/problem.ts'
import type { Settings } from './inputs.ts'
import { isWithin, portablePath } from './paths.ts'

/** Left out at any depth, as GitHub's own upload action does. */
const NEVER_PUBLISHED = new Set(['.git', '.github'])
const OUTPUT_LIST = '.tsx-pages-outputs'

export interface SiteFile {
  /** Relative to the output folder, with forward slashes. */
  name: string
  /** Absolute. It may lead through links. */
  path: string
  size: number
}

/** What goes into the artifact, in an order that is the same on every system. Links stand for what they point to. */
export async function listSiteFiles({ workspace, build: { out }, exclude }: Settings): Promise<SiteFile[]> {
  if (!existsSync(out)) return []
  const match = async (followLinks: boolean): Promise<Set<string>> =>
    new Set(exclude.length === 0 ? [] : await (await import('./globs.ts')).matchFiles(out, exclude, followLinks))

  // An excluded link may be a bad one, and the globs may follow links only once the others are known to be good.
  const walk = new Walk(workspace, out, await match(false))
  walk.folder(out, '', [realpathSync.native(out)])
  if (!walk.metLinkedFolder) return walk.files
  const excluded = await match(true)
  return walk.files.filter(({ path }) => !excluded.has(path))
}

class Walk {
  readonly files: SiteFile[] = []
  metLinkedFolder = false
  readonly #workspace: string
  /** Real paths of the folders that a link may point into. */
  readonly #allowed: string[]
  readonly #excluded: Set<string>

  constructor(workspace: string, out: string, excluded: Set<string>) {
    this.#workspace = workspace
    this.#allowed = [out, workspace].map((folder) => realpathSync.native(folder))
    this.#excluded = excluded.add(out + sep + OUTPUT_LIST)
  }

  /** `trail` holds the real paths of the folders that links have led to. */
  folder(folder: string, prefix: string, trail: string[]): void {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
    for (const entry of entries) {
      const path = folder + sep + entry.name
      const name = prefix + entry.name
      if (NEVER_PUBLISHED.has(entry.name) || this.#excluded.has(path)) continue
      if (entry.isDirectory()) {
        this.folder(path, `${name}/`, trail)
        continue
      }
      const target = entry.isSymbolicLink() ? this.#resolveLink(path) : path
      const stats = statSync(target)
      if (stats.isFile()) this.files.push({ name, path, size: stats.size })
      else if (!stats.isDirectory()) throw this.#refusal(path, 'is neither a file nor a folder')
      else if (trail.some((seen) => isWithin(target, seen))) throw this.#refusal(path, 'is a link that loops')
      else {
        this.metLinkedFolder = true
        this.folder(path, `${name}/`, [...trail, realpathSync.native(folder), target])
      }
    }
  }

  #resolveLink(path: string): string {
    const link = `is a link to ${readlinkSync(path)}`
    let target: string
    try {
      target = realpathSync.native(path)
    } catch (error) {
      throw this.#refusal(path, codeOf(error) === 'ELOOP' ? 'is a link that loops' : `${link}, which does not exist`)
    }
    const home = this.#allowed.find((folder) => isWithin(folder, target))
    if (!home) throw this.#refusal(path, `${link}, which is outside the workspace`)
    // A checkout's credentials are kept there.
    if (portablePath(home, target).split('/').includes('.git')) throw this.#refusal(path, `${link}, which is in .git`)
    return target
  }

  #refusal(path: string, fault: string): UserError {
    return new UserError(`${portablePath(this.#workspace, path)} ${fault}, so it cannot be published.`, {
      hint: 'Mend it, or leave it out with the exclude input.',
    })
  }
}

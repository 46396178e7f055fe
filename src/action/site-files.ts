import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { sep } from 'node:path'
import { OUTPUT_LIST } from '../engine/index.ts'
import { compareText, isWithin, TRASH_FOLDER } from '../support/index.ts'
import type { Settings } from './inputs.ts'
import { Links } from './links.ts'

/** Left out at any depth: what GitHub's own upload action leaves out, and our trash. */
const NEVER_PUBLISHED = new Set(['.git', '.github', TRASH_FOLDER])

export interface SiteFile {
  /** Relative to the output folder, with forward slashes. */
  name: string
  /** Absolute. It may lead through links. */
  path: string
  size: number
}

/** What goes into the artifact, in an order that is the same on every system. Links stand for what they point to. */
export async function listSiteFiles(settings: Settings): Promise<SiteFile[]> {
  const { exclude } = settings
  const { out } = settings.build
  if (!existsSync(out)) return []
  const links = new Links(settings)
  const outputList = out + sep + OUTPUT_LIST
  if (existsSync(outputList)) links.checkSources()
  const match = async (followLinks: boolean): Promise<Set<string>> =>
    new Set(
      exclude.length === 0
        ? []
        : await (await import('./globs.ts')).matchFiles(out, exclude, followLinks),
    )

  // An excluded link may be a bad one, and the globs may follow links only once the others are known to be good.
  const walk = new Walk(links, (await match(false)).add(outputList))
  walk.folder(out, '', [realpathSync.native(out)])
  if (!walk.metLinkedFolder) return walk.files
  const excluded = await match(true)
  return walk.files.filter(({ path }) => !excluded.has(path))
}

class Walk {
  readonly files: SiteFile[] = []
  metLinkedFolder = false
  readonly #links: Links
  readonly #excluded: Set<string>

  constructor(links: Links, excluded: Set<string>) {
    this.#links = links
    this.#excluded = excluded
  }

  /** `trail` holds the real paths of the folders that links have led to. */
  folder(folder: string, prefix: string, trail: string[]): void {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
      compareText(a.name, b.name),
    )
    for (const entry of entries) {
      const path = folder + sep + entry.name
      const name = prefix + entry.name
      if (NEVER_PUBLISHED.has(entry.name) || this.#excluded.has(path)) continue
      if (entry.isDirectory()) {
        this.folder(path, `${name}/`, trail)
        continue
      }
      const target = entry.isSymbolicLink() ? this.#links.resolve(path) : path
      const stats = statSync(target)
      if (stats.isFile()) this.files.push({ name, path, size: stats.size })
      else if (!stats.isDirectory())
        throw this.#links.refusal(path, 'is neither a file nor a folder')
      else if (trail.some((seen) => isWithin(target, seen)))
        throw this.#links.refusal(path, 'is a link that loops')
      else {
        this.metLinkedFolder = true
        this.folder(path, `${name}/`, [...trail, realpathSync.native(folder), target])
      }
    }
  }
}

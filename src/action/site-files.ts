// Lists the files of the output folder that go into the artifact.
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { sep } from 'node:path'
import { OUTPUT_LIST } from '../engine/index.ts'
import { compareText, isWithin, TRASH_FOLDER } from '../support/index.ts'
import type { Settings } from './inputs.ts'
import { SymlinkPolicy } from './symlinks.ts'

/** Left out at any depth: what GitHub's own upload action leaves out, and our trash. */
const NEVER_PUBLISHED = new Set(['.git', '.github', TRASH_FOLDER])

export interface SiteFile {
  /** Relative to the output folder, with forward slashes. */
  name: string
  /** Absolute. It may lead through links. */
  path: string
  size: number
}

/** The order is the same on every system. A symbolic link is listed as what it points to. */
export async function listSiteFiles(settings: Settings): Promise<SiteFile[]> {
  const { out } = settings.build
  if (!existsSync(out)) return []
  const links = new SymlinkPolicy(settings)
  const outputList = out + sep + OUTPUT_LIST
  // With no output list, the folder was not built from pages/ and public/.
  if (existsSync(outputList)) links.checkSources()

  // The globs are matched twice. First without following links, since a link may loop or be
  // excluded for being bad. Then through the links, once the walk has shown them to be safe.
  const excluded = await findExcluded(settings, { followLinks: false })
  const walk = new Walk(links, excluded.add(outputList))
  walk.visit(out, '', [realpathSync.native(out)])
  if (!walk.metLinkedFolder) return walk.files
  const excludedThroughLinks = await findExcluded(settings, { followLinks: true })
  return walk.files.filter(({ path }) => !excludedThroughLinks.has(path))
}

/** The absolute paths that the `exclude` input matches. */
async function findExcluded(
  { exclude, build }: Settings,
  { followLinks }: { followLinks: boolean },
): Promise<Set<string>> {
  if (exclude.length === 0) return new Set()
  const { matchFiles } = await import('./globs.ts')
  return new Set(await matchFiles(build.out, exclude, followLinks))
}

/** Collects the files under a folder, depth first. */
class Walk {
  readonly files: SiteFile[] = []
  metLinkedFolder = false
  readonly #links: SymlinkPolicy
  readonly #excluded: Set<string>

  constructor(links: SymlinkPolicy, excluded: Set<string>) {
    this.#links = links
    this.#excluded = excluded
  }

  /** `ancestors` has the real paths of the folders on the way here, to detect a link that loops. */
  visit(folder: string, prefix: string, ancestors: string[]): void {
    const entries = readdirSync(folder, { withFileTypes: true })
    entries.sort((a, b) => compareText(a.name, b.name))
    for (const entry of entries) {
      const path = folder + sep + entry.name
      const name = prefix + entry.name
      if (NEVER_PUBLISHED.has(entry.name) || this.#excluded.has(path)) continue
      if (entry.isDirectory()) {
        this.visit(path, `${name}/`, ancestors)
        continue
      }
      const target = entry.isSymbolicLink() ? this.#links.resolve(path) : path
      const stats = statSync(target)
      if (stats.isFile()) this.files.push({ name, path, size: stats.size })
      else if (!stats.isDirectory())
        throw this.#links.refusal(path, 'is neither a file nor a folder')
      else if (ancestors.some((ancestor) => isWithin(target, ancestor)))
        throw this.#links.refusal(path, 'is a link that loops')
      else {
        this.metLinkedFolder = true
        this.visit(path, `${name}/`, [...ancestors, realpathSync.native(folder), target])
      }
    }
  }
}

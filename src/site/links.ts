// The link check, as a rule: most edits change no link, and then it has nothing to do.
import { join } from 'node:path'
import { derive } from '../engine/generated.ts'
import { hash } from '../engine/hash.ts'
import type { Inputs } from '../engine/inputs.ts'
import { folderOf, liesIn, projectPath } from '../engine/paths.ts'
import type { Problem } from '../engine/problem.ts'
import { looksLikeFile } from '../engine/rule-arguments.ts'
import type { Rulebook } from '../engine/rulebook.ts'
import type { SiteContext } from './context.ts'
import { linksOf } from './page-notes.ts'
import type { Page } from './plan.ts'
import type { CheckedDocument } from './urls/link-check.ts'

export const LINK_CHECK = 'the link check'

/** What rules declare in the out folder. It counts whether or not it is there yet, as those rules may run after the site. */
function declaredIn(out: string, book: Rulebook): { files: string[]; folders: string[] } {
  const declared = { files: [] as string[], folders: [] as string[] }
  for (const { key, type, paths } of book.rules.values()) {
    for (const path of paths) {
      if (!liesIn(path, out)) continue
      const name = path.slice(out.length + 1)
      const kind = path === key ? type : 'auto'
      if (kind !== 'directory') declared.files.push(name)
      if (kind === 'directory' || (kind === 'auto' && !looksLikeFile(name)))
        declared.folders.push(name)
    }
  }
  return declared
}

/** Some files, and whatever lies in some folders. */
class Published extends Set<string> {
  readonly #folders: Set<string>

  constructor(files: string[], folders: string[]) {
    super(files)
    this.#folders = new Set(folders)
  }

  override has(file: string): boolean {
    if (super.has(file)) return true
    // A page at that address must be found instead, for its ids to be checked.
    if (super.has(`${file}.html`) || super.has(`${file}/index.html`)) return false
    if (file.endsWith('.html') && super.has(`${file.slice(0, -'.html'.length)}/index.html`))
      return false
    for (let up = folderOf(file); up; up = folderOf(up)) if (this.#folders.has(up)) return true
    return false
  }
}

/** `notes` are in the order of `pages`. */
export async function findBrokenLinks(
  site: SiteContext,
  pages: Page[],
  notes: string[],
  outputs: ReadonlySet<string>,
  book: Rulebook,
): Promise<Problem[]> {
  const { checkLinks, out } = site.settings
  const { files, folders } = declaredIn(out, book)
  const sources = pages.map(({ source }) => source)
  const modules = pages.map(({ code }) => code)
  const recipe = hash(
    [[checkLinks, out], [...outputs], files, ['/', ...folders], sources, modules, notes]
      .map((list) => list.join('\0'))
      .join('\0'),
  )
  const make = async (inputs: Inputs): Promise<string> =>
    JSON.stringify(
      await check(site, pages, notes, new Published([...outputs, ...files], folders), inputs),
    )
  return JSON.parse(
    await derive(site.engine, site.shelf, { name: LINK_CHECK, recipe, make }),
  ) as Problem[]
}

async function check(
  site: SiteContext,
  pages: Page[],
  notes: string[],
  outputs: ReadonlySet<string>,
  inputs: Inputs,
): Promise<Problem[]> {
  const { files, probes } = site.engine.cache
  const { settings, basePath } = site
  const documents: (CheckedDocument & { code?: string })[] = []
  pages.forEach(({ output, source, code }, at) => {
    const { links, ids = [], asWritten } = linksOf(notes[at]!)
    if (links) documents.push({ output, source, code, links, ids, asWritten })
  })
  const related = new Map<string, string[]>()
  const note = (key: string): void => inputs.add(key, probes.read(key) as string)
  inputs.include(site.common)
  const { checkLinks } = await import('./urls/link-check.ts')
  return checkLinks({
    root: files.root,
    outDir: join(files.absolute(settings.out)),
    basePath,
    baseUrl: settings.baseUrl,
    severity: settings.checkLinks === 'error' ? 'error' : 'warning',
    outputs,
    documents,
    beforeReading: (file) => note(`file:${file}`),
    beforeListing: (folder) => note(`list:${projectPath(files.root, folder)}`),
    relatedSources({ output, code }) {
      if (code === undefined) return []
      if (!related.has(code)) related.set(code, modulesBehind(site, output, code))
      return related.get(code)!
    },
  })
}

/** The project's modules among a page's inputs. */
function modulesBehind({ engine, shelf }: SiteContext, output: string, code: string): string[] {
  const { sets } = engine.cache.store
  shelf.flatten(sets)
  const found = new Set([code])
  const lists = new Set([shelf.entries.get(`/${output}`)?.inputs])
  for (const inputs of lists) {
    inputs?.forEach((key, at) => {
      if (key === 'set') lists.add(sets.get(inputs[at + 1]!))
      else if (/^file:(?!.*node_modules\/).*\.([cm]?[jt]sx?|json)$/.test(key))
        found.add(key.slice('file:'.length))
    })
  }
  return [...found]
}

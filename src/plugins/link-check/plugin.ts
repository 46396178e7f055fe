// The link check, as a rule: most edits change no link, and then it has nothing to do.
import { join } from 'node:path'
import { cachedValue, type Inputs } from '../../engine/index.ts'
import { looksLikeFile, type RuleSet } from '../../rules/index.ts'
import { folderOf, hash, liesIn, projectPath, type Problem } from '../../support/index.ts'
import type { SiteContext } from '../../site/context.ts'
import { linksOf } from '../../site/page-notes.ts'
import type { Page } from '../../site/plan.ts'
import type { CheckedDocument } from './targets.ts'

export const LINK_CHECK = 'the link check'

/** What rules declare in the out folder. It counts whether or not it is there yet, as those rules may run after the site. */
function declaredIn(out: string, ruleSet: RuleSet): { files: string[]; folders: string[] } {
  const declared = { files: [] as string[], folders: [] as string[] }
  for (const { key, type, paths } of ruleSet.rules.values()) {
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
  ruleSet: RuleSet,
): Promise<Problem[]> {
  const { checkLinks, out } = site.settings
  const { files, folders } = declaredIn(out, ruleSet)
  const sources = pages.map(({ source }) => source)
  const modules = pages.map(({ code }) => code)
  const definition = hash(
    [[checkLinks, out], [...outputs], files, ['/', ...folders], sources, modules, notes]
      .map((list) => list.join('\0'))
      .join('\0'),
  )
  const make = async (inputs: Inputs): Promise<string> =>
    JSON.stringify(
      await check(site, pages, notes, new Published([...outputs, ...files], folders), inputs),
    )
  return JSON.parse(
    await cachedValue(site.engine, site.namespace, { name: LINK_CHECK, definition, run: make }),
  ) as Problem[]
}

async function check(
  site: SiteContext,
  pages: Page[],
  notes: string[],
  outputs: ReadonlySet<string>,
  inputs: Inputs,
): Promise<Problem[]> {
  const { files, inputKinds } = site.engine.cache
  const { settings, basePath } = site
  const documents: (CheckedDocument & { code?: string })[] = []
  pages.forEach(({ output, source, code }, at) => {
    const { links, ids = [], asWritten } = linksOf(notes[at]!)
    if (links) documents.push({ output, source, code, links, ids, asWritten })
  })
  const related = new Map<string, string[]>()
  const note = (key: string): void => inputs.add(key, inputKinds.fingerprint(key) as string)
  inputs.include(site.common)
  const { checkLinks } = await import('./findings.ts')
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
function modulesBehind({ engine, namespace }: SiteContext, output: string, code: string): string[] {
  const { sets } = engine.cache.store
  namespace.flatten(sets)
  const found = new Set([code])
  const lists = new Set([namespace.records.get(`/${output}`)?.inputs])
  for (const inputs of lists) {
    inputs?.forEach((key, at) => {
      if (key === 'set') lists.add(sets.get(inputs[at + 1]!))
      else if (/^file:(?!.*node_modules\/).*\.([cm]?[jt]sx?|json)$/.test(key))
        found.add(key.slice('file:'.length))
    })
  }
  return [...found]
}

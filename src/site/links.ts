// The link check, as a rule: most edits change no link, and then it has nothing to do.
import { join } from 'node:path'
import { derive } from '../engine/generated.ts'
import { hash } from '../engine/hash.ts'
import type { Inputs } from '../engine/inputs.ts'
import { projectPath } from '../engine/paths.ts'
import type { Problem } from '../engine/problem.ts'
import type { SiteContext } from './context.ts'
import { linksOf } from './page-notes.ts'
import type { Page } from './plan.ts'
import type { CheckedDocument } from './urls/link-check.ts'

export const LINK_CHECK = 'the link check'

/** `notes` are in the order of `pages`. */
export async function findBrokenLinks(
  site: SiteContext,
  pages: Page[],
  notes: string[],
  outputs: ReadonlySet<string>,
): Promise<Problem[]> {
  const { checkLinks, out } = site.settings
  const sources = pages.map(({ source }) => source)
  const modules = pages.map(({ code }) => code)
  const recipe = hash(
    [[checkLinks, out], [...outputs], sources, modules, notes].map((list) => list.join('\0')).join('\0'),
  )
  const make = async (inputs: Inputs): Promise<string> =>
    JSON.stringify(await check(site, pages, notes, outputs, inputs))
  return JSON.parse(await derive(site.engine, site.shelf, { name: LINK_CHECK, recipe, make })) as Problem[]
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
      else if (/^file:(?!.*node_modules\/).*\.([cm]?[jt]sx?|json)$/.test(key)) found.add(key.slice('file:'.length))
    })
  }
  return [...found]
}

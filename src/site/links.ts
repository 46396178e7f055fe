import { join } from 'node:path'
import type { Problem } from '../engine/problem.ts'
import type { SiteContext } from './context.ts'
import { linksOf } from './page-notes.ts'
import type { Page } from './plan.ts'
import { checkLinks, type CheckedDocument } from './urls/link-check.ts'

/** The link check, from what was noted when each page was made. */
export function findBrokenLinks(
  site: SiteContext,
  pages: Page[],
  notes: string[],
  outputs: ReadonlySet<string>,
): Problem[] {
  const { files, store } = site.engine.cache
  const { settings, basePath, shelf } = site
  const documents: (CheckedDocument & { code?: string })[] = []
  pages.forEach(({ output, source, code }, at) => {
    const { links, ids = [], asWritten } = linksOf(notes[at]!)
    if (links) documents.push({ output, source, code, links, ids, asWritten })
  })

  const related = new Map<string, string[]>()
  const modulesBehind = (output: string, code: string): string[] => {
    shelf.flatten(store.sets)
    const found = new Set([code])
    const lists = new Set([shelf.entries.get(`/${output}`)?.inputs])
    for (const inputs of lists) {
      inputs?.forEach((key, at) => {
        if (key === 'set') lists.add(store.sets.get(inputs[at + 1]!))
        else if (/^file:(?!.*node_modules\/).*\.([cm]?[jt]sx?|json)$/.test(key)) found.add(key.slice('file:'.length))
      })
    }
    return [...found]
  }
  return checkLinks({
    root: files.root,
    outDir: join(files.absolute(settings.out)),
    basePath,
    baseUrl: settings.baseUrl,
    severity: settings.checkLinks === 'error' ? 'error' : 'warning',
    outputs,
    documents,
    relatedSources({ output, code }) {
      if (code === undefined) return []
      if (!related.has(code)) related.set(code, modulesBehind(output, code))
      return related.get(code)!
    },
  })
}

// The finished site, as the plug-ins' `check` hooks see it.
import { hash } from '../../support/index.ts'
import type { Page } from '../page.ts'
import type { BuiltSite, LinkedFile } from '../plugin.ts'
import { linksFingerprint, linksOf } from '../render/page-notes.ts'
import type { Site } from '../site.ts'

export interface PublishedFile {
  output: string
  source: string
  /** Unset for a copy, and for a plug-in's file. */
  page?: Page
  notes: string
}

export function builtSite(site: Site, files: PublishedFile[]): BuiltSite {
  const describe = ({ output, source, page, notes }: PublishedFile): string =>
    `${output}\0${source}\0${page?.modules[0]}\0${linksFingerprint(notes)}`
  const linked = ({ output, source, page, notes }: PublishedFile): LinkedFile | [] => {
    const links = linksOf(site, notes)
    if (!links) return []
    return { ...links, output, source, modules: page?.modules ?? [], isDocument: !!page?.document }
  }
  let outputs: Set<string> | undefined
  return {
    get outputs() {
      return (outputs ??= new Set(files.map(({ output }) => output)))
    },
    fingerprint: () => hash(files.map(describe).join('\n')),
    linkedFiles: () => files.flatMap(linked),
  }
}

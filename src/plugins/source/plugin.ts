// `site.source`: publishes a folder of existing Markdown. find.ts tells which generator it was
// written for, source-folder.ts lists it, and generated.ts adds the pages that it lacks.
import type { BuiltSite, Site, SitePlugin, Source } from '../../site/index.ts'
import { isAtOrIn, listPaths, type Problem } from '../../support/index.ts'
import { mountedFolders, SITE_FOLDERS } from '../folders.ts'
import type { PluginOptions } from '../options.ts'
import { openSourceFolder } from './find.ts'
import { GeneratedPages } from './generated.ts'
import type { Generator } from './generator.ts'
import { DOCUMENT, pathIn } from './names.ts'
import { Preprocessor } from './preprocess.ts'
import { SourceFolder } from './source-folder.ts'
import { leftoverWarnings } from './syntax/leftovers.ts'

export function sourceFolder(site: Site, options: PluginOptions): SitePlugin | undefined {
  const { source, theme } = options
  if (source === undefined) return undefined
  const folder = site.once(SourceFolder)
  const mounted = new Set<Source>()
  let preprocessor: Preprocessor

  // It runs after `site.prereqs`, which may make the folder or its configuration.
  async function sources(): Promise<Source[]> {
    const generator = openSourceFolder(site, source!)
    preprocessor = new Preprocessor(site, generator)
    const leftOut = foldersLeftOut(site, generator)
    for (const top of leftOut) {
      site.notices.push(
        `${top}/ is left out, as it may be an app's. To publish it too, add a make.ts.`,
      )
    }
    const taken = [...mountedFolders(site, source), ...leftOut]
    const found = await folder.mount(generator, taken, options.markdown!.mdx!)
    for (const one of found) mounted.add(one)
    // A site that moves to us keeps its URLs, and it may have had both /FAQ/ and /faq/.
    site.catalog.claims.isCaseSensitive = found.length > 0 && tellsCaseApart(site, found[0]!.path)
    site.defineCommonSetting(
      "the source folder's configuration",
      JSON.stringify([
        generator.name,
        generator.folder,
        generator.headingIds,
        generator.textOptions,
      ]),
    )
    return found
  }

  return {
    name: 'source folder',
    mount: { sources },
    layoutFor: () => theme,
    moreOutputs: () => site.once(GeneratedPages).all(),
    preprocess: (text, document, job) =>
      mounted.has(document.source) ? preprocessor.run(text, document, job) : text,
    body: (body, document, job) => site.once(GeneratedPages).withPosts(body, document, job),
    head: (_html, basePath, job) => site.once(GeneratedPages).feedLink(basePath, job),
    check: async (built) => [
      ...(await leftoverWarnings(site, folder.generator!)),
      ...unpublishedWarnings(site, built),
    ],
  }
}

/** Whether the file system does, judging by a file that is there. */
function tellsCaseApart({ engine }: Site, path: string): boolean {
  return [path.toUpperCase(), path.toLowerCase()].some((other) => !engine.cache.files.stat(other))
}

/** pages/ and public/ with no make.ts, unless the generator's own sources are in them. */
function foldersLeftOut({ engine, script }: Site, { name, folder }: Generator): string[] {
  if (script || (name !== undefined && folder === '.')) return []
  return SITE_FOLDERS.filter(
    (top) => !isAtOrIn(folder, top) && engine.cache.files.stat(top)?.isDirectory(),
  )
}

/** Files that no visitor asks for. The domain in CNAME is a setting of the repository's now. */
const NOT_MISSED = /^(?:CNAME|SUMMARY\.md|LICEN[CS]E(?:\.\w+)?)$/

/** The three generators copy every file that they do not exclude, and we copy only those in use. */
function unpublishedWarnings(site: Site, built: BuiltSite): Problem[] {
  const { generator, otherFiles } = site.once(SourceFolder)
  if (!generator?.name) return []
  const wasPublished = (name: string): boolean =>
    !NOT_MISSED.test(name) && (!DOCUMENT.test(name) || generator.copies?.(name) === true)
  // A page that we generate at the same address is not that file.
  const isPublished = (name: string): boolean =>
    built.outputs.has(name) && site.catalog.outputs.get(name)?.source.text === undefined
  const missing = otherFiles
    .filter((name) => wasPublished(name) && !isPublished(name))
    .map((name) => pathIn(generator.folder, name))
    .filter((path) => path !== generator.docs?.logo)
  if (missing.length === 0) return []
  return [
    {
      severity: 'warning',
      message: `${generator.name} published these files, and this site does not: ${listPaths(missing, 20)}.`,
      hint: 'A picture or a download is published once a page uses it. For any other file, add a make.ts, and move the file to public/.',
    },
  ]
}

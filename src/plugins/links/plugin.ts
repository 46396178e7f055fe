// Turns a document's links to other files, such as `../b.md`, into URLs. It reads them as an editor
// or GitHub's preview does, from the document's own folder.
import { posix } from 'node:path'
import { inputKey } from '../../engine/index.ts'
import { decodePercents, resolveAgainst, splitSuffix } from '../../html/index.ts'
import { extensionOf, type Site, type SitePlugin } from '../../site/index.ts'
import { PAGES_FOLDER } from '../folders.ts'
import { Repository } from '../repository.ts'
import { pathIn } from '../source/names.ts'
import { SourceFolder } from '../source/source-folder.ts'
import { isPublishable, LinkedFiles } from './linked-files.ts'
import { mapSourceUrls, pathsNamedBy, urlAmong } from './relative.ts'

const LINK = 'link'

export function links(site: Site): SitePlugin {
  site.engine.cache.inputKinds.define(LINK, {
    fingerprint: (source, url) => resolveLink(site, source, url) ?? '',
    describe: (_source, url) => `its link to ${url} leads elsewhere`,
  })
  return {
    name: 'links',
    body(body, { path, source }, job) {
      if (source.text !== undefined) return body
      const resolve = (url: string): string => {
        // What a URL from the root leads to does not depend on the document.
        const from = url[0] === '/' ? '' : path
        const found = resolveLink(site, from, url)
        job.inputs.add(inputKey(LINK, from, url), found ?? '')
        return found ?? url
      }
      return mapSourceUrls(body, resolve, site.once(SourceFolder).generator !== undefined)
    },
  }
}

/** Undefined if the URL names no file that has an address. It is then left as it was written. */
function resolveLink(site: Site, source: string, url: string): string | undefined {
  const { catalog } = site
  const [, suffix] = splitSuffix(url)
  if (url[0] === '/' && leadsToPage(site, source, url)) return undefined
  const paths = pathsOf(site, source, url)
  const files = site.once(LinkedFiles)
  const ofSource = urlAmong(paths, url, (path) => catalog.urlOf(path) ?? files.withheldUrlOf(path))
  if (ofSource !== undefined) return ofSource
  for (const path of paths) {
    const found =
      files.urlOf(path) ?? onGitHub(site, path, source, url) ?? aboveTheTop(site, path, source, url)
    if (found !== undefined) return found + suffix
  }
  return undefined
}

function pathsOf(site: Site, source: string, url: string): string[] {
  const { generator } = site.once(SourceFolder)
  const folder = generator?.folder
  if (url[0] !== '/') {
    // Zola writes a path from the source folder in this way.
    const isFromTop = folder !== undefined && url.startsWith('@/')
    return isFromTop ? pathsNamedBy(url.slice(2), folder) : pathsNamedBy(url, posix.dirname(source))
  }
  // To GitHub, the root is the repository's.
  const tops =
    folder === undefined ? [PAGES_FOLDER, '.'] : [folder, PAGES_FOLDER, site.once(Repository).top]
  const others = pathsNamedBy(url, '.').flatMap((name) => generator?.otherPathsFor?.(name) ?? [])
  return [...tops.flatMap((top) => pathsNamedBy(url, top)), ...others]
}

/** In a site with a source folder, any other file of the repository is shown by GitHub. */
function onGitHub(site: Site, path: string, source: string, url: string): string | undefined {
  const { catalog, engine } = site
  const { generator } = site.once(SourceFolder)
  const repository = site.once(Repository)
  if (!generator || !repository.holds(path)) return undefined
  const isFolder = engine.cache.files.stat(path)!.isDirectory()
  // A picture that may not be published, and a draft, are for the link check to report.
  if (!isFolder && isPublishable(extensionOf(path))) return undefined
  if (catalog.drafts.some((draft) => draft.path === path)) return undefined
  if (leadsToPage(site, source, url)) return undefined
  return repository.urlOf(path, isFolder ? 'tree' : 'blob', generator.repositoryUrl)
}

/** Markdown with no generator was written for GitHub, where a link such as `../../releases` works. */
function aboveTheTop(site: Site, path: string, source: string, url: string): string | undefined {
  const { generator } = site.once(SourceFolder)
  if (!generator || generator.name !== undefined) return undefined
  const repository = site.once(Repository)
  const found = repository.urlAbove(path, isPublishable(extensionOf(path)) ? 'raw' : 'blob')
  if (found === undefined || leadsToPage(site, source, url)) return undefined
  const file = pathIn(generator.folder, outputFrom(site, source, url))
  return site.engine.cache.files.stat(file)?.isFile() ? undefined : found
}

function leadsToPage(site: Site, source: string, url: string): boolean {
  const output = outputFrom(site, source, url)
  return [output, `${output}.html`, posix.join(output, 'index.html')].some((one) =>
    site.catalog.outputs.has(one),
  )
}

/** A link may also have been written for the page's URL, as `../` often is for MkDocs. */
function outputFrom({ catalog }: Site, source: string, url: string): string {
  const [path] = splitSuffix(resolveAgainst(url, catalog.urlOf(source) ?? '/'))
  return decodePercents(path.slice(1))
}

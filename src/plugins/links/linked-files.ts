// Files that are published only while a page shows them or links to them: a source folder's
// pictures and downloads, a picture from elsewhere in the repository, and the files beside a draft.
import { posix } from 'node:path'
import { cachedValue, copyOutput } from '../../engine/index.ts'
import { decodePercents, isAbsolute, resolveAgainst, splitSuffix } from '../../html/index.ts'
import {
  extensionOf,
  isPage,
  pathFault,
  urlOf,
  withoutExtension,
  type BuiltSite,
  type LateOutput,
  type LinkedFile,
  type Site,
  type SitePlugin,
} from '../../site/index.ts'
import { foldersAbove, folderOf, hash, toolVersion } from '../../support/index.ts'
import { PAGES_FOLDER } from '../folders.ts'
import { Repository } from '../repository.ts'
import { pathIn } from '../source/names.ts'
import { SourceFolder } from '../source/source-folder.ts'

const words = (text: string): Set<string> => new Set(text.split(' '))
const PICTURES = words('png apng jpg jpeg gif webp avif jxl svg bmp ico heic heif')
const MEDIA_AND_DOWNLOADS = words(
  'mp3 m4a wav ogg oga opus flac mp4 m4v mov ogv webm vtt pdf epub zip gz tgz bz2 xz zst tar 7z',
)

/** Whether a source folder's files with this extension can be published. */
export function isPublishable(extension: string): boolean {
  return PICTURES.has(extension) || MEDIA_AND_DOWNLOADS.has(extension)
}

export function linkedFiles(site: Site): SitePlugin {
  const files = site.once(LinkedFiles)
  return {
    name: 'linked files',
    moreOutputs() {
      if (site.catalog.drafts.length > 0) files.withhold(besideDrafts(site))
      return []
    },
    linkedOutputs: (built) => files.linkedFrom(built),
  }
}

export class LinkedFiles {
  readonly #site: Site
  /** By output, the files that have been given a URL in this build. */
  readonly #offered = new Map<string, string>()
  /** By path, the outputs of the copies that were taken out of the catalog. */
  readonly #withheld = new Map<string, string>()

  constructor(site: Site) {
    this.#site = site
  }

  /** Publishes the copies from pages/ that `matches` chooses only if something links to them. */
  withhold(matches: (path: string) => boolean): void {
    const { catalog } = this.#site
    for (const planned of [...catalog.outputs.values()]) {
      const { output, source } = planned
      if (isPage(planned) || source.isVerbatim || !matches(source.path)) continue
      catalog.remove(output)
      this.#withheld.set(source.path, output)
      this.#offered.set(output, source.path)
    }
  }

  withheldUrlOf(path: string): string | undefined {
    const output = this.#withheld.get(path)
    return output === undefined ? undefined : urlOf(output)
  }

  /**
   * The URL for a file that no mount offers. Undefined if it may not be published. Checking a cached
   * page's links calls this too, so every file that a page uses is offered on every build.
   */
  urlOf(path: string): string | undefined {
    if (!this.#mayPublish(path)) return undefined
    const name = this.#site.once(SourceFolder).nameOf(path)?.normalize('NFC')
    const keepsName = name && !/(?:^|\/)\./.test(name) && !pathFault(name) && this.#isFree(name)
    const output = keepsName ? name : this.#outputElsewhere(path)
    this.#offered.set(output, path)
    return urlOf(output)
  }

  /** The file that is, or would be, copied to an output. */
  sourceOf(output: string): string | undefined {
    const planned = this.#site.catalog.outputs.get(output)
    if (planned) return isPage(planned) ? undefined : planned.source.path
    const { generator } = this.#site.once(SourceFolder)
    if (this.#offered.has(output) || !generator || pathFault(output))
      return this.#offered.get(output)
    const path = pathIn(generator.folder, output)
    return this.#mayPublish(path) ? path : undefined
  }

  async linkedFrom(built: BuiltSite): Promise<LateOutput[]> {
    const site = this.#site
    const { engine, settings } = site
    if (this.#offered.size === 0 && !site.once(SourceFolder).generator) return []
    const json = await cachedValue(engine, site.namespace('linked files'), {
      name: 'targets',
      definition: `${toolVersion()} ${settings.baseUrl} ${built.fingerprint()}`,
      run: () => JSON.stringify(missingTargets(site, built)),
    })
    return (JSON.parse(json) as string[]).flatMap((output) => {
      const source = this.sourceOf(output)
      if (source === undefined) return []
      return { output, source, build: () => copyOutput(engine, source, site.pathOf(output)) }
    })
  }

  #mayPublish(path: string): boolean {
    const site = this.#site
    const sourceFolder = site.once(SourceFolder)
    const extension = extensionOf(path)
    if (!(sourceFolder.generator ? isPublishable(extension) : PICTURES.has(extension))) return false
    if (!site.engine.cache.files.stat(path)?.isFile() || sourceFolder.excludes(path)) return false
    return site.once(Repository).holds(path)
  }

  #isFree(output: string): boolean {
    return !this.#site.catalog.outputs.has(output)
  }

  /** The hash is of the path, so that the pages stay as they are when the file is edited. */
  #outputElsewhere(path: string): string {
    const stem = withoutExtension(posix.basename(path))
      .replace(/[^\w-]+/g, '')
      .slice(0, 60)
    const digest = Buffer.from(hash(path), 'base64url').toString('hex').slice(0, 12)
    return `assets/${stem || 'file'}-${digest}.${extensionOf(path)}`
  }
}

/** The outputs that links lead to, and that the site does not have so far. */
function missingTargets(site: Site, built: BuiltSite): string[] {
  const targets = new Set<string>()
  for (const file of built.linkedFiles()) {
    for (const link of file.links) {
      const [path] = splitSuffix(link)
      if (path === '' || path.endsWith('/')) continue
      const output = outputAt(site, path, file)
      if (!built.outputs.has(output)) targets.add(output)
    }
  }
  return [...targets].sort()
}

function outputAt({ settings, basePath }: Site, link: string, from: LinkedFile): string {
  let path = isAbsolute(link) ? `/${link.slice(settings.baseUrl?.length)}` : link
  if (path[0] !== '/') path = resolveAgainst(path, urlOf(from.output))
  else if (from.asWritten && link.startsWith(`${basePath}/`)) path = path.slice(basePath.length)
  return decodePercents(path.slice(1)).normalize('NFC')
}

/** Matches the files in a subfolder of pages/ that has a draft, and no published page at any depth. */
function besideDrafts({ catalog }: Site): (path: string) => boolean {
  const pages = [...catalog.outputs.values()].filter(
    (one) => isPage(one) || /\.html?$/.test(one.output),
  )
  const inUse = foldersAbove(pages.map(({ source }) => source.path)).add(PAGES_FOLDER)
  const unpublished = new Set(
    catalog.drafts.map(({ path }) => folderOf(path)).filter((folder) => !inUse.has(folder)),
  )
  return (path) => [...foldersAbove([path])].some((folder) => unpublished.has(folder))
}

// The source folder of one build: its generator, and the files in it.
import { realpathSync } from 'node:fs'
import type { Site, Source } from '../../site/index.ts'
import { foldersAbove, isAtOrIn, UserError } from '../../support/index.ts'
import { isLitter } from '../folders.ts'
import { Repository } from '../repository.ts'
import type { Generator } from './generator.ts'
import { DOCUMENT, indexesAmong, nameIn, pathIn } from './names.ts'

/** Every site has one of these. It has a generator only if it has a source folder. */
export class SourceFolder {
  generator: Generator | undefined
  /** The names of the files that are not Markdown, or that the generator took no page from. */
  readonly otherFiles: string[] = []
  readonly #site: Site

  constructor(site: Site) {
    this.#site = site
  }

  /** Lists the folder. `taken` are the folders in the project that another mount has. */
  async mount(generator: Generator, taken: string[], hasMdx: boolean): Promise<Source[]> {
    const { folder } = generator
    this.#check(generator)
    this.generator = generator
    const all = this.#walk(generator, '', taken, [])
    const markdown = all.filter((name) => DOCUMENT.test(name) && (hasMdx || !/\.mdx$/i.test(name)))
    const names = (await generator.choose?.(markdown)) ?? markdown
    const chosen = new Set(names)
    for (const name of all) if (!chosen.has(name)) this.otherFiles.push(name)

    const indexes = indexesAmong(names)
    return names.map((written) => {
      const name = written.normalize('NFC')
      return {
        path: pathIn(folder, written),
        name,
        isForeign: true,
        outputFor: (data) => generator.outputFor(name, data, indexes.has(written)),
        isDraft: (data) =>
          /(?:^|\/)_drafts\//.test(name) || (generator.isDraft?.(name, data) ?? false),
      }
    })
  }

  /** A path's name in the source folder. Undefined if it is outside, or there is no such folder. */
  nameOf(path: string): string | undefined {
    return this.generator && nameIn(this.generator.folder, path)
  }

  /** Whether the generator leaves out a file, or a folder that it is in. */
  excludes(path: string): boolean {
    const name = this.nameOf(path)
    const excludes = this.generator?.excludes
    if (name === undefined || !excludes) return false
    return excludes(name, false) || [...foldersAbove([name])].some((above) => excludes(above, true))
  }

  #check({ folder, name }: Generator): void {
    const { engine, settings } = this.#site
    const which = `The source folder "${folder}"${name ? `, which ${name} is set to read,` : ''}`
    if (!engine.cache.files.stat(folder)?.isDirectory())
      throw new UserError(`${which} is not there.`)
    if (isAtOrIn(folder, settings.out)) {
      throw new UserError(`The out folder "${settings.out}" is or holds the source folder.`, {
        hint: 'Choose a folder of its own, such as _site.',
      })
    }
    if (!this.#site.once(Repository).holds(folder)) {
      throw new UserError(`${which} is outside the repository, or git ignores it.`, {
        hint: 'If a rule makes it, name that rule in site.prereqs, and the folder as its target.',
      })
    }
  }

  /** `links` has the real paths of the links that led here, so that a loop is not followed. */
  #walk(generator: Generator, inside: string, taken: string[], links: string[]): string[] {
    const { files } = this.#site.engine.cache
    const repository = this.#site.once(Repository)
    return files.list(pathIn(generator.folder, inside) || '.').flatMap((entry) => {
      const name = inside + entry.name
      const path = pathIn(generator.folder, name)
      if (entry.name[0] === '.' || isLitter(entry.name) || taken.includes(path)) return []
      const isLink = entry.isSymbolicLink()
      const target = isLink ? files.stat(path) : entry
      const isFolder = target?.isDirectory() ?? false
      if (isFolder ? generator.enters?.(name) === false : !target?.isFile()) return []
      if (generator.excludes?.(name, isFolder)) return []
      const isAllowed =
        isLink || links.length > 0 ? repository.holds(path) : repository.allows(path, isFolder)
      if (!isAllowed) return []
      if (!isFolder) return name
      if (!isLink) return this.#walk(generator, `${name}/`, taken, links)
      const real = realpathSync.native(files.absolute(path))
      const here = realpathSync.native(files.absolute(pathIn(generator.folder, inside) || '.'))
      const isLoop = links.includes(real) || `${here}/`.startsWith(`${real}/`)
      return isLoop ? [] : this.#walk(generator, `${name}/`, taken, [...links, real])
    })
  }
}

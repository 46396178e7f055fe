// Finds the source folder, and the generator that it was written for.
import { readdirSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Site } from '../../site/index.ts'
import { foldersAbove, projectPath, UserError } from '../../support/index.ts'
import type { Generator, Reader } from './generator.ts'
import { jekyll } from './generators/jekyll.ts'
import { mdBook } from './generators/mdbook.ts'
import { mkDocs } from './generators/mkdocs.ts'
import { plainFolder, readme } from './generators/plain.ts'
import { DOCUMENT } from './names.ts'

/** In the order in which they are looked for. */
const READERS: Reader[] = [mkDocs, mdBook, jekyll]
const DOCS_FOLDERS = ['docs', 'doc']
const FRONT_PAGE = /^(?:readme|index)\.(?:md|markdown|mdx)$/i

export interface Finding {
  /** The file or folder that gave it away. */
  sign: string
  read(site: Site): Generator
}

/** The first generator's configuration that `source: 'auto'` finds. */
export function findConfiguration(root: string): Finding | undefined {
  return findConfigured(root, ['.', 'docs'])[0]
}

/** What `source: 'auto'` comes to in a project's folder. It opens no file. */
export function findSourceFolder(root: string): Finding | undefined {
  const configured = findConfiguration(root)
  if (configured) return configured

  const docs = DOCS_FOLDERS.find((folder) => holdsDocuments(join(root, folder)))
  const frontPage = readdirSync(root)
    .sort()
    .find((name) => FRONT_PAGE.test(name))
  if (frontPage) return { sign: frontPage, read: (site) => readme(site, docs) }
  return docs === undefined ? undefined : { sign: `${docs}/`, read: () => plainFolder(docs) }
}

/** `option` is the value of `source`. */
export function openSourceFolder(site: Site, option: string): Generator {
  const { root } = site.engine.cache.files
  if (option !== 'auto') return openNamed(site, projectPath(root, option))
  const finding = findSourceFolder(root)
  if (!finding) {
    throw new UserError(
      'There is nothing to build: the project has no pages/, public/ or make.ts, and no ' +
        'README.md, docs/, mkdocs.yml, book.toml or _config.yml.',
      { hint: 'Name a folder of Markdown with --source, or start a site with: tsx-pages init' },
    )
  }
  const generator = finding.read(site)
  site.notices.push(describeFinding(finding, generator))
  return generator
}

/** The folder may hold a configuration, or be the one that a configuration above it points to. */
function openNamed(site: Site, folder: string): Generator {
  const { files } = site.engine.cache
  if (!files.stat(folder)?.isDirectory()) {
    throw new UserError(`The source folder "${folder}" is not a folder.`, {
      hint: "Give a path from the project's folder, or 'auto'.",
    })
  }
  const [own] = findConfigured(files.root, [folder])
  if (own) return own.read(site)
  for (const finding of findConfigured(files.root, [...foldersAbove([folder]), '.'])) {
    const generator = finding.read(site)
    if (generator.folder === folder) return generator
  }
  return plainFolder(folder)
}

function findConfigured(root: string, folders: string[]): Finding[] {
  return READERS.flatMap(({ signs, read }) =>
    folders.flatMap((folder) => {
      const sign = signs
        .map((name) => posix.join(folder, name))
        .find((path) => exists(join(root, path)))
      if (sign === undefined) return []
      return { sign, read: (site: Site) => read(site, sign) }
    }),
  )
}

function exists(path: string): boolean {
  try {
    return Boolean(statSync(path))
  } catch {
    return false
  }
}

function holdsDocuments(folder: string): boolean {
  if (!exists(`${folder}/.`)) return false
  const entries = readdirSync(folder, { withFileTypes: true }).filter(
    ({ name }) => name[0] !== '.' && name !== 'node_modules',
  )
  return (
    entries.some(({ name }) => DOCUMENT.test(name)) ||
    entries.some((entry) => entry.isDirectory() && holdsDocuments(join(folder, entry.name)))
  )
}

function describeFinding({ sign }: Finding, { name, folder, enters }: Generator): string {
  if (name)
    return `Found ${sign}: publishing ${folder === '.' ? 'the project' : `${folder}/`} as ${name} would.`
  if (folder !== '.') return `Found ${sign}: publishing its Markdown.`
  const docs = DOCS_FOLDERS.find((one) => enters!(one))
  return `Found ${sign}: publishing it${docs ? `, ${docs}/` : ''} and the Markdown beside it that is linked to.`
}

// MkDocs: reads mkdocs.yml. Its plug-ins and hooks are Python, and never run.
import { posix } from 'node:path'
import { isAbsolute, splitSuffix } from '../../../html/index.ts'
import { permalinkOutput, urlOf, type Site } from '../../../site/index.ts'
import { folderOf } from '../../../support/index.ts'
import { gitPatterns, Repository } from '../../repository.ts'
import { asList, asTable, asText, asTexts, ConfigFile, type Table } from '../config-file.ts'
import type { FoundNavItem, Generator, Reader, Redirect } from '../generator.ts'
import { indexesAmong, pathIn, routeOf, stemOf } from '../names.ts'
import { expandSnippets } from '../syntax/snippets.ts'

/** ProperDocs is a fork, with the same configuration under another name. */
export const mkDocs: Reader = { signs: ['mkdocs.yml', 'mkdocs.yaml', 'properdocs.yml'], read }

/** MkDocs leaves this out before any pattern of the user's. */
const DEFAULT_EXCLUDES = '/templates/\n'
const INDEX = /^(?:index|README)$/

function read(site: Site, file: string): Generator {
  const configFile = new ConfigFile(site, file)
  const config = withInherited(site, configFile)
  const theme = asTable(config.theme)
  const folder = configFile.resolve(asText(config.docs_dir) ?? 'docs')
  const excluded = gitPatterns(DEFAULT_EXCLUDES + asTexts(config.exclude_docs).join('\n'))
  const drafts = gitPatterns(asTexts(config.draft_docs).join('\n'))
  const overrides = asText(theme.custom_dir) && configFile.resolve(asText(theme.custom_dir)!)

  const snippets = optionsOf(config.markdown_extensions, 'pymdownx.snippets')
  const snippetFolders = asTexts(snippets.base_path).filter((path) => path[0] !== '$')
  const bases = [...snippetFolders, '.'].map((path) => configFile.resolve(path))

  function outputOf(name: string, isIndex: boolean): string {
    const route = routeOf(name, isIndex)
    return isIndex || config.use_directory_urls === false ? `${route}.html` : `${route}/index.html`
  }

  function redirects(): Redirect[] {
    const urlOfFile = (name: string): string => urlOf(outputOf(name, INDEX.test(stemOf(name))))
    const maps = asTable(optionsOf(config.plugins, 'redirects').redirect_maps)
    return Object.entries(maps).map(([from, value]) => {
      const [to, fragment] = splitSuffix(String(value))
      const target = isAbsolute(to) ? to : urlOfFile(to)
      return {
        from: urlOfFile(from),
        to: target + fragment,
        ...configFile.placeOf(from, 'redirect_maps'),
      }
    })
  }

  function navItem(value: unknown, title?: string): FoundNavItem[] {
    if (Array.isArray(value)) return [{ title, children: value.flatMap((item) => navItem(item)) }]
    const written = asText(value)
    if (written === undefined) {
      const items = Object.entries(asTable(value)).flatMap(([key, item]) => navItem(item, key))
      return title === undefined ? items : [{ title, children: items }]
    }
    if (isAbsolute(written) || written[0] === '/') return [{ title, url: written }]
    const source = posix.join(folder, written)
    return [{ title, source, place: configFile.placeOf(written, 'nav:') }]
  }

  const logo = asText(theme.logo) && posix.join(folder, asText(theme.logo)!)
  const hasOwnSlugs = 'slugify' in optionsOf(config.markdown_extensions, 'toc')
  return {
    name: 'MkDocs',
    folder,
    docs: {
      title: asText(config.site_name),
      description: asText(config.site_description),
      language: (asText(theme.language) ?? asText(theme.locale))?.replace('_', '-'),
      logo: logo && site.once(Repository).holds(logo) ? logo : undefined,
      editUrl: config.edit_uri === '' ? false : undefined,
    },
    repositoryUrl: asText(config.repo_url),
    headingIds: hasOwnSlugs ? 'pymdownx' : 'mkdocs',
    textOptions: bases,
    excludes: (name, isFolder) =>
      pathIn(folder, name) === overrides || excluded.ignores(isFolder ? `${name}/` : name),
    choose(names) {
      // Where a folder has both, MkDocs drops the README.
      const folders = new Set(
        [...indexesAmong(names)].filter((name) => stemOf(name) === 'index').map(folderOf),
      )
      return names.filter((name) => stemOf(name) !== 'README' || !folders.has(folderOf(name)))
    },
    outputFor: (name, { permalink }, isIndex) =>
      permalink === undefined
        ? outputOf(name, isIndex)
        : permalinkOutput(permalink, pathIn(folder, name)),
    isDraft: (name) => drafts.ignores(name),
    convert: (text, context) => expandSnippets(text, [...bases, folder], context),
    nav: () => (config.nav ? asList(config.nav).flatMap((item) => navItem(item)) : undefined),
    redirects,
  }
}

/** `INHERIT` names a file whose keys count unless this one has them too. */
function withInherited(site: Site, file: ConfigFile, seen: string[] = []): Table {
  const own = file.yaml()
  const parent = asText(own.INHERIT) && file.resolve(asText(own.INHERIT)!)
  if (!parent || seen.includes(parent) || !site.once(Repository).holds(parent)) return own
  return { ...withInherited(site, new ConfigFile(site, parent), [...seen, parent]), ...own }
}

/** The options of a plug-in or an extension. They may be written as a list or as a mapping. */
function optionsOf(section: unknown, name: string): Table {
  const entries = asList(section).flatMap((item) => Object.entries(asTable(item)))
  return asTable(
    entries.find(([key]) => key === name || key === `markdown.extensions.${name}`)?.[1],
  )
}

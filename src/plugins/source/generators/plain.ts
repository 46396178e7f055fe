// Markdown that was written for no generator that we know: a folder of it, or a README.
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { cachedValue } from '../../../engine/index.ts'
import { decodePercents, isAbsolute, mapUrls, splitSuffix } from '../../../html/index.ts'
import {
  isDraft,
  pageOutput,
  parseFrontMatter,
  permalinkOutput,
  splitSource,
  withoutExtension,
  type FrontMatter,
  type Site,
} from '../../../site/index.ts'
import { decodeText, isAtOrIn, toolVersion } from '../../../support/index.ts'
import { parseMarkdown } from '../../markdown/markdown.ts'
import { asText } from '../config-file.ts'
import type { Generator } from '../generator.ts'
import { indexesAmong, pathIn, routeOf } from '../names.ts'

export function plainFolder(folder: string): Generator {
  let routes = new Set<string>()
  return {
    folder,
    choose(names) {
      routes = new Set(names.map(withoutExtension))
      return names
    },
    outputFor(name, data, isIndex) {
      // guide.md has the address that guide/README.md would take.
      const route = routeOf(name, isIndex && !routes.has(posix.dirname(name)))
      const address = ownAddress(route, data)
      return address === undefined
        ? pageOutput(route)
        : permalinkOutput(address, pathIn(folder, name))
    },
  }
}

/** `url` is from the site's root. `slug` takes the place of the last part, as in Hugo. */
function ownAddress(route: string, data: FrontMatter): string | undefined {
  if (data.permalink !== undefined) return data.permalink
  const [url, slug] = [asText(data.url), asText(data.slug)]
  // Some front matter has the address of a project or a talk under `url`.
  if (url !== undefined && !isAbsolute(url)) return url
  if (slug === undefined || slug[0] === '/') return slug
  if (route === 'index') return undefined
  return `${posix.join(posix.dirname(route.replace(/\/index$/, '')), slug)}/`.replace(/\/\/$/, '/')
}

/** The project's README, its folder of docs if it has one, and the other Markdown that they link to. */
export function readme(site: Site, docs: string | undefined): Generator {
  const plain = plainFolder('.')
  return {
    ...plain,
    enters: (name) => docs !== undefined && isAtOrIn(name, docs),
    // The folder may also be a site of its own, whose links start from it.
    otherPathsFor: (name) =>
      docs === undefined ? [] : [`${docs}/${name}`, `${docs}/public/${name}`],
    async choose(names) {
      const indexes = indexesAmong(names)
      const optional = names.filter((name) => !name.includes('/') && !indexes.has(name))
      const chosen = new Set(names.filter((name) => !optional.includes(name)))
      // The set grows as this loop goes through it.
      for (const name of optional.length > 0 ? chosen : []) {
        for (const linked of await linkedAmong(site, name, optional)) chosen.add(linked)
      }
      return plain.choose!([...chosen])
    },
  }
}

/** Those of the `candidates` that a document links to, unless it is a draft. */
async function linkedAmong(site: Site, file: string, candidates: string[]): Promise<string[]> {
  const { files } = site.engine.cache
  const { drafts = false } = site.settings
  const find = (): string[] => {
    const split = splitSource(decodeText(readFileSync(files.absolute(file)), file), file)
    const text = decodePercents(split.body)
    const mentioned = candidates.filter((name) => text.includes(withoutExtension(name)))
    if (mentioned.length === 0) return []
    // The document's own page warns of a bad date.
    if (!drafts && isDraft(parseFrontMatter(split, file, () => {}))) return []
    const paths = pathsLinkedBy(parseMarkdown(split.body, { extras: true, file }).html, file)
    return mentioned.filter((name) => paths.has(name) || paths.has(withoutExtension(name)))
  }
  const run = (): string => {
    try {
      return JSON.stringify(find())
    } catch {
      // The document's own page reports what is wrong with it.
      return '[]'
    }
  }
  const definition = [toolVersion(), files.content(file), drafts, ...candidates].join('\n')
  const task = { name: file, definition, run }
  return JSON.parse(await cachedValue(site.engine, site.namespace('root links'), task)) as string[]
}

function pathsLinkedBy(html: string, file: string): Set<string> {
  const paths = new Set<string>()
  mapUrls(html, (url) => {
    const written = decodePercents(splitSuffix(url)[0]).replace(/\.html$/, '')
    if (!isAbsolute(url)) paths.add(posix.join(url[0] === '/' ? '.' : posix.dirname(file), written))
    return url
  })
  return paths
}

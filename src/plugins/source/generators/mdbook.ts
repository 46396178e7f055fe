// mdBook: reads book.toml and SUMMARY.md. Its preprocessors are programs, and never run.
import { posix } from 'node:path'
import { decodePercents, isAbsolute, resolveAgainst, textOf } from '../../../html/index.ts'
import { permalinkOutput, type Site } from '../../../site/index.ts'
import { UserError } from '../../../support/index.ts'
import { parseMarkdown } from '../../markdown/markdown.ts'
import { asTable, asText, ConfigFile } from '../config-file.ts'
import type { FoundNavItem, Generator, Reader } from '../generator.ts'
import { pathIn, routeOf } from '../names.ts'
import { expandIncludes, hideLines } from '../syntax/book-directives.ts'

export const mdBook: Reader = { signs: ['book.toml'], read }

function read(site: Site, file: string): Generator {
  const configFile = new ConfigFile(site, file)
  const config = configFile.toml()
  const book = asTable(config.book)
  const html = asTable(asTable(config.output).html)
  const folder = configFile.resolve(asText(book.src) ?? 'src')
  const summaryFile = pathIn(folder, 'SUMMARY.md')
  if (!site.engine.cache.files.stat(summaryFile)) {
    throw new UserError(`This book has no ${summaryFile}, which lists its chapters.`, {
      file,
      line: configFile.placeOf('src').line(),
    })
  }
  const { nav, chapters } = readSummary(new ConfigFile(site, summaryFile))
  const hiddenPrefixes = asTable(asTable(html.code).hidelines)

  return {
    name: 'mdBook',
    folder,
    docs: {
      title: asText(book.title),
      description: asText(book.description),
      language: asText(book.language),
    },
    repositoryUrl: asText(html['git-repository-url']),
    textOptions: hiddenPrefixes,
    choose: (names) => names.filter((name) => chapters.has(pathIn(folder, name))),
    outputFor: (name, { permalink }, isIndex) =>
      permalink === undefined
        ? `${routeOf(name, isIndex)}.html`
        : permalinkOutput(permalink, pathIn(folder, name)),
    convert: (text, context) => hideLines(expandIncludes(text, context), hiddenPrefixes),
    nav: () => nav,
    frontPage: () => [...chapters].find((path) => site.catalog.documents.has(path)),
    redirects: () =>
      Object.entries(asTable(html.redirect))
        // One that starts from a fragment belongs to a page that is still there.
        .filter(([from]) => !from.includes('#'))
        .map(([written, value]) => {
          const from = posix.join('/', written)
          const to = isAbsolute(String(value)) ? String(value) : resolveAgainst(String(value), from)
          return { from, to, ...configFile.placeOf(written, 'redirect') }
        }),
  }
}

const CHAPTER = /^(\s*)([-*+]\s+|\d+[.)]\s+)?\[(.*)\]\(\s*<?(.*?)>?(?:\s+"[^"]*")?\s*\)\s*$/
const PART_TITLE = /^#\s+(.*?)[\s#]*$/

/** A list's items are chapters, a heading starts a part, and a link on its own is outside any. */
function readSummary(summary: ConfigFile): { nav: FoundNavItem[]; chapters: Set<string> } {
  const nav: FoundNavItem[] = []
  const chapters = new Set<string>()
  /** The part and the chapters that the next item may be inside. */
  let open: { indent: number; children: FoundNavItem[] }[] = []
  let hasTitle = false

  const withoutComments = summary.text.replace(/<!--[^]*?-->/g, (text) => text.replace(/.+/g, ''))
  withoutComments.split('\n').forEach((line, index) => {
    const part = PART_TITLE.exec(line)?.[1]
    if (part !== undefined && (hasTitle || nav.length > 0)) {
      open = [{ indent: -1, children: [] }]
      nav.push({ title: plainText(part), children: open[0]!.children })
    }
    hasTitle ||= part !== undefined

    const [, spaces, marker, title, link] = CHAPTER.exec(line) ?? []
    if (title === undefined) return
    const indent = marker ? spaces!.replaceAll('\t', '    ').length : -1
    while (open.length > 0 && open.at(-1)!.indent >= indent) open.pop()

    const place = { file: summary.file, line: () => index + 1 }
    const item: FoundNavItem = { title: plainText(title), children: [], place }
    // A chapter with no link is a draft.
    if (link && isAbsolute(link)) item.url = link
    else if (link) chapters.add((item.source = summary.resolve(decodePercents(link))))
    ;(open.at(-1)?.children ?? nav).push(item)
    if (marker) open.push({ indent, children: item.children! })
  })
  return { nav, chapters }
}

function plainText(markdown: string): string {
  // The parser takes a while to load, and most titles need only their backticks removed.
  const bare = markdown.replace(/`[^`]*`/g, '')
  if (!/[*_\\&<[`]/.test(bare)) return markdown.replaceAll('`', '')
  return textOf(parseMarkdown(`# ${markdown}`, {}).html)
}

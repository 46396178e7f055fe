// Turns Markdown into HTML, headings and warnings.
import type { MarkdownExit, Token } from 'markdown-exit/core'
import type { Body } from '../../site/index.ts'
import { UserError } from '../../support/index.ts'
import type { MarkdownEnv, MarkdownWarning } from './env.ts'
import type { MarkdownSettings, TextPlace } from './options.ts'
import { createOpenParser, MAX_NESTING, parserFor } from './parser.ts'
import { linkBareAddresses } from './syntax/autolinks.ts'
import { nameHeadings } from './syntax/headings.ts'
import { markTasks } from './syntax/tasks.ts'

export interface RenderOptions extends MarkdownSettings, TextPlace {
  /** Adds markdown-it plug-ins. The text then gets a parser of its own, which may keep state. */
  extend?(parser: MarkdownExit): void
}

export interface ParsedMarkdown extends Body {
  warnings?: MarkdownWarning[]
}

/** The attributes that we write, where they hold no path of a source. */
const PLAIN_ATTRIBUTE = ` (?:${[
  /(?:id|class|alt|title|start)="[^"]*"/,
  /style="(?![^"]*(?:url|image-set|@|&))[^"]*"/,
  /(?:href|src)="(?:#|https?:|\/(?![^"]*\.(?:md|markdown)))[^"]*"/,
]
  .map(({ source }) => source)
  .join('|')})`
/** Errs towards yes: a style sheet, or any start tag that has more than those. */
const MAY_NAME_SOURCES = new RegExp(`<style|<(?!/|[a-z]\\w*(?:${PLAIN_ATTRIBUTE})*>)`, 'i')

export function render(body: string, options: RenderOptions): ParsedMarkdown {
  const parser = options.extend ? createOpenParser(options) : parserFor(body, options)
  options.extend?.(parser)

  const env: MarkdownEnv = {}
  const tokens = parser.parse(body, env)
  refuseDeepNesting(tokens, options)
  if (body.includes('www.') || body.includes('@')) linkBareAddresses(tokens, parser)
  markTasks(tokens)
  env.headings = nameHeadings(tokens, options.headingIds ?? 'github')

  // A plug-in may have set a highlighter of its own.
  const highlight = parser.options.highlight ?? (options.highlight ? highlightCode : null)
  const html = withNamesAsIds(parser.renderer.render(tokens, { ...parser.options, highlight }, env))
  return {
    html,
    headings: env.headings.map(({ level, id, text }) => ({ level, id, text })),
    mayNameSources: MAY_NAME_SOURCES.test(html),
    warnings: env.warnings?.sort((a, b) => a.line - b.line),
  }
}

/** On GitHub, a link can lead to `<h3 name="a">`. A browser does that only for `<a>`. */
function withNamesAsIds(html: string): string {
  if (!html.includes(' name="')) return html
  return html.replace(
    /<(h[1-6]|div|span|p) name="([^"<>]+)"(?![^<>]*\sid=)/g,
    '<$1 id="$2" name="$2"',
  )
}

/** The parser would drop the rest of such a block in silence. */
function refuseDeepNesting(tokens: Token[], { file, bodyLine = 1 }: TextPlace): void {
  const tooDeep = tokens.find(
    ({ level, nesting, tag }) => level >= MAX_NESTING && nesting === 1 && tag !== 'p',
  )
  if (!tooDeep) return
  const message = `quotes, lists and other blocks are nested more than ${MAX_NESTING} elements deep.`
  throw new UserError(message, { file, line: bodyLine + (tooDeep.map?.[0] ?? 0) })
}

function highlightCode(code: string, language: string): string {
  if (!language) return ''
  const { highlight } = require('./highlight.ts') as typeof import('./highlight.ts')
  return highlight(code, language)
}

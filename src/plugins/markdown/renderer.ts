// Sets up the Markdown parser, and turns its tokens into a page's HTML and headings.
import { createMarkdownExit, type MarkdownExit, type Token } from 'markdown-exit/core'
import type { Body } from '../../site/index.ts'
import { UserError } from '../../support/index.ts'
import { autolinks, linkBareAddresses } from './autolinks.ts'
import { markTasks, nameHeadings } from './blocks.ts'
import { inlineSyntax } from './inline.ts'
import type { MarkdownOptions } from './options.ts'

const MAX_NESTING = 100

/** A URL that percent-encoding would leave as it is. */
const ENCODED_URL = /^[\w;/?:@&=+$,.!~*'()#-]*$/

/** The attributes that we write, where they hold no relative URL. */
const PLAIN_ATTRIBUTE =
  / (?:(?:id|class|alt|title|start)="[^"]*"|(?:href|src)="(?:[/#]|https?:)[^"]*")/.source
/** Errs towards yes: a style sheet, or any start tag that has more than those. */
const MAY_HOLD_RELATIVE_URL = new RegExp(`<style|<(?!/|[a-z]\\w*(?:${PLAIN_ATTRIBUTE})*>)`, 'i')

function createParser(): MarkdownExit {
  const parser = createMarkdownExit({ html: true, maxNesting: MAX_NESTING + 1 })
  parser.disable(['linkify', 'replacements', 'smartquotes']).use(inlineSyntax).use(autolinks)
  const normalizeLink = parser.normalizeLink.bind(parser)
  parser.normalizeLink = (url) => (ENCODED_URL.test(url) ? url : normalizeLink(url))
  // A page may hold any HTML, so refusing some schemes would protect no one, and would drop data: images.
  parser.validateLink = () => true
  return parser
}

function createFootnoteParser(): MarkdownExit {
  const exported = require('markdown-it-footnote')
  // GitHub has no ^[inline] notes, and would show x^[2] as it is.
  const parser = createParser()
    .use(exported.default ?? exported)
    .disable('footnote_inline')
  parser.renderer.rules.footnote_caption = (tokens, index) => String(tokens[index]!.meta.id + 1)
  parser.renderer.rules.footnote_anchor = (tokens, index) => {
    const { id, subId } = tokens[index]!.meta
    const target = `fnref${id + 1}${subId > 0 ? `:${subId}` : ''}`
    return ` <a href="#${target}" class="footnote-backref" aria-label="Back to reference ${id + 1}">\u21a9\ufe0e</a>`
  }
  return parser
}

const parsers: MarkdownExit[] = []

/** These rules look at every line of every paragraph, so a page that cannot match one gets a parser without it. */
function parserFor(body: string): MarkdownExit {
  const footnotes = body.includes('[^')
  const tables = body.includes('|')
  const underlines = /\n[ \t>]*[=-]+[ \t]*(?:\n|$)/.test(body)
  const key = Number(footnotes) + 2 * Number(tables) + 4 * Number(underlines)
  if (parsers[key]) return parsers[key]
  const parser = footnotes ? createFootnoteParser() : createParser()
  if (!tables) parser.disable('table')
  if (!underlines) parser.disable('lheading')
  return (parsers[key] = parser)
}

export function render(body: string, options: MarkdownOptions): Body {
  const parser = options.extend ? createFootnoteParser() : parserFor(body)
  options.extend?.(parser)
  const env = {}
  const tokens = parser.parse(body, env)
  refuseDeepNesting(tokens, options)
  if (body.includes('www.') || body.includes('@')) linkBareAddresses(tokens, parser)
  markTasks(tokens)
  const headings = nameHeadings(tokens)
  const html = parser.renderer.render(
    tokens,
    { ...parser.options, highlight: options.highlight ? colour : null },
    env,
  )
  return { html, headings, hasRelativeUrl: MAY_HOLD_RELATIVE_URL.test(html) }
}

/** The parser would drop the rest of such a block in silence. */
function refuseDeepNesting(
  tokens: Token[],
  { file, bodyLine = 1 }: Partial<MarkdownOptions>,
): void {
  const deep = tokens.find(
    (token) => token.level >= MAX_NESTING && token.nesting === 1 && token.tag !== 'p',
  )
  if (!deep) return
  throw new UserError(`quotes and lists are nested more than ${MAX_NESTING} elements deep.`, {
    file,
    line: bodyLine + (deep.map?.[0] ?? 0),
  })
}

function colour(code: string, language: string): string {
  return (
    language &&
    (require('./highlight.ts') as typeof import('./highlight.ts')).highlight(code, language)
  )
}

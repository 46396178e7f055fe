// Finds a page's title, and its text by section, in its HTML.
import { textOf } from '../../html/index.ts'
import type { PageText, Section } from './format.ts'

/** What is on the page, but is not what the page says. */
const NOT_CONTENT = /<!--|<(script|style|template|noscript|svg|nav|footer|button|search)(?=[\s>])/gi
const HEADING = /<h([1-6])((?:\s[^<>]*)?)>/gi
const ID = /\sid=(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/i

export function pageText(url: string, html: string): PageText {
  const bodyStart = Math.max(0, html.search(/<body[\s>]/i))
  const content = withoutFurniture(inside('main', html) ?? html.slice(bodyStart))

  let title = ''
  let section = { id: '', heading: '', html: '' }
  const sections = [section]
  let at = 0
  for (const { 1: level, 2: attributes, index } of content.matchAll(HEADING)) {
    if (index < at) continue
    const end = endOf(`</h${level}`, content, index)
    const heading = textOf(content.slice(index, end))
    const id = textOf(ID.exec(attributes!)?.slice(1).join('') ?? '')
    section.html += content.slice(at, index)
    at = end
    if (level === '1' && title === '' && sections.length === 1) title = heading
    // No link can lead to a heading without an id, so it stays in the section before it.
    else if (id === '') section.html += content.slice(index, end)
    else sections.push((section = { id, heading, html: '' }))
  }
  section.html += content.slice(at)

  return {
    url,
    title: title || textOf(inside('title', html.slice(0, bodyStart || undefined)) ?? '') || url,
    sections: sections.map(({ id, heading, html }): Section => [id, heading, textOf(html)]),
  }
}

/** The markup in the first element of a name. */
function inside(name: string, html: string): string | undefined {
  const start = new RegExp(`<${name}(?:\\s[^<>]*)?>`, 'i').exec(html)
  if (!start) return undefined
  const from = start.index + start[0].length
  return html.slice(from, find(`</${name}`, html, from))
}

function withoutFurniture(html: string): string {
  let kept = ''
  let at = 0
  for (const { 1: name, index } of html.matchAll(NOT_CONTENT)) {
    if (index < at) continue
    kept += html.slice(at, index)
    at = endOf(name === undefined ? '--(?=>)' : `</${name}`, html, index)
  }
  return kept + html.slice(at)
}

/** Where a pattern next matches, or else the end of the text. */
function find(pattern: string, html: string, from: number): number {
  const search = new RegExp(pattern, 'gi')
  search.lastIndex = from
  return search.exec(html)?.index ?? html.length
}

/** The offset after the next tag that starts with a pattern. */
function endOf(pattern: string, html: string, from: number): number {
  return html.indexOf('>', find(pattern, html, from)) + 1 || html.length
}

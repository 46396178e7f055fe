// A list of the document's headings, in place of `[TOC]`, `[[toc]]` or kramdown's `{:toc}`.
import type { MarkdownExit, StateBlock } from 'markdown-exit/core'
import { warn, type FoundHeading, type MarkdownEnv } from '../env.ts'
import { INTERRUPTS, lineStartsWith, lineText } from '../tokens.ts'

const MARKER = /^(?:\[toc\]|\[\[_?toc_?\]\]|\{: ?toc ?\})\s*$/i

/** Each table repeats every heading, so the page would otherwise grow as their product. */
const MAX_TABLES = 10

export function tableOfContents(parser: MarkdownExit): void {
  parser.block.ruler.after('fence', 'toc_marker', marker, INTERRUPTS)
  parser.renderer.rules.toc = (tokens, index, _options, env, renderer) => {
    const list = nestedList(listedHeadings(env as MarkdownEnv), parser.utils.escapeHtml)
    return list && `<nav${renderer.renderAttrs(tokens[index]!)}>${list}</nav>\n`
  }
}

const tableCounts = new WeakMap<StateBlock, number>()

function marker(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  const isKramdown = lineStartsWith(state, start, '{:')
  // In a paragraph, `[toc]` may be a link.
  if (!isKramdown && (silent || !lineStartsWith(state, start, '['))) return false
  if (!MARKER.test(lineText(state, start))) return false
  if (silent) return true

  const count = (tableCounts.get(state) ?? 0) + 1
  tableCounts.set(state, count)
  if (count > MAX_TABLES) {
    const message = `a page can have ${MAX_TABLES} tables of contents, so this marker stays text.`
    warn(state.env as MarkdownEnv, { line: start, message })
    return false
  }
  if (isKramdown && start > 0 && !state.isEmpty(start - 1)) removeListAbove(state)
  state.line = start + 1
  const token = state.push('toc', 'nav', 0)
  token.map = [start, state.line]
  token.attrs = [
    ['class', 'markdown-toc'],
    ['aria-label', 'Table of contents'],
  ]
  return true
}

/** kramdown's marker stands under a dummy list, which the table replaces. */
function removeListAbove({ tokens, level }: StateBlock): void {
  if (!/^(?:bullet|ordered)_list_close$/.test(tokens.at(-1)?.type ?? '')) return
  tokens.length = tokens.findLastIndex((token) => token.level === level && token.nesting === 1)
}

/** Leaves out a heading with the class `no_toc`, and the page's title: a sole level-1 heading. */
function listedHeadings({ headings = [] }: MarkdownEnv): FoundHeading[] {
  const hasTitle = headings.findLastIndex(({ level }) => level === 1) === 0
  return headings
    .slice(hasTitle ? 1 : 0)
    .filter(({ opening }) => !/(?:^| )no_toc(?: |$)/.test(opening.attrGet('class') ?? ''))
}

function nestedList(headings: FoundHeading[], escapeHtml: (text: string) => string): string {
  let html = ''
  /** The level of the latest heading in each list that is open. */
  const levels: number[] = []
  for (const { level, id, text } of headings) {
    while (levels.length > 1 && level <= levels.at(-2)!) {
      levels.pop()
      html += '</li></ul>'
    }
    if (levels.length === 0 || level > levels.at(-1)!) {
      html += '<ul>'
    } else {
      levels.pop()
      html += '</li>'
    }
    levels.push(level)
    html += `<li><a href="#${escapeHtml(id.replaceAll('%', '%25'))}">${escapeHtml(text)}</a>`
  }
  return html + '</li></ul>'.repeat(levels.length)
}

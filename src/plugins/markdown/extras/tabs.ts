// Content tabs: `=== "Label"` from MkDocs, and `::: code-group` from VitePress.
// A tab is a <details>, and a set shares a `name`, so the browser keeps one open with no script.
// The style sheet lays them out as tabs. Without it, as in a feed, they are labelled sections.
import { createHash } from 'node:crypto'
import type { MarkdownExit, StateBlock, Token } from 'markdown-exit/core'
import { splitInfo } from '../syntax/fence-language.ts'
import { INTERRUPTS, isOutdented, lineStartsWith, lineText } from '../tokens.ts'
import { parseFencedContent, parseIndentedContent, pushTitle, unquote } from './containers.ts'
import { readFenceOptions } from './fence-options.ts'

export function tabs(parser: MarkdownExit): void {
  parser.block.ruler.after('fence', 'indented_tabs', indentedTabs, INTERRUPTS)
  parser.block.ruler.after('fence', 'code_group', codeGroup, INTERRUPTS)
}

/** `===!` starts a new set, and `===+` is the tab that is chosen at first. */
const TAB_OPENING = /^===([!+]{0,2})[ \t]+(["'“].*)$/s

function readTab(state: StateBlock, line: number): { flags: string; label: string } | undefined {
  if (!lineStartsWith(state, line, '===')) return undefined
  const [, flags, quoted] = TAB_OPENING.exec(lineText(state, line).trimEnd()) ?? []
  return quoted && unquote(quoted) !== quoted
    ? { flags: flags!, label: unquote(quoted) }
    : undefined
}

function indentedTabs(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  let tab = readTab(state, start)
  if (!tab) return false
  if (silent) return true

  const set = openSet(state, start)
  let first: Token | undefined
  let chosen: Token | undefined
  let line = start
  while (tab) {
    const opening = pushTab(state, set, tab.label, line, () =>
      parseIndentedContent(state, line, end),
    )
    first ??= opening
    if (tab.flags.includes('+')) chosen = opening
    line = state.skipEmptyLines(state.line)
    tab = line < end && !isOutdented(state, line) ? readTab(state, line) : undefined
    if (tab?.flags.includes('!')) break
  }
  ;(chosen ?? first)!.attrSet('open', '')
  state.push('tabs_close', 'div', -1)
  return true
}

function codeGroup(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (!lineStartsWith(state, start, ':::')) return false
  if (!/^:+[ \t]*code-group(?![^\s{])/.test(lineText(state, start))) return false
  if (silent) return true

  // The blocks are parsed first, and then put back with a tab around each fence.
  const set = openSet(state, start)
  const { level } = state
  const firstIndex = state.tokens.length
  parseFencedContent(state, start, end)
  let count = 0
  for (const token of state.tokens.splice(firstIndex)) {
    if (token.type !== 'fence' || token.level !== level) {
      state.tokens.push(token)
      continue
    }
    const { language, options } = splitInfo(token.info)
    const label = readFenceOptions(options).title ?? (language || 'Text')
    token.meta = { isTitledByTab: true }
    // A file's name, such as __init__.py, is not Markdown.
    const literal = label.replace(/[!-/:-@[-`{-~]/g, '\\$&')
    const opening = pushTab(state, set, literal, token.map![0], () => state.tokens.push(token))
    if (count++ === 0) opening.attrSet('open', '')
  }
  state.push('tabs_close', 'div', -1)
  return true
}

const digests = new WeakMap<StateBlock, string>()

/** Gives the set's name. It differs between documents, as one page may embed several. */
function openSet(state: StateBlock, line: number): string {
  const opening = state.push('tabs_open', 'div', 1)
  opening.attrSet('class', 'markdown-tabs')
  opening.map = [line, line + 1]
  if (!digests.has(state)) {
    digests.set(state, createHash('sha256').update(state.src).digest('hex').slice(0, 8))
  }
  return `tabs-${digests.get(state)}-${line}`
}

function pushTab(
  state: StateBlock,
  set: string,
  label: string,
  line: number,
  pushContent: () => void,
): Token {
  const opening = state.push('tab_open', 'details', 1)
  opening.attrs = [
    ['class', 'markdown-tab'],
    ['name', set],
  ]
  opening.map = [line, line + 1]
  pushTitle(state, { text: label, line, tag: 'summary' })
  const panel = state.push('tab_panel_open', 'div', 1)
  panel.attrSet('class', 'markdown-tab-panel')
  panel.map = opening.map
  pushContent()
  state.push('tab_panel_close', 'div', -1)
  state.push('tab_close', 'details', -1)
  return opening
}

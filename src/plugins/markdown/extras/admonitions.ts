// Admonitions: `!!! note "Title"` and `??? note` from MkDocs, and `::: note Title` or
// `:::note[Title]` from VitePress, Docusaurus and Starlight. All get the markup of GitHub's alerts.
import type { MarkdownExit, StateBlock } from 'markdown-exit/core'
import { alertClass, capitalize, type AlertKind } from '../syntax/alerts.ts'
import { INTERRUPTS, lineStartsWith, lineText } from '../tokens.ts'
import { parseFencedContent, parseIndentedContent, pushTitle, unquote } from './containers.ts'

/** The other tools' types, by the alert whose colour and icon they take. */
const TYPES: Record<AlertKind, string> = {
  note: 'note info abstract summary tldr todo seealso quote cite details secondary',
  tip: 'tip hint success check done',
  important: 'important question help faq example',
  warning: 'warning attention',
  caution: 'caution danger error failure fail missing bug',
}
const KIND_BY_TYPE = new Map(
  Object.entries(TYPES).flatMap(([kind, types]) =>
    types.split(' ').map((type) => [type, kind as AlertKind] as const),
  ),
)

interface Admonition {
  type: string
  /** '' for none. Undefined for the default, which is the type. */
  title?: string
  folding?: 'open' | 'closed'
}

export function admonitions(parser: MarkdownExit): void {
  parser.block.ruler.after('fence', 'indented_admonition', indentedAdmonition, INTERRUPTS)
  parser.block.ruler.after('fence', 'fenced_admonition', fencedAdmonition, INTERRUPTS)
}

/** The marker, the type, any further class names, and the rest. */
const INDENTED_OPENING = /^(!!!|\?\?\?\+?)[ \t]*([a-z][\w-]*)(?![^\s"'“])(.*)$/is

function indentedAdmonition(
  state: StateBlock,
  start: number,
  end: number,
  silent: boolean,
): boolean {
  if (!lineStartsWith(state, start, '!!!') && !lineStartsWith(state, start, '???')) return false
  const [, marker, type, rest] = INDENTED_OPENING.exec(lineText(state, start)) ?? []
  if (!marker || !type) return false
  const quoteAt = rest!.search(/["'“]/)
  const classNames = quoteAt === -1 ? rest! : rest!.slice(0, quoteAt)
  // `??? what was that?` is a sentence.
  const hasContent = state.sCount[state.skipEmptyLines(start + 1)]! >= state.sCount[start]! + 4
  if (/[^\w\s-]/.test(classNames) || !(hasContent || KIND_BY_TYPE.has(type.toLowerCase()))) {
    return false
  }
  if (silent) return true

  const title = quoteAt === -1 ? undefined : unquote(rest!.slice(quoteAt).trim())
  const folding = marker === '!!!' ? undefined : marker === '???+' ? 'open' : 'closed'
  pushAdmonition(state, start, { type, title, folding }, () => {
    parseIndentedContent(state, start, end)
  })
  return true
}

const FENCED_OPENING = /^:{3,}[ \t]*([a-z]+)(?![^\s[{])(.*)$/is

function fencedAdmonition(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (!lineStartsWith(state, start, ':::')) return false
  const [, type, rest] = FENCED_OPENING.exec(lineText(state, start)) ?? []
  // Other names mean something else, such as a Python module to document.
  if (!type || !KIND_BY_TYPE.has(type.toLowerCase())) return false
  if (silent) return true

  const { title, attributes } = splitTitle(rest!.trim())
  const isOpen = /\bopen\b/.test(attributes)
  const folding = type.toLowerCase() !== 'details' ? undefined : isOpen ? 'open' : 'closed'
  pushAdmonition(state, start, { type, title: title || undefined, folding }, () => {
    parseFencedContent(state, start, end)
  })
  return true
}

/** `Title`, `Title {open}`, `[Title]{icon="heart"}` or `{title="Title"}`. */
function splitTitle(text: string): { title: string; attributes: string } {
  const attributes = /\{(?:open|[.#][\w-]|[\w-]+=)[^{}]*\}$|\{open\}$/.exec(text)?.[0] ?? ''
  const written = text.slice(0, text.length - attributes.length).trim()
  const title = /^\[.*\]$/s.test(written) ? written.slice(1, -1) : written
  return { title: title || (/\btitle="([^"]*)"/.exec(attributes)?.[1] ?? ''), attributes }
}

function pushAdmonition(
  state: StateBlock,
  line: number,
  { type, title, folding }: Admonition,
  parseContent: () => void,
): void {
  const name = type.toLowerCase()
  const kind = KIND_BY_TYPE.get(name) ?? 'note'
  const tag = folding ? 'details' : 'div'
  const opening = state.push('admonition_open', tag, 1)
  opening.attrSet('class', alertClass(kind))
  if (name !== kind) opening.attrSet('data-type', name)
  if (folding === 'open') opening.attrSet('open', '')

  // One that folds needs something to click on.
  if (title !== '' || folding) {
    const text = title || capitalize(name)
    pushTitle(state, {
      text,
      line,
      tag: folding ? 'summary' : 'p',
      className: 'markdown-alert-title',
    })
  }
  parseContent()
  state.push('admonition_close', tag, -1)
  opening.map = [line, state.line]
}

// Attribute lists, as in kramdown, MkDocs and VitePress: `{: .note }` and `{ width="300" }`.
// Braces are common in prose and in templates, so a list counts only if every word of it is an
// attribute, and only next to something that can take it.
import type { MarkdownExit, StateBlock, StateCore, StateInline, Token } from 'markdown-exit/core'
import { INTERRUPTS, lineStartsWith, lineText } from '../tokens.ts'

type Attributes = [name: string, value: string][]

/** `.class`, `#id`, `name=value`, or a bare name. */
const ITEM =
  /\s*(?:\.([\p{L}_-][\p{L}\p{N}_:/-]*)|#([^\s{}#]+)|([a-z_][\w:.-]*)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"'{}=]+)))?)(?=[\s.#]|$)/iuy
const LIST = /\{[^{}\n]{1,1000}\}/y

/** `text` has its braces. Gives undefined if it is no attribute list. */
export function readAttributes(text: string): Attributes | undefined {
  const hasColon = text[1] === ':'
  const inner = text.slice(hasColon ? 2 : 1, -1).trim()
  const attributes: Attributes = []
  let hasMoreThanNames = false
  for (ITEM.lastIndex = 0; ITEM.lastIndex < inner.length;) {
    const match = ITEM.exec(inner)
    if (!match) return undefined
    const [, className, id, name, ...values] = match
    const value = values.find((written) => written !== undefined)
    if (className) attributes.push(['class', className])
    else if (id) attributes.push(['id', id])
    else attributes.push([name!, value ?? ''])
    hasMoreThanNames ||= !name || value !== undefined
  }
  // `{name}` is a placeholder, and `{:name}` a keyword of kramdown's. `{: download }` is a list.
  const isList = hasMoreThanNames || text === '{:no_toc}' || /^\{:\s+\w/.test(text)
  return isList ? attributes : undefined
}

export function attributes(parser: MarkdownExit): void {
  parser.block.ruler.after('fence', 'attribute_line', attributeLine, INTERRUPTS)
  parser.inline.ruler.before('emphasis', 'attribute_list', attributeList)
  parser.core.ruler.before('inline', 'attach_attribute_lines', attachLines)
  parser.core.ruler.after('inline', 'attach_attribute_lists', attachLists)
}

/** Where no element touches it, `{x=1}` may be prose. These can only be attributes. */
const isUnmistakable = (list: string): boolean => /^\{(?::|\s*[.#]|\s*[\w-]+=["'])/.test(list)

function attributeLine(state: StateBlock, start: number, _end: number, silent: boolean): boolean {
  if (!lineStartsWith(state, start, '{')) return false
  const text = lineText(state, start).trimEnd()
  LIST.lastIndex = 0
  const found = LIST.exec(text)?.[0] === text && isUnmistakable(text) && readAttributes(text)
  if (!found) return false
  if (silent) return true
  state.line = start + 1
  const isUnderBlock = start > 0 && !state.isEmpty(start - 1)
  const token = state.push('attribute_line', '', 0)
  Object.assign(token, { attrs: found, map: [start, state.line], meta: { isUnderBlock } })
  return true
}

/** A list on a line of its own is for the block right above it, or else for the next one. */
function attachLines(state: StateCore): void {
  /** By level: the latest block in the container that is open at that level. */
  const latest: (Token | undefined)[] = []
  let waiting: Attributes = []
  state.tokens = state.tokens.filter((token) => {
    const { level } = token
    if (token.type === 'attribute_line') {
      const above = token.meta.isUnderBlock ? latest[level] : undefined
      // A tight list's paragraph has no tag, so its item takes the attributes.
      if (above) apply(token.attrs!, above.hidden ? latest[level - 1]! : above)
      else waiting.push(...token.attrs!)
      return false
    }
    if (token.nesting !== -1) {
      latest.length = level
      latest[level] = token
      apply(waiting, token.hidden ? (latest[level - 1] ?? token) : token)
    }
    waiting = []
    return true
  })
}

/** Whether the list has an element to attach to is known only once emphasis has been paired. */
function attributeList(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state
  if (silent || src[pos] !== '{' || src[pos - 1] === '{') return false
  LIST.lastIndex = pos
  const list = LIST.exec(src)?.[0]
  if (!list || pos + list.length > state.posMax) return false
  const touchesElement = /[)\]*_`~>]/.test(src[pos - 1] ?? '') && state.pending === ''
  const endsBlock = pos + list.length === src.length && (state.pending !== '' || pos > 0)
  const found = (touchesElement || (endsBlock && isUnmistakable(list))) && readAttributes(list)
  if (!found) return false
  Object.assign(state.push('attribute_list', '', 0), { content: list, attrs: found })
  state.pos += list.length
  return true
}

function attachLists({ tokens }: StateCore): void {
  tokens.forEach(({ children }, index) => {
    if (!children) return
    const opening = tokens[index - 1]
    const block = opening?.hidden ? tokens[index - 2] : opening
    // Nothing in a title can set an attribute.
    attachInline(children, block?.type === 'container_title_open' ? undefined : block)
  })
}

function attachInline(children: Token[], block: Token | undefined): void {
  const open: Token[] = []
  /** The element that ends right before the current token. */
  let touching: Token | undefined
  children.forEach((token, index) => {
    if (token.type === 'image' && token.children) attachInline(token.children, undefined)
    if (token.type === 'attribute_list') {
      const isLast = index === children.length - 1
      const target = block && (touching ?? (isLast && isUnmistakable(token.content) ? block : null))
      if (target) {
        apply(token.attrs!, target)
        token.content = ''
        const before = children[index - 1]
        if (target === block && before?.type === 'text') before.content = before.content.trimEnd()
      }
      Object.assign(token, { type: 'text', attrs: null })
    }
    if (token.type === 'text' && token.content === '') return
    if (token.nesting === 1) open.push(token)
    const isElement = token.type === 'image' || token.type === 'code_inline'
    touching = token.nesting === -1 ? open.pop() : isElement ? token : undefined
  })
}

/** No element for people has more, and each one set costs a search through the others. */
const MAX_ATTRIBUTES = 100

function apply(attributes: Attributes, token: Token): void {
  for (const [name, value] of attributes) {
    if (name === 'class') token.attrJoin(name, value)
    else if (name === 'no_toc') token.attrJoin('class', name)
    else if ((token.attrs?.length ?? 0) < MAX_ATTRIBUTES) token.attrSet(name, value)
  }
}

// GitHub's autolinks: https://github.github.com/gfm/#autolinks-extension-
// The parser's own option follows other rules (no www., any scheme), and is slow to start.
import { Token, type MarkdownExit, type StateInline } from 'markdown-exit/core'

/** Unlike on GitHub, CJK punctuation ends an address: such text has no space after one. */
const REST = String.raw`[^\s<\u3000-\u3003\u3008-\u3011\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f]*`
const UP_TO_END = new RegExp(REST, 'y')
const DOMAIN = /[\p{L}\p{N}](?:[\p{L}\p{N}_.-]{0,251}[\p{L}\p{N}])?/uy
const BARE_ADDRESS = new RegExp(
  String.raw`(?<![\w.@/:-])www\.[\p{L}\p{N}]${REST}|(?<![\w.+@/-])(?:mailto:)?[\w.+-]+@[\w-]+(?:\.[\w-]+)+`,
  'gu',
)

export function autolinks(parser: MarkdownExit): void {
  parser.inline.ruler.after('text', 'web_address', webAddress)
}

/** Runs at the colon of `https://`, before the underscores and asterisks in the address can become emphasis. */
function webAddress(state: StateInline, silent: boolean): boolean {
  // Silent runs look for the end of a link's text, which an address must not swallow.
  if (silent || state.linkLevel > 0 || !state.src.startsWith('://', state.pos)) return false
  const [scheme] =
    /(?<![a-z])https?$/i.exec(state.src.slice(Math.max(0, state.pos - 6), state.pos)) ?? []
  if (!scheme || state.pending.length < scheme.length) return false
  if (!hasValidDomain(state.src, state.pos + '://'.length)) return false
  UP_TO_END.lastIndex = state.pos
  const rest = trimAddress(UP_TO_END.exec(state.src)![0])
  state.pending = state.pending.slice(0, -scheme.length)
  const address = scheme + rest
  state.push('link_open', 'a', 1).attrs = [['href', state.md.normalizeLink(address)]]
  state.push('text', '', 0).content = address
  state.push('link_close', 'a', -1)
  state.pos += rest.length
  return true
}

/** Links `www.` and email addresses in the text that parsing left. */
export function linkBareAddresses(blocks: Token[], parser: MarkdownExit): void {
  for (const block of blocks) {
    if (!block.children || !/www\.|@/.test(block.content)) continue
    let linkDepth = 0
    block.children = block.children.flatMap((token) => {
      const tag = token.type === 'html_inline' ? token.content : ''
      if (token.type === 'link_open' || /^<a[\s>]/i.test(tag)) linkDepth++
      else if (token.type === 'link_close' || /^<\/a[\s>]/i.test(tag))
        linkDepth = Math.max(0, linkDepth - 1)
      return token.type === 'text' && linkDepth === 0 ? splitText(token.content, parser) : token
    })
  }
}

function splitText(text: string, parser: MarkdownExit): Token[] {
  const tokens: Token[] = []
  const addText = (content: string): number =>
    tokens.push(Object.assign(new Token('text', '', 0), { content }))
  let done = 0
  for (const { 0: match, index } of text.matchAll(BARE_ADDRESS)) {
    const isWeb = match.startsWith('www.')
    const address = isWeb ? trimAddress(match) : match
    // An address ends in a letter, which the package version react@19.1 does not.
    if (isWeb ? !hasValidDomain(address, 0) : !/[a-z]$/i.test(address)) continue
    const href = isWeb ? `http://${address}` : address.replace(/^(?:mailto:)?/, 'mailto:')
    addText(text.slice(done, index))
    tokens.push(
      Object.assign(new Token('link_open', 'a', 1), {
        attrs: [['href', parser.normalizeLink(href)]],
      }),
    )
    addText(address)
    tokens.push(new Token('link_close', 'a', -1))
    done = index + address.length
  }
  addText(text.slice(done))
  return tokens
}

/** Leaves out what belongs to the sentence: closing punctuation, an unmatched bracket, a character reference. */
function trimAddress(address: string): string {
  const unmatched = (open: string, close: string): number =>
    address.split(close).length - address.split(open).length
  const surplus: Record<string, number> = {}
  let end = address.length
  for (; end > 0; end--) {
    const last = address[end - 1]!
    if (last === ')' || last === ']') {
      surplus[last] = (surplus[last] ?? unmatched(last === ')' ? '(' : '[', last)) - 1
      if (surplus[last] < 0) break
    } else if (last === ';') {
      end -= (/&[a-z\d]+;$/i.exec(address.slice(Math.max(0, end - 34), end))?.[0].length ?? 1) - 1
    } else if (!'?!.,:*_~\'"\\\u2019\u201d\u00bb'.includes(last)) break
  }
  return address.slice(0, end)
}

/** No underscore in the last two labels. */
function hasValidDomain(text: string, start: number): boolean {
  DOMAIN.lastIndex = start
  const [domain] = DOMAIN.exec(text) ?? []
  return domain !== undefined && !domain.split('.').slice(-2).join().includes('_')
}

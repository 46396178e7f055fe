// GitHub's autolinks: https://github.github.com/gfm/#autolinks-extension-
// The parser's own option follows other rules (no www., any scheme), and is slow to start.
import type { MarkdownExit, StateInline, Token } from 'markdown-exit/core'
import { newToken } from '../tokens.ts'

/** Unlike on GitHub, CJK punctuation ends an address: such text has no space after one. */
const REST = String.raw`[^\s<\u3000-\u3003\u3008-\u3011\uff01\uff08\uff09\uff0c\uff1a\uff1b\uff1f]*`
const UP_TO_END = new RegExp(REST, 'y')
const DOMAIN = /[\p{L}\p{N}](?:[\p{L}\p{N}_.-]{0,251}[\p{L}\p{N}])?/uy
const WWW_ADDRESS = String.raw`(?<![\w.@/:-])www\.[\p{L}\p{N}]${REST}`
const EMAIL_ADDRESS = String.raw`(?<![\w.+@/-])(?:mailto:)?[\w.+-]+@[\w-]+(?:\.[\w-]+)+`
const BARE_ADDRESS = new RegExp(`${WWW_ADDRESS}|${EMAIL_ADDRESS}`, 'gu')
const SCHEME_AT_END = /(?<![a-z])https?$/i
const REFERENCE_AT_END = /&[a-z\d]+;$/i
const CLOSING_PUNCTUATION = '?!.,:*_~\'"\\\u2019\u201d\u00bb'

export function autolinks(parser: MarkdownExit): void {
  parser.inline.ruler.after('text', 'web_address', webAddress)
}

/** Runs at the colon of `https://`, before underscores in the address can become emphasis. */
function webAddress(state: StateInline, silent: boolean): boolean {
  // Silent runs look for the end of a link's text, which an address must not swallow.
  if (silent || state.linkLevel > 0 || !state.src.startsWith('://', state.pos)) return false
  const scheme = SCHEME_AT_END.exec(state.src.slice(Math.max(0, state.pos - 6), state.pos))?.[0]
  if (!scheme || state.pending.length < scheme.length) return false
  if (!hasValidDomain(state.src, state.pos + '://'.length)) return false
  UP_TO_END.lastIndex = state.pos
  const rest = trimAddress(UP_TO_END.exec(state.src)![0])
  // The scheme has been taken as text already.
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
      const closesLink = token.type === 'link_close' || /^<\/a[\s>]/i.test(tag)
      if (closesLink && linkDepth > 0) linkDepth--
      return token.type === 'text' && linkDepth === 0 ? splitText(token.content, parser) : token
    })
  }
}

function splitText(text: string, parser: MarkdownExit): Token[] {
  const tokens: Token[] = []
  const addText = (content: string): number => tokens.push(newToken('text', '', 0, { content }))
  let done = 0
  for (const { 0: match, index } of text.matchAll(BARE_ADDRESS)) {
    const isWeb = match.startsWith('www.')
    const address = isWeb ? trimAddress(match) : match
    // An email address ends in a letter, which the package version react@19.1 does not.
    if (isWeb ? !hasValidDomain(address, 0) : !/[a-z]$/i.test(address)) continue
    const href = isWeb ? `http://${address}` : address.replace(/^(?:mailto:)?/, 'mailto:')
    addText(text.slice(done, index))
    tokens.push(newToken('link_open', 'a', 1, { attrs: [['href', parser.normalizeLink(href)]] }))
    addText(address)
    tokens.push(newToken('link_close', 'a', -1))
    done = index + address.length
  }
  addText(text.slice(done))
  return tokens
}

/** Leaves out what belongs to the sentence: punctuation, an unmatched bracket, or an `&amp;`. */
function trimAddress(address: string): string {
  const count = (character: string): number => address.split(character).length - 1
  const unmatched = { ')': count(')') - count('('), ']': count(']') - count('[') }
  let end = address.length
  while (end > 0) {
    const last = address[end - 1]!
    if (last === ';') {
      const tail = address.slice(Math.max(0, end - 34), end)
      end -= REFERENCE_AT_END.exec(tail)?.[0].length ?? 1
    } else if ((last === ')' || last === ']') && unmatched[last] > 0) {
      unmatched[last]--
      end--
    } else if (CLOSING_PUNCTUATION.includes(last)) {
      end--
    } else {
      break
    }
  }
  return address.slice(0, end)
}

/** GitHub allows no underscore in a domain's last two labels. */
function hasValidDomain(text: string, start: number): boolean {
  DOMAIN.lastIndex = start
  const [domain] = DOMAIN.exec(text) ?? []
  return domain !== undefined && !domain.split('.').slice(-2).join().includes('_')
}

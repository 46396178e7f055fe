// GitHub's emoji codes, such as `:tada:`.
import type { MarkdownExit, StateInline } from 'markdown-exit/core'

/**
 * Codes side by side, with no word touching them. That leaves out the `:100:` of a time, and the
 * `:thread:` of `std::thread::spawn`.
 */
const CODES = /(?<![a-zA-Z\d:/])(?::[a-z\d_+-]{1,60}:){1,100}(?!:?[a-zA-Z\d])/y

let emojiByName: Record<string, string> | undefined

function emojiFor(name: string): string | undefined {
  emojiByName ??= require('markdown-it-emoji/lib/data/full.mjs').default as Record<string, string>
  return Object.hasOwn(emojiByName, name) ? emojiByName[name] : undefined
}

export function emoji(parser: MarkdownExit): void {
  parser.inline.ruler.before('emphasis', 'emoji_codes', emojiCodes)
  parser.renderer.rules.emoji_code = (tokens, index) => tokens[index]!.content
}

function emojiCodes(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== ':') return false
  CODES.lastIndex = state.pos
  const codes = CODES.exec(state.src)?.[0]
  if (!codes || state.pos + codes.length > state.posMax) return false
  const names = codes.slice(1, -1).split('::')
  if (!names.some(emojiFor)) return false
  for (const name of silent ? [] : names) {
    const content = emojiFor(name)
    if (content) Object.assign(state.push('emoji_code', '', 0), { content, markup: `:${name}:` })
    else state.pending += `:${name}:`
  }
  state.pos += codes.length
  return true
}

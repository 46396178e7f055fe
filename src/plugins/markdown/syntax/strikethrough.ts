// GitHub strikes out text between one tilde or two. The parser's own rule knows only two.
import type { MarkdownExit, StateInline } from 'markdown-exit/core'

const TILDE = 0x7e

export function strikethrough(parser: MarkdownExit): void {
  parser.inline.ruler.at('strikethrough', findTildes)
  parser.inline.ruler2.at('strikethrough', strikeOutPairs)
}

/** Adds a run of tildes as text, and as a delimiter for the parser to pair with another. */
function findTildes(state: StateInline, silent: boolean): boolean {
  if (silent || state.src.charCodeAt(state.pos) !== TILDE) return false
  const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true)
  state.push('text', '', 0).content = '~'.repeat(length)
  if (length <= 2) {
    // Each length has a marker of its own, so that one tilde never pairs with two.
    const marker = TILDE * length
    const token = state.tokens.length - 1
    state.delimiters.push({ marker, length: 0, token, end: -1, open, close })
  }
  state.pos += length
  return true
}

/** Turns the text of each pair of delimiters into the tags of a <del>. */
function strikeOutPairs({ src, tokens, delimiters, tokens_meta }: StateInline): void {
  if (!src.includes('~')) return
  // The text of each link has a list of its own.
  const lists = [delimiters, ...tokens_meta.map((meta) => meta?.delimiters ?? [])]
  for (const list of lists) {
    for (const { marker, token, end } of list) {
      if (marker % TILDE !== 0 || end === -1) continue
      const closing = list[end]!.token
      Object.assign(tokens[token]!, { type: 'del_open', tag: 'del', nesting: 1, content: '' })
      Object.assign(tokens[closing]!, { type: 'del_close', tag: 'del', nesting: -1, content: '' })
    }
  }
}

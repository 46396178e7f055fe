// Inline rules that take the place of the parser's own.
import type { MarkdownExit, StateInline } from 'markdown-exit/core'

const TILDE = 0x7e

export function inlineSyntax(parser: MarkdownExit): void {
  parser.inline.ruler.at('text', plainText)
  parser.inline.ruler.at('strikethrough', tildes)
  parser.inline.ruler2.at('strikethrough', pairTildes)
}

/** The characters at which a rule could start. The parser's own text rule stops at a dozen more, for plugins. */
const STARTS_RULE = new Uint8Array(128)
for (const character of '\n!&*:<[\\]_`~') STARTS_RULE[character.charCodeAt(0)] = 1

/** The `<` of a Hugo shortcode, `{{<name>}}`, is text and not the start of a tag. */
const SHORTCODE = /(?<=\{\{)<[^<\n]*>\}\}/y

function plainText(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state
  let end = pos
  for (; end < posMax; end++) {
    const code = src.charCodeAt(end)
    if (code < 128 && STARTS_RULE[code] === 1) break
  }
  if (end === pos) {
    SHORTCODE.lastIndex = pos
    if (src[pos] !== '<' || !SHORTCODE.test(src)) return false
    end++
  }
  if (!silent) state.pending += src.slice(pos, end)
  state.pos = end
  return true
}

/** GitHub strikes out text between one tilde or two. Each count is a marker of its own, so that only like pairs up. */
function tildes(state: StateInline, silent: boolean): boolean {
  if (silent || state.src.charCodeAt(state.pos) !== TILDE) return false
  const { length, can_open: open, can_close: close } = state.scanDelims(state.pos, true)
  state.push('text', '', 0).content = '~'.repeat(length)
  if (length <= 2) {
    state.delimiters.push({
      marker: TILDE * length,
      length: 0,
      token: state.tokens.length - 1,
      end: -1,
      open,
      close,
    })
  }
  state.pos += length
  return true
}

function pairTildes(state: StateInline): void {
  if (!state.src.includes('~')) return
  for (const delimiters of [
    state.delimiters,
    ...state.tokens_meta.map((meta) => meta?.delimiters ?? []),
  ]) {
    for (const { marker, token, end } of delimiters) {
      if (marker % TILDE !== 0 || end === -1) continue
      Object.assign(state.tokens[token]!, { type: 'del_open', tag: 'del', nesting: 1, content: '' })
      Object.assign(state.tokens[delimiters[end]!.token]!, {
        type: 'del_close',
        tag: 'del',
        nesting: -1,
        content: '',
      })
    }
  }
}

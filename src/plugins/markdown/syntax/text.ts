// The rule for plain text. It takes the place of the parser's own, which stops at a fixed set of
// characters: a dozen more than most pages need, and too few for some plug-ins.
import type { MarkdownExit, StateInline } from 'markdown-exit/core'

/** The characters at which a rule of CommonMark or GFM can start. */
const STANDARD_STARTS = '\n!&*:<[\\]_`~'

/**
 * `starts` lists the further characters at which the parser's inline rules can start. Without it,
 * as for a parser that a user's plug-in may add to, any punctuation or symbol can start a rule.
 */
export function plainText(parser: MarkdownExit, starts?: string): void {
  const findStart = starts === undefined ? findPunctuation : finderOf(STANDARD_STARTS + starts)
  parser.inline.ruler.at('text', (state, silent) => takeText(state, silent, findStart))
}

/** Gives the first place from `start` where a rule could begin, or else `end`. */
type FindStart = (text: string, start: number, end: number) => number

function finderOf(characters: string): FindStart {
  const startsRule = new Uint8Array(128)
  for (const character of characters) startsRule[character.charCodeAt(0)] = 1
  return (text, start, end) => {
    for (let index = start; index < end; index++) {
      const code = text.charCodeAt(index)
      if (code < 128 && startsRule[code] === 1) return index
    }
    return end
  }
}

const PUNCTUATION = /[\n\p{P}\p{S}]/gu

function findPunctuation(text: string, start: number, end: number): number {
  // A search that starts inside a surrogate pair finds the whole pair, which lies before `start`.
  PUNCTUATION.lastIndex = start
  return Math.max(start, Math.min(PUNCTUATION.exec(text)?.index ?? end, end))
}

/** The `<` of a Hugo shortcode, `{{<name>}}`, is text and not the start of a tag. */
const SHORTCODE = /(?<=\{\{)<[^<\n]*>\}\}/y

function takeText(state: StateInline, silent: boolean, findStart: FindStart): boolean {
  const { src, pos, posMax } = state
  let end = findStart(src, pos, posMax)
  if (end === pos) {
    SHORTCODE.lastIndex = pos
    if (src[pos] !== '<' || !SHORTCODE.test(src)) return false
    end++
  }
  if (!silent) state.pending += src.slice(pos, end)
  state.pos = end
  return true
}

// Finds formulas as GitHub spells them: `$…$`, $`…`$, `$$…$$` and a fence marked `math`.
import type { MarkdownExit, StateBlock, StateCore, StateInline, Token } from 'markdown-exit/core'
import { abridge, warn, type MarkdownEnv } from '../env.ts'
import { INTERRUPTS, isOutdented, lineStartsWith, lineText, visitTokens } from '../tokens.ts'
import { toMathMl } from './mathml.ts'

/** A formula's token has its TeX as `content`, its whole source as `markup`, and this `meta`. */
interface FormulaMeta {
  isDisplayed: boolean
  /** Missing if the TeX does not parse. */
  mathMl?: string
}

export function math(parser: MarkdownExit): void {
  parser.inline.ruler.before('emphasis', 'formula', inlineFormula)
  parser.block.ruler.after('fence', 'formula_block', blockFormula, INTERRUPTS)
  parser.core.ruler.push('formulas', convertFormulas)

  const { escapeHtml } = parser.utils
  const asSource = ({ markup }: Token): string =>
    `<code class="markdown-math-error">${escapeHtml(markup)}</code>`
  parser.renderer.rules.formula = (tokens, index) => {
    const { mathMl, isDisplayed } = tokens[index]!.meta as FormulaMeta
    if (mathMl === undefined) return asSource(tokens[index]!)
    return isDisplayed ? `<span class="markdown-math-block">${mathMl}</span>` : mathMl
  }
  parser.renderer.rules.formula_block = (tokens, index, _options, _env, renderer) => {
    const token = tokens[index]!
    const { mathMl } = token.meta as FormulaMeta
    if (mathMl === undefined) return `<pre>${asSource(token)}</pre>\n`
    return `<div${renderer.renderAttrs(token)}>${mathMl}</div>\n`
  }
}

/** Each pattern stops at the next delimiter, so that a run of dollars takes linear time. */
const IN_BACKTICKS = /\$`([^`]+)`\$/y
const IN_TWO_DOLLARS = /\$\$((?:[^\\$`]|\\[^]|\$(?!\$)){1,20000}?)\$\$(?!\$)/y
const IN_ONE_DOLLAR = /\$((?:[^\\$`]|\\[^]){1,20000})\$(?!\$)/y

function inlineFormula(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state
  if (src[pos] !== '$') return false
  let dollars = 1
  while (pos + dollars < state.posMax && src[pos + dollars] === '$') dollars++

  const match = dollars <= 2 ? matchFormula(src, pos, dollars) : undefined
  if (!match || pos + match[0].length > state.posMax) {
    if (!silent) state.pending += '$'.repeat(dollars)
    state.pos += dollars
    return true
  }
  if (!silent) {
    const meta: FormulaMeta = { isDisplayed: dollars === 2 }
    Object.assign(state.push('formula', 'math', 0), { content: match[1], markup: match[0], meta })
  }
  state.pos += match[0].length
  return true
}

function matchFormula(text: string, start: number, dollars: number): RegExpExecArray | undefined {
  const isQuoted = dollars === 1 && text[start + 1] === '`'
  const pattern = isQuoted ? IN_BACKTICKS : dollars === 2 ? IN_TWO_DOLLARS : IN_ONE_DOLLAR
  pattern.lastIndex = start
  const match = pattern.exec(text)
  if (!match || isQuoted) return match ?? undefined

  const tex = match[1]!
  const before = text[start - 1] ?? ' '
  const after = text[start + match[0].length] ?? ' '
  // `US$5`, `$5-$6` and `$PATH:$HOME`.
  if (/[a-zA-Z\d]/.test(before) || /[a-zA-Z\d]/.test(after)) return undefined
  // A sign that is named, as in `"$" or "$"`, and one in a link's address.
  if (/^[)\],;"']/.test(tex) || /\]\((?:https?:|\/)/.test(tex) || tex.trim() === '')
    return undefined
  if (dollars === 2) return match
  // `$5 and $6`.
  if (/^\s|\s$/.test(tex)) return undefined
  // `$dir${name}`, `$dir/$_` and `$(CC)$(FLAGS)`.
  const isShell = after === '{' || /\w[)}]?[/:]$/.test(tex) || (after === '(' && tex[0] === '(')
  return isShell ? undefined : match
}

/** Takes the lines before Markdown does, to which one that holds only `=` would make a heading. */
function blockFormula(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (!lineStartsWith(state, start, '$$')) return false
  const first = lineText(state, start).slice(2)
  // Only `$$` on a line of its own, outside a paragraph, is sure enough to reach past a blank line.
  const mayHoldBlankLines = !silent && first.trim() === ''

  let last = start
  let text = first
  while (!text.includes('$$')) {
    if (++last >= end || isOutdented(state, last)) return false
    if (state.isEmpty(last) && !mayHoldBlankLines) return false
    text = lineText(state, last)
    if (/^(?:```|~~~)/.test(text)) return false
  }
  if (text.indexOf('$$') !== text.trimEnd().length - 2) return false
  const markup = state.getLines(start, last + 1, state.sCount[start]!, false).trim()
  const content = markup.slice(2, -2)
  if (content.trim() === '' || content.startsWith('$')) return false
  if (silent) return true

  state.line = last + 1
  const token = state.push('formula_block', 'math', 0)
  Object.assign(token, { content, markup, map: [start, state.line], meta: { isDisplayed: true } })
  return true
}

function convertFormulas(state: StateCore): void {
  const env = state.env as MarkdownEnv
  visitTokens(state.tokens, (token, line) => {
    if (token.type === 'fence' && /^\s*math(?:\s|$)/.test(token.info)) {
      const meta: FormulaMeta = { isDisplayed: true }
      Object.assign(token, { type: 'formula_block', markup: token.content, meta })
    }
    if (token.type !== 'formula' && token.type !== 'formula_block') return
    if (token.block) token.attrJoin('class', 'markdown-math-block')
    const meta = token.meta as FormulaMeta
    const result = toMathMl(token.content, meta.isDisplayed, (env.macros ??= {}))
    if ('mathMl' in result) {
      meta.mathMl = result.mathMl
      return
    }
    warn(env, {
      line,
      message: `the formula "${abridge(token.content)}" does not parse: ${result.cause}.`,
      hint: 'It is shown as its source. For a dollar sign that starts no formula, write \\$.',
    })
  })
}

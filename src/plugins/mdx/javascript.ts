// Finds where a piece of JavaScript ends in an MDX document: a JSX tag, an expression in braces, or
// a paragraph of imports and exports.
import { Parser, type Options, type Program } from 'acorn'
import jsx from 'acorn-jsx'

const JsxParser = Parser.extend(jsx())
const OPTIONS: Options = {
  ecmaVersion: 'latest',
  sourceType: 'module',
  preserveParens: true,
  // One paragraph may export what another declares.
  allowImportExportEverywhere: true,
}

export type Scanned =
  | { kind: 'open' | 'close' | 'empty'; name: string; length: number }
  | { kind: 'expression' | 'comment'; length: number }

/** `at` is where in the text it went wrong. */
export interface Mistake {
  kind: 'mistake'
  message: string
  at: number
}

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$:.-]*`
const TAG_START = new RegExp(String.raw`^<(\/?)(?:(${NAME})|(?=>))`, 'u')
const ATTRIBUTE = new RegExp(String.raw`\s*${NAME}(?:\s*=\s*(?:"[^"]*"|'[^']*'|(?=\{)))?`, 'uy')
const TAG_END = /\s*(\/?)\s*>/y
const SPACE_AND_COMMENTS = /(?:\s|\/\*[^]*?\*\/|\/\/[^\n]*\n)*/y
const VOID_ELEMENT = /^(?:area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/

/** Undefined if `text` starts with something else, such as the `<` of `a < b`. */
export function scan(text: string): Scanned | Mistake | undefined {
  if (text[0] === '{') {
    const end = endOfBraces(text, 0)
    return typeof end === 'number' ? { kind: 'expression', length: end } : end
  }
  if (!text.startsWith('<!--')) return scanTag(text)
  const end = text.indexOf('-->')
  return end === -1 ? mistake('this comment never ends', 0) : { kind: 'comment', length: end + 3 }
}

function scanTag(text: string): Scanned | Mistake | undefined {
  const [start, slash, name = ''] = TAG_START.exec(text) ?? []
  if (start === undefined) return undefined
  for (let at = start.length; ;) {
    const [end, closesItself] = matchAt(TAG_END, text, at) ?? []
    if (end !== undefined) {
      const kind = slash ? 'close' : closesItself || VOID_ELEMENT.test(name) ? 'empty' : 'open'
      return { kind, name, length: at + end.length }
    }
    const brace = at + matchAt(/\s*/y, text, at)![0].length
    const next =
      text[brace] === '{'
        ? endOfBraces(text, brace)
        : at + (matchAt(ATTRIBUTE, text, at)?.[0].length ?? 0)
    if (typeof next !== 'number') return next
    if (next === at) return mistake(`the tag <${name}> is not valid JSX`, brace)
    at = next
  }
}

function endOfBraces(text: string, brace: number): number | Mistake {
  const skip = (from: number): number => from + matchAt(SPACE_AND_COMMENTS, text, from)![0].length
  let at = skip(brace + 1)
  if (text[at] === '}') return at + 1
  if (text.startsWith('...', at)) at += 3
  try {
    at = skip(at + JsxParser.parseExpressionAt(text.slice(at), 0, OPTIONS).end)
  } catch (error) {
    return fromAcorn(error, 'what is in these braces is not JavaScript', at)
  }
  return text[at] === '}'
    ? at + 1
    : mistake('these braces do not hold one JavaScript expression', brace)
}

/** `isCutShort` says that more lines could still make it valid. */
export function parseStatements(code: string): Program | (Mistake & { isCutShort: boolean }) {
  try {
    return JsxParser.parse(code, OPTIONS)
  } catch (error) {
    const found = fromAcorn(error, 'this import or export is not JavaScript', 0)
    return {
      ...found,
      isCutShort: found.at >= code.trimEnd().length || /Unterminated/.test(found.message),
    }
  }
}

function fromAcorn(error: unknown, what: string, offset: number): Mistake {
  const { message, pos = 0 } = error as Error & { pos?: number }
  return mistake(`${what}: ${message.replace(/ \(\d+:\d+\)$/, '')}`, offset + pos)
}

function mistake(message: string, at: number): Mistake {
  return { kind: 'mistake', message, at }
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at
  return pattern.exec(text)
}

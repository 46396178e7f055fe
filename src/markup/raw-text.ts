// An HTML parser reads no character references in <script> and <style>, so their text is protected with the escapes of
// its own language. In XHTML the same bytes must also suit an XML parser, which does read markup there.
import { MarkupError, quote } from './error.ts'
import { checkXmlCharacters } from './escape.ts'

export type Language = 'css' | 'js' | 'json' | 'unknown'

export function scriptLanguage(type: unknown): Language {
  const name = String(type ?? '')
    .replace(/;.*/s, '')
    .trim()
    .toLowerCase()
  if (
    /^(|module|(text|application)\/(x-)?(java|ecma|j)script[\d.]*|text\/(babel|partytown))$/.test(
      name,
    )
  )
    return 'js'
  return /^(importmap|speculationrules)$|[/+]json$/.test(name) ? 'json' : 'unknown'
}

const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** Beside the element's own end tag, those of the elements around it that a parser may be reading as text. */
const ENDS = 'noscript|iframe|noembed|noframes|xmp'
const STYLE_END = new RegExp(`</(?=style|${ENDS})`, 'gi')
const SCRIPT_END = new RegExp(`(?<=</)(?=script|${ENDS}).`, 'gi')
/** After `<!--`, this makes a parser pass over the real end tag. */
const SCRIPT_START = /(?<=<)s(?=cript)/gi
const JSON_MARKUP = new RegExp(`<(?=!--|script|/(?:script|${ENDS}))`, 'gi')

export function rawTextForHtml(text: string, language: Language): string {
  if (!text.includes('<')) return text
  if (language === 'css') return text.replace(STYLE_END, '<\\/')
  if (language === 'json') return text.replace(JSON_MARKUP, unicodeEscape)
  // An escaped letter means the same in a string, a pattern and an identifier.
  let safe = text.replace(SCRIPT_END, unicodeEscape)
  if (text.includes('<!--')) safe = safe.replace(SCRIPT_START, unicodeEscape)
  if (language === 'js' || safe === text) return safe
  throw new MarkupError(
    `The text ${quote(text)} would break out of its script, whose type has no known way to escape it. Use JSON.`,
  )
}

export function rawTextForXhtml(text: string, language: Language): string {
  if (language === 'json')
    return checkXmlCharacters(text.replace(/[<&\ufffe\uffff]|(?<=\]\])>/g, unicodeEscape))
  if (!/[<&]|\]\]>/.test(checkXmlCharacters(text))) return text
  if (language === 'unknown') {
    throw new MarkupError(
      `In XHTML, a script of this type cannot hold <, & or ]]>, as ${quote(text)} does: HTML and XML parsers would read it differently. Use JSON.`,
    )
  }
  const safe = language === 'css' ? text.replaceAll(']]>', ']]\\>') : withoutCdataEnd(text)
  return `/*<![CDATA[*/${rawTextForHtml(safe, language)}/*]]>*/`
}

/** `]]>` takes an escape in a literal and a space in code, as in `a[b[0]]>1`. Only a tokenizer can tell which is which. */
function withoutCdataEnd(code: string): string {
  if (!code.includes(']]>')) return code
  const { tokenizer } = require('acorn') as typeof import('acorn')
  const tokenStarts = new Set<number>()
  try {
    for (const token of tokenizer(code, { ecmaVersion: 'latest' })) tokenStarts.add(token.start)
  } catch (error) {
    throw new MarkupError(
      `The script holds ]]>, and is not valid JavaScript: ${(error as Error).message}.`,
    )
  }
  return code.replace(/(?<=\]\])>/g, (_, at: number) => (tokenStarts.has(at) ? ' >' : '\\x3e'))
}

// Escapes the content of <script> and <style>, which the HTML standard calls raw text. An HTML
// parser does not decode `&lt;` there, so text such as `</script>` is made safe with the escapes of
// JavaScript, JSON or CSS instead. In XHTML the same bytes must also suit an XML parser, which does
// read markup there.
import { MarkupError, quote } from './error.ts'
import { checkXmlCharacters } from './escape.ts'

export type Language = 'css' | 'js' | 'json' | 'unknown'

const JS_TYPE =
  /^(|module|(text|application)\/(x-)?(java|ecma|j)script[\d.]*|text\/(babel|partytown))$/
const JSON_TYPE = /^(importmap|speculationrules)$|[/+]json$/

/** The language of a <script> that has this `type` attribute. With none, it is JavaScript. */
export function scriptLanguage(type: unknown): Language {
  const withoutParameters = String(type ?? '').replace(/;.*/s, '')
  const name = withoutParameters.trim().toLowerCase()
  if (JS_TYPE.test(name)) return 'js'
  return JSON_TYPE.test(name) ? 'json' : 'unknown'
}

const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/**
 * Elements whose content a parser may also read as raw text. A script or a style may be inside one,
 * so their end tags must be escaped as well as its own.
 */
const RAW_TEXT_PARENTS = 'noscript|iframe|noembed|noframes|xmp'
const STYLE_END = new RegExp(`</(?=style|${RAW_TEXT_PARENTS})`, 'gi')
const SCRIPT_END = new RegExp(`(?<=</)(?=script|${RAW_TEXT_PARENTS}).`, 'gi')
/** After `<!--`, the text `<script` makes a parser skip the real end tag. */
const SCRIPT_START = /(?<=<)s(?=cript)/gi
const JSON_MARKUP = new RegExp(`<(?=!--|script|/(?:script|${RAW_TEXT_PARENTS}))`, 'gi')

/** Escapes whatever could end the element early. Throws if the language has no known escapes. */
export function rawTextForHtml(text: string, language: Language): string {
  if (!text.includes('<')) return text
  if (language === 'css') return text.replace(STYLE_END, '<\\/')
  if (language === 'json') return text.replace(JSON_MARKUP, unicodeEscape)
  // Escape a letter rather than the `<`: `\u0073` means `s` in a string, a regular expression and
  // an identifier alike.
  let safe = text.replace(SCRIPT_END, unicodeEscape)
  if (text.includes('<!--')) safe = safe.replace(SCRIPT_START, unicodeEscape)
  if (language === 'js' || safe === text) return safe
  throw new MarkupError(
    `The text ${quote(text)} would break out of its script, ` +
      `whose type has no known way to escape it. Use JSON.`,
  )
}

/**
 * The same for XHTML. Code that holds markup characters goes in a CDATA section, whose delimiters
 * are inside comments so that the code also runs when it is parsed as HTML.
 */
export function rawTextForXhtml(text: string, language: Language): string {
  if (language === 'json')
    return checkXmlCharacters(text.replace(/[<&\ufffe\uffff]|(?<=\]\])>/g, unicodeEscape))
  if (!/[<&]|\]\]>/.test(checkXmlCharacters(text))) return text
  if (language === 'unknown') {
    throw new MarkupError(
      `In XHTML, a script of this type cannot hold <, & or ]]>, as ${quote(text)} does: ` +
        `HTML and XML parsers would read it differently. Use JSON.`,
    )
  }
  const safe = language === 'css' ? text.replaceAll(']]>', ']]\\>') : withoutCdataEnd(text)
  return `/*<![CDATA[*/${rawTextForHtml(safe, language)}/*]]>*/`
}

/**
 * Breaks up `]]>`, which would end the CDATA section. It needs an escape inside a literal, and a
 * space in code such as `a[b[0]]>1`. Only a tokenizer can tell the two apart.
 */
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

// The few forms of Liquid that only make a link or a code block. No template language runs.
import { encodePath } from '../../../html/index.ts'
import { proseOf } from './code.ts'

/** A whole `raw` or `comment` block, or one tag, or one output. */
const MARKUP =
  /\{%-?\s*raw\s*-?%\}([^]*?)(?:\{%-?\s*endraw\s*-?%\}|$)|\{%-?\s*comment\s*-?%\}[^]*?(?:endcomment\s*-?%\}|$)|\{%([^%{]*)%\}|\{\{([^{}]*)\}\}/g
/** The base path is added to every URL later, so all these come to the URL itself. */
const BASE = /^site\.(?:baseurl|url|github\.url)(?:\s*\|\s*(?:relative|absolute)_url)?$/
const FILTERED_URL =
  /^(["'])([^"']*)\1(?:\s*\|\s*(?:relative_url|absolute_url|prepend:\s*site\.(?:baseurl|url)))+$/
const FENCE = '``````'

export interface LiquidContext {
  /** Whether Liquid counts in code too, as it does to Jekyll. */
  isEverywhere: boolean
  /** The URL of the file that `link` names. It is a name in the source folder. */
  link(name: string): string
  /** The URL of the post that `post_url` names. */
  post(name: string): string
  /** What to put in place of a `raw` block's text. */
  raw?(text: string): string
}

/** Any other markup stays as it was written. No line moves. */
export function convertLiquid(text: string, context: LiquidContext): string {
  if (!text.includes('{%') && !text.includes('{{')) return text
  const prose = context.isEverywhere ? text : proseOf(text)
  return text.replace(MARKUP, (written, raw?: string, tag?: string, output?: string, at = 0) => {
    if (prose[at] !== '{') return written
    if (raw !== undefined) return context.raw?.(raw) ?? raw
    // The author did not mean a comment to be published.
    if (tag === undefined && output === undefined) return written.replace(/.+/g, '')
    const before = text
      .slice(Math.max(0, at - 100), at)
      .split('\n')
      .at(-1)!
    const after = text.slice(at + written.length, at + written.length + 30)
    const converted =
      tag === undefined
        ? convertOutput(trimmed(output!), before, after)
        : convertTag(trimmed(tag), before, after, context)
    return converted ?? written
  })
}

/** A hyphen beside a brace tells Liquid to remove white space. */
const trimmed = (inner: string): string => inner.replace(/^-|-$/g, '').trim()

function convertOutput(expression: string, before: string, after: string): string | undefined {
  if (BASE.test(expression)) {
    const isWholeUrl = /^[)"'#]/.test(after) && !/\/$/.test(before)
    return isWholeUrl ? '/' : ''
  }
  const url = FILTERED_URL.exec(expression)?.[2]
  if (url === undefined) return undefined
  return /^[a-z]+:/i.test(url) ? url : `/${url.replace(/^\//, '').replaceAll(' ', '%20')}`
}

function convertTag(
  tag: string,
  before: string,
  after: string,
  context: LiquidContext,
): string | undefined {
  const [, name, argument = ''] = /^(\w+)\s*(.*)$/s.exec(tag) ?? []
  const isLineStart = before.trim() === ''
  if (name === 'link' || name === 'post_url') {
    const target = argument.replace(/^["']?\/?|["']$/g, '')
    const url = name === 'link' ? context.link(target) : context.post(target)
    // People also write `{{ site.baseurl }}/{% link … %}`, and two slashes would start a host.
    return before.endsWith('/') ? url.slice(1) : url
  }
  if (name === 'highlight') {
    const [language = '', ...options] = argument.split(/\s+/)
    const opening = `${FENCE}${language}${options.includes('linenos') ? ' linenos' : ''}`
    return `${isLineStart ? '' : '\n'}${opening}${/^ *(?:\n|\{%-? *raw)/.test(after) ? '' : '\n'}`
  }
  if (name === 'endhighlight')
    return isLineStart || /^\s*\{%-? *endraw *-?%\}$/.test(before) ? FENCE : `\n${FENCE}`
  return undefined
}

/** What `link` gives for a file that is no page. */
export const urlOfName = (name: string): string => encodePath(`/${name}`)

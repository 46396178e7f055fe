// GitHub's alerts: a quote whose first line is `[!NOTE]`, or one of the four other markers.
import type { MarkdownExit, StateCore, Token } from 'markdown-exit/core'
import { newToken } from '../tokens.ts'

export type AlertKind = 'note' | 'tip' | 'important' | 'warning' | 'caution'

const MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\\?\n[ \t]*|$)/i

export const alertClass = (kind: AlertKind): string => `markdown-alert markdown-alert-${kind}`

export const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

export function alerts(parser: MarkdownExit): void {
  parser.core.ruler.before('inline', 'github_alerts', turnQuotesIntoAlerts)
  parser.renderer.rules.github_alert_title = (tokens, index) =>
    `<p class="markdown-alert-title">${tokens[index]!.content}</p>\n`
}

function turnQuotesIntoAlerts(state: StateCore): void {
  const { tokens } = state
  const result: Token[] = []
  const openQuotes: Token[] = []
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!
    result.push(token)
    if (token.type === 'blockquote_close') token.tag = openQuotes.pop()!.tag
    if (token.type !== 'blockquote_open') continue
    openQuotes.push(token)

    if (tokens[index + 1]!.type !== 'paragraph_open') continue
    const inline = tokens[index + 2]!
    const marker = MARKER.exec(inline.content)
    if (!marker) continue
    const rest = inline.content.slice(marker[0].length)
    // As on GitHub, a marker with nothing under it stays a quote.
    if (rest === '' && tokens[index + 4]!.type === 'blockquote_close') continue

    const kind = marker[1]!.toLowerCase() as AlertKind
    token.tag = 'div'
    token.attrSet('class', alertClass(kind))
    result.push(newToken('github_alert_title', '', 0, { content: capitalize(kind), block: true }))
    if (rest === '') {
      index += 3 // The marker's paragraph: its opening, its text and its closing.
    } else {
      inline.content = rest
      inline.map = [inline.map![0] + 1, inline.map![1]]
    }
  }
  state.tokens = result
}

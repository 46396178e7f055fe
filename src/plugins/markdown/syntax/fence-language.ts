// Reads the language from a fence's info string, which other tools follow with options.
import type { MarkdownExit } from 'markdown-exit/core'

/** `js{2}`, `rust,ignore`, `js:line-numbers` and `js[a.js]`; `{ .js title="a" }` and `{r}`. */
const LANGUAGE = /^([^\s{,:[=]+)(?=[\s{,:[]|=\d*(?:\s|$)|$)|^\{\s*\.?([\w+#-]+)(?=[\s,}])/

/** The language is '' where the fence names none. */
export function splitInfo(info: string): { language: string; options: string } {
  const trimmed = info.trim()
  const match = LANGUAGE.exec(trimmed)
  return {
    language: match?.[1] ?? match?.[2] ?? '',
    options: trimmed.slice(match?.[0].length ?? 0),
  }
}

/** Gives the code element a class with the language alone. Other rules still see the whole info. */
export function fenceLanguage(parser: MarkdownExit): void {
  const renderFence = parser.renderer.rules.fence!
  parser.renderer.rules.fence = (tokens, index, ...rest) => {
    const token = tokens[index]!
    const { info } = token
    const { language, options } = splitInfo(info)
    token.info = language && `${language} ${options}`
    const html = renderFence(tokens, index, ...rest)
    token.info = info
    return html
  }
}

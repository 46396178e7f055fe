// Finds the URLs in CSS. Comments and other strings are passed over.

/** Gives the URL to write in its place, or the same one to leave it. */
export type UrlMapper = (url: string) => string

const STRING = String.raw`"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`
const TOKEN = new RegExp(
  [
    String.raw`/\*[^]*?(?:\*/|$)`,
    // A namespace's URL is a name, not a link.
    String.raw`@namespace[^;]*`,
    String.raw`(?<![\w-])(url\(\s*)([^\s"'()\\]+(?:\\.[^\s"'()\\]*)*)\s*\)`,
    String.raw`((?<![\w-])url\(\s*|@import\s*)?(${STRING})(\s*\))?`,
    String.raw`\\.|(image-set)?\(|\)`,
  ].join('|'),
  'gi',
)

export function mapCssUrls(css: string, map: UrlMapper): string {
  if (!/url\(|@import|image-set\(/i.test(css)) return css
  // For each open bracket, whether it is image-set's, in which a bare string is a URL.
  const brackets: boolean[] = []
  return css.replace(TOKEN, (token, ...groups: (string | undefined)[]) => {
    const [opening, bare, lead = '', string, closing = '', imageSet] = groups
    if (bare) {
      const mapped = mapEscaped(bare, map, /[\s"'()\\]/g)
      return mapped === bare ? token : `${opening}${mapped})`
    }
    if (string) {
      const isUrl = lead !== '' || brackets.at(-1)
      if (closing && !lead.includes('(')) brackets.pop()
      if (!isUrl) return token
      return `${lead}${string[0]}${mapEscaped(string.slice(1, -1), map, /["'\\]/g)}${string[0]}${closing}`
    }
    if (token === ')') brackets.pop()
    else if (token === '(' || imageSet) brackets.push(token !== '(')
    return token
  })
}

function mapEscaped(written: string, map: UrlMapper, special: RegExp): string {
  const url = written.replace(
    /\\(?:([\da-f]{1,6})\s?|\n|(.))/gi,
    (_, hex?: string, character = '') =>
      hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character,
  )
  const mapped = map(url)
  return mapped === url ? written : mapped.replace(special, '\\$&')
}

// The kinds of URL, and the spelling of a path as one.

const SCHEME_OR_HOST = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i

/** Starts with a scheme or a host. */
export function isAbsolute(url: string): boolean {
  return SCHEME_OR_HOST.test(url)
}

export function isRootRelative(url: string): boolean {
  return url[0] === '/' && url[1] !== '/' && url[1] !== '\\'
}

/** Depends on the folder of the page that holds it. A bare fragment does not. */
export function isRelative(url: string): boolean {
  return url !== '' && url[0] !== '/' && url[0] !== '#' && !isAbsolute(url)
}

/** The path, and the query and fragment after it. */
export function splitSuffix(url: string): [path: string, suffix: string] {
  const end = url.search(/[?#]/)
  return end === -1 ? [url, ''] : [url.slice(0, end), url.slice(end)]
}

/** Brackets and quotes are escaped too, so that the result can stand in CSS's `url()`. */
export function encodePath(path: string): string {
  if (!/[^\w./~-]/.test(path)) return path
  return encodeURI(path).replace(
    /[?#()']/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  )
}

/** As lenient as a server: a `%` that starts no escape stands for itself. */
export function decodePercents(text: string): string {
  if (!text.includes('%')) return text
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
  )
}

/** What a browser makes of `url` on the page at the root-relative `pageUrl`, again from the root. */
export function resolveAgainst(url: string, pageUrl: string): string {
  const origin = 'https://site.invalid'
  return URL.canParse(url, origin) ? new URL(url, origin + pageUrl).href.replace(origin, '') : url
}

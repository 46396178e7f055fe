// Reads and replaces the URLs in markup. Every byte that is not part of a changed value stays as it was.
import { valueMapperOf } from './attributes.ts'
import { mapCssUrls, type UrlMapper } from './css.ts'
import { visitTags, type Attribute } from './tags.ts'

export interface RewriteOptions {
  isXml?: boolean
  /** Is given each `id`, and each `name` of an `<a>`. */
  onId?: (id: string) => void
  /** Takes the place of `map` for the `href` of `<base>`. */
  mapBase?: UrlMapper
}

/** `map` gets each URL with its character references decoded, and what it returns is escaped again. */
export function mapUrls(
  text: string,
  map: UrlMapper,
  { isXml = false, onId, mapBase }: RewriteOptions = {},
): string {
  let result = ''
  let copied = 0
  function replace(start: number, end: number, replacement: string): void {
    result += text.slice(copied, start) + replacement
    copied = end
  }

  function tag(element: string, attributes: Attribute[]): void {
    const valueOf = (name: string): string | undefined =>
      attributes.find((other) => other.name === name)?.value
    for (const { name, value, start, end } of attributes) {
      if (value === '') continue
      if (name === 'id' || (name === 'name' && element === 'a')) {
        onId?.(decode(value))
        continue
      }
      const mapValue =
        name === 'srcdoc' && element === 'iframe' ? mapFrame : valueMapperOf(element, name, valueOf)
      if (!mapValue) continue
      const decoded = decode(value)
      const mapped = mapValue(decoded, (element === 'base' && mapBase) || map)
      if (mapped !== decoded) replace(start, end, `"${escape(mapped, /[&<>"]/g)}"`)
    }
  }

  function style(start: number, end: number, escaped: boolean): void {
    const css = escaped ? decode(text.slice(start, end)) : text.slice(start, end)
    const mapped = mapCssUrls(css, map)
    if (mapped !== css) replace(start, end, escaped ? escape(mapped, /[&<>]/g) : mapped)
  }

  visitTags(text, isXml, { tag, style })
  return copied === 0 ? text : result + text.slice(copied)
}

/** An inline frame's URLs resolve against the page around it, but its ids are its own. */
function mapFrame(html: string, map: UrlMapper): string {
  return mapUrls(html, (url) => (url[0] === '#' ? url : map(url)))
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const UNESCAPES = Object.fromEntries(
  Object.entries(ESCAPES).map(([character, reference]) => [reference, character]),
)

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => ESCAPES[character]!)
}

/** The table of all named references is loaded only for a value that needs more than the usual four. */
function decode(value: string): string {
  if (!value.includes('&')) return value
  if (!/&(?!(?:amp|lt|gt|quot);)/.test(value))
    return value.replace(/&\w+;/g, (reference) => UNESCAPES[reference]!)
  return (require('entities/decode') as typeof import('entities/decode')).decodeHTMLAttribute(value)
}

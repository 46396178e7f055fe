// Reads and replaces the URLs in markup. Every byte that is not part of a changed value stays as it was.
import { valueMapperOf } from './attributes.ts'
import { mapCssUrls, type UrlMapper } from './css.ts'
import { tagFinder, visitTags, type Attribute } from './tags.ts'

export interface RewriteOptions {
  isXml?: boolean
  /** Is given each `id`, and each `name` of an `<a>`. */
  onId?: (id: string) => void
  /** Takes the place of `map` for the `href` of `<base>`. */
  mapBase?: UrlMapper
  /** `map` need not get web addresses and bare fragments, so most tags can be passed over. */
  isForPaths?: boolean
}

/** The attributes that Markdown writes, where they hold no path. */
const TAG_WITH_PATH = tagFinder(
  /(?:id|class|alt|title|start)="[^"<]*"|(?:href|src)="(?:#|https?:)[^"<]*"/,
)

/** `map` gets each URL with its character references decoded, and what it returns is escaped again. */
export function mapUrls(
  text: string,
  map: UrlMapper,
  { isXml = false, onId, mapBase, isForPaths }: RewriteOptions = {},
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

  visitTags(text, isXml, { tag, style, finder: isForPaths ? TAG_WITH_PATH : undefined })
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

/**
 * Sets attributes on each element of one name that has any. `change` gets those that are written,
 * decoded, and gives those to set. An attribute that it does not give stays as it was written.
 */
export function mapTags(
  html: string,
  element: string,
  change: (attributes: Record<string, string>) => Record<string, string> | undefined,
): string {
  let result = ''
  let copied = 0
  function rewrite(attributes: Attribute[]): void {
    const written = Object.fromEntries(attributes.map((one) => [one.name, decode(one.value)]))
    const changes = new Map(Object.entries(change(written) ?? {}))
    const quoted = (key: string): string => `"${escape(changes.get(key)!, /[&<>"]/g)}"`
    if (changes.size === 0) return
    for (const { name: key, start, end } of attributes) {
      if (!changes.has(key)) continue
      // One that was written with no value has no equals sign either.
      result += html.slice(copied, start) + (start === end ? '=' : '') + quoted(key)
      copied = end
      changes.delete(key)
    }
    const { end } = attributes.at(-1)!
    result +=
      html.slice(copied, end) +
      Array.from(changes.keys(), (key) => ` ${key}=${quoted(key)}`).join('')
    copied = end
  }
  visitTags(html, false, {
    tag: (name, attributes) => name === element && rewrite(attributes),
    style() {},
  })
  return result + html.slice(copied)
}

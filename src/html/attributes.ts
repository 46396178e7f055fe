// Which attributes hold URLs, and where in their values.
import { mapCssUrls, type UrlMapper } from './css.ts'

export type ValueMapper = (value: string, map: UrlMapper) => string

/** Browsers ignore the spaces around a URL. */
const whole: ValueMapper = (value, map) => {
  const url = value.trim()
  const mapped = map(url)
  return mapped === url ? value : mapped
}

const spaceSeparated: ValueMapper = (value, map) => value.replace(/\S+/g, (url) => map(url))

/** A URL in a srcset may hold commas, but not start or end with one. */
const srcset: ValueMapper = (value, map) =>
  value.replace(
    /([^\s,](?:\S*[^\s,])?)([^,]*)/g,
    (_, url: string, descriptor: string) => map(url) + descriptor,
  )

const refresh: ValueMapper = (value, map) => {
  const [, before, quote, rest] =
    /^(\s*[\d.]+\s*[;,\s]\s*(?:url\s*=\s*)?(["']?))([^]*)$/i.exec(value) ?? []
  if (!rest) return value
  const end = quote && rest.includes(quote) ? rest.indexOf(quote) : rest.length
  return before + whole(rest.slice(0, end), map) + rest.slice(end)
}

/** Custom elements use these names as the built-in ones do. */
const ON_ANY_ELEMENT = new Map<string, ValueMapper>([
  ['href', whole],
  ['xlink:href', whole],
  ['src', whole],
  ['poster', whole],
  ['formaction', whole],
  ['srcset', srcset],
  ['imagesrcset', srcset],
  ['style', mapCssUrls],
])

const ON_SOME_ELEMENTS = new Map<string, [elements: RegExp, mapper: ValueMapper]>([
  ['action', [/^form$/, whole]],
  ['data', [/^object$/, whole]],
  ['cite', [/^(?:blockquote|q|ins|del)$/, whole]],
  ['ping', [/^(?:a|area)$/, spaceSeparated]],
  ['background', [/^(?:body|table|tr|td|th)$/, whole]],
  ['longdesc', [/^(?:img|iframe)$/, whole]],
  ['url', [/^(?:enclosure|media:content|media:thumbnail)$/, whole]],
])

const META_URLS =
  /^(?:og|twitter):(?:url|image|video|audio)(?::(?:url|secure_url|src))?$|^msapplication-tileimage$/i

/** Undefined for an attribute that holds no URL. `valueOf` reads the element's other attributes. */
export function valueMapperOf(
  element: string,
  attribute: string,
  valueOf: (attribute: string) => string | undefined,
): ValueMapper | undefined {
  if (attribute === 'content' && element === 'meta') {
    if (valueOf('http-equiv')?.toLowerCase() === 'refresh') return refresh
    return META_URLS.test(valueOf('property') ?? valueOf('name') ?? '') ? whole : undefined
  }
  const limited = ON_SOME_ELEMENTS.get(attribute)
  return limited?.[0].test(element) ? limited[1] : ON_ANY_ELEMENT.get(attribute)
}

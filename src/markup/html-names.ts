// Facts about HTML's tag and attribute names, such as which elements are void. Each name is checked
// once and cached with its pieces of output, since the writer looks up every name it writes.
import { MarkupError, quote } from './error.ts'

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/))

/** Elements that have no content and no end tag. */
const VOID = words(
  `area base basefont bgsound br col embed frame hr img input keygen link meta param
  source track wbr`,
)
/** Elements for which the writer has a rule of its own. */
const SPECIAL = words('html svg math script style title textarea pre listing')

// prettier-ignore
const BOOLEAN = [
  'allowfullscreen', 'alpha', 'async', 'autofocus', 'autoplay', 'checked', 'compact', 'controls',
  'credentialless', 'declare', 'default', 'defer', 'disabled', 'disablepictureinpicture',
  'disableremoteplayback', 'formnovalidate', 'headingreset', 'inert', 'ismap', 'itemscope', 'loop',
  'multiple', 'muted', 'nohref', 'nomodule', 'noresize', 'noshade', 'novalidate', 'nowrap', 'open',
  'playsinline', 'readonly', 'required', 'reversed', 'selected', 'shadowrootclonable',
  'shadowrootcustomelementregistry', 'shadowrootdelegatesfocus', 'shadowrootserializable', 'switch',
  'webkitdirectory',
] as const
/** These mean something with no value, as the boolean attributes do, but can take one too. */
const OPTIONAL_VALUE = [
  'capture',
  'crossorigin',
  'download',
  'hidden',
  'popover',
  'sandbox',
] as const
const BOOLEAN_ATTRIBUTES: ReadonlySet<string> = new Set([...BOOLEAN, ...OPTIONAL_VALUE])

export type BooleanAttribute = (typeof BOOLEAN)[number]
export type OptionalValueAttribute = (typeof OPTIONAL_VALUE)[number]

/** What the writer needs to know about a tag name. */
export interface HtmlTag {
  /** Lower case, as a parser sees it. */
  name: string
  isVoid: boolean
  /** Whether the writer can take its fast path: the element is neither void nor special. */
  isOrdinary: boolean
  /** `<p`, to which attributes are added. */
  start: string
  /** `<p>` */
  startWithoutAttributes: string
  /** `</p>` */
  end: string
}

/** What the writer needs to know about an attribute name. */
export interface HtmlAttribute {
  /** Whether `true` writes the name alone, and `false` leaves the attribute out. */
  isBoolean: boolean
  /** Whether it is written the same on every element, with no warning. */
  isOrdinary: boolean
  /** A space, the name and the opening quote: ` id="`. */
  start: string
  /** The same, after the closing quote of the attribute before it. */
  startAfterValue: string
}

/** Caches a value and returns it. Names can come from data, so a full cache is emptied. */
export function remember<T>(cache: Map<string, T>, name: string, value: T): T {
  if (cache.size >= 10_000) cache.clear()
  cache.set(name, value)
  return value
}

const tags = new Map<string, HtmlTag>()
const attributes = new Map<string, HtmlAttribute>()

/** Looks up a tag name. Throws if HTML cannot hold it. */
export function htmlTag(name: string): HtmlTag {
  return tags.get(name) ?? remember(tags, name, describeTag(name))
}

/** Looks up an attribute name. Throws if HTML cannot hold it. */
export function htmlAttribute(name: string): HtmlAttribute {
  return attributes.get(name) ?? remember(attributes, name, describeAttribute(name))
}

function describeTag(written: string): HtmlTag {
  if (!/^[a-zA-Z][-.:\w\u00b7-\uffff]*$/.test(written) || /\s/.test(written)) {
    throw new MarkupError(`${quote(written)} is not a valid tag name.`)
  }
  const name = written.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
  if (name === 'plaintext')
    throw new MarkupError('HTML has no way to close <plaintext>. Use <pre>.')
  return {
    name,
    isVoid: VOID.has(name),
    isOrdinary: !VOID.has(name) && !SPECIAL.has(name),
    start: `<${written}`,
    startWithoutAttributes: `<${written}>`,
    end: `</${written}>`,
  }
}

function describeAttribute(name: string): HtmlAttribute {
  if (!/^[^\s"'<>/=\p{Cc}\p{Cs}]+$/u.test(name))
    throw new MarkupError(`${quote(name)} is not a valid attribute name.`)
  return {
    isBoolean: BOOLEAN_ATTRIBUTES.has(name.toLowerCase()),
    isOrdinary: name !== 'key' && !/[A-Z]/.test(name),
    start: ` ${name}="`,
    startAfterValue: `" ${name}="`,
  }
}

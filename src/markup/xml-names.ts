// XML's rules for names and for the namespaces of their prefixes.
import { MarkupError, quote } from './error.ts'
import { remember } from './html-names.ts'

export const XLINK = 'http://www.w3.org/1999/xlink'
const XML = 'http://www.w3.org/XML/1998/namespace'
const XMLNS = 'http://www.w3.org/2000/xmlns/'

// The XML standard's NameStartChar and NCName: a name, or either half of `prefix:name`.
const START = String.raw`A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`
const PART = String.raw`[${START}][\u0300-\u036f${START}\-.\d\xb7\u203f\u2040]*`
const QUALIFIED_NAME = new RegExp(`^(?:(${PART}):)?${PART}$`, 'u')

const prefixes = new Map<string, string>()

/** Whether XML allows this as the name of a tag or an attribute. */
export function isXmlName(name: string): boolean {
  return QUALIFIED_NAME.test(name)
}

/** The part of a name before its colon, or ''. Throws if it is not a name. */
export function prefixOf(name: string, what: 'tag' | 'attribute'): string {
  const known = prefixes.get(name)
  if (known !== undefined) return known
  const match = QUALIFIED_NAME.exec(name)
  if (!match) throw new MarkupError(`${quote(name)} is not a valid ${what} name in XML.`)
  return remember(prefixes, name, match[1] ?? '')
}

/** The namespace of each prefix in force. The default namespace is under ''. */
export type Scope = ReadonlyMap<string, string>
export type Attribute = readonly [name: string, escapedValue: string]

/** Outside any element, only the prefix `xml` is declared. */
export const ROOT_SCOPE: Scope = new Map([['xml', XML]])

function isForbiddenDeclaration(prefix: string, uri: string): boolean {
  if (prefix === 'xmlns' || uri === XMLNS) return true
  // The prefix `xml` and its namespace go only with each other.
  if ((prefix === 'xml') !== (uri === XML)) return true
  // Only the default namespace can be set to nothing.
  return prefix !== '' && uri === ''
}

/** The scope inside an element that has these attributes. */
export function scopeInside(outer: Scope, attributes: readonly Attribute[]): Scope {
  let scope: Map<string, string> | undefined
  for (const [name, value] of attributes) {
    if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue
    // The value is already escaped, so its tabs and line breaks are character references.
    const uri = value.replace(/&#\d+;/g, ' ').trim()
    const prefix = name.slice('xmlns:'.length)
    if (isForbiddenDeclaration(prefix, uri)) {
      throw new MarkupError(`XML does not allow the declaration ${name}=${quote(uri)}.`)
    }
    scope = (scope ?? new Map(outer)).set(prefix, uri)
  }
  return scope ?? outer
}

/**
 * Whether the element uses `xlink:` without declaring it. That prefix has only one usual meaning,
 * so the writer adds the declaration.
 */
export function needsXlink(scope: Scope, attributes: readonly Attribute[]): boolean {
  return !scope.has('xlink') && attributes.some(([name]) => name.startsWith('xlink:'))
}

/**
 * Throws if a name is invalid, if its prefix is not declared, or if two attributes are the same
 * once their prefixes are replaced with namespaces.
 */
export function checkNames(tag: string, attributes: readonly Attribute[], scope: Scope): void {
  const tagPrefix = prefixOf(tag, 'tag')
  if (tagPrefix !== '' && !scope.has(tagPrefix)) throw undeclared(tag, tagPrefix)
  let seen: Set<string> | undefined
  for (const [name] of attributes) {
    const prefix = prefixOf(name, 'attribute')
    if (prefix === '' || prefix === 'xmlns') continue
    const uri = scope.get(prefix) ?? (prefix === 'xlink' ? XLINK : undefined)
    if (uri === undefined) throw undeclared(name, prefix)
    const expanded = uri + name.slice(prefix.length)
    if (seen?.has(expanded))
      throw new MarkupError(`\`${name}\` repeats an attribute whose prefix has the same namespace.`)
    seen = (seen ?? new Set<string>()).add(expanded)
  }
}

function undeclared(name: string, prefix: string): MarkupError {
  return new MarkupError(
    `The prefix of \`${name}\` is not declared. Add xmlns:${prefix}="…" to it or to an ancestor.`,
  )
}

/** The attributes as they go in a start tag, each with a space before it. */
export function writeAttributes(attributes: readonly Attribute[]): string {
  let text = ''
  for (const [name, value] of attributes) text += ` ${name}="${value}"`
  return text
}

// What a tree is made of. Nodes are known by a registered symbol and plain fields, never by their class, since a
// component library may bring its own copy of this package.
import { MarkupError } from './error.ts'

export const KIND: unique symbol = Symbol.for('tsx-pages.kind')
export const FRAGMENT: unique symbol = Symbol.for('tsx-pages.fragment')

export type DocType = 'html' | 'xml' | 'xhtml'
export type Props = Record<string, unknown>

/** Whatever can stand between an element's tags. null, undefined and booleans render as nothing. */
export type Child = ReadyChild | PromiseLike<ReadyChild>

/** Apart from `Child`, since TypeScript cannot await a type that is a promise of itself. */
type ReadyChild =
  | ElementNode
  | Raw
  | HtmlFragment
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | Date
  | URL
  | Iterable<Child>
  | AsyncIterable<Child>

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each component has its own props and children
export type Component<P = any> = (props: P, ...children: any[]) => Child | Promise<Child>

export interface ElementNode {
  readonly [KIND]: 'element'
  /** A function here is an async component, which waits to be called until the tree is rendered. */
  readonly tag: string | typeof FRAGMENT | (() => unknown)
  readonly props: Props
  /** One child, or an array of them. */
  readonly content: unknown
}

export interface Raw {
  readonly [KIND]: 'raw'
  toString(): string
}

export interface HtmlFragment {
  readonly [KIND]: 'html'
  readonly forXml: (() => string) | undefined
  toString(): string
  toJSON(): string
}

export type Kind = 'element' | 'raw' | 'html' | 'style' | 'sheet'

export function kindOf(value: unknown): Kind | undefined {
  return (value as { [KIND]?: Kind } | null | undefined)?.[KIND]
}

/** Whether this is an element with a name, as opposed to a fragment or an async component. */
export function isTag(value: object): value is ElementNode & { tag: string } {
  return (
    (value as ElementNode)[KIND] === 'element' && typeof (value as ElementNode).tag === 'string'
  )
}

export function elementNode(tag: string, props: Props, content: unknown): ElementNode {
  return { [KIND]: 'element', tag, props, content }
}

/** Markup that is written as it is, with no escaping and no checks. */
export function raw(markup: string): Raw {
  if (typeof markup !== 'string' && kindOf(markup) === undefined) {
    throw new MarkupError(`raw() takes a string, and was given ${describe(markup)}.`)
  }
  const text = String(markup)
  return { [KIND]: 'raw', toString: () => text }
}

/**
 * Rendered HTML, such as a post's body, that fits itself to the document it is put in: as it is in HTML, as real
 * elements in XHTML, and as escaped text elsewhere in XML. `forXml` gives the version for XML and JSON.
 */
export function htmlFragment(html: string, forXml?: () => string): HtmlFragment {
  return { [KIND]: 'html', forXml, toString: () => html, toJSON }
}

function toJSON(this: HtmlFragment): string {
  return this.forXml?.() ?? this.toString()
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}

/** Whether only `render` can find out what this stands for. */
export function isAsync(value: object): boolean {
  if (kindOf(value) === 'element') return typeof (value as ElementNode).tag === 'function'
  return isThenable(value) || Symbol.asyncIterator in value
}

const drained = new WeakMap<object, unknown[]>()

/** The items of an iterable or a fragment. Those of a generator are kept, so that a tree gives the same text every time. */
export function itemsOf(value: object): unknown[] | undefined {
  if (Array.isArray(value)) return value
  if (kindOf(value) === 'element') {
    const { tag, content } = value as ElementNode
    return tag !== FRAGMENT ? undefined : Array.isArray(content) ? content : [content]
  }
  if (!(Symbol.iterator in value) || ArrayBuffer.isView(value)) return undefined
  const items = drained.get(value) ?? Array.from(value as Iterable<unknown>)
  if ('next' in value) drained.set(value, items)
  return items
}

/** The text of an object that has one, such as a URL or a Date. */
export function ownText(value: object): string | undefined {
  if (typeof value.toString !== 'function' || ArrayBuffer.isView(value)) return undefined
  const text = String(value)
  return text === Object.prototype.toString.call(value) ? undefined : text
}

/** A value's kind, for a message. */
export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (typeof value !== 'object') return `a ${typeof value}`
  if (isThenable(value)) return 'a promise'
  if (Array.isArray(value)) return 'an array'
  if (ArrayBuffer.isView(value)) return 'binary data'
  const keys = Object.keys(value)
  return `an object {${keys.slice(0, 5).join(', ')}${keys.length > 5 ? ', …' : ''}}`
}

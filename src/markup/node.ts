// The types of the nodes in a tree, and the functions that tell them apart. A node is recognised by
// a registered symbol and plain fields, never by its class, since a component library may bring its
// own copy of this package.
import { MarkupError } from './error.ts'

/** The key under which a node says what `Kind` it is. */
export const KIND: unique symbol = Symbol.for('tsx-pages.kind')
/** The tag of a fragment. */
export const FRAGMENT: unique symbol = Symbol.for('tsx-pages.fragment')

/** The language that a tree is written in. */
export type DocType = 'html' | 'xml' | 'xhtml'
export type Props = Record<string, unknown>

/** Whatever can stand between an element's tags. null, undefined and booleans render as nothing. */
export type Child = ReadyChild | PromiseLike<ReadyChild>

/** A child that is not a promise. TypeScript cannot await a type that is a promise of itself. */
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

/**
 * A function that can be used as a tag. It gets its children both in `props.children` and as
 * further arguments.
 *
 * @example
 * const Note: Component<{ children?: Child }> = ({ children }) => <aside>{children}</aside>
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each component has its own types
export type Component<P = any> = (props: P, ...children: any[]) => Child | Promise<Child>

/** The fields of an element that rendering needs. The class `React` adds methods for users. */
export interface ElementNode {
  readonly [KIND]: 'element'
  /** A function here is an async component, which is called when the tree is rendered. */
  readonly tag: string | typeof FRAGMENT | (() => unknown)
  readonly props: Props
  /** One child, or an array of them. */
  readonly content: unknown
}

/** What `raw` returns. */
export interface Raw {
  readonly [KIND]: 'raw'
  toString(): string
}

/** What `htmlFragment` returns. */
export interface HtmlFragment {
  readonly [KIND]: 'html'
  readonly forXml: (() => string) | undefined
  toString(): string
  toJSON(): string
}

export type Kind = 'element' | 'raw' | 'html' | 'style' | 'sheet'

/** Which of our kinds of object a value is, if any. */
export function kindOf(value: unknown): Kind | undefined {
  return (value as { [KIND]?: Kind } | null | undefined)?.[KIND]
}

/** Whether this is an element with a name, as opposed to a fragment or an async component. */
export function isTag(value: object): value is ElementNode & { tag: string } {
  return (
    (value as ElementNode)[KIND] === 'element' && typeof (value as ElementNode).tag === 'string'
  )
}

/** A bare element, for the writers. They cannot use the class `React`, which imports them. */
export function elementNode(tag: string, props: Props, content: unknown): ElementNode {
  return { [KIND]: 'element', tag, props, content }
}

/**
 * Markup that is written as it is, with no escaping and no checks.
 *
 * @example
 * <div>{raw('<b>Trusted</b>')}</div>
 */
export function raw(markup: string): Raw {
  if (typeof markup !== 'string' && kindOf(markup) === undefined) {
    throw new MarkupError(`raw() takes a string, and was given ${describe(markup)}.`)
  }
  const text = String(markup)
  return { [KIND]: 'raw', toString: () => text }
}

/**
 * Wraps HTML that is already rendered, such as a document's body, so that it suits wherever it is
 * put. It is written as it is in HTML, as parsed elements in XHTML, and as escaped text elsewhere
 * in XML. `forXml` gives another version of the HTML, to be used in XML and JSON.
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

/** Whether this must be waited for: a promise, an async iterable or an async component. */
export function isAsync(value: object): boolean {
  if (kindOf(value) === 'element') return typeof (value as ElementNode).tag === 'function'
  return isThenable(value) || Symbol.asyncIterator in value
}

/**
 * The items of each iterator that has been read. An iterator, such as a generator, can be read only
 * once, but its tree must give the same text every time.
 */
const iteratorItems = new WeakMap<object, unknown[]>()

/** The items of an iterable or a fragment. Undefined for any other object. */
export function itemsOf(value: object): unknown[] | undefined {
  if (Array.isArray(value)) return value
  if (kindOf(value) === 'element') {
    const { tag, content } = value as ElementNode
    if (tag !== FRAGMENT) return undefined
    return Array.isArray(content) ? content : [content]
  }
  if (!(Symbol.iterator in value) || ArrayBuffer.isView(value)) return undefined
  const items = iteratorItems.get(value) ?? Array.from(value as Iterable<unknown>)
  if ('next' in value) iteratorItems.set(value, items)
  return items
}

/** The text of an object such as a URL or a Date. Undefined if it would be "[object Object]". */
export function ownText(value: object): string | undefined {
  if (typeof value.toString !== 'function' || ArrayBuffer.isView(value)) return undefined
  const text = String(value)
  return text === Object.prototype.toString.call(value) ? undefined : text
}

/** Names a value for a message, as in "a promise" or "an object {title, date}". */
export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (typeof value !== 'object') return `a ${typeof value}`
  if (isThenable(value)) return 'a promise'
  if (Array.isArray(value)) return 'an array'
  if (ArrayBuffer.isView(value)) return 'binary data'
  const keys = Object.keys(value)
  return `an object {${keys.slice(0, 5).join(', ')}${keys.length > 5 ? ', …' : ''}}`
}

// The base class of the three writers: the walk over a tree, and the rules that HTML, XHTML and XML
// share. Every element of every page passes through here, so speed matters.
import { declarationCode, handlerCode, iifeCode } from '../browser-code.ts'
import { inlineStyle, isOuterBlock, type CssOptions } from '../css/declarations.ts'
import { styleSheet } from '../css/sheet.ts'
import { MarkupError } from '../error.ts'
import { MAX_ELEMENT_DEPTH, MAX_EMBEDDING_DEPTH, MAX_LIST_DEPTH, tooDeep } from '../limits.ts'
import {
  describe,
  isAsync,
  isTag,
  itemsOf,
  kindOf,
  ownText,
  type ElementNode,
  type HtmlFragment,
} from '../node.ts'
import type { Settled } from '../settle.ts'

/** What one attempt at writing a tree shares among its writers. */
export interface RenderState {
  /** The results of the tree's promises. Undefined for `stringify`, which cannot wait. */
  settled: Settled | undefined
  warnings: [message: string, open: ElementNode[]][]
  /** The open elements, outermost first. It is never shortened, so read it only up to `depth`. */
  path: ElementNode[]
  /**
   * The class that `asHtml` uses. It is passed in because it extends Writer, so importing it here
   * would make a cycle.
   */
  HtmlWriter: new (state: RenderState) => Writer
}

/**
 * Thrown on meeting a promise that is not in `settled`. render.ts catches it, waits, and writes
 * again. Users see it only if the second attempt meets a new promise.
 */
export const UNSETTLED = new Error('A promise was added to the tree while it was being rendered.')

/** Lists that are nested deeper than this are flattened in a loop instead of by recursion. */
const MAX_LIST_RECURSION = 100

/** Writes one tree as text. A subclass says how elements are written and how text is escaped. */
export abstract class Writer implements CssOptions {
  abstract readonly checkSpelling: boolean
  protected readonly state: RenderState
  /** How many elements are open. */
  protected depth = 0
  #listDepth = 0
  #embeddingDepth = 0

  constructor(state: RenderState) {
    this.state = state
  }

  protected abstract element(name: string, element: ElementNode): string
  protected abstract text(text: string): string
  protected abstract escapeValue(text: string): string
  protected abstract htmlFragment(fragment: HtmlFragment): string

  /** The text of a tree. A MarkupError from inside it is told which elements were open. */
  write(root: unknown, needsOneRoot: boolean): string {
    try {
      if (needsOneRoot) checkOneRoot(this.flatten(root))
      return this.node(root)
    } catch (error) {
      throw error instanceof MarkupError ? error.at(this.state.path.slice(0, this.depth)) : error
    }
  }

  warn(message: string): void {
    this.state.warnings.push([message, this.state.path.slice(0, this.depth)])
  }

  /** Opens an element. The caller closes it with `this.depth--`. */
  protected enter(element: ElementNode): void {
    if (this.depth === MAX_ELEMENT_DEPTH) throw tooDeep()
    this.state.path[this.depth++] = element
  }

  /** The text of any child. */
  protected node(value: unknown): string {
    if (typeof value === 'string') return this.text(value)
    if (typeof value !== 'object') return primitive(value)
    if (value === null) return ''
    if (!Array.isArray(value) && isTag(value)) return this.element(value.tag, value)
    let items = Array.isArray(value) ? value : this.#expand(value)
    if (items === undefined) return this.#leaf(value)

    // Recursion is fastest, but the call stack must be left for nested elements.
    if (++this.#listDepth > MAX_LIST_RECURSION) items = this.flatten(items)
    let text = ''
    for (let i = 0; i < items.length; i++) {
      const item: unknown = items[i]
      text +=
        typeof item === 'object' && item !== null && isTag(item)
          ? this.element(item.tag, item)
          : this.node(item)
    }
    this.#listDepth--
    return text
  }

  /** The children that a fragment, an iterable or a promise stands for. Otherwise undefined. */
  #expand(value: object): unknown[] | undefined {
    if (isAsync(value)) return [this.resolve(value)]
    return (this.state.settled?.get(value) as unknown[] | undefined) ?? itemsOf(value)
  }

  /** The text of an object that is neither an element nor a list. */
  #leaf(value: object): string {
    const kind = kindOf(value)
    if (kind === 'raw') return this.raw(String(value))
    if (kind === 'html') return this.htmlFragment(value as HtmlFragment)
    return this.text(textOf(value))
  }

  protected raw(markup: string): string {
    return markup
  }

  /** The children as one flat list, without those that render as nothing. */
  protected flatten(children: unknown): unknown[] {
    const found: unknown[] = []
    const open = [[children].values()]
    while (open.length > 0) {
      const { done, value } = (open.at(-1) as Iterator<unknown>).next()
      if (done) open.pop()
      if (value === null || value === undefined || value === '' || typeof value === 'boolean')
        continue
      const items = typeof value === 'object' ? this.#expand(value) : undefined
      if (items === undefined) found.push(value)
      else if (open.push(items.values()) > MAX_LIST_DEPTH) throw tooDeep()
    }
    return found
  }

  /** The result of a promise or an async component. Any other value is returned as it is. */
  protected resolve(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || !isAsync(value)) return value
    const { settled } = this.state
    if (settled?.has(value)) return settled.get(value)
    if (settled) throw UNSETTLED
    const { tag } = value as ElementNode
    const what =
      typeof tag === 'function' ? `the async component <${tag.name || 'anonymous'}>` : 'a promise'
    throw new MarkupError(`stringify() cannot wait for ${what}. Use \`await render(node)\`.`)
  }

  /** The children of <script> or <style>, with functions and style sheets turned into text. */
  protected codeChildren(tag: 'script' | 'style', { props, content }: ElementNode): unknown[] {
    const leaves = this.flatten(content)
    if (tag === 'style') {
      const rules = leaves.filter((leaf) => typeof leaf !== 'function')
      return rules.map((leaf) => {
        const isSheet = kindOf(leaf) !== 'element' && isOuterBlock(leaf)
        return isSheet ? styleSheet(leaf, this) : leaf
      })
    }
    const isIife = Boolean(this.resolve(props.IIFE))
    return leaves.map((leaf, i) => {
      if (typeof leaf !== 'function') return leaf
      if (!isIife) return declarationCode(leaf)
      // Text before the function may end in a line comment, or in an expression that the IIFE's
      // opening parenthesis would call. A line break and a semicolon end both.
      const followsText = i > 0 && typeof leaves[i - 1] !== 'function'
      return (followsText ? '\n;' : '') + iifeCode(leaf)
    })
  }

  /** An element as HTML, for a place that holds only text, such as `srcdoc` or <textarea>. */
  protected asHtml(element: unknown): string {
    const writer = new this.state.HtmlWriter(this.state)
    writer.depth = this.depth
    writer.#listDepth = this.#listDepth
    writer.#embeddingDepth = this.#embeddingDepth + 1
    if (writer.#embeddingDepth > MAX_EMBEDDING_DEPTH) throw tooDeep()
    return writer.write(element, false)
  }

  /** The escaped value of an attribute. `value` is already resolved, and not null or undefined. */
  protected attributeValue(name: string, value: unknown): string {
    if (typeof value === 'function') return this.escapeValue(handlerCode(value, name))
    if (typeof value !== 'object' || value === null) return this.escapeValue(String(value))
    if (kindOf(value) === 'raw') return String(value).replaceAll('"', '&quot;')
    if (kindOf(value) === 'element') return this.escapeValue(this.asHtml(value))
    if (name === 'style') return this.escapeValue(inlineStyle(value, this))
    if (Array.isArray(value) && value.some(isAsyncValue)) {
      throw new MarkupError(
        `The array in the attribute \`${name}\` holds a promise. Await it first.`,
      )
    }
    const text = ownText(value)
    if (text === undefined)
      this.warn(`The attribute \`${name}\` is ${describe(value)}, which has no text of its own.`)
    return this.escapeValue(text ?? Object.prototype.toString.call(value))
  }
}

function isAsyncValue(value: unknown): boolean {
  return typeof value === 'object' && value !== null && isAsync(value)
}

/** The text of a child that is neither a string nor an object. It never needs escaping. */
function primitive(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'bigint') return `${value}`
  return value === undefined || typeof value === 'boolean' ? '' : textOf(value)
}

/** The text of a child that is not markup. */
export function textOf(value: unknown): string {
  if (typeof value === 'function') {
    throw new MarkupError(
      'A function cannot be a child. Call it, use it as a <Tag />, or put it in <script IIFE>.',
    )
  }
  if (typeof value !== 'object' && typeof value !== 'symbol') return `${value}`
  const text = typeof value === 'object' ? ownText(value as object) : undefined
  if (text !== undefined) return text
  throw new MarkupError(
    `A child cannot be ${describe(value)}. Use one of its fields, or JSON.stringify().`,
  )
}

/** Throws unless there is exactly one root element. Raw markup is trusted to hold one. */
function checkOneRoot(leaves: unknown[]): void {
  const roots = leaves.filter((leaf) => kindOf(leaf) === 'element').length
  const hasRaw = leaves.some((leaf) => kindOf(leaf) === 'raw')
  const hasText = leaves.some(
    (leaf) => kindOf(leaf) !== 'element' && kindOf(leaf) !== 'raw' && textOf(leaf).trim(),
  )
  if (!hasText && (roots === 1 || (roots === 0 && hasRaw))) return
  const found = hasText ? 'text outside any element' : `${roots} of them`
  throw new MarkupError(
    `An XML document must be exactly one root element, and this one has ${found}.`,
  )
}

// The walk over a tree, and the rules that all three document types share.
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

/** One rendering. */
export interface Job {
  /** Absent for `stringify`, which cannot wait. */
  settled: Settled | undefined
  warnings: [message: string, open: ElementNode[]][]
  /** The open elements. Entries past the writer's depth are stale. */
  path: ElementNode[]
  /** For the parts that are HTML in a document of any type. */
  HtmlWriter: new (job: Job) => Writer
}

/** Thrown on meeting a promise that the job has not waited for. Users see it only if that happens after the waiting. */
export const UNSETTLED = new Error('A promise was added to the tree while it was being rendered.')

const MAX_LIST_RECURSION = 100

export abstract class Writer implements CssOptions {
  abstract readonly checkSpelling: boolean
  protected readonly job: Job
  protected depth = 0
  private listDepth = 0
  private embeddingDepth = 0

  constructor(job: Job) {
    this.job = job
  }

  protected abstract element(name: string, element: ElementNode): string
  protected abstract text(text: string): string
  protected abstract escapeValue(text: string): string
  protected abstract htmlFragment(fragment: HtmlFragment): string

  write(root: unknown, needsOneRoot: boolean): string {
    try {
      if (needsOneRoot) checkOneRoot(this.leaves(root))
      return this.node(root)
    } catch (error) {
      throw error instanceof MarkupError ? error.at(this.job.path.slice(0, this.depth)) : error
    }
  }

  warn(message: string): void {
    this.job.warnings.push([message, this.job.path.slice(0, this.depth)])
  }

  protected enter(element: ElementNode): void {
    if (this.depth === MAX_ELEMENT_DEPTH) throw tooDeep()
    this.job.path[this.depth++] = element
  }

  protected node(value: unknown): string {
    if (typeof value === 'string') return this.text(value)
    if (typeof value !== 'object') return primitive(value)
    if (value === null) return ''
    if (!Array.isArray(value) && isTag(value)) return this.element(value.tag, value)
    let items = Array.isArray(value) ? value : this.expand(value)
    if (items === undefined) return this.leaf(value)

    // Recursion is the fastest way, but only elements may take up much of the call stack.
    if (++this.listDepth > MAX_LIST_RECURSION) items = this.leaves(items)
    let text = ''
    for (let i = 0; i < items.length; i++) {
      const item: unknown = items[i]
      text +=
        typeof item === 'object' && item !== null && isTag(item)
          ? this.element(item.tag, item)
          : this.node(item)
    }
    this.listDepth--
    return text
  }

  /** What a fragment, an iterable or a promise stands for. */
  private expand(value: object): unknown[] | undefined {
    if (isAsync(value)) return [this.resolve(value)]
    return (this.job.settled?.get(value) as unknown[] | undefined) ?? itemsOf(value)
  }

  private leaf(value: object): string {
    const kind = kindOf(value)
    if (kind === 'raw') return this.raw(String(value))
    if (kind === 'html') return this.htmlFragment(value as HtmlFragment)
    return this.text(textOf(value))
  }

  protected raw(markup: string): string {
    return markup
  }

  /** The children as one flat list, without those that render as nothing. */
  protected leaves(children: unknown): unknown[] {
    const found: unknown[] = []
    const open = [[children].values()]
    while (open.length > 0) {
      const { done, value } = (open.at(-1) as Iterator<unknown>).next()
      if (done) open.pop()
      if (value === null || value === undefined || value === '' || typeof value === 'boolean')
        continue
      const items = typeof value === 'object' ? this.expand(value) : undefined
      if (items === undefined) found.push(value)
      else if (open.push(items.values()) > MAX_LIST_DEPTH) throw tooDeep()
    }
    return found
  }

  /** What a promise came to; any other value as it is. */
  protected resolve(value: unknown): unknown {
    if (typeof value !== 'object' || value === null || !isAsync(value)) return value
    const { settled } = this.job
    if (settled?.has(value)) return settled.get(value)
    if (settled) throw UNSETTLED
    const { tag } = value as ElementNode
    const what =
      typeof tag === 'function' ? `the async component <${tag.name || 'anonymous'}>` : 'a promise'
    throw new MarkupError(`stringify() cannot wait for ${what}. Use \`await render(node)\`.`)
  }

  /** The children of <script> or <style>, with functions and style sheets turned into text. */
  protected code(tag: 'script' | 'style', { props, content }: ElementNode): unknown[] {
    const leaves = this.leaves(content)
    if (tag === 'style') {
      const rules = leaves.filter((leaf) => typeof leaf !== 'function')
      return rules.map((leaf) =>
        kindOf(leaf) !== 'element' && isOuterBlock(leaf) ? styleSheet(leaf, this) : leaf,
      )
    }
    const isIife = Boolean(this.resolve(props.IIFE))
    return leaves.map((leaf, i) => {
      if (typeof leaf !== 'function') return leaf
      if (!isIife) return declarationCode(leaf)
      // The text before may end in a comment, or in an expression that the parenthesis would call.
      return (i > 0 && typeof leaves[i - 1] !== 'function' ? '\n;' : '') + iifeCode(leaf)
    })
  }

  /** An element in a place that holds only text, such as `srcdoc` or <textarea>, stands for its HTML. */
  protected asHtml(element: unknown): string {
    const writer = new this.job.HtmlWriter(this.job)
    writer.depth = this.depth
    writer.listDepth = this.listDepth
    writer.embeddingDepth = this.embeddingDepth + 1
    if (writer.embeddingDepth > MAX_EMBEDDING_DEPTH) throw tooDeep()
    return writer.write(element, false)
  }

  /** The escaped value of an attribute. `value` is resolved, and neither null nor undefined. */
  protected attributeValue(name: string, value: unknown): string {
    if (typeof value === 'function') return this.escapeValue(handlerCode(value, name))
    if (typeof value !== 'object' || value === null) return this.escapeValue(String(value))
    if (kindOf(value) === 'raw') return String(value).replaceAll('"', '&quot;')
    if (kindOf(value) === 'element') return this.escapeValue(this.asHtml(value))
    if (name === 'style') return this.escapeValue(inlineStyle(value, this))
    if (
      Array.isArray(value) &&
      value.some((item) => typeof item === 'object' && item !== null && isAsync(item))
    ) {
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
  const text =
    typeof value === 'object'
      ? ownText(value as object)
      : typeof value === 'symbol'
        ? undefined
        : `${value}`
  if (text !== undefined) return text
  throw new MarkupError(
    `A child cannot be ${describe(value)}. Use one of its fields, or JSON.stringify().`,
  )
}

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

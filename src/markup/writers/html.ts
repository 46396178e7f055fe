// Writes a tree as HTML, following the parser's special cases (void elements, raw text, SVG and
// MathML) so that a browser reads back the same tree.
import { escapeAttribute, escapeText } from '../escape.ts'
import {
  contextInside,
  endsForeignContent,
  namespaceOf,
  type Context,
  type Namespace,
} from '../foreign-content.ts'
import { htmlAttribute, htmlTag, type HtmlTag } from '../html-names.ts'
import { kindOf, type ElementNode, type HtmlFragment, type Props } from '../node.ts'
import { rawTextForHtml, scriptLanguage, type Language } from '../raw-text.ts'
import { attributeAdvice } from '../spelling.ts'
import { textOf, Writer } from './writer.ts'

export class HtmlWriter extends Writer {
  readonly checkSpelling = true
  /** Whether a parser would be in HTML, SVG or MathML at this point. */
  protected context: Context = 'html'
  #hasDoctype = false

  protected text(text: string): string {
    return escapeText(text)
  }

  protected escapeValue(text: string): string {
    return escapeAttribute(text)
  }

  protected htmlFragment(fragment: HtmlFragment): string {
    return fragment.toString()
  }

  protected element(name: string, element: ElementNode): string {
    this.enter(element)
    const tag = htmlTag(name)
    let text: string
    if (tag.isOrdinary && this.context === 'html') {
      // The fast path, which nearly every element takes.
      text = this.#startTag(tag, 'html', element.props) + this.node(element.content) + tag.end
    } else {
      const namespace = namespaceOf(tag.name, this.context)
      const start = this.doctype(tag) + this.#startTag(tag, namespace, element.props)
      const content = this.content(tag, namespace, element)
      text = content === undefined ? start : start + content + tag.end
    }
    this.depth--
    return text
  }

  #startTag(tag: HtmlTag, namespace: Namespace, props: Props): string {
    let text = tag.start
    // A value's closing quote is written with whatever comes next, which saves one concatenation
    // for each attribute. `inValue` says that a quote is still open.
    let inValue = false
    for (const name in props) {
      if (name === 'children') continue
      let value = props[name]
      if (typeof value === 'object') value = this.resolve(value)
      if (value === null || value === undefined) continue
      const attribute = htmlAttribute(name)
      if (!attribute.isOrdinary && !this.keepsAttribute(name, tag, namespace)) continue
      if (typeof value === 'boolean' && attribute.isBoolean) {
        if (!value) continue
        text += inValue ? `" ${name}` : ` ${name}`
        inValue = false
      } else {
        text += inValue ? attribute.startAfterValue : attribute.start
        text +=
          typeof value === 'string' ? escapeAttribute(value) : this.attributeValue(name, value)
        inValue = true
      }
    }
    if (inValue) return text + '">'
    return text === tag.start ? tag.startWithoutAttributes : text + '>'
  }

  /** Whether to write an attribute that is not ordinary. Warns if it is spelled React's way. */
  protected keepsAttribute(name: string, tag: HtmlTag, namespace: Namespace): boolean {
    // `IIFE` is an instruction to us. `key` is a habit from React that no standard element has, so
    // it is kept only on custom elements.
    if (name === 'IIFE' || (name === 'key' && !tag.name.includes('-'))) return false
    const advice = attributeAdvice(name, tag.name, namespace)
    if (advice) this.warn(advice)
    return true
  }

  /** The doctype that goes before a top-level <html>, unless one has been written. */
  protected doctype(tag: HtmlTag): string {
    if (this.depth > 1 || tag.name !== 'html' || this.#hasDoctype) return ''
    this.#hasDoctype = true
    return '<!DOCTYPE html>'
  }

  protected override raw(markup: string): string {
    if (this.depth === 0 && /<!doctype/i.test(markup)) this.#hasDoctype = true
    return markup
  }

  /** What goes between the tags. Undefined for a void element, which has no end tag either. */
  protected content(tag: HtmlTag, namespace: Namespace, element: ElementNode): string | undefined {
    const outer = this.context
    const encoding = namespace === 'math' && this.resolve(element.props.encoding)
    this.context = contextInside(tag.name, namespace, encoding)
    const text =
      namespace === 'html'
        ? this.#htmlContent(tag, element)
        : this.node(this.#foreignChildren(tag, namespace, element))
    this.context = outer
    return text
  }

  /** The children of an SVG or MathML element. Warns of an HTML tag that does not belong there. */
  #foreignChildren({ name }: HtmlTag, namespace: Namespace, element: ElementNode): unknown {
    if (endsForeignContent(name)) {
      const wrapper = namespace === 'svg' ? 'foreignObject' : 'mtext'
      this.warn(
        `An HTML parser ends <${namespace}> where it meets <${name}>. Put it in <${wrapper}>.`,
      )
    }
    return name === 'script' || name === 'style'
      ? this.codeChildren(name, element)
      : element.content
  }

  #htmlContent({ name, isVoid }: HtmlTag, element: ElementNode): string | undefined {
    const { content, props } = element
    if (isVoid) {
      if (content !== undefined && this.flatten(content).length > 0) {
        this.warn(`<${name}> is a void element, so its children were left out.`)
      }
      return undefined
    }
    switch (name) {
      case 'script':
      case 'style': {
        const language = name === 'style' ? 'css' : scriptLanguage(this.resolve(props.type))
        return this.#textOnly(this.codeChildren(name, element), (text) =>
          this.rawText(text, language),
        )
      }
      case 'title':
      case 'textarea': {
        const text = this.#textOnly(this.flatten(content), (text) => this.text(text))
        return name === 'textarea' && text.startsWith('\n') ? this.newlineGuard(name) + text : text
      }
      case 'pre':
      case 'listing': {
        const text = this.node(content)
        return text.startsWith('\n') ? this.newlineGuard(name) + text : text
      }
      default:
        return this.node(content)
    }
  }

  /**
   * What to write before a line feed that comes first in <pre> or <textarea>. A parser drops the
   * first one, so HTML gets a second.
   */
  protected newlineGuard(_tag: string): string {
    return '\n'
  }

  /** Escapes the text of a <script> or a <style>. */
  protected rawText(text: string, language: Language): string {
    return rawTextForHtml(text, language)
  }

  /**
   * The content of an element that can hold only text, where a child element stands for its HTML.
   * Adjacent children are joined before they are escaped, since `</scr` and `ipt>` are each
   * harmless but together end a script.
   */
  #textOnly(leaves: unknown[], escape: (text: string) => string): string {
    let escaped = ''
    let pending = ''
    for (const leaf of leaves) {
      const kind = kindOf(leaf)
      if (kind === 'raw') {
        escaped += escape(pending) + String(leaf)
        pending = ''
      } else pending += kind === 'element' ? this.asHtml(leaf) : textOf(leaf)
    }
    return escaped + escape(pending)
  }
}

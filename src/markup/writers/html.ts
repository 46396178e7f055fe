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
  protected context: Context = 'html'
  private hasDoctype = false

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
      text = this.startTag(tag, 'html', element.props) + this.node(element.content) + tag.end
    } else {
      const namespace = namespaceOf(tag.name, this.context)
      const start = this.doctype(tag) + this.startTag(tag, namespace, element.props)
      const content = this.content(tag, namespace, element)
      text = content === undefined ? start : start + content + tag.end
    }
    this.depth--
    return text
  }

  private startTag(tag: HtmlTag, namespace: Namespace, props: Props): string {
    let text = tag.start
    // The closing quote is written with whatever comes next, which saves a concatenation for each attribute.
    let inValue = false
    for (const name in props) {
      if (name === 'children') continue
      let value = props[name]
      if (typeof value === 'object') value = this.resolve(value)
      if (value === null || value === undefined) continue
      const attribute = htmlAttribute(name)
      if (!attribute.isOrdinary && !this.admit(name, tag, namespace)) continue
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
    return inValue ? text + '">' : text === tag.start ? tag.startWithoutAttributes : text + '>'
  }

  /** Whether an attribute that is not ordinary is written. Warns of its spelling. */
  protected admit(name: string, tag: HtmlTag, namespace: Namespace): boolean {
    // `key` is a habit from React, and an attribute of no standard element.
    if (name === 'IIFE' || (name === 'key' && !tag.name.includes('-'))) return false
    const advice = attributeAdvice(name, tag.name, namespace)
    if (advice) this.warn(advice)
    return true
  }

  protected doctype(tag: HtmlTag): string {
    if (this.depth > 1 || tag.name !== 'html' || this.hasDoctype) return ''
    this.hasDoctype = true
    return '<!DOCTYPE html>'
  }

  protected override raw(markup: string): string {
    if (this.depth === 0 && /<!doctype/i.test(markup)) this.hasDoctype = true
    return markup
  }

  /** What goes between the tags. Nothing for a void element, which has no end tag either. */
  protected content(tag: HtmlTag, namespace: Namespace, element: ElementNode): string | undefined {
    const outer = this.context
    this.context = contextInside(
      tag.name,
      namespace,
      namespace === 'math' && this.resolve(element.props.encoding),
    )
    const text =
      namespace === 'html'
        ? this.htmlContent(tag, element)
        : this.node(this.foreignChildren(tag, namespace, element))
    this.context = outer
    return text
  }

  private foreignChildren({ name }: HtmlTag, namespace: Namespace, element: ElementNode): unknown {
    if (endsForeignContent(name)) {
      const wrapper = namespace === 'svg' ? 'foreignObject' : 'mtext'
      this.warn(
        `An HTML parser ends <${namespace}> where it meets <${name}>. Put it in <${wrapper}>.`,
      )
    }
    return name === 'script' || name === 'style' ? this.code(name, element) : element.content
  }

  private htmlContent({ name, isVoid }: HtmlTag, element: ElementNode): string | undefined {
    const { content, props } = element
    if (isVoid) {
      if (content !== undefined && this.leaves(content).length > 0) {
        this.warn(`<${name}> is a void element, so its children were left out.`)
      }
      return undefined
    }
    switch (name) {
      case 'script':
      case 'style': {
        const language = name === 'style' ? 'css' : scriptLanguage(this.resolve(props.type))
        return this.textOnly(this.code(name, element), (text) => this.rawText(text, language))
      }
      case 'title':
      case 'textarea': {
        const text = this.textOnly(this.leaves(content), (text) => this.text(text))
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

  /** A parser drops a line feed that comes first in <pre> or <textarea>. This goes before one, to keep it. */
  protected newlineGuard(_tag: string): string {
    return '\n'
  }

  protected rawText(text: string, language: Language): string {
    return rawTextForHtml(text, language)
  }

  /**
   * The content of an element that can hold only text, where a child element stands for its HTML. Neighbours are joined
   * before they are escaped, since `</scr` and `ipt>` are harmless only apart.
   */
  private textOnly(leaves: unknown[], escape: (text: string) => string): string {
    let done = ''
    let run = ''
    for (const leaf of leaves) {
      const kind = kindOf(leaf)
      if (kind === 'raw') {
        done += escape(run) + String(leaf)
        run = ''
      } else run += kind === 'element' ? this.asHtml(leaf) : textOf(leaf)
    }
    return done + escape(run)
  }
}

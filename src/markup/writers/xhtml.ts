// Writes a tree as XHTML that an HTML parser and an XML parser both read as the same tree.
import { MarkupError } from '../error.ts'
import { escapeXmlAttribute, escapeXmlText } from '../escape.ts'
import { NAMESPACE_URIS, namespaceOf, type Namespace } from '../foreign-content.ts'
import { htmlAttribute, htmlTag, type HtmlTag } from '../html-names.ts'
import { elementNode, kindOf, type ElementNode, type HtmlFragment, type Props } from '../node.ts'
import { rawTextForXhtml, type Language } from '../raw-text.ts'
import {
  checkNames,
  needsXlink,
  ROOT_SCOPE,
  scopeInside,
  writeAttributes,
  XLINK,
  type Attribute,
} from '../xml-names.ts'
import { HtmlWriter } from './html.ts'

/** The element that an HTML parser puts around each of these, if it is directly in a <table>. */
const IMPLIED_SECTIONS = new Map<unknown, string>([
  ['tr', 'tbody'],
  ['col', 'colgroup'],
])

/** Adds XML's escaping, namespace declarations and self-closing tags to HTML's rules. */
export class XhtmlWriter extends HtmlWriter {
  /** The namespace prefixes that the open elements declare. */
  #scope = ROOT_SCOPE
  /**
   * The namespace of the innermost open element. A tree with no <html> is assumed to be part of an
   * XHTML document.
   */
  #namespace: Namespace = 'html'
  /** Whether an element has used `xlink:`, and the declaration is still to be written. */
  #mustDeclareXlink = false

  protected override text(text: string): string {
    return escapeXmlText(text)
  }

  protected override escapeValue(text: string): string {
    return escapeXmlAttribute(text)
  }

  protected override rawText(text: string, language: Language): string {
    return rawTextForXhtml(text, language)
  }

  protected override newlineGuard(tag: string): string {
    if (tag !== 'textarea') return '<!---->'
    throw new MarkupError(
      'In XHTML, a <textarea> cannot start with a line break: only an XML parser would keep it.',
    )
  }

  protected override htmlFragment(fragment: HtmlFragment): string {
    const { parseHtml } = require('../parse-html.ts') as typeof import('../parse-html.ts')
    const namespace = NAMESPACE_URIS[this.#namespace]
    return this.node(parseHtml(fragment.toString(), namespace, (message) => this.warn(message)))
  }

  protected override element(name: string, element: ElementNode): string {
    this.enter(element)
    const tag = htmlTag(name)
    const outerScope = this.#scope
    const parent = this.#namespace
    const namespace = namespaceOf(tag.name, this.context)
    this.#namespace = namespace

    const attributes = this.#attributes(tag, namespace, element.props)
    const needsXmlns = namespace !== parent || tag.name === 'html'
    if (needsXmlns && !attributes.some(([name]) => name === 'xmlns'))
      attributes.push(['xmlns', NAMESPACE_URIS[namespace]])
    this.#scope = scopeInside(outerScope, attributes)
    checkNames(name, attributes, this.#scope)

    const earlierNeedsXlink = this.#mustDeclareXlink
    this.#mustDeclareXlink = needsXlink(this.#scope, attributes)
    const completed = name === 'table' ? this.#withImpliedSections(element) : element
    const content = this.content(tag, namespace, completed)
    // `xlink:` is declared once, on the outermost SVG or MathML element. One further in leaves the
    // flag set for its ancestors.
    if (this.#mustDeclareXlink && parent === 'html') attributes.push(['xmlns:xlink', XLINK])
    this.#mustDeclareXlink = earlierNeedsXlink || (this.#mustDeclareXlink && parent !== 'html')

    const start = this.doctype(tag) + tag.start + writeAttributes(attributes)
    this.#scope = outerScope
    this.#namespace = parent
    this.depth--
    return content === undefined ? `${start}/>` : `${start}>${content}${tag.end}`
  }

  #attributes(tag: HtmlTag, namespace: Namespace, props: Props): Attribute[] {
    const attributes: Attribute[] = []
    for (const name in props) {
      if (name === 'children') continue
      const value = this.resolve(props[name])
      if (value === null || value === undefined) continue
      const { isOrdinary, isBoolean } = htmlAttribute(name)
      if (!isOrdinary && !this.keepsAttribute(name, tag, namespace)) continue
      if (!isBoolean || typeof value !== 'boolean')
        attributes.push([name, this.attributeValue(name, value)])
      else if (value) attributes.push([name, ''])
    }
    return attributes
  }

  /**
   * An HTML parser wraps a table's bare rows in a <tbody>, and its bare columns in a <colgroup>. An
   * XML parser does not, so this writes the wrappers out, and both get the same tree.
   */
  #withImpliedSections(table: ElementNode): ElementNode {
    const children: unknown[] = []
    let section: { tag: string; members: unknown[] } | undefined
    for (const child of this.flatten(table.content)) {
      const tag = kindOf(child) === 'element' ? (child as ElementNode).tag : undefined
      const implied = IMPLIED_SECTIONS.get(tag)
      if (implied !== undefined && implied !== section?.tag) {
        section = { tag: implied, members: [] }
        children.push(elementNode(implied, {}, section.members))
      } else if (implied === undefined && tag !== undefined) {
        // Any other element ends the section, except those that a parser allows inside it.
        const staysInside = tag === 'template' || (tag === 'script' && section?.tag === 'tbody')
        if (!staysInside) section = undefined
      }
      const siblings = section?.members ?? children
      siblings.push(child)
    }
    return elementNode('table', table.props, children)
  }
}

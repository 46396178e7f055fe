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

/** Writes what an HTML parser and an XML parser read as the same tree. */
export class XhtmlWriter extends HtmlWriter {
  private scope = ROOT_SCOPE
  /** That of the parent. Elements outside any <html> are taken for a part of an XHTML document. */
  private namespace: Namespace = 'html'
  private owesXlink = false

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
    return this.node(
      parseHtml(fragment.toString(), NAMESPACE_URIS[this.namespace], (message) =>
        this.warn(message),
      ),
    )
  }

  protected override element(name: string, element: ElementNode): string {
    this.enter(element)
    const tag = htmlTag(name)
    const { scope, namespace: parent } = this
    const namespace = (this.namespace = namespaceOf(tag.name, this.context))
    const attributes = this.attributes(tag, namespace, element.props)
    if (
      (namespace !== parent || tag.name === 'html') &&
      !attributes.some(([name]) => name === 'xmlns')
    ) {
      attributes.push(['xmlns', NAMESPACE_URIS[namespace]])
    }
    this.scope = scopeInside(scope, attributes)
    checkNames(name, attributes, this.scope)

    const owedBefore = this.owesXlink
    this.owesXlink = needsXlink(this.scope, attributes)
    const content = this.content(
      tag,
      namespace,
      name === 'table' ? this.withImpliedSections(element) : element,
    )
    // The declaration is passed up to the outermost element of the drawing, where one serves for all.
    if (this.owesXlink && parent === 'html') attributes.push(['xmlns:xlink', XLINK])
    this.owesXlink = owedBefore || (this.owesXlink && parent !== 'html')

    const start = this.doctype(tag) + tag.start + writeAttributes(attributes)
    this.scope = scope
    this.namespace = parent
    this.depth--
    return content === undefined ? `${start}/>` : `${start}>${content}${tag.end}`
  }

  private attributes(tag: HtmlTag, namespace: Namespace, props: Props): Attribute[] {
    const attributes: Attribute[] = []
    for (const name in props) {
      if (name === 'children') continue
      const value = this.resolve(props[name])
      if (value === null || value === undefined) continue
      const { isOrdinary, isBoolean } = htmlAttribute(name)
      if (!isOrdinary && !this.admit(name, tag, namespace)) continue
      if (!isBoolean || typeof value !== 'boolean')
        attributes.push([name, this.attributeValue(name, value)])
      else if (value) attributes.push([name, ''])
    }
    return attributes
  }

  /** An HTML parser puts a table's bare rows in a <tbody>, and its columns in a <colgroup>. An XML parser does not. */
  private withImpliedSections(table: ElementNode): ElementNode {
    const children: unknown[] = []
    let section: { tag: string; members: unknown[] } | undefined
    for (const child of this.leaves(table.content)) {
      const tag = kindOf(child) === 'element' ? (child as ElementNode).tag : undefined
      const implied = tag === 'tr' ? 'tbody' : tag === 'col' ? 'colgroup' : undefined
      if (implied !== undefined && implied !== section?.tag) {
        section = { tag: implied, members: [] }
        children.push(elementNode(implied, {}, section.members))
      } else if (implied === undefined && tag !== undefined && tag !== 'template') {
        if (tag !== 'script' || section?.tag !== 'tbody') section = undefined
      }
      ;(section?.members ?? children).push(child)
    }
    return elementNode('table', table.props, children)
  }
}

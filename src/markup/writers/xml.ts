import { escapeXmlAttribute, escapeXmlText } from '../escape.ts'
import { NAMESPACE_URIS } from '../foreign-content.ts'
import type { ElementNode, HtmlFragment, Props } from '../node.ts'
import {
  checkNames,
  needsXlink,
  prefixOf,
  ROOT_SCOPE,
  scopeInside,
  writeAttributes,
  XLINK,
  type Attribute,
} from '../xml-names.ts'
import { Writer } from './writer.ts'

/** Assumes nothing about any name, but that <style>, <script> and `style` may hold objects and functions. */
export class XmlWriter extends Writer {
  readonly checkSpelling = false
  private scope = ROOT_SCOPE

  protected text(text: string): string {
    return escapeXmlText(text)
  }

  protected escapeValue(text: string): string {
    return escapeXmlAttribute(text)
  }

  protected element(name: string, element: ElementNode): string {
    this.enter(element)
    prefixOf(name, 'tag')
    const outer = this.scope
    const attributes = this.attributes(element.props)
    if (needsXlink(scopeInside(outer, attributes), attributes))
      attributes.push(['xmlns:xlink', XLINK])
    this.scope = scopeInside(outer, attributes)
    checkNames(name, attributes, this.scope)
    const content = this.node(
      name === 'script' || name === 'style' ? this.code(name, element) : element.content,
    )
    this.scope = outer
    this.depth--
    return `<${name}${writeAttributes(attributes)}${content === '' ? '/>' : `>${content}</${name}>`}`
  }

  private attributes(props: Props): Attribute[] {
    const attributes: Attribute[] = []
    for (const name in props) {
      if (name === 'children' || name === 'IIFE') continue
      const value = this.resolve(props[name])
      if (value !== null && value !== undefined)
        attributes.push([name, this.attributeValue(name, value)])
    }
    return attributes
  }

  /** Elements where the parent is XHTML, as in Atom's type="xhtml". Otherwise text, as in an RSS description. */
  protected htmlFragment(fragment: HtmlFragment): string {
    const html = fragment.forXml?.() ?? fragment.toString()
    const parent = this.job.path[this.depth - 1]?.tag as string | undefined
    if (parent === undefined || this.scope.get(prefixOf(parent, 'tag')) !== NAMESPACE_URIS.html)
      return this.text(html)
    const { parseHtml } = require('../parse-html.ts') as typeof import('../parse-html.ts')
    return this.node(parseHtml(html, this.scope.get(''), (message) => this.warn(message)))
  }
}

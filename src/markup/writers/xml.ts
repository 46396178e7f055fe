// Writes a tree as XML, for feeds, sitemaps, SVG files and the like.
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

/**
 * No name has a special meaning here, except that <style>, <script> and the `style` attribute may
 * hold objects and functions, as in HTML.
 */
export class XmlWriter extends Writer {
  readonly checkSpelling = false
  /** The namespace prefixes that the open elements declare. */
  #scope = ROOT_SCOPE

  protected text(text: string): string {
    return escapeXmlText(text)
  }

  protected escapeValue(text: string): string {
    return escapeXmlAttribute(text)
  }

  protected element(name: string, element: ElementNode): string {
    this.enter(element)
    // Called for its check, so that a bad tag name is reported before a bad attribute.
    prefixOf(name, 'tag')
    const outer = this.#scope
    const attributes = this.#attributes(element.props)
    if (needsXlink(scopeInside(outer, attributes), attributes))
      attributes.push(['xmlns:xlink', XLINK])
    this.#scope = scopeInside(outer, attributes)
    checkNames(name, attributes, this.#scope)
    const holdsCode = name === 'script' || name === 'style'
    const content = this.node(holdsCode ? this.codeChildren(name, element) : element.content)
    this.#scope = outer
    this.depth--
    const start = `<${name}${writeAttributes(attributes)}`
    return content === '' ? `${start}/>` : `${start}>${content}</${name}>`
  }

  #attributes(props: Props): Attribute[] {
    const attributes: Attribute[] = []
    for (const name in props) {
      if (name === 'children' || name === 'IIFE') continue
      const value = this.resolve(props[name])
      if (value !== null && value !== undefined)
        attributes.push([name, this.attributeValue(name, value)])
    }
    return attributes
  }

  /**
   * Rendered HTML becomes elements if its parent is in the XHTML namespace, as in Atom's
   * type="xhtml". Anywhere else it becomes escaped text, as in an RSS description.
   */
  protected htmlFragment(fragment: HtmlFragment): string {
    const html = fragment.forXml?.() ?? fragment.toString()
    const parent = this.state.path[this.depth - 1]?.tag as string | undefined
    const isInXhtml =
      parent !== undefined && this.#scope.get(prefixOf(parent, 'tag')) === NAMESPACE_URIS.html
    if (!isInXhtml) return this.text(html)
    const { parseHtml } = require('../parse-html.ts') as typeof import('../parse-html.ts')
    return this.node(parseHtml(html, this.#scope.get(''), (message) => this.warn(message)))
  }
}

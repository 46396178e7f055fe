// Parses rendered HTML back into elements, so that it can be written as well-formed XHTML or XML.
// The writers load this file on first use, since most builds never need parse5.
import { parseFragment } from 'parse5'
import type { DefaultTreeAdapterTypes as Parsed } from 'parse5'
import { quote } from './error.ts'
import { MAX_ELEMENT_DEPTH, tooDeep } from './limits.ts'
import { elementNode, type Props } from './node.ts'
import { isXmlName } from './xml-names.ts'

type Warn = (message: string) => void

/**
 * The nodes of an HTML fragment. `namespace` is the default namespace where they will be put, and
 * an element in any other gets an `xmlns` attribute.
 */
export function parseHtml(html: string, namespace: string | undefined, warn: Warn): unknown[] {
  return convert(parseFragment(html, { scriptingEnabled: false }).childNodes, namespace, 0, warn)
}

function convert(
  nodes: Parsed.ChildNode[],
  namespace: string | undefined,
  depth: number,
  warn: Warn,
): unknown[] {
  if (depth > MAX_ELEMENT_DEPTH) throw tooDeep()
  return nodes.map((node) => {
    // Comments are left out: XML forbids much of what HTML allows in them.
    if (!('tagName' in node)) return 'value' in node ? node.value : undefined
    const { childNodes } = 'content' in node ? node.content : node
    if (!isXmlName(node.tagName) || node.tagName.includes(':')) {
      warn(
        `XML cannot hold the tag ${quote(node.tagName)} of the embedded HTML, ` +
          `so only its content was kept.`,
      )
      return convert(childNodes, namespace, depth + 1, warn)
    }
    const props = attributesOf(node, warn)
    if (node.namespaceURI !== namespace) props.xmlns = node.namespaceURI
    return elementNode(node.tagName, props, convert(childNodes, node.namespaceURI, depth + 1, warn))
  })
}

function attributesOf({ attrs }: Parsed.Element, warn: Warn): Props {
  const props: Props = Object.create(null)
  for (const attribute of attrs) {
    const name = attribute.prefix ? `${attribute.prefix}:${attribute.name}` : attribute.name
    // Namespace declarations mean nothing in HTML, and the writer adds those that XML needs.
    if (name === 'xmlns' || name.startsWith('xmlns:')) continue
    if (isXmlName(name) && /^((xml|xlink):)?[^:]+$/.test(name)) props[name] = attribute.value
    else
      warn(`XML cannot hold the attribute ${quote(name)} of the embedded HTML, so it was left out.`)
  }
  return props
}

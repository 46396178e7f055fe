// Generators of trees that HTML's content model allows, as { tag, namespace, attributes, children }.
import fc from 'fast-check'

// prettier-ignore
const PIECES = [
  '<', '>', '&', '"', "'", '`', '\\', '/', ';', '{', '}', '(', ')', '/*', '*/', 'url(', ' ', '\t', '\n', '\r', '\r\n', 'a',
  '&amp;', '&lt', '&#60;', '<!--', '-->', '<![CDATA[', ']]>', ']]', '<?x', '<script>', '</script>', '</SCRIPT ', '</style>',
  '</title>', '</textarea>', '</noscript>', '<img src=x onerror=y>', '" onclick="', '$&', '\u00a0', '\u0085', '\u2028',
  '\ufeff', 'é', '😀',
]
export const hostileText = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 })

const HTML = 'http://www.w3.org/1999/xhtml'
const SVG = 'http://www.w3.org/2000/svg'
const MATH = 'http://www.w3.org/1998/Math/MathML'

const attributes = (...names) =>
  fc.dictionary(fc.constantFrom(...names), hostileText, { maxKeys: 2 })
const some = (...children) =>
  fc.array(fc.oneof({ maxDepth: 5, depthIdentifier: 'tree' }, ...children), { maxLength: 4 })
const none = fc.constant([])

const elementsOf = (namespace, names) => (tags, children) =>
  fc.record({
    tag: fc.constantFrom(...tags.split(' ')),
    namespace: fc.constant(namespace),
    attributes: attributes(...names),
    children,
  })
const html = elementsOf(HTML, ['id', 'title', 'style', 'data-x', 'onclick'])
const svg = elementsOf(SVG, ['id', 'viewBox', 'xlink:href', 'xml:lang'])
const math = elementsOf(MATH, ['id', 'mathvariant'])
const xml = elementsOf('', ['id', 'key', 'onClick', 'xml:lang', 'é'])

const { flow } = fc.letrec((tie) => {
  const phrasing = [
    hostileText,
    html('span em x-y', some(tie('phrasing'))),
    html('br img input wbr', none),
    html(
      'textarea',
      hostileText.map((text) => [text.replace(/^\n+/, '')]),
    ),
    html('select', some(html('option', some(hostileText)))),
    svg('svg', some(tie('drawing'))),
    math(
      'math',
      some(math('mrow', some(math('mi mtext', some(hostileText, html('b', some(hostileText))))))),
    ),
  ]
  return {
    phrasing: fc.oneof({ maxDepth: 5, depthIdentifier: 'tree' }, ...phrasing),
    drawing: fc.oneof(
      { maxDepth: 5, depthIdentifier: 'tree' },
      svg('text title style script', some(hostileText)),
      svg('g clipPath', some(tie('drawing'))),
      svg('foreignObject', some(tie('flow'))),
    ),
    flow: fc.oneof(
      { maxDepth: 5, depthIdentifier: 'tree' },
      tie('phrasing'),
      html('p h1 pre', some(tie('phrasing'))),
      html('div section template', some(tie('flow'))),
      html('ul', some(html('li', some(tie('flow'))))),
      html(
        'table',
        fc.tuple(html('tbody', fc.tuple(html('tr', some(html('td th', some(tie('flow')))))))),
      ),
    ),
  }
})

export const page = html(
  'html',
  fc.tuple(
    html('head', fc.tuple(html('title', some(hostileText)), html('meta', none))),
    html('body', some(flow, flow)),
  ),
)

export const { xmlTree } = fc.letrec((tie) => ({
  xmlTree: xml('feed link br title script style Éa a.b', some(hostileText, tie('xmlTree'))),
}))

// Random valid trees with hostile text go through independent parsers, and must come back the same.
import fc from 'fast-check'
import { parse } from 'parse5'
import { SaxesParser } from 'saxes'
import { createElement as h, htmlFragment, MarkupError, render } from '../../src/markup/index.ts'
import { hostileText, page, xmlTree } from './trees.ts'
import { collectWarnings } from './warnings.ts'

collectWarnings()
const RUNS = { seed: 3, numRuns: Number(process.env.MARKUP_RUNS ?? 150) }

const toElement = (node, wrap = (value) => value) =>
  wrap(
    typeof node === 'string'
      ? node
      : h(node.tag, node.attributes, ...node.children.map((child) => toElement(child, wrap))),
  )

/** Parsers join neighbouring texts, and have no empty ones. */
function normalise(node) {
  if (typeof node === 'string') return node
  const children = []
  for (const child of node.children.map(normalise)) {
    if (typeof child === 'string' && typeof children.at(-1) === 'string')
      children[children.length - 1] += child
    else if (child !== '') children.push(child)
  }
  const attributes = Object.entries(node.attributes).filter(([name]) => !name.startsWith('xmlns'))
  return { ...node, attributes: Object.fromEntries(attributes), children }
}

function readHtml(html) {
  const convert = (node) =>
    node.value ?? {
      tag: node.tagName,
      namespace: node.namespaceURI,
      attributes: Object.fromEntries(
        node.attrs.map((a) => [a.prefix ? `${a.prefix}:${a.name}` : a.name, a.value]),
      ),
      children: (node.content ?? node).childNodes
        .filter(({ nodeName }) => nodeName !== '#comment')
        .map(convert),
    }
  return normalise(convert(parse(html).childNodes.at(-1)))
}

function readXml(xml) {
  const open = [{ children: [] }]
  const parser = new SaxesParser({ xmlns: true })
  parser.on('opentag', ({ name, uri, attributes }) => {
    const values = Object.fromEntries(
      Object.values(attributes).map(({ name, value }) => [name, value]),
    )
    const node = { tag: name, namespace: uri, attributes: values, children: [] }
    open.at(-1).children.push(node)
    open.push(node)
  })
  parser.on('closetag', () => open.pop())
  for (const event of ['text', 'cdata']) parser.on(event, (text) => open.at(-1).children.push(text))
  parser.write(xml).close()
  return normalise(open[0].children[0])
}

/** What each kind of parser finds in an element that is put in a page's <head>. */
function readBack(element) {
  const document = h('html', null, h('head', null, element), h('body'))
  const xhtml = document.stringify('xhtml')
  const roots = [
    readHtml(document.stringify('html')),
    readHtml(xhtml),
    readXml(xhtml),
    readXml(document.stringify('xml')),
  ]
  return roots.map(({ children: [head, body] }) => {
    expect([head.children.length, body.children]).toEqual([1, []])
    return head.children[0].children.join('')
  })
}

test('HTML gives an HTML parser the same tree', () => {
  fc.assert(
    fc.property(page, (tree) =>
      expect(readHtml(toElement(tree).stringify('html'))).toEqual(normalise(tree)),
    ),
    RUNS,
  )
})

test('XHTML gives both parsers the same tree', () => {
  fc.assert(
    fc.property(page, (tree) => {
      const xhtml = toElement(tree).stringify('xhtml')
      expect([readHtml(xhtml), readXml(xhtml)]).toEqual([normalise(tree), normalise(tree)])
    }),
    RUNS,
  )
})

test('XML gives an XML parser the same tree', () => {
  fc.assert(
    fc.property(xmlTree, (tree) =>
      expect(readXml(toElement(tree).stringify('xml'))).toEqual(normalise(tree)),
    ),
    RUNS,
  )
})

test('with any names and any code units, XML and XHTML are well-formed or an error', () => {
  const unit = fc.oneof(fc.constantFrom(...'ab:-.1<& é'), fc.nat(0xffff).map(String.fromCharCode))
  const name = fc.oneof(
    fc.constantFrom('p', 'script', 'xmlns', 'xmlns:a', 'a:b', 'xlink:b'),
    fc.string({ unit, maxLength: 3 }),
  )
  const text = fc.string({ unit, maxLength: 4 })
  const outcomes = new Set()
  fc.assert(
    fc.property(
      name,
      name,
      text,
      text,
      fc.constantFrom('xml', 'xhtml'),
      (tag, attribute, value, child, type) => {
        let xml
        try {
          xml = h(tag, { [attribute]: value }, child).stringify(type)
        } catch (error) {
          expect(error).toBeInstanceOf(MarkupError)
        }
        outcomes.add(xml === undefined ? 'error' : typeof readXml(xml))
      },
    ),
    { ...RUNS, numRuns: RUNS.numRuns * 10 },
  )
  expect([...outcomes].sort()).toEqual(['error', 'object'])
})

test('promises anywhere change nothing', async () => {
  await fc.assert(
    fc.asyncProperty(page, fc.constantFrom('html', 'xml', 'xhtml'), async (tree, type) => {
      const waiting = toElement(tree, (node) => Promise.resolve(node))
      expect(await render(waiting, type)).toBe(toElement(tree).stringify(type))
    }),
    { ...RUNS, numRuns: 50 },
  )
})

test('rendered HTML becomes the same elements in XHTML', () => {
  fc.assert(
    fc.property(page, (tree) => {
      const body = normalise(tree).children[1]
      const html = body.children
        .map((child) => h('div', null, toElement(child)).stringify().slice(5, -6))
        .join('')
      expect(readXml(h('html', null, htmlFragment(html)).stringify('xhtml')).children).toEqual(
        body.children,
      )
    }),
    RUNS,
  )
})

test('JSON in a script parses back equal', () => {
  fc.assert(
    fc.property(fc.array(hostileText), (value) => {
      const texts = readBack(h('script', { type: 'application/json' }, JSON.stringify(value)))
      for (const text of texts) expect(JSON.parse(text)).toEqual(value)
    }),
    RUNS,
  )
})

test('a script computes the same under each parser', () => {
  fc.assert(
    fc.property(hostileText, (text) => {
      const code = `const script = [0]; return [${JSON.stringify(text)}, [2][script[0]]>1, 0<script.length, /]]>/.test(']]>')] //`
      for (const found of readBack(h('script', null, code)))
        expect(new Function(found)()).toEqual([text, true, true, true])
    }),
    RUNS,
  )
})

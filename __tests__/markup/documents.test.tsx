import { createElement as h, MarkupError, raw, React, renderNow } from '../../src/markup/index.ts'
import { collectWarnings } from './warnings.ts'

const takeWarnings = collectWarnings()
const TYPES = ['html', 'xml', 'xhtml']
const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"'
const SVG = 'xmlns="http://www.w3.org/2000/svg"'
const XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"'
const inEachType = (element) => TYPES.map((type) => element.stringify(type))

describe('the three document types', () => {
  test('a whole page', () => {
    const page = (
      <html>
        <head>
          <title>Home</title>
        </head>
        <body></body>
      </html>
    )
    expect(inEachType(page)).toEqual([
      '<!DOCTYPE html><html><head><title>Home</title></head><body></body></html>',
      '<html><head><title>Home</title></head><body/></html>',
      `<!DOCTYPE html><html ${XHTML}><head><title>Home</title></head><body></body></html>`,
    ])
    expect([page.stringify(), `${page}`]).toEqual([page.stringify('html'), page.stringify('html')])
    expect(page).toBeInstanceOf(React)
  })

  test.each([
    [<br />, '<br>', '<br/>', '<br/>'],
    [<p />, '<p></p>', '<p/>', '<p></p>'],
    [<p>{null}</p>, '<p></p>', '<p/>', '<p></p>'],
    [<svg />, '<svg></svg>', '<svg/>', `<svg ${SVG}></svg>`],
    [
      <math />,
      '<math></math>',
      '<math/>',
      '<math xmlns="http://www.w3.org/1998/Math/MathML"></math>',
    ],
    [
      <svg xmlns="urn:x" />,
      '<svg xmlns="urn:x"></svg>',
      '<svg xmlns="urn:x"/>',
      '<svg xmlns="urn:x"></svg>',
    ],
    [<input disabled />, '<input disabled>', '<input disabled="true"/>', '<input disabled=""/>'],
    [<input disabled={false} />, '<input>', '<input disabled="false"/>', '<input/>'],
    [<li key="a" />, '<li></li>', '<li key="a"/>', '<li></li>'],
    [<x-y key="a" />, '<x-y key="a"></x-y>', '<x-y key="a"/>', '<x-y key="a"></x-y>'],
  ])('%#: %s', (element, ...expected) => expect(inEachType(element)).toEqual(expected))

  test('only a root <html> gets the doctype, and only if it has none', () => {
    expect(`${h('div', null, <html />)}`).toBe('<div><html></html></div>')
    expect(renderNow([raw('<!doctype html>'), <html />])).toBe('<!doctype html><html></html>')
    expect(renderNow([raw('<!-- hi -->'), <html />])).toBe(
      '<!-- hi --><!DOCTYPE html><html></html>',
    )
  })

  test("a void element's children are dropped with a warning, but XML keeps them", () => {
    const link = <link>https://e.test/a</link>
    expect(inEachType(link)).toEqual(['<link>', '<link>https://e.test/a</link>', '<link/>'])
    expect(takeWarnings()).toEqual(
      Array(2).fill('<link> is a void element, so its children were left out.'),
    )
    expect(`${h('br', null, null, false, [])}`).toBe('<br>')
  })

  test('stringifying never changes the tree', () => {
    const props = Object.freeze({ viewBox: '0 0 1 1' })
    const svg = Object.freeze(h('svg', props, Object.freeze([<g />])))
    expect(svg.stringify('xhtml')).toContain(SVG)
    expect(svg.stringify('xml')).toBe('<svg viewBox="0 0 1 1"><g/></svg>')
  })

  test('an unknown type is an error', () => {
    expect(() => (<p />).stringify('HTML')).toThrow(
      `must be 'html', 'xhtml' or 'xml', and is "HTML"`,
    )
  })

  test('a whole XML document has one root', () => {
    expect(() => renderNow([<a />, <b />], 'xml')).toThrow(
      'exactly one root element, and this one has 2 of them',
    )
    expect(() => renderNow(['x', <a />], 'xhtml')).toThrow('text outside any element')
    expect(() => renderNow(null, 'xml')).toThrow('0 of them')
    expect(renderNow([raw('<?style?>'), '\n', <a />], 'xml')).toBe('<?style?>\n<a/>')
  })
})

describe('attributes', () => {
  test.each([
    [<p draggable={false} aria-hidden={true} />, '<p draggable="false" aria-hidden="true"></p>'],
    [<p id={null} title={undefined} tabindex={0} lang="" />, '<p tabindex="0" lang=""></p>'],
    [<input id="a" required name="b" checked />, '<input id="a" required name="b" checked>'],
    [<a download hidden="until-found" />, '<a download hidden="until-found"></a>'],
    [
      <a href={new URL('https://e.test/?a&b')} data-n={1n} />,
      '<a href="https://e.test/?a&amp;b" data-n="1"></a>',
    ],
    [<a title={`"'<>&\r`} />, `<a title="&quot;'&lt;>&amp;&#13;"></a>`],
    [<a title={raw('&copy; "x"')} />, '<a title="&copy; &quot;x&quot;"></a>'],
    [<iframe srcdoc={<b>&amp;</b>} />, '<iframe srcdoc="&lt;b>&amp;amp;&lt;/b>"></iframe>'],
    [h('a', { '@click.once': 'go', ':x': 1 }), '<a @click.once="go" :x="1"></a>'],
  ])('%#: %s', (element, html) => expect(`${element}`).toBe(html))

  test('white space in a value survives an XML parser', () => {
    expect((<a b={'\t\n\r'} />).stringify('xml')).toBe('<a b="&#9;&#10;&#13;"/>')
  })

  test('an object with no text of its own gets a warning', () => {
    expect(`${(<p class={{ wide: true }} />)}`).toBe('<p class="[object Object]"></p>')
    expect(takeWarnings()).toEqual([
      'The attribute `class` is an object {wide}, which has no text of its own.',
    ])
  })

  test.each([
    ['div', 'className', 'class'],
    ['label', 'htmlFor', 'for'],
    ['button', 'onClick', 'onclick'],
    ['meta', 'httpEquiv', 'http-equiv'],
    ['td', 'colSpan', 'colspan'],
    ['p', 'ariaLabel', 'aria-label'],
    ['svg', 'strokeWidth', 'stroke-width'],
    ['svg', 'xlinkHref', 'xlink:href'],
  ])('<%s %s> is pointed to %s, except in XML', (tag, name, right) => {
    for (const text of inEachType(h(tag, { [name]: 'x' }))) expect(text).toContain(` ${name}="x"`)
    expect(takeWarnings()).toEqual(
      Array(2).fill(`\`${name}\` on <${tag}> is written as it is. Did you mean \`${right}\`?`),
    )
  })

  test("none of SVG's own camel-case attributes gets a warning", () => {
    const { svgElementAttributes } = require('svg-element-attributes')
    const names = Object.values(svgElementAttributes).flat()
    expect(names).toEqual(
      expect.arrayContaining(['viewBox', 'textLength', 'clipPathUnits', 'markerWidth']),
    )
    h('svg', Object.fromEntries(names.map((name) => [name, 1]))).stringify()
    expect(takeWarnings()).toEqual([])
  })
})

describe('names', () => {
  test.each(['', 'a b', 'a>', '1a', 'a/', '!--', 'a\n', 'a"'])('%j is no tag', (name) => {
    for (const type of TYPES)
      expect(() => h(name).stringify(type)).toThrow('is not a valid tag name')
  })

  test.each(['', 'a b', 'a=', 'a>', 'a"', "a'", 'a/b', 'a\0', 'a\n'])(
    '%j is no attribute',
    (name) => {
      for (const type of TYPES)
        expect(() => h('p', { [name]: 1 }).stringify(type)).toThrow('not a valid attribute name')
    },
  )

  test.each([
    [h('a', { '@click': 1 }), 'not a valid attribute name in XML'],
    [h('a:b:c'), 'not a valid tag name in XML'],
    [<dc:creator />, 'Add xmlns:dc="…"'],
    [<a dc:x="1" />, 'Add xmlns:dc="…"'],
    [h('p', null, <a xmlns:dc="urn:dc" />, <dc:x />), 'Add xmlns:dc="…"'],
    [<a xmlns:b="" />, 'does not allow the declaration'],
    [<a xmlns:xml="urn:x" />, 'does not allow the declaration'],
    [<a xmlns:b="urn:x" xmlns:c="urn:x" b:n="1" c:n="2" />, 'repeats an attribute'],
    [<a>{'bell\x07'}</a>, 'cannot hold the character U+0007'],
    [<a b={'\ud800'} />, 'cannot hold the character U+D800'],
    [<script>{'"\0"'}</script>, 'cannot hold the character U+0000'],
  ])('%#: XML and XHTML refuse what is not well-formed', (element, message) => {
    for (const type of ['xml', 'xhtml']) expect(() => element.stringify(type)).toThrow(message)
  })

  test('an error names the element and its ancestors', () => {
    const page = h('main', null, <p />, h('ul', null, h('li', { 'a b': 1 })))
    expect(() => page.stringify()).toThrow(
      new MarkupError('"a b" is not a valid attribute name.\n  In <main> <ul> <li>'),
    )
  })
})

describe('SVG and MathML', () => {
  test('xlink is declared once, where it is needed', () => {
    const icon = h('svg', { viewBox: '0 0 2 2' }, h('g', null, <use xlink:href="#i" />), <svg />)
    const inside = '<g><use xlink:href="#i"></use></g><svg></svg>'
    expect(icon.stringify('html')).toBe(`<svg viewBox="0 0 2 2">${inside}</svg>`)
    expect(icon.stringify('xhtml')).toBe(`<svg viewBox="0 0 2 2" ${SVG} ${XLINK}>${inside}</svg>`)
    expect(icon.stringify('xml')).toContain(`<use xlink:href="#i" ${XLINK}/>`)
    const declared = h(
      'svg',
      { 'xmlns:xlink': 'http://www.w3.org/1999/xlink' },
      <use xlink:href="#i" />,
    )
    for (const text of inEachType(declared)) expect(text.split(XLINK)).toHaveLength(2)
  })

  test('HTML inside <foreignObject> is HTML again', () => {
    const svg = h(
      'svg',
      null,
      <style>{'a>b{}'}</style>,
      h('foreignObject', null, <br />, <style>{'a>b{}'}</style>),
    )
    expect(`${svg}`).toBe(
      '<svg><style>a&gt;b{}</style><foreignObject><br><style>a>b{}</style></foreignObject></svg>',
    )
    expect(svg.stringify('xhtml')).toContain(`<foreignObject><br ${XHTML}/>`)
  })

  test('an HTML element directly in SVG gets a warning', () => {
    h('svg', null, <div />).stringify()
    expect(takeWarnings()).toEqual([
      'An HTML parser ends <svg> where it meets <div>. Put it in <foreignObject>.',
    ])
  })
})

describe('text that a parser treats specially', () => {
  test.each([
    [
      <script>{'f("a&b")'}</script>,
      '<script>f("a&b")</script>',
      '<script>f("a&amp;b")</script>',
      '<script>/*<![CDATA[*/f("a&b")/*]]>*/</script>',
    ],
    [
      <style>{'ul>li{}'}</style>,
      '<style>ul>li{}</style>',
      '<style>ul&gt;li{}</style>',
      '<style>ul>li{}</style>',
    ],
    [
      <script type="application/ld+json">{'"<&"'}</script>,
      '<script type="application/ld+json">"<&"</script>',
      '<script type="application/ld+json">"&lt;&amp;"</script>',
      '<script type="application/ld+json">"\\u003c\\u0026"</script>',
    ],
    [<pre>{'\na'}</pre>, '<pre>\n\na</pre>', '<pre>\na</pre>', '<pre><!---->\na</pre>'],
    [<title>{'</title>'}</title>, ...Array(3).fill('<title>&lt;/title&gt;</title>')],
    [<script>{raw('a<b')}</script>, ...Array(3).fill('<script>a<b</script>')],
    [
      h('table', null, <col />, <tr />, <tr />, <tfoot />),
      '<table><col><tr></tr><tr></tr><tfoot></tfoot></table>',
      '<table><col/><tr/><tr/><tfoot/></table>',
      '<table><colgroup><col/></colgroup><tbody><tr></tr><tr></tr></tbody><tfoot></tfoot></table>',
    ],
  ])('%#: %s', (element, ...expected) => expect(inEachType(element)).toEqual(expected))

  test.each([
    [h('script', null, '"</scr', ['ipt>"']), '<script>"</\\u0073cript>"</script>'],
    [h('SCRIPT', null, '"<!--<Script>"'), '<SCRIPT>"<!--<\\u0053cript>"</SCRIPT>'],
    [
      h('noscript', null, <style>{'"</noscript>"'}</style>),
      '<noscript><style>"<\\/noscript>"</style></noscript>',
    ],
    [h('textarea', null, <b>&amp;</b>), '<textarea>&lt;b&gt;&amp;amp;&lt;/b&gt;</textarea>'],
    [
      h('script', { type: 'text/template' }, <p>&lt;</p>),
      '<script type="text/template"><p>&lt;</p></script>',
    ],
    [<p>{'a\0b\r'}</p>, '<p>a\ufffdb&#13;</p>'],
  ])('%#: %s', (element, html) => expect(`${element}`).toBe(html))

  test('what cannot be written safely is refused', () => {
    expect(() => `${h('script', { type: 'text/plain' }, '</script>')}`).toThrow(
      'would break out of its script',
    )
    expect(() => h('script', { type: 'text/plain' }, 'a<b').stringify('xhtml')).toThrow(
      'read it differently',
    )
    expect(() => h('textarea', null, '\na').stringify('xhtml')).toThrow(
      'cannot start with a line break',
    )
    expect(() => `${h('plaintext')}`).toThrow('no way to close')
  })
})

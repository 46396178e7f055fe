import { raw, Style, StyleSheet } from '../../src/markup/index.ts'
import { collectWarnings } from './warnings.ts'

const takeWarnings = collectWarnings()
const css = (sheet) => `${new StyleSheet(sheet)}`

describe('a style attribute', () => {
  test.each([
    [{ 'background-color': 'navy', width: 10 }, 'background-color:navy;width:10'],
    [{ '--rowGap': 2 }, '--rowGap:2'],
    [{ a: () => 1, b: null, c: undefined, d: false, e: '', f: 0 }, 'f:0'],
    [{ display: ['block', 'grid'] }, 'display:block;display:grid'],
    [[{ a: 'b' }, false, 'c:d'], 'a:b;c:d'],
    [{ content: '"a;}"', top: '0 !important;' }, 'content:&quot;a;}&quot;;top:0 !important'],
    [{ background: 'url(data:image/png;base64,/*A)' }, 'background:url(data:image/png;base64,/*A)'],
    [{ '--set': '{a:b;c:d}', a: raw('b;c:d') }, '--set:{a:b;c:d};a:b;c:d'],
    [new Style({ a: 'b' }), 'a:b'],
    [new Style(new Style('a: b')), 'a: b'],
    ['a: b;', 'a: b;'],
  ])('%j', (style, text) => {
    expect((<p style={style} />).stringify('html')).toBe(`<p style="${text}"></p>`)
    expect((<p style={style} />).stringify('xml')).toBe(`<p style="${text}"/>`)
  })

  test("React's spelling is kept, and pointed out in HTML", () => {
    const element = <p style={{ backgroundColor: 'red', WebkitBoxFlex: 1 }} />
    expect(element.stringify('xml')).toBe('<p style="backgroundColor:red;WebkitBoxFlex:1"/>')
    element.stringify('html')
    expect(takeWarnings()).toEqual([
      'The CSS property `backgroundColor` is written as it is. Did you mean `background-color`?',
      expect.stringContaining('`-webkit-box-flex`'),
    ])
  })

  test('a nested rule is left out with a warning', () => {
    expect(`${new Style({ a: 'b', '&:hover': { c: 'd' } })}`).toBe('a:b')
    expect(takeWarnings()).toEqual([
      expect.stringContaining('cannot hold the nested rule "&:hover"'),
    ])
  })

  test.each([
    ['red;top:0', 'red\\;top:0'],
    ['red}b{top:0', 'red\\}b\\{top:0'],
    ['hover,b{top:0}', 'hover,b\\{top:0\\}'],
    ['"open', '\\"open'],
    ['f(', 'f\\('],
    ['a/*', 'a\\/\\*'],
    ['a\\', 'a\\\\'],
    ['u\\72l(a");top:0;(")', 'u\\\\72l\\(a\\"\\)\\;top:0\\;\\(\\"\\)'],
  ])('the value %j cannot leave its declaration', (color, escaped) => {
    expect(`${new Style({ color, left: 0 })}`).toBe(`color:${escaped};left:0`)
    expect(takeWarnings()).toEqual([
      expect.stringContaining('would break out of the CSS property `color`'),
    ])
  })
})

describe('a style sheet', () => {
  test('stands in <style> as an object, an instance or a string, in every type', () => {
    const sheet = { 'h1, h2': { color: 'navy', margin: 0 }, 'div#top': { display: 'flex' } }
    const text = 'h1, h2{color:navy;margin:0}div#top{display:flex}'
    for (const child of [sheet, new StyleSheet(sheet), text]) {
      for (const type of ['html', 'xml', 'xhtml'])
        expect((<style>{child}</style>).stringify(type)).toBe(`<style>${text}</style>`)
    }
  })

  test.each([
    [{ 'nav a': [{ b: 'c' }, { d: 'e' }] }, 'nav a{b:c}nav a{d:e}'],
    [{ nav: { a: [{ b: 'c' }, { d: 'e' }] } }, 'nav a{b:c}nav a{d:e}'],
    [{ a: { p: { b: 'c' }, d: 'e', f: () => 1 }, g: {}, h: () => 1 }, 'a{d:e}a p{b:c}'],
    [
      { a: 'b:c', d: new Style({ e: 'f', g: new Style('h:i'), j: ['k:l'] }) },
      'a{b:c}d{e:f}d g{h:i}d j{k:l}',
    ],
    [
      { a: { '&:hover': { b: 'c' }, '>p': { b: 'c' }, '+ p': { b: 'c' } } },
      'a:hover{b:c}a>p{b:c}a+ p{b:c}',
    ],
    [{ a: { '.dark &': { b: 'c' }, ':not(&)': { b: 'c' } } }, '.dark a{b:c}:not(a){b:c}'],
    [{ 'a, b': { 'c, &.d': { e: 'f' } } }, 'a c,b c,a.d,b.d{e:f}'],
    [{ 'a,b': { '&+&': { e: 'f' } } }, 'a+a,a+b,b+a,b+b{e:f}'],
    [
      { ':is(a, b)': { '[c=",&"], .d\\,\\&e': { f: 'g' } } },
      ':is(a, b) [c=",&"],:is(a, b) .d\\,\\&e{f:g}',
    ],
    [{ a: { '&.md\\:w-\\[1px\\]:not(b)': { f: 'g' } } }, 'a.md\\:w-\\[1px\\]:not(b){f:g}'],
  ])('nests selectors: %j', (sheet, text) => expect(css(sheet)).toBe(text))

  test.each([
    [
      { a: { '@media print': { b: 'c', '&:focus': { d: 'e' } } } },
      '@media print{a{b:c}a:focus{d:e}}',
    ],
    [
      { '@supports (a:b)': { c: { '@container (width>1px)': { d: 'e' } } } },
      '@supports (a:b){@container (width>1px){c{d:e}}}',
    ],
    [
      { '@media print, screen': { a: { b: 'c' } }, '@media x': {}, '@import': '' },
      '@media print, screen{a{b:c}}',
    ],
    [
      { a: { '@keyframes k': { from: { b: 0 }, '50%, to': { b: 1 } } } },
      '@keyframes k{from{b:0}50%, to{b:1}}',
    ],
    [
      { '@font-face': [{ src: 'url(a)' }, 'src:url(b)'] },
      '@font-face{src:url(a)}@font-face{src:url(b)}',
    ],
    [
      { '@page': { margin: 0, '@top-left': { content: '"a"' } } },
      '@page{margin:0;@top-left{content:"a"}}',
    ],
    [
      { '@layer': 'a, b', '@layer c': {}, '@layer a': { p: { d: 'e' } } },
      '@layer a, b;@layer c;@layer a{p{d:e}}',
    ],
    [
      { a: { b: 'c' }, '@import': ['d.css', 'url(e.css) print'] },
      '@import "d.css";@import url(e.css) print;a{b:c}',
    ],
    [
      { '@layer a': true, '@import "b"': true, '@charset': 'utf-8' },
      '@charset "utf-8";@layer a;@import "b";',
    ],
    [{ '@scope (.a)': { p: { b: 'c' } } }, '@scope (.a){p{b:c}}'],
  ])('nests at-rules: %j', (sheet, text) => expect(css(sheet)).toBe(text))

  test('a value may be a data URL of megabytes', () => {
    for (const src of [`url(data:;${'A'.repeat(2e7)})`, `url("data:;${'A'.repeat(2e7)}")`]) {
      expect(css({ a: { src } })).toHaveLength(src.length + 'a{src:}'.length)
    }
  })

  test('a value cannot end the element', () => {
    expect(`${(<style>{{ a: { content: '"</style>"' } }}</style>)}`).toBe(
      '<style>a{content:"<\\/style>"}</style>',
    )
  })

  const cycle = {}
  cycle['a,b'] = cycle
  const ring = []
  ring.push(ring, ring)

  test.each([
    [{ 'a{}b': { c: 'd' } }, 'not a valid CSS selector'],
    [{ '@media (': { a: { c: 'd' } } }, 'not a valid CSS selector or at-rule'],
    [{ a: { 'b:c;d': 'e' } }, 'not a valid CSS property name'],
    [{ color: 'red' }, 'has no selector around it'],
    [{ '@media print': { '@import': 'a.css' } }, 'cannot be inside another at-rule'],
    [{ a: { b: Promise.resolve('c') } }, 'holds a promise'],
    [cycle, 'cycle'],
    [{ a: ring }, 'cycle'],
  ])('%#: a mistake is an error', (sheet, message) => expect(() => css(sheet)).toThrow(message))
})

describe('an object with its own toString', () => {
  const toString = () => 'b{top:0}'

  test('is a sheet or a style if it is plain and has entries', () => {
    const rules = { a: { color: 'red' }, toString }
    expect(String(<style>{rules}</style>)).toBe('<style>a{color:red}</style>')
    expect(css(rules)).toBe('a{color:red}')
    expect(String(<p style={{ toString, top: 0 }} />)).toBe('<p style="top:0"></p>')
  })

  test('is text if it has no entries, has a class, or is a value', () => {
    class Theme {
      name = 'dark'
      toString = toString
    }
    for (const text of [{ toString }, new Theme()]) {
      expect(String(<style>{text}</style>)).toBe('<style>b{top:0}</style>')
    }
    expect(css({ a: { color: { hue: 0, toString: () => 'red' } } })).toBe('a{color:red}')
  })
})

import fc from 'fast-check'
import { parse } from 'parse5'
import { absolutizeUrls, finishDocument, scanDocument } from '../../../src/html/document.ts'
import { mapUrls } from '../../../src/html/rewrite.ts'

const finish = (text, type = 'html', baseUrl = undefined) =>
  finishDocument(text, { type, basePath: '/repo', baseUrl })

// In these tables, ^ marks where the base path belongs.
const expectBasePaths = (marked, type) =>
  expect(finish(marked.replaceAll('^', ''), type).text).toBe(marked.replaceAll('^', '/repo'))

test.each([
  '<a href="^/faq/">/faq/</a><a href="^/"><a href="^/repo/">',
  '<a href="//a.test/"><a href="/\\a.test"><a href="https://a.test/"><a href="a"><a href="#a"><a href="">',
  '<IMG SRC="^/a?b&amp;c" alt="/a" data-src="/a" title=\'href="/a"\'>',
  '<img srcset="^/a,b.png 1x,^/c.png, d.png 2x, data:a,/b 3x"><link imagesrcset="^/a 1w">',
  '<form action="^/a"><button formaction="^/b"></form><my-box action="/a" src="^/a">',
  '<video poster="^/a"><object data="^/a"><q cite="^/a"><a ping="^/a ^/b"><base href="^/">',
  '<svg><use xlink:href="^/a.svg#i"/><title/><style/><image href="^/a"/></svg>',
  '<meta content="0; URL=\'^/a\'" http-equiv="Refresh"><meta http-equiv="refresh" content="5">',
  '<meta property="og:image" content="^/a.png"><meta name="description" content="/a">',
  '<p style="background:url(&quot;^/a&quot;),URL( ^/b)">',
  '<style>@import "^/a";@import url(\'^/b\');a{b:image-set("^/c" 1x,url("^/d") type("/e"),"^/f");g:"/h"}</style>',
  '<style>/* url(/a) */a{content:"url(/a)";b:myurl(/a);c:url(^/a\\)b)}@namespace url(/a);</style>',
  '<iframe srcdoc="&lt;img src=&quot;^/a&quot;&gt;"></iframe><noscript><img src="^/a"></noscript>',
  '<!-- <a href="/a"> --><script src="^/a">"<a href=\'/a\'>"</script><textarea><a href="/a"></textarea>',
  '<pre><code>&lt;a href="/a"&gt; url(/a)</code></pre>',
])('HTML: %s', (marked) => expectBasePaths(marked, 'html'))

test.each([
  '<?xml version="1.0"?><?xml-stylesheet href="^/a.xsl"?><feed><title/><link href="^/a"/></feed>',
  '<item><link>/a</link><enclosure url="^/a.mp3"/><content><![CDATA[> <a href="/a">]]></content></item>',
  '<html><script src="^/a"/><style>/*<![CDATA[*/a>b{c:url(^/a?b&c)}/*]]>*/</style><a href="^/a"/></html>',
  '<svg><style>a&gt;b{c:url(^/a?b&amp;c)}</style></svg>',
])('XML: %s', (marked) => expectBasePaths(marked, 'xml'))

test('a changed value is quoted and escaped again', () => {
  expect(finish(`<a href=/a><a href=' /"b'><a href="&#47;c&eacute;&copy=1">`).text).toBe(
    '<a href="/repo/a"><a href="/repo/&quot;b"><a href="/repo/cé&amp;copy=1">',
  )
})

test('links that could be internal are collected once, as written, with the ids', () => {
  const hrefs = [
    '/a',
    '/a',
    'b?c&amp;d',
    '#e',
    '#',
    '',
    'mailto:a',
    'https://o.test/repo/f',
    'https://o.test/g',
  ]
  const text = `${hrefs.map((href) => `<a href="${href}">`).join('')}<p id="a&amp;b"><a name=c><input name=d>`
  const expected = { links: ['/a', 'b?c&d', '#e', 'https://o.test/repo/f'], ids: ['a&b', 'c'] }
  expect(finish(text, 'html', 'https://o.test/repo/')).toMatchObject(expected)
  expect(
    scanDocument(text, { type: 'html', basePath: '/repo', baseUrl: 'https://o.test/repo/' }),
  ).toEqual({ ...expected, hosts: ['o.test'] })
})

test('links are read against <base>', () => {
  const links = '<a href="a"><a href="#b"><a href="/c">'
  expect(finish(`<base href="/docs/x">${links}`).links).toEqual(['/docs/a', '/docs/x#b', '/c'])
  expect(finish(`<base href="https://else.test/">${links}`).links).toEqual([])
})

test('content is made fit for other pages, and for feeds', () => {
  const html = (...urls) => urls.map((url) => `<a href="${url}">`).join('')
  const content = html('a.png', '../b/?c', '/d', '#e', 'mailto:f')
  expect(absolutizeUrls(content, '/blog/p/')).toBe(
    html('/blog/p/a.png', '/blog/b/?c', '/d', '#e', 'mailto:f'),
  )
  expect(absolutizeUrls(content, '/blog/p/', 'https://o.test/r/')).toBe(
    html(
      ...['blog/p/a.png', 'blog/b/?c', 'd', 'blog/p/#e'].map((path) => `https://o.test/r/${path}`),
      'mailto:f',
    ),
  )
})

describe('against parse5', () => {
  /** Every node in order, with `change` applied to each href. */
  function flatten(node, change) {
    const attrs = node.attrs?.map(({ name, value }) => [
      name,
      name === 'href' ? change(value) : value,
    ])
    const children = (node.childNodes ?? []).flatMap((child) => flatten(child, change))
    return [{ name: node.nodeName, attrs, text: node.value ?? node.data }, ...children]
  }
  const nodesOf = (html, change = (value) => value) =>
    flatten(parse(html, { scriptingEnabled: false }), change)
  const addBase = (value) => (/^\/(?![/\\])/.test(value.trim()) ? `/repo${value.trim()}` : value)

  function expectAgreement(html) {
    const { text, ids } = finish(html)
    const expected = nodesOf(html, addBase)
    expect(nodesOf(text)).toEqual(expected)
    const expectedIds = expected.flatMap(({ attrs = [] }) =>
      attrs.filter(([name, value]) => name === 'id' && value),
    )
    expect(new Set(ids)).toEqual(new Set(expectedIds.map(([, value]) => value)))
    expect(mapUrls(html, addBase, { isForPaths: true })).toBe(mapUrls(html, addBase))
  }

  const LINKS = [
    '<span href="/a">',
    "<SPAN\nHREF = '/b&amp;' id=c>",
    '<span href=/d/>',
    '<span id="e"href="/f">',
    '<span id="g" href="https://h.test/">',
    '<span title="<!--">',
    '<span title="<span href=/i>">',
  ]

  test('tag soup has the same links and ids, and nothing else changes', () => {
    const piece = fc.constantFrom(
      ...LINKS,
      ...[
        '<span ',
        '</span ',
        ' href=',
        ' id=',
        '/g',
        '"',
        "'",
        '=',
        '>',
        '/>',
        '<',
        '</',
        ' ',
        '&#47;',
        '&lt',
        'x',
      ],
      ...[
        '<!--',
        '-->',
        '--!>',
        '-',
        '<!',
        '<?',
        '<![CDATA[',
        ']]>',
        '<script ',
        '</script ',
        '<plaintext>',
      ],
      ...['script', 'style', 'title', 'textarea', 'xmp', 'iframe', 'noscript'].flatMap((name) => [
        `<${name}>`,
        `<${name}/>`,
        `</${name.toUpperCase()}>`,
      ]),
    )
    const soup = fc.string({ unit: piece, maxLength: 30, size: 'max' })
    fc.assert(
      fc.property(soup, (html) => expectAgreement(`<body>${html}`)),
      { seed: 5, numRuns: 1500 },
    )
  })

  test('so does inline SVG, where other rules hold', () => {
    const inSvg = fc.constantFrom(
      ...[
        '<use href="/a"/>',
        '<title/>',
        '<style/>',
        '<script href="/b"/>',
        '<svg/>',
        '<svg><g id="c"/></svg>',
      ],
      ...[
        '<title><span href="/d"></span></title>',
        '<![CDATA[> <use href="/e"/>]]>',
        '<style>a{}</style>',
      ],
      '<foreignObject><textarea><span href="/f"></textarea><svg><title/></svg></foreignObject>',
    )
    const svg = fc.string({ unit: inSvg }).map((content) => `<svg>${content}</svg>`)
    const html = fc.constantFrom(
      ...LINKS,
      '<title><span href="/g"></title>',
      '<![CDATA[> <span href="/h">]]>',
    )
    fc.assert(fc.property(fc.string({ unit: fc.oneof(svg, html) }), expectAgreement), {
      seed: 5,
      numRuns: 300,
    })
  })
})

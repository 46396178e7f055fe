import { GRAMMARS } from '../../../src/plugins/markdown/grammars.ts'
import { highlight } from '../../../src/plugins/markdown/highlight.ts'
import fc from 'fast-check'
import { mapSourceUrls } from '../../../src/plugins/links/relative.ts'
import { parseMarkdown } from '../../../src/plugins/markdown/markdown.ts'

const renderMarkdown = (body, options, parsed = parseMarkdown(body, options)) =>
  mapSourceUrls(parsed, options.resolveUrl)

const render = (body, options = {}) =>
  renderMarkdown(body, { highlight: false, resolveUrl: (url) => url, ...options })
const inline = (body, options) => render(body, options).html.replace(/^<p>|<\/p>\n$/g, '')
const link = (text, href = text) => `<a href="${href}">${text}</a>`

test.each([
  ['~~a~~ ~b~ ~~*c*~~', '<del>a</del> <del>b</del> <del><em>c</em></del>'],
  ['[~~a~~](/)', '<a href="/"><del>a</del></a>'],
  ['a ~~~b~~~ ~~c~', 'a ~~~b~~~ ~~c~'],
  ['~5 to ~10, in ~/a or ~/b', '~5 to ~10, in ~/a or ~/b'],
  ['See https://a.test/b.', `See ${link('https://a.test/b')}.`],
  ['(https://a.test/b_(c))', `(${link('https://a.test/b_(c)')})`],
  ['https://a.test/__init__.py', link('https://a.test/__init__.py')],
  ['**https://a.test**', `<strong>${link('https://a.test')}</strong>`],
  ['"https://a.test/?a&b"', `&quot;${link('https://a.test/?a&amp;b')}&quot;`],
  ['https://a.test/?q=1&hl;', `${link('https://a.test/?q=1')}&amp;hl;`],
  ['http://localhost:8080/', link('http://localhost:8080/')],
  ['見てhttps://a.test/。次', `見て${link('https://a.test/')}。次`],
  ['www.a.test/b, then', `${link('www.a.test/b', 'http://www.a.test/b')}, then`],
  ['a.b+c@d.test.', `${link('a.b+c@d.test', 'mailto:a.b+c@d.test')}.`],
  [
    '[https://a.test](/b) [www.a.test](/b)',
    `${link('https://a.test', '/b')} ${link('www.a.test', '/b')}`,
  ],
  ['x <a href="/b">https://a.test a@b.test</a>', `x ${link('https://a.test a@b.test', '/b')}`],
  ['`https://a.test`', '<code>https://a.test</code>'],
  [
    'main.rs react@19.1 https:// www.a_b.c_d xhttp://a',
    'main.rs react@19.1 https:// www.a_b.c_d xhttp://a',
  ],
  ['![a](data:image/svg+xml,x)', '<img src="data:image/svg+xml,x" alt="a">'],
  ['x^[2] [^none]', 'x^[2] [^none]'],
  ['"a" -- (c)...', '&quot;a&quot; -- (c)...'],
])('%s', (markdown, html) => expect(inline(markdown)).toBe(html))

test.each([
  [
    '{{ site.title }} {% if a %}b{% endif %} {#id} ${x}',
    '{{ site.title }} {% if a %}b{% endif %} {#id} ${x}',
  ],
  ['{{< ref "a.md" >}}', '{{&lt; ref &quot;a.md&quot; &gt;}}'],
  ['{{<note kind=a>}}b{{</note>}}', '{{&lt;note kind=a&gt;}}b{{&lt;/note&gt;}}'],
  ['{{<b>a</b> }}', '{{<b>a</b> }}'],
])('template braces stay text: %s', (markdown, html) => expect(inline(markdown)).toBe(html))

test('tables', () => {
  expect(render('| a | b |\n|---|--:|\n| `x\\|y` | 2 |').html.replaceAll('\n', '')).toBe(
    '<table><thead><tr><th>a</th><th style="text-align:right">b</th></tr></thead>' +
      '<tbody><tr><td><code>x|y</code></td><td style="text-align:right">2</td></tr></tbody></table>',
  )
})

test('task lists', () => {
  expect(render('- [ ] a\n- [X] *b*\n- \\[ ] c\n- [x]d\n-').html.split('\n').slice(1, -2)).toEqual([
    '<li class="task-list-item"><input type="checkbox" disabled> a</li>',
    '<li class="task-list-item"><input type="checkbox" disabled checked> <em>b</em></li>',
    '<li>[ ] c</li>',
    '<li>[x]d</li>',
    '<li></li>',
  ])
})

test('footnotes link both ways, and start afresh on each page', () => {
  const body = 'a[^n] b[^n]\n\n[^n]: See www.a.test.'
  const { html } = render(body)
  const all = (pattern) => Array.from(html.matchAll(pattern), (match) => match[1])
  expect(all(/href="#(.*?)"/g)).toEqual(['fn1', 'fn1', 'fnref1', 'fnref1:1'])
  expect(all(/ id="(.*?)"/g)).toEqual(['fnref1', 'fnref1:1', 'fn1'])
  expect(html).toContain('href="http://www.a.test"')
  expect(render(body).html).toBe(html)
})

test("headings get GitHub's ids", () => {
  const { html, headings } = render(
    '# Hello, *World*!\n## `a<b>` &amp; c\n## Hello World\n> 日本語\n> ---\n# 🎉\n# ?',
  )
  expect(headings).toEqual([
    { level: 1, id: 'hello-world', text: 'Hello, World!' },
    { level: 2, id: 'ab--c', text: 'a<b> & c' },
    { level: 2, id: 'hello-world-1', text: 'Hello World' },
    { level: 2, id: '日本語', text: '日本語' },
    { level: 1, id: 'section', text: '🎉' },
    { level: 1, id: 'section-1', text: '?' },
  ])
  for (const { level, id } of headings) expect(html).toContain(`<h${level} id="${id}">`)
})

test('a heading may name its own id, which no other then takes', () => {
  const { html, headings } = render('# A\n# *B*  {#a}\n# C \\{#c}\n# D {#d#}\n# `E {#e}`')
  expect(headings.map(({ id, text }) => [id, text])).toEqual([
    ['a-1', 'A'],
    ['a', 'B'],
    ['c-c', 'C {#c}'],
    ['d-d', 'D {#d#}'],
    ['e-e', 'E {#e}'],
  ])
  expect(html).toContain('<h1 id="a"><em>B</em></h1>')
})

describe('resolveUrl', () => {
  const resolveUrl = (url) => `/to/${url}`

  test.each([
    ['[a](./b.md#x)', '<a href="/to/./b.md#x">a</a>'],
    ['[a][r]\n\n[r]: <b c.md>', '<a href="/to/b%20c.md">a</a>'],
    ['![a](b.png?a&b)', '<img src="/to/b.png?a&amp;b" alt="a">'],
    ['a <IMG SRC=b.png>', 'a <IMG SRC="/to/b.png">'],
    ['a <img srcset="/a.png 1x, b.png 2x">', 'a <img srcset="/a.png 1x, /to/b.png 2x">'],
    ['<div style="background:url(a.png)">', '<div style="background:url(/to/a.png)">'],
    ['<style>a{background:url(a.png)}</style>', '<style>a{background:url(/to/a.png)}</style>'],
  ])('is used for %s', (markdown, html) => expect(inline(markdown, { resolveUrl })).toBe(html))

  test('is not used for other URLs, nor for code', () => {
    const body =
      '[a](/a) [b](#b) [c](https://c.test) [d](mailto:d@d.test) [e]() `<a href="e">`\n\n    [f](f.md)'
    expect(render(body, { resolveUrl })).toEqual(render(body))
  })

  test('the search for relative URLs is skipped for plain Markdown, and never where it would find one', () => {
    expect(parseMarkdown('# A\n\n[a](/a "b=c") `src="d" <e>`', {}).mayNameSources).toBe(false)
    const parts = [
      '<a',
      '<img',
      '<style',
      ' href="/a"',
      ' href="b"',
      ' src=c',
      ' title="',
      ' id="d"',
      '"',
      '>',
      '\n\n',
    ]
    const body = fc.string({
      unit: fc.constantFrom(...parts, '[e](f)', '[g](/h)', '`', 'a{b:url(i)}', '</style>'),
    })
    const options = { highlight: false, resolveUrl }
    const property = (text) => {
      const searched = renderMarkdown(text, options, {
        ...parseMarkdown(text, options),
        mayNameSources: true,
      })
      expect(renderMarkdown(text, options).html).toBe(searched.html)
    }
    fc.assert(fc.property(body, property), { seed: 1, numRuns: 3000 })
  })
})

describe('highlight', () => {
  const block = (info, code, highlight = true) =>
    render(`\`\`\`${info}\n${code}\n\`\`\``, { highlight }).html

  test('colours code with no style sheet, and keeps it text', () => {
    expect(block('js', 'if (a < b) "</pre>"')).toMatch(
      /^<pre><code class="language-js"><span class="hljs-keyword" style="color:var\(--code-keyword,light-dark\(#\w+,#\w+\)\)">if<\/span> \(a &lt; b\) <span [^>]*>&quot;&lt;\/pre&gt;&quot;/,
    )
  })

  test.each([
    ['rust,ignore', 'fn a() {}'],
    ['TSX', 'const a = 1'],
    ['haskell', 'import A'],
  ])('knows %s', (info, code) => expect(block(info, code)).toContain('--code-keyword'))

  test.each(['', 'text', 'no-such-language', 'constructor'])('leaves "%s" plain', (info) => {
    expect(block(info, 'if <a>')).toBe(block(info, 'if <a>', false))
  })

  test('gives each language what highlight.js gives it with all of them loaded', () => {
    const hljs = require('highlight.js')
    const code =
      'GET / HTTP/1.1\n\n$ if (a < 1) { return "b" } # c\n<style>p { top: 0 }</style><script>let d</script>'
    const names = [...GRAMMARS.values()].flatMap(({ names }) => names)
    expect(names).toEqual(expect.arrayContaining(hljs.listLanguages()))
    for (const language of hljs.listLanguages().filter((name) => name !== 'plaintext')) {
      const expected = hljs.highlight(code, { language, ignoreIllegals: true }).value
      const found = highlight(code, language).replace(/ style="color:[^"]*"/g, '')
      expect([language, found]).toEqual([language, expected])
    }
  })

  test('is off unless asked for', () => {
    expect(block('js', 'if', false)).toBe('<pre><code class="language-js">if\n</code></pre>\n')
  })
})

test('nesting that the parser would cut short is refused', () => {
  expect(render(`${'>'.repeat(100)} a`).html).toContain('<p>a</p>')
  expect(() => render(`a\n\n${'>'.repeat(5000)} b`, { file: 'a.md', bodyLine: 4 })).toThrow(
    expect.objectContaining({
      message: expect.stringContaining('nested'),
      details: { file: 'a.md', line: 6 },
    }),
  )
})

// What people bring from other generators.
import * as helpers from './helpers.ts'

const html = (text, options) =>
  helpers.html(text, { extras: true, ...options }).replace(/ name="tabs-[^"]*"/g, '')
const warnings = (text) => helpers.warnings(text, { extras: true })
const fence = (info, code = 'a\nb\nc') => `\`\`\`${info}\n${code}\n\`\`\``
const box = (kind, title, content, type) =>
  `<div class="alert alert-${kind}"${type ? ` data-type="${type}"` : ''}>` +
  `${title && `<p class="alert-title">${title}</p>`}${content}</div>`

test('none of it is on by default', () => {
  const text = `!!! note\n    a\n\n::: tip\n:::\n\n=== "a"\n\n[TOC]\n\nb\n: c\n{: .d }\n\n${fence('js {1}')}`
  expect(helpers.html(text)).not.toMatch(/<(div|dl|nav|figure|details)|class="d"/)
})

describe('admonitions', () => {
  test.each([
    ['!!! note\n    a\n\n    b\nc', `${box('note', 'Note', '<p>a</p><p>b</p>')}<p>c</p>`],
    [
      '!!! danger "`a` <b>"\n\n\tc',
      box('caution', '<code>a</code> &lt;b&gt;', '<p>c</p>', 'danger'),
    ],
    ['!!! tip inline end ""\n    a', box('tip', '', '<p>a</p>')],
    ['!!! mine\n    a', box('note', 'Mine', '<p>a</p>', 'mine')],
    ['!!! note\n    !!! tip\n        a', box('note', 'Note', box('tip', 'Tip', '<p>a</p>'))],
    ['::: warning Look *out*\na\n:::', box('warning', 'Look <em>out</em>', '<p>a</p>')],
    [
      ':::tip[Try it]{icon="x"}\n- a\n  :::\nb',
      `${box('tip', 'Try it', '<ul><li>a</li></ul>')}<p>b</p>`,
    ],
    [':::note{title="T"}\n<img src="/a">\n:::', box('note', 'T', '<img src="/a">')],
    ['::::note\n:::tip\na\n:::\n::::', box('note', 'Note', box('tip', 'Tip', '<p>a</p>'))],
    [':::note\n:::tip\n:::\na\n:::', box('note', 'Note', `${box('tip', 'Tip', '')}<p>a</p>`)],
    [':::note\n```\n:::\n```\n:::', box('note', 'Note', '<pre><code>:::\n</code></pre>')],
    ['> :::note\n> a\n> :::', `<blockquote>${box('note', 'Note', '<p>a</p>')}</blockquote>`],
  ])('%j', (text, result) => {
    expect(html(text)).toBe(result)
    expect(warnings(text)).toEqual([])
  })

  test('in a list item, indented as MkDocs wants', () => {
    expect(html('- a\n\n    !!! note\n        b')).toContain(box('note', 'Note', '<p>b</p>'))
  })

  test.each([
    ['??? note "T"\n    a', false],
    ['???+ note "T"\n    a', true],
    ['::: details T\na\n:::', false],
    ['::: details T {open}\na\n:::', true],
  ])('%j folds', (text, isOpen) => {
    const result = html(text)
    expect(result).toMatch(/^<details .*><summary class="alert-title">T<\/summary><p>a<\/p><\/det/)
    expect(result.includes(' open=""')).toBe(isOpen)
  })

  test.each(['!!! wow', '??? what was that?', '::: pkg.module', ':::', '    !!! note'])(
    '%j stays as it is',
    (text) => expect(html(text)).toBe(helpers.html(text)),
  )

  test('one that is never closed is a warning', () => {
    expect(warnings('a\n\n::: tip\nb')).toEqual([expect.stringMatching(/^3: .*never closed/)])
  })
})

describe('tabs', () => {
  const tab = (label, content, isOpen = false) =>
    `<details class="tab"${isOpen ? ' open=""' : ''}><summary>${label}</summary>` +
    `<div class="tab-panel">${content}</div></details>`
  const set = (...tabs) => `<div class="tabs">${tabs.join('')}</div>`

  test('as in MkDocs', () => {
    expect(html('=== "<a>"\n\n    a\n\n===+ "B"\n    b\n===! "C"\n    c\n\nd')).toBe(
      set(tab('&lt;a&gt;', '<p>a</p>'), tab('B', '<p>b</p>', true)) +
        `${set(tab('C', '<p>c</p>', true))}<p>d</p>`,
    )
  })

  test('as in VitePress', () => {
    const code = (language) => `<pre><code class="language-${language}">a\n</code></pre>`
    expect(html(`::: code-group\n${fence('py [__a__.py]', 'a')}\n${fence('sh', 'a')}\n:::`)).toBe(
      set(tab('__a__.py', code('py'), true), tab('sh', code('sh'))),
    )
  })

  test('each set has a name of its own, in other documents too', () => {
    const names = (text) => helpers.html(text, { extras: true }).match(/name="[^"]*"/g)
    const all = [...names('=== "a"\n    === "b"\n=== "c"'), ...names('=== "d"')]
    expect(all.map((name) => all.indexOf(name))).toEqual([0, 1, 0, 3])
  })
})

describe('fences', () => {
  const lines = (text, options) =>
    Array.from(
      html(text, options).matchAll(/<span class="line(?: line-(\w+))?"(?: data-line="(\d+)")?>/g),
      ([, mark = '-', number = '']) => number + mark,
    ).join(' ')

  test.each(['js title="a <b>"', "js title='a <b>'", 'js [a <b>]', '{ .js title="a <b>" }'])(
    'the title in %s',
    (info) =>
      expect(html(fence(info, 'c'))).toBe(
        '<figure class="code"><figcaption>a &lt;b&gt;</figcaption>' +
          '<pre><code class="language-js">c\n</code></pre></figure>',
      ),
  )

  test.each([
    ['js{1,3}', 'marked - marked'],
    ['js {2-999999999}', '- marked marked'],
    ['py hl_lines="1 2"', 'marked marked -'],
    ['js ins={1} del={2} mark={3}', 'added removed marked'],
    ['py linenums="5"', '5- 6- 7-'],
    ['js showLineNumbers', '1- 2- 3-'],
    ['js showLineNumbers startLineNumber=9', '9- 10- 11-'],
    ['ts:line-numbers=2 {1}', '2marked 3- 4-'],
    ['go {linenos=true,hl_lines=[2,"3-3"]}', '1- 2marked 3marked'],
    ['js title="{1} showLineNumbers" ins="a1"', ''],
    ['ts:no-line-numbers', ''],
  ])('%s', (info, result) => expect(lines(fence(info))).toBe(result))

  test('comments mark lines, and are removed', () => {
    const text = fence('js', '// highlight-next-line\na\nb\nc // [!code ++]')
    expect(lines(text)).toBe('marked - added')
    expect(html(text).replace(/<[^>]*>/g, '')).toBe('a\nb\nc\n')
  })

  test('a colour that crosses lines is closed on each', () => {
    const result = html(fence('js {1}', '/* a\nb */'), { highlight: true })
    expect(
      result.match(/<span class="line[^>]*><span [^>]*>[^<]*<\/span>\n?<\/span>/g),
    ).toHaveLength(2)
  })
})

test('definition lists', () => {
  expect(html('A\n:   *b*\n: c')).toBe('<dl><dt>A</dt><dd><em>b</em></dd><dd>c</dd></dl>')
})

describe('attributes', () => {
  test.each([
    ['a\n{: .note #b }', '<p class="note" id="b">a</p>'],
    ['{: .note.big }\na', '<p class="note big">a</p>'],
    ['a\n\n{: .note }\n> b', '<p>a</p><blockquote class="note"><p>b</p></blockquote>'],
    ['- a\n{: .b }', '<ul class="b"><li>a</li></ul>'],
    ['- a {.b}', '<ul><li class="b">a</li></ul>'],
    ['![a](/b){ width="300" }', '<p><img src="/b" alt="a" width="300"></p>'],
    ['[a](/b){:target="_blank"} c', '<p><a href="/b" target="_blank">a</a> c</p>'],
    ['**a**{.b} `c`{ d=e }', '<p><strong class="b">a</strong> <code d="e">c</code></p>'],
    ['# A { #b .c }', '<h1 id="b" class="c">A</h1>'],
    ['# A {#b}', '<h1 id="b">A</h1>'],
    ["*a*{title='\"><b>'}", '<p><em title="&quot;&gt;&lt;b&gt;">a</em></p>'],
  ])('%j', (text, result) => expect(html(text)).toBe(result))

  test.each([
    'a {% raw %}',
    '*a*{{ b }} {{.c}}',
    'the set {x=1}',
    '`a`{b}',
    'a {.b} c',
    '*a*\\{.b}',
    '# A {#b#}',
    '{ a: 1 }',
  ])('%j stays text', (text) => expect(html(text)).toBe(helpers.html(text)))
})

test.each([
  [
    '<div class="a" markdown>\n*b*\n</div>\n*c*',
    '<div class="a"><p><em>b</em></p></div><p><em>c</em></p>',
  ],
  ['<div markdown="1">*a*</div>', '<div><p><em>a</em></p></div>'],
  ['<p markdown>*a*</p>', '<p><em>a</em></p>'],
  ['<div markdown="span">\n*a*\n</div>', '<div><em>a</em></div>'],
  ['<div markdown>\n    # A\n\n    - b\n</div>', '<div><h1 id="a">A</h1><ul><li>b</li></ul></div>'],
  [
    '<div markdown>\n<div markdown>\n*a*\n</div>\n</div>',
    '<div><div><p><em>a</em></p></div></div>',
  ],
  [
    '<div>\n    <div markdown>\n    *a*\n    </div>\n</div>',
    '<div><div><p><em>a</em></p></div></div>',
  ],
  ['<div markdown>\n`</div>`\n<hr></div>', '<div><p><code>&lt;/div&gt;</code></p><hr></div>'],
  ['<div title="a markdown b">\n*a*\n</div>', '<div title="a markdown b">\n*a*\n</div>'],
  ['<div markdown="0">\n*a*\n</div>', '<div markdown="0">\n*a*\n</div>'],
])('Markdown in HTML: %j', (text, result) => expect(html(text)).toBe(result))

describe('a table of contents', () => {
  const headings = '## A\n#### *B* <i>\n### C\n## D\n{:.no_toc}\n## E'
  test.each(['[TOC]', '[[toc]]', '* TOC\n{:toc}'])('%j', (marker) => {
    expect(html(`# Title\n\n${marker}\n\n${headings}`)).toContain(
      '</h1><nav class="toc" aria-label="Table of contents"><ul><li><a href="#a">A</a>' +
        '<ul><li><a href="#b-">B</a></li><li><a href="#c">C</a></li></ul></li>' +
        '<li><a href="#e">E</a></li></ul></nav><h2',
    )
  })

  test('is not made in a sentence', () => {
    expect(html('See [TOC]\n[toc]\n\n## A')).not.toContain('<nav')
  })
})

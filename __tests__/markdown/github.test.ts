// What github.com does with Markdown, and we do by default.
import { html, inline, parse, warnings } from './helpers.ts'

describe('alerts', () => {
  test.each(['Note', 'Tip', 'Important', 'Warning', 'Caution'])('%s', (name) => {
    expect(parse(`> [!${name.toUpperCase()}]\n> *a*`).html).toBe(
      `<div class="markdown-alert markdown-alert-${name.toLowerCase()}">\n` +
        `<p class="markdown-alert-title">${name}</p>\n<p><em>a</em></p>\n</div>\n`,
    )
  })

  test('holds any blocks, and quotes', () => {
    expect(html('> [!tip]  \n>\n> - a\n>\n> > b')).toBe(
      '<div class="alert alert-tip"><p class="alert-title">Tip</p>' +
        '<ul><li>a</li></ul><blockquote><p>b</p></blockquote></div>',
    )
  })

  test.each(['> [!NOTE]', '> [!NOTE] a', '> [!INFO]\n> a', '> \\[!NOTE]\n> a', '> a\n> [!NOTE]'])(
    '%j stays a quote',
    (text) => expect(html(text)).toMatch(/^<blockquote>.*\[!/s),
  )
})

describe('mathematics', () => {
  const formulas = (text) => parse(text).html.match(/<math /g)?.length ?? 0

  test('underscores are not emphasis', () => {
    const result = inline('$(x)_{n} + (y)_{m}$')
    expect(result).toMatch(/^<math class="math".*<msub>.*<msub>.*<\/math>$/)
    expect(result).not.toContain('<em>')
  })

  test('a block keeps its backslashes, and a line with only = makes no heading', () => {
    const text = 'So:\n$$\n\\begin{matrix} a \\\\ b \\end{matrix}\n=\n\\{ c \\}\n$$\nThen.'
    const { html, headings, warnings } = parse(text)
    expect(html).toMatch(/^<p>So:<\/p>\n<div class="markdown-math-block"><math .*<p>Then/s)
    expect(html.match(/<mtr>/g)).toHaveLength(2)
    expect(html).toContain('>{</mo>')
    expect([headings, warnings]).toEqual([[], undefined])
  })

  test.each([
    '$a$',
    '($a$), and $b$.',
    '$`a \\$ b`$',
    '$2x$-axis',
    '$a\n= b$',
    '$$a$$',
    'so $$ a $$ is',
    '$$\na\n\nb\n$$',
    '```math\na\n```',
    '- a\n\n  $$\n  b\n  $$',
    '> $$\n> a\n> $$',
    '| a |\n|-|\n| $b$ |',
    '[$a]$](/)',
    '设$x$为',
  ])('%j is mathematics', (text) => {
    expect(formulas(text)).toBeGreaterThan(0)
    expect(warnings(text)).toEqual([])
  })

  test.each([
    '$5 and $6',
    '$5-$6, $7/$8',
    'US$5 or CA$6',
    '5$ or 6$',
    '$HOME/$USER and $PATH:$HOME',
    '${a}/${b} ${c}${d}',
    '$(CC)/$(LD) $(A)$(B)',
    '$dir/$_',
    '$, $$ or $$$',
    '"$" or "$", ($) or ($)',
    '$a and `b$`',
    '\\$a$',
    '`$a$`',
    '$ a $',
    '[$5](https://a.test/$)',
    '$$\na',
  ])('%j stays text', (text) => {
    expect(html(text)).toBe(html(text, { math: false }))
    expect(warnings(text)).toEqual([])
  })

  test('a formula that does not parse shows its source, and is a warning with its line', () => {
    const text = 'a `$\\nope<$`\nb $\\nope<$\n\n$$\n\\frac{\n$$\n\n| a |\n|-|\n| $^^$ |'
    expect(html(text)).toContain('b <code class="math-error">$\\nope&lt;$</code>')
    expect(html(text)).toContain('<pre><code class="math-error">$$\n\\frac{\n$$</code></pre>')
    expect(warnings(text)).toEqual([
      '2: the formula "\\nope<" does not parse: Unsupported function name: \\nope.',
      expect.stringMatching(/^4: the formula "\\frac{" does not parse: /),
      expect.stringMatching(/^10: /),
    ])
  })

  test('a macro lasts for its document, and no longer', () => {
    const text = '$\\newcommand{\\R}[1]{\\mathbb{#1}}\\def\\mine{y}$ $\\R{Z}\\mine$'
    expect(html(text)).toMatch(/ℤ.*<mi>y<\/mi>/)
    expect(warnings('$\\mine$')).toHaveLength(1)
  })
})

describe('emoji', () => {
  test.each([
    [':tada: :+1::white_check_mark:', '🎉 👍✅'],
    ['_:tada:_ (:tada:)', '<em>🎉</em> (🎉)'],
    [':nope::tada:', ':nope:🎉'],
    ['![:tada: $a$](b)', '<img src="b" alt="🎉 a">'],
  ])('%s', (text, result) => expect(inline(text)).toBe(result))

  test.each([
    '10:30:45 1:100:2',
    ':nope: :constructor: :) :-(',
    'std::thread::spawn fe80:a:b:1',
    '`:tada:` \\:tada:',
    'https://a.test/:tada: www.a.test/:tada:',
  ])('%s stays text', (text) => expect(html(text)).toBe(html(text, { emoji: false })))

  test("a heading keeps GitHub's id", () => {
    expect(parse('# :tada: News on $x^2$').headings).toEqual([
      { level: 1, id: 'tada-news-on-x2', text: '🎉 News on x^2' },
    ])
  })
})

test('a diagram is its source until a script draws it', () => {
  expect(html('```mermaid\nA-->B\n```', { highlight: true })).toBe(
    '<div class="diagram"><pre><code class="language-mermaid">A--&gt;B\n</code></pre></div>',
  )
})

test.each([
  ['alerts', '> [!NOTE]\n> a', '<blockquote><p>[!NOTE]\na</p></blockquote>'],
  ['math', '$a$', '<p>$a$</p>'],
  ['emoji', ':tada:', '<p>:tada:</p>'],
  ['mermaid', '```mermaid\n```', '<pre><code class="language-mermaid"></code></pre>'],
])('%s can be turned off', (name, text, result) => {
  expect(html(text, { [name]: false })).toBe(result)
})

test.each([
  ['**提示：**请先保存。', '<strong>提示：</strong>请先保存。'],
  ['**스크립트(script)**는', '<strong>스크립트(script)</strong>는'],
  ['中文\n换行，\n*日本語*\n“です”', '中文换行，<em>日本語</em>“です”'],
  ['中文\nEnglish\n한국어\n문장', '中文\nEnglish\n한국어\n문장'],
  ['中文  \n换行', '中文<br>\n换行'],
])('CJK: %j', (text, result) => expect(inline(text)).toBe(result))

describe('a tag that would hide the rest of the page', () => {
  const names = 'script style textarea title iframe xmp noembed noframes plaintext template select'
  test.each(names.split(' '))('<%s> is text, with a warning', (name) => {
    const text = `a\nLoad it with a <${name}> tag.\n\n[b](/b)`
    expect(html(text)).toBe(
      `<p>a\nLoad it with a &lt;${name}&gt; tag.</p><p><a href="/b">b</a></p>`,
    )
    expect(warnings(text)).toEqual([`2: <${name}> is never closed, so it is shown as text.`])
  })

  test.each([
    ['<script> tags are *fine*.\n\n# A', '<p>&lt;script&gt; tags are <em>fine</em>.</p><h1'],
    ['A\n<style> tags are\n\n```\n<style></style>\n```', '<p>A\n&lt;style&gt; tags are</p><pre>'],
    ['A <script> tag.\n\n<script>b</script>', 'A &lt;script&gt; tag.</p><script>b</script>'],
    ['A <script> ends at `</script>`.', 'A &lt;script&gt; ends'],
    ['<div>\n<iframe src="a" />\n</div>', '<div>\n&lt;iframe src=&quot;a&quot; /&gt;\n</div>'],
    ['<script src="a">\n\n# A', '&lt;script src=&quot;a&quot;&gt;</p><h1'],
    ['<TEXTAREA>\n\n*a*', '&lt;TEXTAREA&gt;</p><p><em>'],
  ])('%j', (text, result) => {
    expect(html(text)).toContain(result)
    expect(warnings(text)).toHaveLength(1)
  })

  test.each([
    '<script>\nwrite("<script><iframe>")\n\n*a*\n</script>',
    '<script> let a = "<script>" </script>',
    '<iframe src="a">\n\n</iframe>',
    '<div title="<script>"><!-- <style> --></div>',
    '<svg><style/><title>a</title></svg>',
    '<template><template></template></template>',
  ])('%j works as written', (text) => {
    expect(parse(text).html).not.toContain('&lt;')
    expect(warnings(text)).toEqual([])
  })

  test('a block of CSS runs to the end, as CommonMark says, with a warning', () => {
    expect(warnings('<style>\na {}')).toEqual([
      '1: <style> is never closed, so it hides the rest of the page.',
    ])
  })
})

test.each([
  ['js{2}', 'js', 'if (a) {}'],
  ['rust,ignore', 'rust', 'fn a() {}'],
  ['js:line-numbers', 'js', 'if (a) {}'],
  ['{ .python }', 'python', 'import a'],
  ['c++', 'c++', 'int a;'],
  ['vue', 'vue', '<template><p>a</p></template>'],
  ['hcl', 'hcl', 'resource "a" { b = 1 } # c'],
])('a fence marked %s has its language alone, and colours', (info, language, code) => {
  const result = html(`\`\`\`${info}\n${code}\n\`\`\``, { highlight: true })
  expect(result).toContain(`<pre><code class="language-${language}">`)
  expect(result).toContain('--code-')
})

test("another tool's rule for the ids of headings can take the place of GitHub's", () => {
  const { headings } = parse('# Über -- uns\n# Uber uns\n# 日本\n# 語', { headingIds: 'mkdocs' })
  expect(headings.map(({ id }) => id)).toEqual(['uber-uns', 'uber-uns_1', '_1', '_2'])
})

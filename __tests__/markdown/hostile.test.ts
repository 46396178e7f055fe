// Whatever the text, the new syntax neither crashes, nor lets markup through, nor takes long.
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { mdxSyntax } from '../../src/plugins/mdx/syntax.ts'
import { UserError } from '../../src/support/index.ts'
import { parse } from './helpers.ts'

const OPTIONS = { extras: true, highlight: true }
const asMdx = (body) =>
  parse(body, {
    ...OPTIONS,
    extend: (parser) => mdxSyntax(parser, { file: 'a.mdx', body, bodyLine: 1 }, []),
  })

/** A refusal is an answer too, as long as it is one of ours. */
function attempt(render, text) {
  try {
    render(text)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
  }
}

const PIECES = [
  ...'$ $$ $` `$ : :tada: ::: !!! ??? ???+ === note tip details code-group [!NOTE] [TOC] {:toc} { } {: .a #b x="y" > - ` ``` math mermaid js{1} " \\ \\frac ^ _ * [ ] ( ) | # 提示： <div </div> markdown> <script> <A> </A> <B/> import export'.split(
    ' ',
  ),
  ...[' ', ' ', '\n', '\n', '\n\n', '    ', '\t'],
]

test.each([
  ['Markdown', (text) => parse(text, OPTIONS)],
  ['MDX', asMdx],
])('random %s never crashes', (_, render) => {
  const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40, size: 'max' })
  fc.assert(
    fc.property(text, (one) => attempt(render, one)),
    { seed: 1, numRuns: 3000 },
  )
})

test.each([
  '!!! note "TEXT"\n    a',
  '??? tip "TEXT"\n    a',
  ':::note[TEXT]\na\n:::',
  '::: warning TEXT\na\n:::',
  '=== "TEXT"\n    a',
  '::: code-group\n```js [TEXT]\na\n```\n:::',
  '```js title="TEXT"\na\n```',
  '```mermaid\nTEXT\n```',
  '```math\n\\text{TEXT}\n```',
  '```math\n\\href{TEXT}{TEXT} TEXT\n```',
])('in %j, the text stays text', (template) => {
  const unit = fc.constantFrom(
    '<img src=x onerror=a>',
    '<script>',
    '</',
    '>',
    '&lt;',
    "'",
    ' onclick=a ',
    '{onclick="a"}',
    '*a*',
    'a',
  )
  const isActive = (node) =>
    /^(img|script)$/.test(node.tagName) ||
    node.attrs?.some(({ name }) => name.startsWith('on')) ||
    (node.childNodes ?? []).some(isActive)
  const staysText = (text) =>
    !isActive(parseFragment(parse(template.replaceAll('TEXT', `a${text}`), OPTIONS).html))
  fc.assert(fc.property(fc.string({ unit, maxLength: 6 }), staysText), { seed: 1, numRuns: 150 })
})

describe.each([
  ['Markdown', (text) => parse(text, OPTIONS)],
  ['MDX', asMdx],
])('in %s, ten times as much takes about ten times as long', (_, render) => {
  function processorTime(text) {
    const times = [1, 2, 3].map(() => {
      const start = process.cpuUsage()
      attempt(render, text)
      return process.cpuUsage(start).user / 1000
    })
    return Math.min(...times)
  }

  test.each([
    '$',
    '$a ',
    '$$\n',
    '$`',
    ':',
    ':a',
    '::: note\n',
    '::: code-group\n',
    '!!! ',
    '!!! note\n',
    '=== "a"\n',
    '> [!NOTE]\n',
    '> ',
    '{',
    '{: .a }\n',
    '<div markdown>\n',
    '<script> ',
    '<a ',
    '**提',
    'a\n: b\n',
    '[TOC]\n\n',
  ])('%j', (piece) => {
    // Quadratic work would take a hundred times as long. A few milliseconds are only noise.
    const small = Math.max(processorTime(piece.repeat(1000)), 5)
    expect(processorTime(piece.repeat(10_000)) / small).toBeLessThan(35)
  })
})

import { execFileSync } from 'node:child_process'
import { parseFragment, serialize } from 'parse5'
import { makeScript, project } from '../rig/project.ts'

/** Compiles texts with @mdx-js/mdx, in a process of its own, as Jest cannot load it. */
function compileByReference(texts) {
  const script = `import { compileSync } from '@mdx-js/mdx'
    const options = { jsx: true, jsxImportSource: 'tsx-pages', elementAttributeNameCase: 'html' }
    console.log(JSON.stringify(JSON.parse(process.argv[1]).map((text) => String(compileSync(text, options)))))`
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script, JSON.stringify(texts)]),
  )
}

const PARTS = `
export const Note = ({ kind, children }) => <aside class={kind}>{children}</aside>
export const Count = ({ children }) => <p>{[children].flat().length}</p>
export async function Slow({ n }) {
  await new Promise((resolve) => setTimeout(resolve, 1))
  return <b>{n * 2}</b>
}`
const IMPORT = "import { Note, Count, Slow } from '../parts.tsx'\n\n"

const withMdx = (files) =>
  project({
    'make.ts': makeScript({ site: { markdown: { mdx: true, extras: true } } }),
    'parts.tsx': PARTS,
    'pages/_layout.tsx': 'export default ({ children }) => <>{children}</>',
    'public/index.html': '',
    ...files,
  })

test('gives what the reference compiler gives', async () => {
  const definitions =
    'export const Box = ({ children, ...rest }) => <div {...rest}>{children}</div>\nexport const n = 3\n\n'
  const bodies = [
    'A {n + 1} *b* `{c}` \\{d} a < b',
    '<Box id="a">\n  Text, *then*\n\n  - one\n  - two\n</Box>',
    '<Box>one *line*</Box>',
    '<Box\n  title={`a }\n\nb`}\n  {...{ id: "c" }}\n/>',
    'In <i title="a > b">line</i> {/* gone */}and after',
    '<Box>\n    <Box>\n        > deep\n\n        ```js\n        if (a) {\n          <b>\n        }\n        ```\n    </Box>\n</Box>',
    '{[1, 2].map((one) => (\n\n  <i>{one}</i>\n))}',
    '- item\n\n  <Box>\n  inside\n  </Box>\n\n> <Box>quoted</Box>',
    '[a <b>link</b> {n}](https://a.test) &amp; &copy;',
    'Before\n\nexport function Late() {\n\n  return <hr />\n}\n\n<Late />',
    'export default ({ children }) => <main>{children}</main>\n\nWrapped',
    '    Not code',
    '<Box>\n```js\na\n      ```\n</Box>\n\nAfter',
    '<Box>\n    ```js\nif (a) {\n      <b>\n\n}\n```\n</Box>\n\n- a\n  - b',
    '<Box>\n    - ```js\n      a\n      ```\n</Box>\n\n- a\n  - b',
    '- ~~~\n  a\n  ```\n        ~~~\n\nAfter',
  ]
  const texts = bodies.map((body) => definitions + body)
  const site = await withMdx({
    ...Object.fromEntries(texts.map((text, at) => [`pages/${at}.mdx`, text])),
    ...Object.fromEntries(
      compileByReference(texts).map((code, at) => [`pages/reference/${at}.jsx`, code]),
    ),
  })
  await site.build()
  const normal = (html) => serialize(parseFragment(html)).replace(/(?<=>)\n+|\n+(?=<)/g, '')
  for (const [at, body] of bodies.entries()) {
    const reference = site.read(`_site/reference/${at}/index.html`)
    expect([body, normal(site.read(`_site/${at}/index.html`))]).toEqual([body, normal(reference)])
  }
})

test("is a document, with Markdown's features, links and collections", async () => {
  const site = await withMdx({
    'pages/a.mdx': `---\nwho: you\n---\n${IMPORT}import Part from './_part.mdx'\n\n# Hello {#hi}\n\n<Slow n={21} /> [b](b.md) $\\frac{a}{b}$ :tada:\n\n:::tip\n<Part who={props.data.who} />\n:::\n\n<Count>\n<i />\n<i />\n</Count>`,
    'pages/_part.mdx': 'Hi, {props.who}.',
    'pages/b.md': '[a](a.mdx#hi)',
    'pages/list.tsx':
      "import { collection } from 'tsx-pages'\nexport default async () => <ul>{(await collection('a.md')).map((e) => <li title={e.title}>{e.content}</li>)}</ul>",
    'pages/list.json.ts':
      "import { collection } from 'tsx-pages'\nexport default async () => JSON.stringify((await collection('a.md'))[0].content)",
  })
  expect((await site.build(['--verify'])).stderr).toBe('')
  const html = site.read('_site/a/index.html')
  for (const part of [
    '<h1 id="hi">Hello</h1>',
    '<b>42</b>',
    'href="/b/"',
    '<mfrac>',
    '🎉',
    'markdown-alert-tip',
    'Hi, you.',
    '<p>2</p>',
  ]) {
    expect(html).toContain(part)
  }
  expect(html).not.toContain('<script')
  expect(site.read('_site/b/index.html')).toContain('href="/a/#hi"')
  expect(site.read('_site/list/index.html')).toMatch(/<li title="Hello">.*<b>42<\/b>/s)
  expect(JSON.parse(site.read('_site/list.json'))).toContain('<b>42</b>')

  await site.write('parts.tsx', PARTS.replace('n * 2', 'n * 3'))
  expect((await site.build()).built).toEqual([
    '_site/a/index.html',
    '_site/list.json',
    '_site/list/index.html',
  ])
  expect(site.read('_site/list.json')).toContain('<b>63</b>')
  await site.write('pages/_part.mdx', 'Bye.')
  await site.build()
  expect(site.read('_site/list/index.html')).toContain('Bye.')
  expect((await site.build()).built).toEqual([])
})

test.each([
  ['Text\nand {1 +} more', 7, 'is not JavaScript'],
  ['Text\n\n<Note>\n\nNever closed', 8, '<Note> is not closed'],
  ['<Note>\n\n</Count>', 8, 'this closes <Count>, but <Note> from line 6 is still open'],
  ['Text <Note>a\n\nb</Note>', 6, 'is not closed in the paragraph'],
  ['<Note kind=a />', 6, 'the tag <Note> is not valid JSX'],
  ['export const a = 1\nexport const = 2', 7, 'this import or export is not JavaScript'],
  ['- a\n- b {nothing.here}', 7, 'nothing is not defined'],
  ['A\n\nexport const b = 1\n\n| a |\n| - |\n| <Unknown /> |', 12, 'Unknown is not defined'],
  ["import x from './none.tsx'", 6, 'Cannot find "./none.tsx"'],
])('%j is an error at line %i', async (body, line, cause) => {
  const site = await withMdx({ 'pages/a.mdx': `---\ntitle: A\n---\n${IMPORT}${body}` })
  const { code, stderr } = await site.tryBuild()
  expect(code).toBe(1)
  expect(stderr).toContain(`pages/a.mdx:${line}: `)
  expect(stderr).toContain(cause)
})

test('without the option the file is copied, with a warning that names it', async () => {
  const site = await project({ 'pages/a.mdx': '# A' })
  expect((await site.build()).stderr).toContain('markdown: { mdx: true }')
  expect(site.read('_site/a.mdx')).toBe('# A')
})

test('in a source folder, a missing component is a warning and its children show', async () => {
  const site = await project({
    'README.md': '# A',
    'docs/a.mdx':
      "import Tabs from '@theme/Tabs'\nimport Item from './Item.jsx'\n\n<Tabs values={unknown}>\n<Item>one</Item>\n</Tabs>\n\n<Card.Body>two</Card.Body>",
  })
  const { stderr } = await site.build()
  expect(stderr).toContain('docs/a.mdx:1: "@theme/Tabs" cannot be imported')
  expect(stderr).toContain('docs/a.mdx:8: <Card.Body> is not imported')
  expect(site.read('_site/docs/a/index.html')).toMatch(/one\s*two/)
  await site.write('docs/Item.jsx', 'export default ({ children }) => <mark>{children}</mark>')
  await site.build()
  expect(site.read('_site/docs/a/index.html')).toContain('<mark>one</mark>')
})

test('in a source folder, so is a component that needs a missing package, until that is installed', async () => {
  const site = await project({
    'README.md': '# A',
    'docs/a.mdx': "import Note from './Note.jsx'\n\n<Note>one</Note>",
    'docs/Note.jsx': "export { default } from './inner.jsx'",
    'docs/inner.jsx':
      "import Tag from 'tag'\nexport default ({ children }) => <Tag>{children}</Tag>",
  })
  const page = () => site.read('_site/docs/a/index.html')
  expect((await site.build()).stderr).toContain('docs/a.mdx:1: "./Note.jsx" cannot be imported')
  expect(page()).toMatch(/>\s*one\s*</)
  expect((await site.build()).built).toEqual([])

  await site.write('node_modules/tag/index.js', "module.exports = 'mark'")
  await site.write('node_modules/tag/package.json', '{ "name": "tag" }')
  await site.build()
  expect(page()).toContain('<mark>one</mark>')

  await site.write('docs/inner.jsx', "import 'gone'")
  await site.build()
  expect(page()).not.toContain('<mark>')
  await site.write('docs/Note.jsx', 'export default ({ children }) => <ins>{children}</ins>')
  await site.build()
  expect(page()).toContain('<ins>one</ins>')

  await site.write('docs/Note.jsx', 'export default <')
  expect((await site.tryBuild()).stderr).toContain('error docs/Note.jsx:1')
})

// Markdown files as people save them, through the real CLI.
import { truncateSync } from 'node:fs'
import { project } from '../../rig/project.ts'

const LAYOUT = `export default ({ data, headings, children }) => (
  <body title={JSON.stringify([data, String(data.date), headings])}>{children}</body>
)`
const POST =
  '---\ntitle: Café\ndate: 2026-03-01\ntags: [a, b]\n---\n# Hello 日本\n\nOne  \ntwo\n\n```\nthree\n```\n'

test('a file gives the same page however it was saved', async () => {
  const saved = {
    'bom.md': `\ufeff${POST}`,
    'crlf.md': POST.replaceAll('\n', '\r\n'),
    'utf16.md': Buffer.from(`\ufeff${POST.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'spaces.md': `\n${POST.replaceAll('---', '--- ')}\n\n`,
    'toml.md': POST.replace(
      /^---[^]*?---/,
      '+++\ntitle = "Café"\ndate = 2026-03-01\ntags = ["a", "b"]\n+++',
    ),
    'date.markdown': POST.replace('2026-03-01', 'March 1, 2026'),
    'Мой пост.MD': POST,
  }
  const site = await project({ 'pages/_layout.tsx': LAYOUT, 'pages/clean.md': POST })
  for (const [name, bytes] of Object.entries(saved)) await site.write(`pages/${name}`, bytes)
  await site.build()
  const clean = site.read('_site/clean/index.html')
  expect(clean).toContain('<h1 id="hello-日本">Hello 日本</h1>\n<p>One<br>\ntwo</p>')
  expect(clean).toContain('2026-03-01T00:00:00.000Z')
  for (const name of Object.keys(saved))
    expect(site.read(`_site/${name.split('.')[0]}/index.html`)).toBe(clean)
})

test("the machine's time zone changes nothing", async () => {
  const pages = ['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'].map(async (TZ) => {
    const site = await project({
      'pages/_layout.tsx': LAYOUT,
      'pages/a.md': POST,
      'pages/b.md': '+++\ndate = 2026-03-01T23:30:00\n+++\n',
    })
    await site.build([], { TZ })
    return site.read('_site/a/index.html') + site.read('_site/b/index.html')
  })
  const [utc, ...others] = await Promise.all(pages)
  expect(utc).toContain('2026-03-01T23:30:00.000Z')
  expect(others).toEqual([utc, utc])
})

test.each([
  ['an ambiguous date', '---\na: 1\ndate: 03/04/2026\n---\n', /pages\/a.md:3: .*ambiguous/],
  [
    'bytes that are not UTF-8',
    Buffer.from('a\ncaf\xe9\n', 'latin1'),
    /pages\/a.md:2: .*not valid UTF-8/,
  ],
  ['broken YAML', '---\na: 1\ntitle: a: b\n---\n', /pages\/a.md:3: .*not valid YAML/],
  ['front matter with no end', '---\nsecret: 1\n\nText', /pages\/a.md:1: .*never ends/],
  [
    'a permalink that climbs out',
    '---\na: 1\npermalink: /../../a/\n---\n',
    /pages\/a.md:3: the permalink/,
  ],
  ['endless nesting', `---\n---\n${'>'.repeat(999)} a`, /pages\/a.md:3: .*nested/],
])('%s stops the build at its line, with no stack trace', async (_, content, message) => {
  const site = await project({ 'pages/a.md': content })
  const { code, stderr } = await site.tryBuild()
  expect([code, site.outputs()]).toEqual([1, []])
  expect(stderr).toMatch(message)
  expect(stderr).not.toContain('core.js')
})

test('a source over 32 MB is refused', async () => {
  const site = await project({ 'pages/a.md': '# A' })
  truncateSync(site.path('pages/a.md'), 32 * 1024 * 1024 + 1)
  expect(await site.tryBuild()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/pages\/a.md.*32 MB/),
  })
})

test("a block's colours do not depend on the pages rendered before it", async () => {
  // An HTTP message's body is coloured as whichever loaded language fits it best.
  const http =
    '```http\nGET / HTTP/1.1\nA: b\n\nmodule A where\nimport qualified B as C\ndata D = E deriving F\n```\n'
  const site = await project({
    'make.ts': 'export default { site: { highlight: true } }',
    'pages/z.md': http,
  })
  await site.build()
  const alone = site.read('_site/z/index.html')
  expect(alone).toContain('--code-keyword')
  await site.write('pages/a.md', '```haskell\nimport A\n```')
  await site.build(['--force'])
  expect(site.read('_site/a/index.html')).toContain('--code-keyword')
  expect(site.read('_site/z/index.html')).toBe(alone)
})

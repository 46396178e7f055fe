// A project's own plug-ins: the five hooks, their inputs, and their errors.
import { contentsOf } from '../cache/folders.ts'
import { project } from '../rig/project.ts'

const IMPORTS = `import { readFileSync } from 'node:fs'; import { asset, collection } from 'tsx-pages'`
/** The plug-ins start on line 3. */
const script = (plugins, top = '') =>
  `${IMPORTS}\n${top}\nexport default { site: { plugins: [${plugins}] } }`
const PAGES = {
  'pages/a.md': '---\ntitle: A\n---\nOne *two*',
  'pages/b.md': 'Three',
  'pages/c.tsx': 'export default <p>C</p>',
}

const ALL_HOOKS = `{
  name: 'all',
  document: ({ data, body }) => ({ data: { ...data, words: body.split(' ').length }, body: body + readFileSync('end.txt') }),
  markdown: (parser) => parser.use((md, word) => md.disable([readFileSync('off.txt', 'utf8'), word]), 'link'),
  page: async ({ html, data }) => html + '<a href="/">' + (data.words ?? 'none') + readFileSync('foot.txt') + '</a>',
  extract: ({ html }) => /href="([^"]*)">([^<]*)/.exec(html).slice(1),
  outputs: (pages) => ({
    'list.json': JSON.stringify(pages),
    'index.html': '<a href="/a/">' + readFileSync('home.txt') + '</a>',
    'bytes.bin': new Uint8Array([65]),
  }),
}`
const withAllHooks = () =>
  project({
    ...PAGES,
    'make.ts': script(ALL_HOOKS),
    'end.txt': '!',
    'off.txt': 'emphasis',
    'foot.txt': '.',
    'home.txt': 'Home',
  })

test('each hook does its part, and the base path is added after them', async () => {
  const site = await withAllHooks()
  expect((await site.build(['--base-url', 'https://o.test/repo/'])).stderr).toBe('')
  expect(site.read('_site/a/index.html')).toMatch(
    /<p>One \*two\*!<\/p>.*<a href="\/repo\/">2\.<\/a>$/s,
  )
  expect(site.read('_site/index.html')).toBe('<a href="/repo/a/">Home</a>')
  expect(site.read('_site/bytes.bin')).toBe('A')
  expect(JSON.parse(site.read('_site/list.json'))).toEqual([
    { url: '/a/', source: 'pages/a.md', extracted: ['/', '2.'] },
    { url: '/b/', source: 'pages/b.md', extracted: ['/', '1.'] },
    { url: '/c/', source: 'pages/c.tsx', extracted: ['/', 'none.'] },
  ])
})

test('what a hook reads is an input, and nothing else is', async () => {
  const site = await withAllHooks()
  await site.build()
  const after = async (name, text) => {
    await site.write(name, text)
    return (await site.build(['--verify'])).built.map((path) =>
      path.replace(/_site\/|\/index.html/g, ''),
    )
  }
  expect(await after('unread.txt', '')).toEqual([])
  expect(await after('pages/b.md', 'Four')).toEqual(['b'])
  expect(await after('pages/b.md', 'Four five')).toEqual(['b', 'list.json'])
  expect(await after('end.txt', '?')).toEqual(['a', 'b'])
  expect(await after('off.txt', 'image')).toEqual(['a', 'b'])
  expect(await after('foot.txt', ';')).toEqual(['a', 'b', 'c', 'list.json'])
  expect(await after('home.txt', 'Start')).toEqual(['index.html'])
  expect(await after('make.ts', script(''))).toEqual(['a', 'b', 'c'])
  expect(site.outputs()).toEqual(['a/index.html', 'b/index.html', 'c/index.html'])
})

test('shards and a fresh checkout give the bytes of a clean build', async () => {
  const [clean, sharded] = [await withAllHooks(), await withAllHooks()]
  await clean.build()
  for (const shard of ['1/2', '2/2']) await sharded.build(['--shard', shard])
  expect((await sharded.build()).built).toEqual([
    '_site/bytes.bin',
    '_site/index.html',
    '_site/list.json',
  ])
  const fresh = await sharded.freshCheckout()
  expect((await fresh.build()).built).toEqual([])
  for (const site of [sharded, fresh])
    expect(contentsOf(site.path('_site'))).toEqual(contentsOf(clean.path('_site')))
})

test('plug-ins run in order, and returned data is read as front matter is', async () => {
  const site = await project({
    ...PAGES,
    'pages/list.json.ts': `${IMPORTS}\nexport default async () => JSON.stringify((await collection('*.md')).map(({ url, date }) => [url, date]))`,
    'make.ts': script(`
      { name: 'x', document: ({ source }) => ({ data: source.endsWith('a.md') ? { permalink: '/moved/', date: 'May 2, 2026' } : { draft: 'yes' } }) },
      { name: 'x', page: ({ html }) => html + 1 },
      { name: 'x', page: ({ html }) => html + 2 }`),
  })
  await site.build()
  expect(site.read('_site/list.json')).toBe('[["/moved/","2026-05-02T00:00:00.000Z"]]')
  expect(site.read('_site/moved/index.html')).toMatch(/12$/)
})

test('hooks may call the site functions, and their HTML gets the link check', async () => {
  const site = await project({
    ...PAGES,
    'a.css': 'a { top: 0 }',
    'make.ts': script(`{ name: 'x', outputs: async () => ({
      'all.html': '<link href="' + await asset('a.css') + '"><a href="/gone/">' + (await collection('*.md')).map(({ title }) => title) }) }`),
  })
  expect((await site.build()).stderr).toContain('broken link /gone/')
  expect(site.outputs()).toContainEqual(expect.stringMatching(/^assets\/a-.*css$/))
  await site.write('pages/b.md', '# New')
  await site.build()
  expect(site.read('_site/all.html')).toMatch(/A,New$/)
})

test.each([
  ['a variable of the module', 'const seen = new Map()', `{ name: 'x', HOOKS }`],
  [
    'a variable of their factory',
    `function x() { const seen = new Map(); return { name: 'x', HOOKS } }`,
    'x()',
  ],
])(
  'hooks that share %s are never stale, and the build says why they are slow',
  async (_, top, plugin) => {
    const hooks = `page({ url, html }) { seen.set(url, html.length) }, outputs: () => ({ 'n.txt': String(seen.size) })`
    const site = await project({ ...PAGES, 'make.ts': script(plugin, top).replace('HOOKS', hooks) })
    await site.build()
    await site.write('pages/d.md', 'D')
    expect((await site.build()).stderr).toMatch(/make\.ts:\d.* hooks could share/)
    expect(site.read('_site/n.txt')).toBe('4')
  },
)

test('a factory whose hooks change only their own values keeps the cache', async () => {
  const factory = `const x = (mark) => ({ name: 'x',
    document({ data }) { data.mark = mark },
    page({ html, data }) { let n = 0; return html.replace(/<p>/g, () => '<p id="' + data.mark + n++ + '">') } })`
  const site = await project({
    ...PAGES,
    'public/index.html': '',
    'make.ts': script(`x('m')`, factory),
  })
  expect((await site.build()).stderr).toBe('')
  await site.write('pages/b.md', 'Changed')
  expect((await site.build()).built).toEqual(['_site/b/index.html'])
  expect(site.read('_site/b/index.html')).toContain('<p id="m0">')
})

test.each(['document', 'markdown', 'page', 'extract'])(
  'a %s hook that throws is reported once, with its plug-in, its line and a page',
  async (hook) => {
    const site = await project({
      ...PAGES,
      'make.ts': script(`{ name: 'mine',\n${hook}() { throw new Error('Boom') } }`),
    })
    const { code, stderr } = await site.tryBuild()
    expect(code).toBe(1)
    expect(stderr.match(/failed: Boom/g)).toHaveLength(1)
    expect(stderr).toMatch(
      new RegExp(`make\\.ts:4.*The ${hook} hook of the plug-in "mine" failed: Boom`),
    )
    expect(stderr).toContain('pages/a.md')
  },
)

test.each([
  ['() => ({})', 'site.plugins[0] is a function'],
  ['null', 'site.plugins[0] must be an object'],
  ['{ page() {} }', 'site.plugins[0] has no name'],
  [
    "{ name: 'x', pages() {} }",
    /unknown key "pages". Did you mean "?page[^]*document, markdown, page, extract, outputs/,
  ],
  ["{ name: 'x', page: 1 }", 'page must be a function'],
  ["{ name: 'x', page: () => ({}) }", 'it must return a string of HTML, or nothing'],
  ["{ name: 'x', document: () => 'text' }", 'it must return { data, body } or nothing'],
  ["{ name: 'x', document: () => ({ title: 'T' }) }", 'its result has the unknown key "title"'],
  [
    "{ name: 'x', document: () => ({ data: { date: 'soon' } }) }",
    /plug-in "x" failed: the date "soon"/,
  ],
  ["{ name: 'x', document: () => collection('*.md') }", 'collection() cannot be called yet'],
  ["{ name: 'x', async markdown() {} }", 'it cannot be async'],
  ["{ name: 'x', extract: () => ({ a: new Set() }) }", 'it must return JSON'],
  ["{ name: 'x', outputs: () => ({ a: {} }) }", 'it must return a string or bytes for "a"'],
  [
    "{ name: 'x', outputs: () => ({ '../a': '' }) }",
    'gave the path "../a", which has the part ".."',
  ],
  [
    "{ name: 'x', outputs: () => ({ 'a/index.html': '' }) }",
    /pages\/a\.md and the plug-in "x".* both make a\/index\.html/,
  ],
  [
    "{ name: 'x', outputs() { throw new Error('Boom') } }",
    /make\.ts:3.*outputs hook of the plug-in "x" failed: Boom/,
  ],
])('the plug-in %s is an error that says what was expected', async (plugin, message) => {
  const site = await project({ ...PAGES, 'make.ts': script(plugin) })
  const { code, stderr } = await site.tryBuild()
  expect(stderr).toMatch(message)
  expect(code).toBe(1)
})

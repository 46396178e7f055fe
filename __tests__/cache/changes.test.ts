// What the cache does for everyday changes, and what it keeps.
import { randomBytes } from 'node:crypto'
import { statSync, utimesSync } from 'node:fs'
import { project } from '../rig/project.ts'
import { cacheBytes, cleanOutput, contentsOf } from './folders.ts'
import { warmBuilder } from './warm-build.ts'

const warm = warmBuilder()
afterAll(warm.close)

const LAYOUT = {
  'footer.tsx': 'export const Footer = () => <footer>old</footer>',
  'pages/_layout.tsx': `import { Footer } from '../footer.tsx'; export default ({ children }) => <main>{children}<Footer /></main>`,
  'pages/a.md': 'A',
  'pages/b.md': 'B',
  'pages/c.tsx': 'export default <p>C</p>',
}

test('an edit to a component that the layout imports updates its pages, also in a process that has built before', async () => {
  const site = await project(LAYOUT)
  await warm.build(site.root)
  await site.write('footer.tsx', 'export const Footer = () => <footer>new</footer>')
  expect((await warm.build(site.root)).built).toEqual(['_site/a/index.html', '_site/b/index.html'])
  expect(site.read('_site/b/index.html')).toContain('<footer>new</footer>')
})

test('a nearer layout takes over its pages', async () => {
  const site = await project({ ...LAYOUT, 'pages/in/d.md': 'D' })
  await site.build()
  await site.write('pages/in/_layout.tsx', 'export default ({ children }) => <div>{children}</div>')
  expect((await site.build()).built).toEqual(['_site/in/d/index.html'])
})

test('the same tree in another folder, with new mtimes, renders nothing', async () => {
  const site = await project({
    ...LAYOUT,
    'data.txt': 'Data',
    'pages/d.txt.ts': `import { readFileSync } from 'node:fs'
      await import(new URL('../footer.tsx', import.meta.url).href)
      export default () => readFileSync(import.meta.dirname + '/../data.txt')`,
  })
  await site.build()
  const copy = await site.freshCheckout()
  const { built, restored } = await copy.build()
  expect([built, restored.length]).toEqual([[], 4])
  expect(contentsOf(copy.path('_site'))).toEqual(contentsOf(site.path('_site')))
})

test('new bytes of the same length under the old mtime are seen', async () => {
  const site = await project(LAYOUT)
  const backdate = () =>
    ['pages/a.md', 'pages/c.tsx'].forEach((name) => utimesSync(site.path(name), 1e9, 1e9))
  backdate()
  await site.build()
  await site.write('pages/a.md', 'Z')
  await site.write('pages/c.tsx', 'export default <p>Z</p>')
  backdate()
  expect((await site.build()).built).toEqual(['_site/a/index.html', '_site/c/index.html'])
})

test('a cached page and its generated asset both come back when the out folder is gone', async () => {
  const site = await project({
    'main.ts': 'console.log(1 as number)',
    'logo.png': 'PNG',
    'urls.ts': `import { asset } from 'tsx-pages'; let url; export const script = () => (url ??= asset('main.ts'))`,
    'pages/a.tsx': `import { script } from '../urls.ts'; export default async () => <script src={await script()} />`,
    'pages/b.tsx': `import { asset } from 'tsx-pages'; import { script } from '../urls.ts'
      export default async () => <p><img src={await asset('logo.png')} /><script src={await script()} /></p>`,
  })
  await site.build()
  site.remove('_site')
  site.remove('pages/a.tsx')
  expect((await site.build()).built).toEqual([])
  expect(site.outputs()).toEqual([
    expect.stringMatching(/logo-.*png/),
    expect.stringMatching(/main-.*js/),
    'b/index.html',
  ])
})

test('an asset whose URL came through routes() stays when only the page is rendered again', async () => {
  const site = await project({
    'logo.png': 'PNG',
    'pages/[name].tsx': `import { asset } from 'tsx-pages'
      export const routes = async () => [{ name: 'a', logo: await asset('logo.png') }]
      export default ({ params }) => <img src={params.logo} alt={process.env.ALT} />`,
  })
  await site.build()
  await site.build([], { ALT: 'Logo' })
  expect(site.outputs()).toEqual(['a/index.html', expect.stringMatching(/logo-.*png/)])
})

test('a page that is rendered alone finds what routes() left in its module', async () => {
  const site = await project({
    'data.json': '{ "a": "old", "b": "old" }',
    'pages/[key].txt.ts': `import { readFileSync } from 'node:fs'
      let data
      export const routes = () => Object.keys((data = JSON.parse(readFileSync('data.json')))).map((key) => ({ key }))
      export default ({ params }) => data[params.key]`,
  })
  await site.build()
  await site.write('_site/a.txt', 'Tampered')
  expect((await site.build()).built).toEqual(['_site/a.txt'])
  await site.write('data.json', '{ "a": "new", "b": "old" }')
  await site.build()
  expect(site.read('_site/a.txt')).toBe('new')
})

test('a page is rendered again when its variable changes, and the cache holds only a hash of the value', async () => {
  const site = await project({
    'pages/a.txt.ts': 'export default () => String(process.env.SITE_ID.length)',
    'pages/b.md': 'B',
  })
  await site.build([], { SITE_ID: 'first-secret' })
  expect((await site.build([], { SITE_ID: 'first-secret', OTHER: '1' })).built).toEqual([])
  expect((await site.build([], { SITE_ID: 'other-secret' })).built).toEqual(['_site/a.txt'])
  expect(cacheBytes(site).toString()).toContain('SITE_ID')
  expect(cacheBytes(site).toString()).not.toContain('-secret')
})

test("the site's options are inputs", async () => {
  const site = await project({
    'pages/a.md': '```js\nlet a\n```\n[Home](/a/)',
    'pages/draft.md': '---\ndraft: true\n---',
    'pages/c.tsx': LAYOUT['pages/c.tsx'],
  })
  await site.build()
  await site.write('make.ts', 'export default { site: { highlight: true } }')
  expect((await site.build()).built).toEqual(['_site/a/index.html'])
  expect((await site.build(['--drafts'])).built).toEqual(['_site/draft/index.html'])
  expect((await site.build(['--base-url', 'https://o.test/repo/'])).removed).toEqual([
    '_site/draft/index.html',
  ])
  expect(site.read('_site/a/index.html')).toContain('href="/repo/a/"')
})

test('front matter is the same from the cache as from the file', async () => {
  const site = await project({
    'pages/a.md': '---\ndate: 2026-03-01\nodd: [.nan, -.inf, -0.0, "\\0d", null]\n---',
    'pages/data.txt.ts': `import { inspect } from 'node:util'; import { collection } from 'tsx-pages'
      export default async () => inspect({ ...(await collection('*.md'))[0].data, run: process.env.RUN && undefined })`,
  })
  await site.build()
  const first = site.read('_site/data.txt')
  expect(first).toMatch(/2026-03-01T00:00:00.000Z[^]*NaN, -Infinity, -0, '\\x00d', null/)
  expect((await site.build([], { RUN: '2' })).built).toEqual(['_site/data.txt'])
  expect(site.read('_site/data.txt')).toBe(first)
})

test('a changed output is mended, and the others are not written again', async () => {
  const site = await project({ ...LAYOUT, 'public/p.txt': 'P' })
  await site.build()
  const { ino } = statSync(site.path('_site/b/index.html'))
  await site.write('_site/a/index.html', 'Tampered')
  await site.write('_site/p.txt', 'Q')
  await site.build()
  expect(statSync(site.path('_site/b/index.html')).ino).toBe(ino)
  expect(contentsOf(site.path('_site'))).toEqual(await cleanOutput(site))
})

describe('the size of the cache', () => {
  test('follows the site when one page is edited 100 times', async () => {
    const site = await project(LAYOUT)
    const edit = async () => {
      await site.write('pages/a.md', randomBytes(2000).toString('hex'))
      expect((await warm.build(site.root)).built).toContain('_site/a/index.html')
    }
    await edit()
    const size = cacheBytes(site).length
    for (let count = 0; count < 100; count++) await edit()
    expect(cacheBytes(site).length).toBeLessThan(size * 1.5)
  })

  test('shrinks when a page and its asset go, but not when one target is built', async () => {
    const site = await project({
      ...LAYOUT,
      'big.ts': `alert('${'marker'.repeat(5000)}')`,
      'pages/big.tsx': `import { asset } from 'tsx-pages'; export default async () => <script src={await asset('big.ts')} />`,
    })
    await site.build()
    await site.build(['_site/a/index.html'])
    site.remove('_site')
    expect((await site.build()).built).toEqual([])
    site.remove('pages/big.tsx')
    await site.build()
    expect(cacheBytes(site, 'store').toString()).not.toMatch(/marker|big/)
  })

  test('owes nothing to copied files', async () => {
    const bytes = randomBytes(200_000)
    const site = await project({
      'public/a.bin': bytes,
      'pages/b.bin': bytes,
      'public/c.html': `<p>${bytes.toString('hex')}</p>`,
      'photo.jpg': bytes,
      'pages/index.tsx': `import { asset } from 'tsx-pages'; export default async () => <img src={await asset('photo.jpg')} />`,
    })
    await site.build()
    expect(site.outputs()).toHaveLength(5)
    expect(cacheBytes(site).length).toBeLessThan(20_000)
  })
})

// Markdown's features in a whole site: their options, their files, their warnings and the cache.
import { makeScript, project } from '../rig/project.ts'

const ALERT = '> [!TIP]\n> a\n'
const DIAGRAM = '```mermaid\nflowchart LR\n  A --> B\n```\n'
const BASE = ['--base-url', 'https://a.test/repo/']
/** The file and line of each warning. */
const placesIn = ({ stderr }) => (stderr.match(/pages\/[\w.]+(?::\d+)?(?=: )/g) ?? []).sort()
const headOf = (html) => /<head>(.*)<\/head>/s.exec(html)[1]

test('a page gets only what it uses, and a site publishes only what its pages need', async () => {
  const site = await project({
    'pages/plain.md': '`<div class="markdown-alert markdown-alert-tip">`',
    'pages/alert.md': ALERT,
    'public/index.html': '',
  })
  await site.build(BASE)
  const plain = site.read('_site/plain/index.html')
  expect(headOf(plain)).not.toMatch(/<style|<script|<link/)
  expect(headOf(site.read('_site/alert/index.html'))).toMatch(/<style>.*markdown-alert-tip/)
  expect(site.read('_site/alert/index.html')).not.toMatch(/alert-note|markdown-tabs|<script/)
  const before = site.outputs()
  expect(before.filter((name) => name.startsWith('assets/'))).toEqual([])

  await site.write('pages/both.md', `${DIAGRAM}\n$a$`)
  const report = await site.build(BASE)
  const urls = headOf(site.read('_site/both/index.html')).match(/\/repo\/assets\/[^"]*/g)
  expect(urls.map((url) => site.exists(url.replace('/repo', '_site')))).toEqual([true, true])
  expect(report.stderr).not.toMatch(/warning/i)
  expect(site.read('_site/plain/index.html')).toBe(plain)

  const fresh = await site.freshCheckout()
  expect((await fresh.build(BASE)).built).toEqual([])
  expect(fresh.outputs()).toEqual(site.outputs())

  site.remove('pages/both.md')
  await site.build(BASE)
  expect(site.outputs()).toEqual(before)
})

test("a page that embeds content gets its styles, before the page's own, and a feed gets none", async () => {
  const imports = `import { collection, render } from 'tsx-pages'
    const [post] = await collection('*.md')\n`
  const site = await project({
    'pages/a.md': `${ALERT}\n$a$`,
    'pages/index.tsx': `${imports} export default () => <html><head><meta charset="utf-8" />
      <style>{'p{}'}</style></head><body>{post.content}</body></html>`,
    'pages/text.tsx': `${imports} export default () => render(<main>{post.content}</main>)`,
    'pages/strict.xhtml.tsx': `${imports} export default () => <html><head /><body>{post.content}</body></html>`,
    'pages/feed.xml.tsx': `${imports} export default () => <item>{post.content}</item>`,
  })
  expect((await site.build(BASE)).stderr).not.toMatch(/warning/i)
  expect(headOf(site.read('_site/index.html'))).toMatch(
    /^<meta charset="utf-8"><style>.markdown-alert.*<link .*<style>p\{\}<\/style>$/,
  )
  expect(site.read('_site/text/index.html')).toContain('href="/repo/assets/tsx-pages-math-')
  expect(site.read('_site/strict.xhtml')).toMatch(/<head><style>.*<link [^>]*\/><\/head>/)
  expect(site.read('_site/feed.xml')).toContain('&gt;Tip&lt;')
  expect(site.read('_site/feed.xml')).not.toMatch(/style&gt;|<style|assets/)
})

test('warnings have the line of the file, come again from the cache, and hide no link', async () => {
  const site = await project({
    'pages/a.md': '---\ntitle: A\n---\n\n$\\nope$\n\nA <script> tag, [b](/gone/).',
  })
  const report = await site.build()
  expect(placesIn(report)).toEqual(['pages/a.md:5', 'pages/a.md:7', 'pages/a.md:7'])
  const again = await site.build()
  expect([again.built, placesIn(again)]).toEqual([[], placesIn(report)])
})

test('a switch takes effect on a cached site, and a wrong one is an error', async () => {
  const site = await project({ 'pages/index.md': ':tada:' })
  await site.build()
  expect(site.read('_site/index.html')).toContain('🎉')
  await site.write('make.ts', makeScript({ site: { markdown: { emoji: false } } }))
  await site.build()
  expect(site.read('_site/index.html')).toContain(':tada:')
  await site.write('make.ts', makeScript({ site: { markdown: { maths: false } } }))
  expect((await site.run(['build'])).stderr).toMatch(/unknown key "maths".*math/)
})

test('the second thread has the same options, and gives the same warnings', async () => {
  const body = `!!! tip\n    :tada: $\\nope$\n\n${'word '.repeat(4000)}`
  const files = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`pages/${n}.md`, body]))
  const markdown = { extras: true, emoji: false }
  const site = await project({ ...files, 'make.ts': makeScript({ site: { markdown } }) })
  const report = await site.build()
  expect(placesIn(report)).toEqual(
    Object.keys(files)
      .map((file) => `${file}:2`)
      .sort(),
  )
  for (let n = 0; n < 40; n++) expect(site.read(`_site/${n}/index.html`)).toContain('<p>:tada: ')
})

describe('markdown(text)', () => {
  const page = (text) => `import { markdown } from 'tsx-pages'
    export default () => <main>{markdown(${text})}</main>`

  test("uses the site's options and plug-ins, and depends on them", async () => {
    const script = (word) => `export default { site: { markdown: { extras: true }, plugins: [{
      name: 'p', markdown: (parser) => parser.use((md) => { md.renderer.rules.hr = () => '${word}' })
    }] } }`
    const site = await project({
      'make.ts': script('one'),
      'pages/index.tsx': page(JSON.stringify('!!! tip\n    [a](/)\n\n***')),
      'pages/feed.xml.tsx': page('"[a](/)"'),
    })
    await site.build(BASE)
    expect(site.read('_site/index.html')).toMatch(/<style>.*alert-tip.*href="\/repo\/".*one/s)
    expect(site.read('_site/feed.xml')).toContain('https://a.test/repo/')
    expect((await site.build(BASE)).built).toEqual([])
    await site.write('make.ts', script('two'))
    await site.build(BASE)
    expect(site.read('_site/index.html')).toContain('two</main>')
  })

  test('names the page in a warning, and the line in an error', async () => {
    const site = await project({ 'pages/index.tsx': page('"a <script> b"') })
    expect(placesIn(await site.build())).toEqual(['pages/index.tsx'])
    await site.write('pages/index.tsx', page('undefined'))
    expect((await site.run(['build'])).stderr).toContain(
      'pages/index.tsx:2: markdown() needs a string, and got undefined.',
    )
  })
})

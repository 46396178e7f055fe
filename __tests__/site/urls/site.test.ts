// Routes, URLs, the link check and the sitemap, through the real CLI.
import { project } from '../../rig/project.ts'

const AT_REPO = ['--base-url', 'https://o.test/repo/']
const STRICT = [...AT_REPO, '--check-links', 'error']
const urlsIn = (html) => Array.from(html.matchAll(/ (?:href|src)="(.*?)"/g), (match) => match[1])

test('a link to /faq/ on a site at /repo/ is /repo/faq/, also where a post is embedded', async () => {
  const site = await project({
    'pages/faq.md': '[a](/faq/) <img src="/a.png"> ![b](a.png)',
    'pages/a.png': '',
    'pages/deep/list.tsx': `import { collection } from 'tsx-pages'
      export default async () => <p><a href="/faq/" />{(await collection('*.md')).map((post) => post.content)}</p>`,
  })
  await site.build(STRICT)
  const inPost = ['/repo/faq/', '/repo/a.png', '/repo/a.png']
  expect(urlsIn(site.read('_site/faq/index.html'))).toEqual(inPost)
  expect(urlsIn(site.read('_site/deep/list/index.html'))).toEqual(['/repo/faq/', ...inPost])
  await site.build()
  expect(urlsIn(site.read('_site/faq/index.html'))).toEqual(['/faq/', '/a.png', '/a.png'])
})

test('a link to ./b.md#x follows b wherever it is published', async () => {
  const site = await project({ 'pages/docs/a.md': '[b](./b.md#x)', 'pages/docs/b.md': '# X' })
  const link = () => urlsIn(site.read('_site/docs/a/index.html'))
  await site.build(STRICT)
  expect(link()).toEqual(['/repo/docs/b/#x'])
  await site.write('pages/docs/b.md', '---\npermalink: /über uns/\n---\n# X')
  await site.build(STRICT)
  expect(link()).toEqual(['/repo/%C3%BCber%20uns/#x'])
  await site.write('pages/docs/b.md', '---\ndraft: true\n---\n# X')
  expect((await site.build(AT_REPO)).stderr).toContain('pages/docs/a.md:1: broken link ./b.md#x')
  await site.build([...STRICT, '--drafts'])
  expect(link()).toEqual(['/repo/docs/b/#x'])
})

test('a link to /faq, when the file is FAQ.md, is reported on every build', async () => {
  const site = await project({ 'pages/index.md': '# A\n\n[a](/faq)', 'pages/FAQ.md': '' })
  const finding = expect.stringMatching(
    /pages\/index.md:3: broken link \/faq[^]*Did you mean \/FAQ\//,
  )
  expect(await site.tryBuild()).toMatchObject({ code: 0, stderr: finding })
  expect(await site.tryBuild()).toMatchObject({ code: 0, built: [], stderr: finding })
  expect(await site.tryBuild(['--check-links', 'error'])).toMatchObject({
    code: 1,
    built: [],
    stderr: finding,
  })
  expect((await site.build(['--check-links', 'off'])).stderr).not.toContain('broken')
})

test("a cached page's link breaks when the heading that it points at is renamed", async () => {
  const site = await project({ 'pages/a.md': '[b](/b/#old)', 'pages/b.md': '# Old' })
  await site.build(STRICT)
  await site.write('pages/b.md', '# New')
  expect(await site.tryBuild(STRICT)).toMatchObject({
    code: 1,
    built: ['_site/b/index.html'],
    stderr: expect.stringContaining('pages/a.md:1: broken link /b/#old: /b/ has no id "old".'),
  })
})

test("a component's broken link is one finding at its own line, and copied HTML is checked", async () => {
  const site = await project({
    'parts/Nav.tsx': 'export const Nav = () => (\n<a href="/gone/" />\n)',
    'pages/_layout.tsx': `import { Nav } from '../parts/Nav'\nexport default () => <Nav />`,
    'pages/a.md': '',
    'pages/b.md': '',
    'public/old.html': '<a href="/repo/a/">\n<a href="/a/">',
  })
  for (const { stderr } of [await site.build(AT_REPO), await site.build(AT_REPO)]) {
    expect(stderr.match(/\S+: broken link [^:]*/g)).toEqual([
      'parts/Nav.tsx:2: broken link /gone/ (on 2 pages)',
      'public/old.html:2: broken link /a/',
    ])
  }
})

const tagPage = (
  tags,
) => `export const routes = () => ${JSON.stringify(tags)}.map((tag) => ({ tag }))
  export default ({ url, params }) => <a href={url}>{params.tag}</a>`

test('a parameter in any script gives a page that its own URL reaches', async () => {
  const site = await project({ 'pages/tags/[tag].tsx': tagPage(['C#', '日本語', '100%']) })
  await site.build(STRICT)
  expect(site.outputs()).toEqual([
    'tags/100%/index.html',
    'tags/C#/index.html',
    'tags/日本語/index.html',
  ])
  expect(urlsIn(site.read('_site/tags/C#/index.html'))).toEqual(['/repo/tags/C%23/'])
})

test.each([
  [{ 'pages/[tag].tsx': tagPage(['../escaped']) }, /pages\/\[tag\].tsx.*has the part "\.\."/],
  [{ 'pages/[tag].tsx': tagPage(['css', 'CSS']) }, /differ only by case/],
  [
    { 'pages/a.md': '', 'public/a/index.html': '' },
    /(?=.*pages\/a.md)(?=.*public\/a\/index.html).*both make/,
  ],
])('outputs that cannot be are refused (%#)', async (files, message) => {
  const site = await project(files)
  expect(await site.tryBuild()).toMatchObject({ code: 1, stderr: expect.stringMatching(message) })
  expect(site.exists('escaped')).toBe(false)
})

test('the sitemap lists the HTML pages, and follows their changes', async () => {
  const site = await project({
    'make.ts': 'export default { site: { sitemap: true } }',
    'pages/index.tsx': 'export default <a href="/sitemap.xml" />',
    'pages/a b.md': '---\ndate: 2026-03-01\n---\n',
    'pages/draft.md': '---\ndraft: true\n---\n',
    'pages/404.md': '',
    'pages/robots.txt.ts': 'export default ""',
  })
  const entries = () =>
    Array.from(site.read('_site/sitemap.xml').matchAll(/<(?:loc|lastmod)>(.*?)</g), ([, v]) => v)
  await site.build(STRICT)
  expect(entries()).toEqual(['https://o.test/repo/', 'https://o.test/repo/a%20b/', '2026-03-01'])
  site.remove('pages/a b.md')
  await site.build(STRICT)
  expect(entries()).toEqual(['https://o.test/repo/'])
})

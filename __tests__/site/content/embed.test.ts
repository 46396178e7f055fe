import { project } from '../../rig/project.ts'

const POST =
  '## Über\n\nText[^a] and[^a], [up](#über), [home](/) and `id="fn1"`.\n\n[^a]: A note.\n'
const all = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1])

let site
beforeAll(async () => {
  const header = `import { collection } from 'tsx-pages'; const posts = await collection('*.md');`
  site = await project({
    'pages/a.md': POST,
    'pages/b.md': POST,
    'pages/index.tsx': `${header} export default <main>{posts.map((post) => <article>{post.content}</article>)}</main>`,
    'pages/feed.json.ts': `${header} export default JSON.stringify(posts)`,
  })
  await site.build(['--base-url', 'https://example.com/repo/', '--check-links', 'error'])
})

test('on a page with two posts, each link leads to its own note or heading', () => {
  const page = site.read('_site/index.html')
  expect(new Set(all(page, / id="(fn.*?)"/g)).size).toBe(6)
  const articles = all(page, /<article>(.*?)<\/article>/gs)
  expect(articles).toHaveLength(2)
  for (const [at, article] of articles.entries()) {
    expect(new Set(all(article, /href="#(.*?)"/g))).toEqual(new Set(all(article, / id="(fn.*?)"/g)))
    expect(article).toContain('<h2 id="über">')
    expect(article).toContain(`href="/repo/${'ab'[at]}/#%C3%BCber"`)
    expect(article).toContain('<code>id=&quot;fn1&quot;</code>')
  }
  expect(site.read('_site/a/index.html')).toContain('id="fn1"')
})

test('in JSON, content is HTML with whole addresses', () => {
  const [{ content }] = JSON.parse(site.read('_site/feed.json'))
  expect(content).toContain('<a href="https://example.com/repo/">home</a>')
  expect(content).toContain('href="https://example.com/repo/a/#fn1"')
})

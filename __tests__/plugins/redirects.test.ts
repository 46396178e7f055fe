import { makeScript, project } from '../rig/project.ts'

const BASE = ['--base-url', 'https://name.github.io/repo/']
const script = (redirects, more = {}) =>
  `export default ${JSON.stringify({ site: { redirects, ...more } }, undefined, 2)}`
const targetOf = (site, file) => /<a href="([^"]*)"/.exec(site.read(`_site/${file}`))[1]

async function expectError(site, text) {
  expect(await site.tryBuild()).toMatchObject({ code: 1, stderr: expect.stringContaining(text) })
}

test('the map and the front matter give a page at each old URL, under the base path', async () => {
  const site = await project({
    'make.ts': script({ '/a.html': '/new/#part', b: 'https://example.test/?a&b', '/c.pdf': '/a' }),
    'public/index.html': '',
    'pages/new.md':
      '---\naliases: [2020/old.html, ../beside, /new, /über]\nredirect_from: /jekyll/\n---\n## Part',
  })
  expect((await site.build(BASE)).stderr).not.toContain('warning')
  const targets = Object.fromEntries(
    site
      .outputs()
      .flatMap((file) => (/^(new\/)?index.html/.test(file) ? [] : [[file, targetOf(site, file)]])),
  )
  expect(targets).toEqual({
    'a.html': '/repo/new/#part',
    'b/index.html': 'https://example.test/?a&amp;b',
    'c.pdf/index.html': '/repo/new/#part',
    '2020/old.html': '/repo/new/',
    'beside/index.html': '/repo/new/',
    'über/index.html': '/repo/new/',
    'jekyll/index.html': '/repo/new/',
  })
  expect(site.read('_site/a.html')).toContain('content="0;url=/repo/new/#part"')
  expect(site.read('_site/a.html')).toContain('"canonical" href="https://name.github.io/repo/new/"')
})

test('a redirect follows its page, goes with its alias, and is in no sitemap or index', async () => {
  const site = await project({
    'make.ts': script(true, { sitemap: true, search: true }),
    'pages/a.md': '---\naliases: [/one, /two]\n---\nText',
  })
  await site.build(BASE)
  expect(site.read('_site/sitemap.xml').match(/<loc>/g)).toHaveLength(1)
  expect(site.outputs().filter((file) => file.startsWith('search-index/pages/'))).toHaveLength(1)
  expect((await site.build(BASE)).built).toEqual([])

  await site.write('pages/a.md', '---\naliases: [/one]\npermalink: /b/\n---\nText')
  await site.build(BASE)
  expect(targetOf(site, 'one/index.html')).toBe('/repo/b/')
  expect(site.exists('_site/two')).toBe(false)
})

test.each([
  [{ '/a/': '/b/', '/b/': '/a' }, 4, 'These redirects make a loop: /a/ -> /b/ -> /a/.'],
  [{ '/a/': '/', '/page': '/' }, 5, '/page cannot redirect, as pages/page.md is published there.'],
  [{ '/a/': '/', '/a': '/page/' }, 5, '/a redirects both to / and to /page/.'],
  [{ '/a/': 'mailto:a@example.test' }, 4, '/a/ cannot redirect to mailto:a@example.test.'],
  [{ '/../a': '/' }, 4, 'The old URL "/../a" has the part "..".'],
  [{ '/a#b': '/' }, 4, 'The old URL "/a#b" has a query or a fragment.'],
])('%j is an error with its line', async (map, line, message) => {
  const site = await project({ 'make.ts': script(map), 'pages/index.md': '', 'pages/page.md': '' })
  await expectError(site, `make.ts:${line}: ${message}`)
})

test.each([
  ['aliases: [/page/]', '/page/ cannot redirect, as pages/page.md is published there.'],
  ['aliases: { a: b }', 'aliases must be a URL, or a list of URLs.'],
])('%s is an error with its line', async (yaml, message) => {
  const site = await project({
    'make.ts': script(true),
    'pages/a.md': `---\ntitle: A\n${yaml}\n---`,
    'pages/page.md': '',
  })
  await expectError(site, `pages/a.md:3: ${message}`)
})

test('a missing target is a warning on every build, and its redirect is left out', async () => {
  const site = await project({ 'make.ts': script({ '/a/': '/gone/' }), 'pages/index.md': '' })
  const message = 'The redirect from /a/ is left out, as the site has no /gone/.'
  for (let build = 0; build < 2; build++) {
    expect((await site.build()).stderr).toContain(`make.ts:4: ${message}`)
  }
  expect(site.outputs()).toEqual(['index.html'])
})

test('with the option unset, aliases get one hint', async () => {
  const aliased = '---\nredirect_from: /old/\n---'
  const site = await project({ 'pages/index.md': aliased, 'pages/z.md': aliased })
  const { stderr } = await site.build()
  expect(stderr).toContain('pages/index.md:2: The URLs in redirect_from do not lead to this page')
  expect(stderr.match(/`redirects: true`/g)).toHaveLength(1)
  expect(site.exists('_site/old')).toBe(false)
  await site.write('make.ts', makeScript({ site: { redirects: false } }))
  expect((await site.build()).stderr).not.toContain('redirects')
})

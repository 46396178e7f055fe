import { symlinkSync } from 'node:fs'
import { commit, git } from '../rig/git.ts'
import { makeScript, project, shell } from '../rig/project.ts'
import { ADDRESS, articleOf, built, filesOf, pagesOf, sidebarOf } from './helpers.ts'

test('a README is the front page, with docs/ and the Markdown that is linked to', async () => {
  const { site, stderr } = await built({
    'README.md': '# Acme\n\n[Guide](docs/guide.md) [Help](HELP.md) `[no](CODE.md)`',
    'HELP.md': '[Questions](./FAQ.md)',
    'FAQ.md': 'None',
    'CODE.md': 'Named only in code',
    'SECRET.md': 'Linked only from a draft',
    'docs/guide.md': '# Guide\n\n[Up](..) [API](api/)',
    'docs/draft.md': '---\ndraft: true\n---\n[a](../SECRET.md)',
    'docs/api/10-b.md': '# Ten',
    'docs/api/9-a.md': '# Nine',
    'docs/.hidden/a.md': '',
    'docs/node_modules/a/README.md': '',
    'src/README.md': '',
  })
  expect(stderr).toBe(
    'Found README.md: publishing it, docs/ and the Markdown beside it that is linked to.\n',
  )
  expect(sidebarOf(site)).toEqual([
    'Acme /',
    'Docs /docs/',
    'Guide /docs/guide/',
    'Api /docs/api/',
    'Nine /docs/api/9-a/',
    'Ten /docs/api/10-b/',
    'FAQ /FAQ/',
    'HELP /HELP/',
  ])
  expect(pagesOf(site)).toHaveLength(8)
  expect(articleOf(site, 'docs/guide/index.html')).toContain(
    '<a href="/">Up</a> <a href="/docs/api/">API</a>',
  )
  expect(articleOf(site, 'docs/api/index.html')).toContain('<a href="/docs/api/9-a/">Nine</a>')

  expect((await site.build(ADDRESS)).built).toEqual([])
  await site.write('docs/guide.md', '# Guide\n\nOther words')
  const { built: targets } = await site.build(ADDRESS)
  expect(targets.filter((name) => name.endsWith('.html'))).toEqual(['_site/docs/guide/index.html'])
  await site.write('HELP.md', 'No link')
  expect((await site.build(ADDRESS)).removed).toContain('_site/FAQ/index.html')
})

test('a named folder is mounted at the root, with its indexes, slugs and URLs', async () => {
  const { site } = await built(
    {
      'notes/README.md': 'Readme',
      'notes/index.md': 'Index',
      'notes/a/_index.md': 'A',
      'notes/a/old.md': '---\nslug: new\n---\n',
      'notes/b.md': '---\nurl: /elsewhere/\naliases: [/b/]\n---\n',
      'notes/c.md': '---\nurl: https://talk.test/\n---\n',
      'notes/c/README.md': 'c.md has its address',
    },
    ['--source', 'notes'],
  )
  expect(pagesOf(site)).toEqual(
    ['README', 'a', 'a/new', 'b', 'c/README', 'c', 'elsewhere']
      .map((path) => `${path}/index.html`)
      .concat('index.html'),
  )
  expect(articleOf(site, 'index.html')).toContain('Index')
})

test('only what is meant is published, and other tracked files lead to GitHub', async () => {
  const outside = await project({ 'private.png': 'outside' })
  const site = await project({
    '.gitignore': 'ignored*\n_site\n.tsx-pages\n',
    'docs/index.md': [
      'shown.png',
      'guide.pdf',
      '.gitbook/b.png',
      '../logo.svg',
      'ignored.png',
      'ignored-but-added.png',
      'out.png',
      '../src/main.rs#L2',
      '/src',
      'key.pem',
    ]
      .map((url) => `[x](${url})`)
      .join('\n'),
    'docs/ignored.md': '',
    ...Object.fromEntries(
      [
        'docs/shown.png',
        'docs/unused.png',
        'docs/guide.pdf',
        'docs/.gitbook/b.png',
        'logo.svg',
        'docs/ignored.png',
        'docs/ignored-but-added.png',
        'src/main.rs',
        'docs/key.pem',
      ].map((name) => [name, name]),
    ),
  })
  symlinkSync(outside.path('private.png'), site.path('docs/out.png'))
  await commit(site)
  git(site, 'add', '--force', 'docs/ignored-but-added.png')
  git(site, 'remote', 'add', 'origin', 'https://token@github.com/acme/tool.git')
  const { stderr } = await site.build([...ADDRESS, '--source', 'docs'])

  expect(pagesOf(site)).toEqual(['index.html'])
  expect(
    filesOf(site)
      .map((name) => site.read(`_site/${name}`))
      .sort(),
  ).toEqual([
    'docs/.gitbook/b.png',
    'docs/guide.pdf',
    'docs/ignored-but-added.png',
    'docs/shown.png',
    'logo.svg',
  ])
  expect(stderr.match(/broken link \S+/g)).toEqual([
    'broken link ignored.png:',
    'broken link out.png:',
  ])
  const html = site.read('_site/index.html')
  for (const path of [
    'blob/main/src/main.rs#L2',
    'tree/main/src',
    'blob/main/docs/key.pem',
    'edit/main/docs/index.md',
  ]) {
    expect(html).toContain(`href="https://github.com/acme/tool/${path}"`)
  }
  expect(html).toMatch(/Last updated: <time/)

  await site.write('.gitignore', '_site\n.tsx-pages\n')
  await site.build([...ADDRESS, '--source', 'docs'])
  expect(site.outputs()).toEqual(expect.arrayContaining(['ignored.png', 'ignored/index.html']))
})

test('a link that climbs out of the repository leads where it does on GitHub', async () => {
  const site = await project({
    'README.md': [
      '[a](../../releases) [b](../../issues/new?title=x#y) [c](../v1/old.md) [d](../../../other)',
      '![e](../assets/demo.gif) ![f](../../actions/workflows/ci.yml/badge.svg) [g](notes.md)',
    ].join('\n'),
    // These two are written for the page's URL, /notes/.
    'notes.md': '[h](../docs/guide/) ![i](../photo.png)',
    'docs/guide.md': '[j](../../../wiki)',
    'photo.png': 'photo',
  })
  await commit(site)
  git(site, 'remote', 'add', 'origin', 'git@github.com:acme/tool.git')
  const { stderr } = await site.build(ADDRESS)

  const urlsIn = (page) =>
    Array.from(articleOf(site, page).matchAll(/<(?:a href|img src)="([^"]*)"/g), ([, url]) =>
      url.replace('https://github.com/acme/tool', 'GITHUB'),
    )
  expect(urlsIn('index.html')).toEqual([
    'GITHUB/releases',
    'GITHUB/issues/new?title=x#y',
    'GITHUB/blob/v1/old.md',
    '../../../other',
    'GITHUB/raw/assets/demo.gif',
    'GITHUB/actions/workflows/ci.yml/badge.svg',
    '/notes/',
  ])
  expect(urlsIn('notes/index.html')).toEqual(['../docs/guide/', '../photo.png'])
  expect(urlsIn('docs/guide/index.html')).toEqual(['GITHUB/wiki'])
  expect(filesOf(site)).toEqual(['photo.png'])
  expect(stderr.match(/broken link \S+/g)).toEqual(['broken link ../../../other:'])
})

test.each(['03/04/2026', 'TBD', '2026-02-30', '[2025, 2026]'])(
  'the date %s is a warning in a source folder, and an error in pages/',
  async (date) => {
    const text = `---\ntitle: Home\ndate: ${date}\n---\n[Notes](notes.md)`
    const { site, stderr } = await built({ 'README.md': text, 'notes.md': '' })
    expect(stderr).toMatch(/^warning README.md:3: the date .* It is left out\.$/m)
    expect(pagesOf(site)).toEqual(['index.html', 'notes/index.html'])
    expect((await site.build(ADDRESS)).stderr).toBe(stderr)

    const own = await project({ 'pages/index.md': text })
    await own.build([...ADDRESS, '--source', 'pages'])
    expect((await own.tryBuild(ADDRESS)).stderr).toContain('error pages/index.md:3: the date')
  },
)

test('URLs that differ by case alone are all kept, where the file system can hold them', async () => {
  const site = await project({
    'README.md': '---\nredirect_from: [/old/, /Old/]\n---\n# Home',
    'docs/FAQ.md': '# Questions',
    'docs/faq/general.md': '# General',
  })
  const { code, stderr } = await site.tryBuild(ADDRESS)
  if (site.exists('readme.MD')) return expect(stderr).toContain('differ only by case')
  expect([code, stderr]).toEqual([0, expect.not.stringContaining('warning')])
  expect(pagesOf(site)).toEqual(
    expect.arrayContaining(
      ['Old', 'old', 'docs/FAQ', 'docs/faq/general'].map((path) => `${path}/index.html`),
    ),
  )
  await site.write('README.md', '---\nredirect_from: /old/\n---\n# Home')
  await site.build([...ADDRESS, '--verify'])
  expect([site.exists('_site/old/index.html'), site.exists('_site/Old')]).toEqual([true, false])
})

test('an old URL that two pages claim is a warning, and leads to the first', async () => {
  const text = '---\nredirect_from: /old/\n---\n'
  const { site, stderr } = await built({ 'docs/a.md': text, 'docs/b.md': text })
  expect(stderr).toContain('warning docs/b.md:2: /old/ redirects both to /a/ and to /b/.')
  expect(site.read('_site/old/index.html')).toContain('href="/a/"')
})

test('beside a README, a link from the root may also start from docs/', async () => {
  const { site, stderr } = await built({
    'README.md': '# Home',
    'docs/a.md': '[b](/guide/b#top) ![c](/c.png)',
    'docs/guide/b.md': '# Top',
    'docs/public/c.png': 'picture',
  })
  expect(stderr).not.toContain('warning')
  expect(articleOf(site, 'docs/a/index.html')).toMatch(
    /href="\/docs\/guide\/b\/#top".*src="\/docs\/public\/c.png"/,
  )
})

test('an ignored file that a rule declares is published', async () => {
  const { site } = await built({
    '.gitignore': 'docs/api\n',
    'docs/index.md': '# A',
    'make.ts': makeScript({
      rules: { 'docs/api/a.md': shell('mkdir -p docs/api; echo made > docs/api/a.md') },
      site: { source: 'docs', prereqs: ['docs/api/a.md'] },
    }),
  })
  expect(articleOf(site, 'api/a/index.html')).toContain('made')
})

test("pages/ and public/ are an app's, until there is a make.ts", async () => {
  const files = {
    'docs/index.md': '# Docs',
    'pages/app.tsx': 'export default () => <p>App</p>',
    'public/robots.txt': '',
  }
  const { site, stderr } = await built(files, ['--source', 'auto'])
  expect(stderr).toContain("pages/ is left out, as it may be an app's")
  expect([pagesOf(site), filesOf(site)]).toEqual([['index.html'], []])

  await site.write('make.ts', makeScript({ site: { source: 'docs', docs: { title: 'Mine' } } }))
  await site.write(
    'pages/_layout.tsx',
    "import { collection } from 'tsx-pages'\nexport default async ({ site }) => <p>{site.title} {JSON.stringify(site.nav)} {(await collection('**/*.md')).map((e) => e.source)}</p>",
  )
  await site.build(ADDRESS)
  expect([pagesOf(site), filesOf(site)]).toEqual([['app/index.html', 'index.html'], ['robots.txt']])
  expect(site.read('_site/index.html')).toBe(
    '<p>Mine [{"title":"Docs","source":"docs/index.md","url":"/"}] docs/index.md</p>',
  )
})

test.each([
  [{ '_config.yml': '', 'public/hyde.css': '' }, '_config.yml'],
  [{ 'mkdocs.yml': '', 'public/index.html': '' }, 'mkdocs.yml'],
  [{ 'README.md': '', 'public/logo.svg': '' }, 'README.md'],
  [{ 'README.md': '', 'public/index.html': '' }, undefined],
  [{ '_config.yml': '', 'pages/index.md': '', 'make.ts': 'export default {}' }, undefined],
])('with %j, the site that is said to be passed over is %s', async (files, sign) => {
  const { stderr } = await built(files)
  expect(/(\S+) is passed over/.exec(stderr)?.[1]).toBe(sign)
})

test('site.docs.nav wins, and an item that leads nowhere is a warning with its line', async () => {
  const { site, stderr } = await built({
    'docs/index.md': '# Home',
    'docs/a.md': '# A',
    'make.ts': `export default { site: { source: 'docs', docs: { nav: [
      { title: 'Part', children: ['docs/a.md', { title: 'Out', url: 'https://out.test/' }] },
      'index.md',
      'gone.md',
    ] } } }`,
  })
  expect(sidebarOf(site)).toEqual(['Part', 'A /a/', 'Out https://out.test/', 'Home /'])
  expect(stderr).toContain('make.ts:4: the navigation names gone.md')
})

test("another tool's syntax gets one warning with its lines, and none for code", async () => {
  const { stderr } = await built({
    'README.md': '# A\n\n{{< figure >}}\n\n`{{ code }}`\n\n```\n{% if %}\n```\n\n::: a.module',
    'docs/b.md': '---\ntitle: B\n---\n{% include a.html %} ${{ secrets.A }}',
    'docs/c.md': '{* src/a.py *}\n\n{!b.md!}\n\nimport Tabs from "@theme/Tabs"',
  })
  expect(stderr.match(/^warning/gm)).toHaveLength(1)
  expect(stderr).toContain(
    '{{ … }} (README.md:3, docs/b.md:4); API references, such as ::: module (README.md:11); ',
  )
  expect(stderr).toContain('--8<-- "file" (docs/c.md:1, docs/c.md:3); ')
  expect(stderr).toContain('<Tabs> (docs/c.md:5).')
})

test.each([
  [{ 'a.txt': '' }, [], 'There is nothing to build'],
  [{ 'a.txt': '' }, ['--source', 'none'], 'The source folder "none" is not a folder.'],
  [{ 'docs/a.md': '' }, ['--source', 'docs', '--out', 'docs'], 'is or holds the source folder'],
  [
    { 'mkdocs.yml': 'site_name: A\nnav:\n  - [a\n' },
    [],
    'mkdocs.yml:3: this file is not valid YAML',
  ],
  [{ 'book.toml': '[book]\ntitle = A\n' }, [], 'book.toml:2: this file is not valid TOML'],
  [{ 'book.toml': '' }, [], 'This book has no src/SUMMARY.md'],
  [{ '_config.yml': 'title: a: b\n' }, [], '_config.yml:1: this file is not valid YAML'],
])('%j %j is refused', async (files, args, message) => {
  const { code, stderr } = await (await project(files)).tryBuild(args)
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)])
})

test('init in a repository with content writes the workflow alone', async () => {
  const site = await project({ 'README.md': '# A', 'public/app.js': '' })
  expect((await site.run(['init'])).stdout).toContain('Wrote 1 file.')
  expect(site.read('.github/workflows/pages.yml')).toContain('    with:\n      source: auto\n')
  expect(site.exists('pages')).toBe(false)
})

test.each([
  [{}, true],
  [{ 'package.json': '{ "dependencies": { "next": "1" } }' }, false],
])('beside a README and %j, whether init takes pages/ for ours is %s', async (files, isOurs) => {
  const site = await project({ 'README.md': '# A', 'pages/index.tsx': '', ...files })
  await site.run(['init'])
  expect(site.exists('make.ts')).toBe(isOurs)
})

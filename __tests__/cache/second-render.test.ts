// State that adds up where the code does not show it is found by rendering a page twice.
import { repositoryOf } from '../rig/action.ts'
import { makeScript, project, shell } from '../rig/project.ts'
import { npmPackage } from './stories.ts'

const WARNING = 'comes out differently when it is rendered again'

const PACKAGES = npmPackage(
  'ids',
  `let count = 0
  export const nextId = () => ++count
  export const same = (value) => value
  export class Slugger { #count = 0; slug() { return ++this.#count } }`,
)

const blog = (top, expression) =>
  project({
    ...PACKAGES,
    'pages/_layout.tsx': `${top}\nexport default ({ data }) => <p>{${expression}}</p>`,
    'pages/a.md': '---\ntags: [x, y]\n---',
    'pages/b.md': '---\ntags: [x, y]\n---',
    'public/index.html': '',
  })

test.each([
  ['a package', `import { nextId } from 'ids'`, 'nextId()'],
  [
    "a package's instance",
    `import { Slugger } from 'ids'; const one = new Slugger()`,
    'one.slug()',
  ],
  ['a closure', 'function make() { let n = 0; return () => ++n } const next = make()', 'next()'],
  [
    'an instance',
    'class Ids { n = 0; next() { return ++this.n } } const ids = new Ids()',
    'ids.next()',
  ],
])('a counter in %s gets a warning, and leaves no page stale', async (_, top, expression) => {
  const site = await blog(top, expression)
  expect((await site.build()).stderr).toMatch(
    new RegExp(`pages/_layout.tsx: _site/\\S+ ${WARNING}`),
  )
  await site.write('pages/b.md', 'Edited')
  expect((await site.build()).stderr).toContain(WARNING)
  expect(site.read('_site/a/index.html')).toContain('<p>1</p>')
  expect(site.read('_site/b/index.html')).toContain('<p>2</p>')
})

test.each([
  ['an instance for each page', `import { Slugger } from 'ids'`, 'new Slugger().slug()'],
  ["a change to the page's own data", `import { same } from 'ids'`, 'same(data.tags.reverse())'],
])('%s is cached, with no warning', async (_, top, expression) => {
  const site = await blog(top, expression)
  expect((await site.build()).stderr).not.toContain('warning')
  expect((await site.build()).built).toEqual([])
})

test("a route's change to its own params is cached, with no warning", async () => {
  const site = await project({
    ...PACKAGES,
    'pages/[n].txt.ts': `import { same } from 'ids'
      export const routes = () => [{ n: 1, list: [1, 2] }, { n: 2, list: [1, 2] }]
      export default ({ params }) => same(params.list.reverse().join())`,
  })
  expect((await site.build()).stderr).not.toContain('warning')
  expect((await site.build()).built).toEqual([])
})

test('a counter that only one page uses is cached', async () => {
  const site = await project({
    ...PACKAGES,
    'pages/a.txt.ts': `import { nextId } from 'ids'\nexport default () => String(nextId())`,
  })
  expect((await site.build()).stderr).not.toContain('warning')
  expect((await site.build()).built).toEqual([])
})

test('a page that writes a file is never run twice', async () => {
  const site = await blog(
    `import { same } from 'ids'; import fs from 'node:fs'`,
    `same(fs.appendFileSync('log', 'x'))`,
  )
  await site.build()
  expect(site.read('log')).toBe('xx')
})

describe('a counter that the first build does not find, as its longest page has no figure', () => {
  const FIGURE = '---\nfigure: true\n---'
  const figures = {
    ...PACKAGES,
    'pages/_layout.tsx': `import { nextId } from 'ids'
      export default ({ data, children }) => <p>{data.figure && nextId()}{children}</p>`,
    'pages/a.md': FIGURE,
    'pages/b.md': 'A long page with no figure.',
    'pages/other.txt.ts': `export default 'Other'`,
    'public/index.html': '',
  }
  const figureOf = (site, name) => /<p>(\d)/.exec(site.read(`_site/${name}/index.html`))[1]
  async function withNewFigure(files = {}) {
    const site = await project({ ...figures, ...files })
    expect((await site.build()).stderr).not.toContain(WARNING)
    await site.write('pages/c.md', FIGURE)
    return site
  }

  test('is found by a later build, which starts over and equals a clean one', async () => {
    const site = await withNewFigure()
    await site.write('pages/other.txt.ts', `export default 'Edited'`)
    const { built, stderr } = await site.build()
    expect([figureOf(site, 'a'), figureOf(site, 'c')]).toEqual(['1', '2'])
    expect(built).toEqual([
      '_site/a/index.html',
      '_site/b/index.html',
      '_site/c/index.html',
      '_site/other.txt',
    ])
    expect(stderr.split(WARNING)).toHaveLength(2)
    expect(stderr).not.toContain('error')
  })

  test('stays found, though the longest page still does not show it', async () => {
    const site = await withNewFigure()
    await site.build()
    site.remove('pages/a.md')
    expect((await site.build()).stderr).toContain(WARNING)
    expect(figureOf(site, 'c')).toBe('1')
  })

  test('is forgotten once it is gone', async () => {
    const site = await withNewFigure()
    await site.build()
    await site.write('pages/_layout.tsx', figures['pages/_layout.tsx'].replace('nextId()', '1'))
    expect((await site.build()).stderr).not.toContain(WARNING)
    expect((await site.build()).built).toEqual([])
  })

  test('a rule that depends on the site runs once, on the right pages', async () => {
    const log = shell('cat _site/c/index.html >> log', { targetType: 'phony', prereqs: ['site'] })
    const site = await withNewFigure({ 'make.ts': makeScript({ rules: { log } }) })
    await site.build(['log'])
    expect(site.read('log').match(/<p>\d/g)).toEqual(['<p>2'])
  })

  test('the Action starts over too', async () => {
    const site = await repositoryOf(figures)
    await site.succeed({ upload: 'false' })
    await site.write('pages/c.md', FIGURE)
    const run = await site.succeed({ upload: 'false' })
    expect([figureOf(run.workspace, 'c'), run.outputs.built]).toEqual(['2', '3'])
  })

  test('is found by a build of the new page alone', async () => {
    const site = await withNewFigure()
    expect((await site.build(['_site/c/index.html'])).stderr).toContain(WARNING)
    await site.build()
    expect(figureOf(site, 'c')).toBe('2')
  })

  test.each([
    ['fails', `export default () => { throw new Error('No') }`],
    [
      'is stopped',
      `import 'ids'
      export default () => (process.kill(process.pid, 'SIGINT'), new Promise((done) => setTimeout(done, 60_000)))`,
    ],
  ])('is found after a build that %s', async (_, code) => {
    const site = await withNewFigure()
    await site.write('pages/z.txt.ts', code)
    expect((await site.tryBuild()).code).not.toBe(0)
    site.remove('pages/z.txt.ts')
    await site.build()
    expect(figureOf(site, 'c')).toBe('2')
  })

  test('is found when shards are joined', async () => {
    const names = ['a', 'c', 'd', 'e', 'f', 'g']
    const site = await project(figures)
    for (const name of names) await site.write(`pages/${name}.md`, FIGURE)
    for (const shard of ['1/2', '2/2']) await site.build(['--shard', shard])
    await site.build()
    expect(names.map((name) => figureOf(site, name)).join('')).toBe('123456')
  })
})

// State that adds up where the code does not show it is found by rendering a page twice.
import { project } from '../rig/project.ts'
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

// A cache is never trusted: damage costs a warning and a rebuild, and nothing in it can reach outside the outputs.
import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs'
import { readState, writeState } from '../../src/engine/cache/state.ts'
import { project } from '../rig/project.ts'
import { contentsOf } from './folders.ts'

const STATE = '.tsx-pages/store/state'
const PACK = '.tsx-pages/store/pack-1'
let original, clean

beforeAll(async () => {
  original = await project({
    'notes/keep.txt': 'Keep',
    'main.ts': 'alert(1)',
    'logo.png': 'PNG',
    'pages/a.md': '---\npermalink: /moved/\n---\nThe first post',
    'pages/[name].tsx': `import { asset } from 'tsx-pages'
      export const routes = () => [{ name: 'routed' }]
      export default async () => <p><img src={await asset('logo.png')} /><script src={await asset('main.ts')} /></p>`,
  })
  await original.build()
  clean = contentsOf(original.path('_site'))
})

const replaceIn = (path, from, to) => {
  const text = readFileSync(path, 'latin1')
  expect(text).toMatch(from)
  writeFileSync(path, text.replace(from, to), 'latin1')
}

/** Edits a sealed file and gives it the checksum that goes with the result. */
function forge(path, from, to) {
  replaceIn(path, from, to)
  const [head, body] = readFileSync(path, 'utf8').split(/\n(.*)/s)
  const digest = createHash('sha256').update(body).digest('base64url').slice(0, 22)
  writeFileSync(path, `${head.replace(/\S+$/, digest)}\n${body}`)
}

/** Replaces text in every string of the state's records, and stores them in good form. */
function forgeRecords(folder, from, to) {
  const state = readState(folder).value
  const before = JSON.stringify(state.namespaces.map(([owner, table]) => [owner, [...table]]))
  expect(before).toMatch(from)
  writeState(folder, { ...state, namespaces: JSON.parse(before.replace(from, to)) })
}

test.each([
  ['a truncated state', ({ path }) => truncateSync(path(STATE), 200), 'is damaged'],
  ['an empty state', ({ path }) => truncateSync(path(STATE), 0), 'is damaged'],
  [
    'a changed byte in the state',
    ({ path }) => replaceIn(path(STATE), /routed/, 'rooted'),
    'is damaged',
  ],
  [
    'a state of the wrong shape',
    ({ path }) => forge(path(STATE), /\n.*/s, '\n{"namespaces":[1]}'),
    'is damaged',
  ],
  [
    'a state whose numbers do not fit its text',
    ({ path }) => forge(path(STATE), /"numbers":\[\d+,\d+/, '"numbers":[1,9999998'),
    'is damaged',
  ],
  [
    'a folder for a state',
    ({ path, remove }) => (remove(STATE), mkdirSync(path(STATE))),
    'is damaged',
  ],
  ['a truncated pack', ({ path }) => truncateSync(path(PACK), 10), 'is damaged'],
  ['a missing pack', ({ remove }) => remove(PACK), 'is damaged'],
  [
    'a changed byte in the pack',
    ({ path }) => replaceIn(path(PACK), /first post/, 'worst post'),
    'is damaged',
  ],
  [
    'another version',
    ({ path }) => replaceIn(path(STATE), /^tsx-pages cache \d+/, 'tsx-pages cache 999'),
    'another format',
  ],
])('%s costs one warning and a rebuild', async (_, damage, warning) => {
  const site = await original.freshCheckout()
  damage(site)
  expect((await site.build()).stderr).toContain(warning)
  expect(contentsOf(site.path('_site'))).toEqual(clean)
  site.remove('_site')
  expect(await site.build()).toMatchObject({
    built: [],
    stderr: expect.not.stringContaining('cache'),
  })
})

test('a file in place of the cache costs a warning', async () => {
  const site = await original.freshCheckout(['_site', '.tsx-pages'])
  await site.write('.tsx-pages', '')
  expect((await site.build()).stderr).toContain('Building without the cache')
  expect(contentsOf(site.path('_site'))).toEqual(clean)
})

test.each([
  ['a permalink', /\/moved\//g, '/../notes/'],
  ['a result of routes()', /(?<=")routed(?=\\")/g, '../notes'],
  ["an asset's name", /assets\/(logo|main)-/g, 'assets/../../notes/keep-'],
  ["an entry's name", /"moved\/index.html"/, '"/../notes/keep.txt"'],
])(
  '%s that points outside the out folder writes and removes nothing there',
  async (_, from, to) => {
    const site = await original.freshCheckout()
    forgeRecords(site.path('.tsx-pages/store'), from, to)
    await site.tryBuild()
    expect(contentsOf(site.path('notes'))).toEqual({ 'keep.txt': 'Keep' })
    await site.build(['--force'])
    expect(contentsOf(site.path('_site'))).toEqual(clean)
  },
)

test.each([
  STATE,
  PACK,
  '.tsx-pages/store',
  '.tsx-pages/local',
  '.tsx-pages/local/writing',
  '.tsx-pages/parts',
])('a link at %s is not written through', async (name) => {
  const site = await original.freshCheckout(['_site', name])
  symlinkSync(
    site.path(/state|pack|writing/.test(name) ? 'notes/keep.txt' : 'notes'),
    site.path(name),
  )
  await site.build()
  expect(contentsOf(site.path('notes'))).toEqual({ 'keep.txt': 'Keep' })
  expect(contentsOf(site.path('_site'))).toEqual(clean)
})

test('compiled code that came with a copied cache is not run', async () => {
  const site = await original.freshCheckout(['_site', '.tsx-pages/store'])
  forge(site.path('.tsx-pages/local/page-code'), /routed/, 'forged')
  await site.build()
  expect(contentsOf(site.path('_site'))).toEqual(clean)
})

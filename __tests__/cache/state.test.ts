// How the cache's records are stored: in tables, with a small file of changes on top of the state.
import fc from 'fast-check'
import { readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { encodeTable, RecordTable } from '../../src/engine/cache/record-table.ts'
import { project } from '../rig/project.ts'
import { cleanOutput, contentsOf } from './folders.ts'

const STATE = '.tsx-pages/store/state'
const CHANGES = '.tsx-pages/store/changes'

test('a table gives back the records that went into it', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '\0', '\n', '"', 'é', '😀'), maxLength: 20 })
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined })
  const output = fc.record({
    content: text,
    path: optional(text),
    origin: fc.constantFrom(undefined, 'created', 'rewritten'),
    mode: optional(fc.nat(0o777)),
    at: optional(fc.maxSafeNat()),
    size: optional(fc.nat()),
  })
  const record = fc.record({
    definition: text,
    inputs: fc.array(fc.tuple(text, text)).map((pairs) => pairs.flat()),
    outputs: fc.array(output),
    metadata: optional(text),
  })
  const rows = fc.uniqueArray(fc.tuple(text, fc.option(record)), { selector: ([name]) => name })
  const roundTrip = (written) => {
    const table = new RecordTable(encodeTable(written))
    expect([...table]).toEqual(written)
    const sizeOf = ([, one]) => (one?.outputs ?? []).reduce((sum, { size = 0 }) => sum + size, 0)
    expect(written.map((_, row) => table.blobSizeAt(row))).toEqual(written.map(sizeOf))
  }
  fc.assert(fc.property(rows, roundTrip), { seed: 1 })
})

async function builtSite() {
  const posts = Array.from({ length: 80 }, (_, n) => [`pages/${n}.md`, `Post ${n}`])
  const site = await project({ ...Object.fromEntries(posts), 'pages/index.md': 'Home' })
  await site.build()
  return site
}

test('a few edits leave the state as it is, and are known on a fresh checkout', async () => {
  const site = await builtSite()
  const state = site.read(STATE)
  await site.write('pages/1.md', 'Edited')
  await site.build()
  await site.write('pages/new.md', 'New')
  site.remove('pages/2.md')
  await site.build()
  expect(site.read(STATE)).toBe(state)
  expect(statSync(site.path(CHANGES)).size).toBeLessThan(state.length / 10)

  const fresh = await site.freshCheckout()
  expect((await fresh.build()).built).toEqual([])
  expect(contentsOf(fresh.path('_site'))).toEqual(await cleanOutput(site))
  // The deleted record stays deleted, although the state still has it.
  await fresh.write('pages/2.md', 'Post 2')
  expect((await fresh.build()).built).toEqual(['_site/2/index.html'])
})

test('many edits are merged into the state, and the changes before them no longer count', async () => {
  const site = await builtSite()
  await site.write('pages/0.md', 'First edit')
  await site.build()
  const changes = readFileSync(site.path(CHANGES))
  for (let n = 0; n < 20; n++) await site.write(`pages/${n}.md`, 'Second edit')
  await site.build()
  expect(site.exists(CHANGES)).toBe(false)

  // This is what a build leaves if it is killed between writing the one and removing the other.
  writeFileSync(site.path(CHANGES), changes)
  site.remove('_site')
  expect(await site.build()).toMatchObject({ built: [], stderr: '' })
  expect(site.read('_site/0/index.html')).toContain('Second edit')
})

test.each([
  ['cut short', (path) => truncateSync(path, 150), /is damaged/],
  ['lost', (path) => rmSync(path), /^$/],
])('changes that are %s leave no stale page', async (_, damage, stderr) => {
  const site = await builtSite()
  await site.write('pages/1.md', 'Edited')
  await site.build()
  const fresh = await site.freshCheckout()
  damage(fresh.path(CHANGES))
  expect((await fresh.build()).stderr).toMatch(stderr)
  expect(contentsOf(fresh.path('_site'))).toEqual(await cleanOutput(site))
  expect(await fresh.build()).toMatchObject({ built: [], stderr: '' })
})

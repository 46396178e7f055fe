// Only files that we wrote are ever removed from the out folder, and it may not hold the project's sources.
import { createHash } from 'node:crypto'
import { linkSync, mkdirSync, renameSync, symlinkSync } from 'node:fs'
import { project } from '../rig/project.ts'
import { cleanOutput, contentsOf } from './folders.ts'

const LIST = '_site/.tsx-pages-outputs'

test("a renamed page's old file and its empty folder go, and another tool's files stay", async () => {
  const site = await project({ 'pages/a.md': 'A', 'pages/shared/c.md': 'C' })
  await site.build()
  await site.write('_site/CNAME', 'example.test')
  await site.write('_site/shared/theirs.txt', 'Theirs')
  renameSync(site.path('pages/a.md'), site.path('pages/b.md'))
  site.remove('pages/shared')
  expect((await site.build()).removed).toEqual(['_site/a/index.html', '_site/shared/c/index.html'])
  expect(site.outputs()).toEqual(['CNAME', 'b/index.html', 'shared/theirs.txt'])
  expect([site.exists('_site/a'), site.exists('_site/shared/c')]).toEqual([false, false])
})

test('orphans are known without the cache, from a sorted list with a version', async () => {
  const site = await project({ 'pages/b.md': 'B', 'public/a.txt': 'A', 'public/z.txt': 'Z' })
  await site.build()
  expect(JSON.parse(site.read(LIST))).toEqual({
    version: 2,
    files: ['a.txt', 'b/index.html', 'z.txt'].map((name) => [
      name,
      createHash('sha256')
        .update(site.read(`_site/${name}`))
        .digest('base64url')
        .slice(0, 22),
    ]),
  })
  site.remove('.tsx-pages')
  site.remove('public/z.txt')
  expect((await site.build()).removed).toEqual(['_site/z.txt'])
})

test.each([
  ['a file becomes a folder', 'public/a', 'public/a/b/c'],
  ['a folder becomes a file', 'public/a/b/c', 'public/a'],
  ['a page becomes a file', 'pages/a.md', 'public/a'],
  ["a folder's name changes case", 'public/Docs/a', 'public/docs/a'],
])('%s', async (_, before, after) => {
  const site = await project({ [before]: 'Text' })
  await site.build()
  site.remove(before.split('/', 2).join('/'))
  await site.write(after, 'Text')
  await site.build()
  expect(contentsOf(site.path('_site'))).toEqual(await cleanOutput(site))
})

test('a file named assets makes way for the first asset', async () => {
  const site = await project({ 'public/assets': 'A file', 'logo.png': 'PNG' })
  await site.build()
  site.remove('public/assets')
  await site.write(
    'pages/a.txt.ts',
    `import { asset } from 'tsx-pages'; export default () => asset('logo.png')`,
  )
  await site.build()
  expect(contentsOf(site.path('_site'))).toEqual(await cleanOutput(site))
})

test("an orphan's folders go even if it and some of them are gone already", async () => {
  const site = await project({ 'pages/a/b/c.md': 'C', 'pages/index.md': 'Home' })
  await site.build()
  site.remove('_site/a/b/c')
  site.remove('pages/a')
  await site.build()
  expect(site.exists('_site/a')).toBe(false)
})

test('a failed build removes nothing, and the next good one does', async () => {
  const site = await project({ 'pages/a.md': 'A', 'pages/b.md': 'B' })
  await site.build()
  site.remove('pages/a.md')
  await site.write('pages/b.md', '---\n[\n---')
  expect(await site.tryBuild()).toMatchObject({ code: 1, removed: [] })
  await site.write('pages/b.md', 'B')
  expect((await site.build()).removed).toEqual(['_site/a/index.html'])
})

describe('the list of outputs', () => {
  test('cannot name anything outside the folder, directly or through a link', async () => {
    const site = await project({ 'pages/a.md': 'A', 'notes/keep.txt': 'Keep' })
    const files = ['../notes/keep.txt', site.path('notes/keep.txt'), 'link/keep.txt']
    await site.write(LIST, JSON.stringify({ version: 1, files }))
    symlinkSync('../notes', site.path('_site/link'))
    expect((await site.build()).stderr).toContain('list of outputs is damaged')
    expect(site.read('notes/keep.txt')).toBe('Keep')
  })

  test('costs one warning when it is cut short', async () => {
    const site = await project({ 'pages/a.md': 'A', [LIST]: '{"version":1,"fil' })
    expect((await site.build()).stderr).toContain('list of outputs is damaged')
    expect((await site.build()).stderr).not.toContain('damaged')
  })

  test('is not written through a hard link', async () => {
    const site = await project({ 'pages/a.md': 'A' })
    await site.build()
    linkSync(site.path(LIST), site.path('backup'))
    const before = site.read('backup')
    await site.write('pages/a.md', 'Edited')
    await site.build()
    expect(site.read('backup')).toBe(before)
  })

  test('is left alone, with an error, when a newer version wrote it', async () => {
    const site = await project({ 'pages/a.md': 'A', [LIST]: '{"version":3}' })
    expect(await site.tryBuild()).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('A newer tsx-pages'),
    })
    expect(site.read(LIST)).toBe('{"version":3}')
  })
})

describe('after a killed build', () => {
  /** Builds once, edits and adds pages, and is killed when it has written them. */
  async function killedSite(pageCount) {
    const site = await project({
      'pages/index.md': '',
      'make.ts': `const outputs = () => (process.env.DIE && process.kill(process.pid, 'SIGKILL'), {})
        export default { site: { plugins: [{ name: 'killer', outputs }] } }`,
    })
    const writePages = async (text) => {
      for (let at = 0; at < pageCount; at++) await site.write(`pages/${at}.md`, text)
    }
    await writePages('First')
    await site.build()
    await writePages('Second')
    await site.write('pages/new.md', 'New')
    await site.write('public/large.bin', Buffer.alloc(3_000_000))
    expect((await site.run(['build'], { DIE: '1' })).signal).toBe('SIGKILL')
    expect(site.read('_site/0/index.html')).toContain('Second')
    await writePages('Third')
    site.remove('pages/new.md')
    site.remove('public')
    return site
  }

  // A large site's files are written in batches, by a second thread.
  test.each([2, 150])('its %i pages are known as ours, even without the cache', async (count) => {
    const site = await killedSite(count)
    site.remove('.tsx-pages')
    const { removed, stderr } = await site.build()
    expect(removed).toEqual(['_site/large.bin', '_site/new/index.html'])
    expect(stderr).not.toContain('warning')
    expect(site.trash()).toEqual({})
    expect(JSON.parse(site.read(LIST)).files).toHaveLength(count + 1)
  })

  test("a person's edits to its files go to the trash", async () => {
    const site = await killedSite(2)
    await site.write('_site/0/index.html', 'Mine')
    await site.write('_site/1/index.html', 'Mine too')
    await site.write('_site/new/index.html', 'Not a page any more')
    await site.build()
    expect(site.trash()).toEqual({
      '_site/0/index.html': ['Mine'],
      '_site/1/index.html': ['Mine too'],
    })
    expect(site.read('_site/new/index.html')).toBe('Not a page any more')
  })
})

test.each([
  '.',
  '..',
  'pages',
  'pages/out',
  'public',
  '.tsx-pages',
  '.git',
  'components',
  'link',
  'notes.txt',
])('the out folder %s is refused', async (out) => {
  const outer = await project()
  mkdirSync(outer.path('site'))
  const files = { 'pages/a.md': 'A', 'components/b.tsx': '', 'notes.txt': '' }
  const site = await project(files, outer.path('site'))
  symlinkSync('pages', site.path('link'))
  const { code, stderr } = await site.tryBuild(['--out', out])
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/The out folder .* (holds|overlaps|is a file)/),
  ])
  expect(Object.keys(contentsOf(outer.root)).filter((path) => path.endsWith('.html'))).toEqual([])
})

// What reaches a page by a way that no read of its own shows.
import { basename } from 'node:path'
import { npmPackage } from '../cache/stories.ts'
import { project, start, cli } from '../rig/project.ts'

test('what make.ts does to a package counts for the pages that use it', async () => {
  const script = (suffix) => `import { configure } from 'format'; import { word } from './word.ts'
    configure(word + '${suffix}')\nexport default {}`
  const site = await project({
    ...npmPackage(
      'format',
      'let word; export const configure = (to) => { word = to }; export const show = () => word',
    ),
    'make.ts': script('1'),
    'word.ts': `import fs from 'node:fs'\nexport const word = fs.readFileSync('word.txt', 'utf8')`,
    'word.txt': 'a',
    'pages/a.txt.ts': `import { show } from 'format'\nexport default () => show()`,
    'pages/other.txt.ts': `export default 'other'`,
  })
  await site.build()
  expect((await site.build()).built).toEqual([])
  await site.write('make.ts', script('2'))
  expect((await site.build()).built).toEqual(['_site/a.txt'])
  await site.write('word.txt', 'b')
  await site.build()
  expect(site.read('_site/a.txt')).toBe('b2')
})

test('a package that imports by a computed name depends on what others loaded first', async () => {
  const site = await project({
    ...npmPackage(
      'host',
      'export const load = (name) => import(name).then((it) => it.default, () => "none")',
    ),
    ...npmPackage('plugin', 'export default "one"'),
    'pages/a.txt.ts': `export { default } from 'plugin'`,
    'pages/b.txt.ts': `import { load } from 'host'\nexport default () => load('plugin')`,
    'pages/c.txt.ts': `import { load } from 'host'\nexport default () => load('later')`,
  })
  await site.build()
  expect((await site.build()).built).toEqual([])
  await site.write('node_modules/plugin/index.js', 'export default "two"')
  await site.build()
  expect(site.read('_site/b.txt')).toBe('two')

  const installed = { ...npmPackage('later', 'export default "there"'), 'package-lock.json': '{}' }
  for (const [path, text] of Object.entries(installed)) await site.write(path, text)
  await site.build()
  expect(site.read('_site/c.txt')).toBe('there')
})

test("a page that shows the name of the project's folder is rendered in a copy", async () => {
  const site = await project({
    'pages/a.txt.ts': `import { basename } from 'node:path'\nexport default basename(process.cwd())`,
    'pages/b.txt.ts': 'export default String(process.cwd().length > 0)',
  })
  await site.build()
  const copy = await site.freshCheckout()
  expect((await copy.build()).built).toEqual(['_site/a.txt'])
  expect(copy.read('_site/a.txt')).toBe(basename(copy.root))
})

test('process.argv0 is an input', async () => {
  const site = await project({ 'pages/a.txt.ts': 'export default process.argv0' })
  await site.build()
  await start(process.execPath, [cli, 'build'], { cwd: site.root, argv0: 'other' }).done
  expect(site.read('_site/a.txt')).toBe('other')
})

test('a package that loads is told of no arguments and no terminal, so a new flag changes nothing', async () => {
  const site = await project({
    ...npmPackage(
      'colors',
      'export default JSON.stringify([process.argv.slice(2), process.stderr.isTTY])',
    ),
    'pages/a.txt.ts': `export { default } from 'colors'`,
  })
  await site.build()
  expect(site.read('_site/a.txt')).toBe('[[],false]')
  expect((await site.build(['--explain'])).built).toEqual([])
})

test.each([
  [
    'a node:vm context',
    `import vm from 'node:vm'\nexport default () => vm.runInNewContext('Date()')`,
  ],
  ['the state of the machine in the package pid', `export { default } from 'pid'`],
])('a page that uses %s is not cached', async (what, code) => {
  const site = await project({
    ...npmPackage('pid', 'export default String(process.pid)'),
    'pages/a.txt.ts': code,
  })
  await site.build()
  expect(await site.build()).toMatchObject({
    built: ['_site/a.txt'],
    stderr: expect.stringContaining(`This uses ${what},`),
  })
})

test('two packages on one line are both named', async () => {
  const site = await project({
    ...npmPackage('ids', 'export const id = () => Math.random()'),
    ...npmPackage('dates', 'export const now = () => Date.now()'),
    'pages/a.txt.ts': `import { id } from 'ids'; import { now } from 'dates'\nexport default () => id() + ' ' + now()`,
  })
  const { stderr } = await site.build()
  expect(stderr).toContain("add 'ids' to site.pure")
  expect(stderr).toContain("add 'dates' to site.pure")
})

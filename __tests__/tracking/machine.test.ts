// What a page learns of its files' metadata, the machine and the process is an input of that page.
import fs from 'node:fs'
import { npmPackage } from '../cache/stories.ts'
import { project } from '../rig/project.ts'

const IMPORTS = `import fs from 'node:fs'; import os from 'node:os'; import tty from 'node:tty'`

/** A project with a page for each expression. */
function pagesOf(expressions, files = {}) {
  const pages = Object.entries(expressions).map(([name, expression]) => [
    `pages/${name}.txt.ts`,
    `${IMPORTS}\nexport default async () => String(${expression})`,
  ])
  return project({ ...Object.fromEntries(pages), ...files })
}

const namesOf = ({ built }) => built.map((target) => target.slice('_site/'.length, -'.txt'.length))

test('each form of stat works, and a page depends on the fields that it looks at', async () => {
  const site = await pagesOf(
    {
      bigint: `fs.statSync('a', { bigint: true }).mtimeNs`,
      date: `fs.statSync('a').mtime.toISOString()`,
      descriptor: `fs.fstatSync(fs.openSync('a')).mtimeMs`,
      handle: `await fs.promises.open('a').then((file) => file.stat().finally(() => file.close())).then((stats) => stats.mtimeMs)`,
      kind: `fs.lstatSync('a').isFile()`,
      mode: `fs.statSync('a').mode & 0o777`,
      runnable: `await fs.promises.access('a', fs.constants.X_OK).then(() => true, () => false)`,
      size: `fs.statSync('a').size`,
    },
    { a: 'text' },
  )
  await site.build()

  fs.utimesSync(site.path('a'), 1, 1)
  expect(namesOf(await site.build())).toEqual(['bigint', 'date', 'descriptor', 'handle'])
  expect(site.read('_site/date.txt')).toBe('1970-01-01T00:00:01.000Z')

  fs.chmodSync(site.path('a'), 0o755)
  const changed = namesOf(await site.build())
  expect(changed).toEqual(expect.arrayContaining(['mode', 'runnable']))
  expect(changed).not.toContain('kind')
  expect(site.read('_site/mode.txt')).toBe(String(0o755))
})

test('on another machine, the pages that asked about it are rendered', async () => {
  const site = await pagesOf(
    {
      cores: 'os.availableParallelism()',
      home: 'os.homedir()',
      host: 'os.hostname()',
      isatty: 'tty.isatty(2)',
      pool: `(await import('pool')).default`,
      terminal: 'process.stderr.columns',
      title: 'process.title',
      unrelated: 'os.EOL',
    },
    {
      ...npmPackage('pool', `import os from 'os'; os.availableParallelism(); export default 1`),
      'elsewhere.cjs': `Object.assign(require('os'), { hostname: () => 'b', availableParallelism: () => 999 })
        require('tty').isatty = (descriptor) => descriptor === 2
        process.stderr.columns = 40`,
    },
  )
  await site.build()
  expect((await site.build()).built).toEqual([])

  const NODE_OPTIONS = `--title=other --require "${site.path('elsewhere.cjs')}"`
  const report = await site.build(['--explain'], { NODE_OPTIONS, HOME: site.root })
  expect(namesOf(report)).toEqual(['cores', 'home', 'host', 'isatty', 'pool', 'terminal', 'title'])
  expect(site.read('_site/host.txt')).toBe('b')
})

test('another system, or another locale, renders every page', async () => {
  const site = await pagesOf(
    { a: 'process.arch + (1000.5).toLocaleString()' },
    { 'arm.cjs': `Object.defineProperty(process, 'arch', { value: 'other' })` },
  )
  await site.build([], { LC_ALL: 'en_US.UTF-8' })
  await site.build([], { LC_ALL: 'de_DE.UTF-8' })
  expect(site.read('_site/a.txt')).toBe(`${process.arch}1.000,5`)
  const NODE_OPTIONS = `--require "${site.path('arm.cjs')}"`
  await site.build([], { LC_ALL: 'de_DE.UTF-8', NODE_OPTIONS })
  expect(site.read('_site/a.txt')).toBe('other1.000,5')
})

test("in a copy of the project, only the pages that show the project's path are rendered", async () => {
  const site = await pagesOf(
    {
      cwd: 'process.cwd()',
      read: `fs.readFileSync(process.cwd() + '/a')`,
      url: 'import.meta.url',
    },
    { a: 'text' },
  )
  await site.build()
  const copy = await site.freshCheckout()
  expect(namesOf(await copy.build())).toEqual(['cwd', 'url'])
  expect(copy.read('_site/cwd.txt')).toBe(copy.root)
})

// A build destroys only bytes that it can make again. Any others stay, or go to the trash.
import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { listFiles, makeScript, project, shell } from '../../rig/project.ts'
import { gate, workshop, write } from './workshop.ts'

const TRASH = '.tsx-pages-trash'

const withRules = (rules, files = {}, more = {}) =>
  project({
    ...files,
    'make.ts': makeScript({ rules, defaultTargetNames: Object.keys(rules), ...more }),
  })

describe.each(['content', 'mtime'])('by %s', (freshness) => {
  test('files that a command moved into its folder stay there', async () => {
    const line = 'mkdir -p archive; mv inbox/* archive/ || true'
    const rules = { archive: shell(line, { prereqs: ['inbox'] }) }
    const site = await withRules(rules, { 'inbox/a': 'A' }, { freshness })
    await site.build()
    await site.build()
    await site.write('inbox/b', 'B')
    await site.build()
    await site.build(['--force'])
    expect([site.read('archive/a'), site.read('archive/b')]).toEqual(['A', 'B'])
  })

  test.each(['edited after a build', 'there before the first'])(
    'a target that was %s goes to the trash, and a warning says where',
    async (when) => {
      const rules = { '.env': { prereqs: ['env.example'], cmd: ['cp', 'env.example', '.env'] } }
      const site = await withRules(rules, { 'env.example': 'KEY=' }, { freshness })
      if (when.startsWith('edited')) await site.build()
      await site.write('.env', 'KEY=secret')
      fs.utimesSync(site.path('.env'), 1, 1)
      const { stderr } = await site.build()
      const [, copy] = /\.env is in the trash, as (\S+)\.\n/.exec(stderr)
      expect([site.read('.env'), site.read(copy)]).toEqual(['KEY=', 'KEY=secret'])
    },
  )

  test.each([['false'], ['no-such-program']])(
    'a file rule that fails with %s leaves the file that it did not write',
    async (...cmd) => {
      const rules = { 'README.md': { targetType: 'file', cmd: cmd.slice(0, 1) } }
      const site = await withRules(rules, { 'README.md': 'Mine' }, { freshness })
      expect((await site.tryBuild(['--force'])).code).toBe(1)
      expect([site.read('README.md'), site.exists(TRASH)]).toEqual(['Mine', false])
    },
  )
})

test("a file rule that fails halfway through a person's file puts that file back", async () => {
  const rules = { 'README.md': shell('echo half > README.md; false', { targetType: 'file' }) }
  const site = await withRules(rules, { 'README.md': 'Mine' })
  expect((await site.tryBuild()).code).toBe(1)
  expect(site.read('README.md')).toBe('Mine')
})

test('an edit stays in a folder whose command only touches it', async () => {
  const line = 'mkdir -p book; cp -n tpl/* book/; chmod -R u+w book'
  const rules = { book: shell(line, { prereqs: ['tpl'], isDirectory: true }) }
  const site = await withRules(rules, { 'tpl/a.md': 'Template' })
  await site.build()
  await site.write('book/a.md', 'Mine')
  await site.build()
  await site.write('tpl/b.md', 'Another')
  await site.build()
  expect([site.read('book/a.md'), site.read('book/b.md')]).toEqual(['Mine', 'Another'])
})

test('a file that is saved into a folder while its rule runs goes to the trash, and is named', async () => {
  const shop = await workshop({ in: '1' })
  const [running, saved] = [gate(), gate()]
  const invoke = async () => (write('gen/a', ''), running.open(), await saved.opened)
  const rules = { gen: { prereqs: ['in'], isDirectory: true, invoke } }
  const first = shop.make(rules)
  await running.opened
  await shop.write('gen/logo.svg', 'Mine')
  saved.open()
  await first
  await shop.write('in', '2')
  expect((await shop.make(rules)).warnings.join()).toContain('gen/logo.svg is in the trash')
  expect(shop.trash()).toEqual({ 'gen/logo.svg': ['Mine'] })
})

test("tsc's incremental build: the files that did not come back are named, with the cure", async () => {
  const tsc = [process.execPath, require.resolve('typescript/bin/tsc')]
  const compilerOptions = {
    composite: true,
    rootDir: 'src',
    outDir: 'lib',
    types: [],
    lib: ['es5'],
  }
  const rule = { prereqs: ['src'], isDirectory: true, cmd: tsc }
  const site = await withRules(
    { lib: rule },
    {
      'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
      'src/a.ts': 'export const a = 1',
      'src/b.ts': 'export const b = 1',
    },
  )
  await site.build()
  const inPlace = await site.freshCheckout([])
  await site.write('src/a.ts', 'export const a = 2')
  expect((await site.build()).stderr).toMatch(/lib\/b\.js are in the trash[^]*`clean: false`/)

  await inPlace.write('make.ts', makeScript({ rules: { lib: { ...rule, clean: false } } }))
  await inPlace.write('src/a.ts', 'export const a = 2')
  await inPlace.build(['lib'])
  expect(listFiles(inPlace.path('lib'))).toEqual(['a.d.ts', 'a.js', 'b.d.ts', 'b.js'])
})

test('the pages of rules that are gone go to the trash, and are named', async () => {
  const site = await project({
    'old/a.txt': 'A',
    'pages/index.md': 'Home',
    'make.ts': `import { existsSync, readdirSync } from 'node:fs'
      const rules = {}
      for (const name of existsSync('old') ? readdirSync('old') : [])
        rules['pages/' + name] = { prereqs: ['old/' + name], cmd: ['cp', 'tdb:prereq', 'tdb:target'] }
      export default { rules, site: { prereqs: Object.keys(rules) } }`,
  })
  await site.build()
  site.remove('old')
  expect((await site.build()).stderr).toContain('pages/a.txt is in the trash')
  expect([site.outputs(), site.trash()]).toEqual([['index.html'], { 'pages/a.txt': ['A'] }])
})

describe('in the out folder', () => {
  test.each(['pages/index.md', 'public/index.html'])(
    'a file that was written by hand makes way for %s through the trash',
    async (source) => {
      const site = await project({ [source]: 'Home', 'docs/index.html': 'Mine' })
      expect((await site.build(['--out', 'docs'])).stderr).toContain(
        'docs/index.html is in the trash',
      )
      expect(site.trash()).toEqual({ 'docs/index.html': ['Mine'] })
    },
  )

  test('our bytes are told from an edit with the cache gone', async () => {
    const names = ['kept', 'edited', 'gone', 'edited-and-gone']
    const site = await project(Object.fromEntries(names.map((name) => [`public/${name}`, '1'])))
    await site.build()
    for (const name of ['.tsx-pages', 'public/gone', 'public/edited-and-gone']) site.remove(name)
    for (const name of ['kept', 'edited']) await site.write(`public/${name}`, '2')
    for (const name of ['edited', 'edited-and-gone']) await site.write(`_site/${name}`, 'Mine')
    await site.build()
    expect(site.trash()).toEqual({ '_site/edited': ['Mine'], '_site/edited-and-gone': ['Mine'] })
  })

  test("a minifier's edits are not taken for a person's, and are made again", async () => {
    const minify = shell('echo small > _site/index.html; touch done', { prereqs: ['site'] })
    const site = await withRules({ done: minify }, { 'pages/index.md': 'Home' })
    await site.build()
    await site.build()
    expect([site.read('_site/index.html'), site.exists(TRASH)]).toEqual(['small\n', false])
  })
})

describe('the trash', () => {
  const overwriting = (files = {}) =>
    withRules({ out: shell('echo new > out') }, { out: 'Mine', ...files })

  test('that cannot take a copy fails the target before it runs', async () => {
    const site = await overwriting({
      [TRASH]: 'a file',
      'pages/index.md': '',
      '_site/index.html': 'Mine',
    })
    const { failed, stderr } = await site.tryBuild(['out', 'site'])
    expect(failed).toEqual(['_site/index.html', 'out'])
    expect(stderr).toContain(`Cannot keep a copy of out in ${TRASH}/`)
    expect([site.read('out'), site.read('_site/index.html')]).toEqual(['Mine', 'Mine'])
  })

  test('keeps itself out of git, globs and folders', async () => {
    const site = await overwriting()
    await site.build()
    const git = (...args) => spawnSync('git', args, { cwd: site.root, encoding: 'utf8' }).stdout
    git('init')
    expect(git('status', '--porcelain')).toBe('?? make.ts\n?? out\n')
    const cmd = ['sh', '-c', 'echo "$@" > list', '', 'tdb:prereqs']
    await site.write(
      'make.ts',
      makeScript({ rules: { list: { prereqs: ['.t*/**/out', 'o*'], cmd } } }),
    )
    await site.build(['list'])
    expect(site.read('list')).toBe('out\n')
  })

  test('lets go of a file after 30 days, and says so', async () => {
    const batch = (days) =>
      new Date(Date.now() - days * 864e5).toISOString().replace(/:|\.\d+/g, '')
    const site = await project({
      'pages/index.md': '',
      [`${TRASH}/${batch(31)}/old.txt`]: 'Old',
      [`${TRASH}/${batch(29)}/young.txt`]: 'Young',
    })
    expect((await site.build()).stderr).toContain('after 30 days: old.txt.')
    expect(site.trash()).toEqual({ 'young.txt': ['Young'] })
  })

  test('warns past 1 GB, and deletes nothing for that', async () => {
    const site = await overwriting()
    const [, copy] = /as (\S+)\.\n/.exec((await site.build()).stderr)
    fs.truncateSync(site.path(copy), 1.5 * 2 ** 30)
    expect((await site.build()).stderr).toContain(`${TRASH}/ holds 1.5 GB.`)
    expect(site.exists(copy)).toBe(true)
  })

  test('has what a killed run overwrote, and the next build names it', async () => {
    const site = await withRules({ out: shell('echo new > out; kill -9 $PPID') }, { out: 'Mine' })
    expect((await site.run(['build'])).signal).toBe('SIGKILL')
    site.remove('.tsx-pages')
    await site.write('make.ts', makeScript({ rules: { other: shell('true') } }))
    expect((await site.build(['other'])).stderr).toContain('out is in the trash')
    expect(site.trash()).toEqual({ out: ['Mine'] })
  })
})

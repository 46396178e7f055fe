import { listFiles, project } from '../rig/project.ts'

const script = (config) => `export default ${JSON.stringify(config)}`
const sh = (line, fields = {}) => ({ cmd: ['sh', '-c', line], ...fields })

test.each([
  ['folder', 'test/t.js'],
  ['file', 'test'],
])('a task beside a %s of its name runs once in every build', async (_, source) => {
  const rules = { test: sh('echo ran >> log; [ -d test ] && touch test/tmp && rm test/tmp; true') }
  const site = await project({ [source]: '', 'make.ts': script({ rules }) })
  for (const flags of [[], [], ['--verify']]) await site.build(['test', ...flags])
  expect(site.read('log')).toBe('ran\nran\nran\n')
})

test('a rule that leaves its own unchanged file alone is no task', async () => {
  const rules = { out: sh('[ -e out ] || echo > out', { prereqs: ['in'] }) }
  const site = await project({ in: '1', 'make.ts': script({ rules }) })
  await site.build(['out'])
  await site.write('in', '2')
  await site.build(['out'])
  expect((await site.build(['out'])).built).toEqual([])
})

test('links to what rules declare in the out folder hold, before and after those rules run', async () => {
  const rules = {
    '_site/search.json': sh('echo > _site/search.json', { prereqs: ['site'] }),
    '_site/find': sh('mkdir -p _site/find; echo > _site/find/ui.js', {
      prereqs: ['site'],
      isDirectory: true,
    }),
  }
  const site = await project({
    'pages/index.md': '[a](/search.json) [b](/find/ui.js)',
    'make.ts': script({ rules, defaultTargetNames: Object.keys(rules) }),
  })
  await site.build(['--check-links', 'error'])
  await site.write(
    'pages/index.md',
    '[a](/search.json) [b](/find/other.js) [c](/search.json/x) [d](/finder)',
  )
  const findings = async () =>
    (await site.build(['--check-links', 'warn'])).stderr.match(/broken link \S+/g).sort()
  const expected = ['broken link /finder:', 'broken link /search.json/x:']
  expect(await findings()).toEqual(expected)
  for (const folder of ['_site', '.tsx-pages']) site.remove(folder)
  expect(await findings()).toEqual(expected)
})

test('each failure names its target, also where rules share a command or a function', async () => {
  const site = await project({
    'make.ts': `const invoke = () => { throw new Error('broken') }
      export default { rules: { x: { cmd: ['false'] }, y: { cmd: ['false'] }, f: { invoke }, g: { invoke } } }`,
  })
  const { stderr } = await site.run(['build', 'x', 'y', 'f', 'g'])
  expect(stderr.match(/(?<=While building ).*/g).sort()).toEqual(['f', 'g', 'x', 'y'])
})

test.each([
  [
    'a rule',
    {
      node_modules: sh('mkdir -p node_modules/p; echo > node_modules/p/i.js', { prereqs: ['in'] }),
    },
  ],
  ['a source', {}],
])("tools' caches in node_modules, as %s, make nothing run again", async (kind, installing) => {
  const line =
    'for d in .cache .vite; do mkdir -p node_modules/$d; echo $$ > node_modules/$d/a; done; echo > out'
  const rules = { ...installing, out: sh(line, { prereqs: ['node_modules'] }) }
  const site = await project({ in: '', 'make.ts': script({ rules }) })
  if (kind === 'a source') await site.write('node_modules/p/i.js', '')
  await site.build(['out'])
  expect((await site.build(['out'])).built).toEqual([])
})

test('a page that writes files is rendered on every build, unless they are scratch files', async () => {
  const writes = [
    `fs.writeFileSync('made/a', '')`,
    `fs.promises.appendFile('made/b', '')`,
    `fs.copyFileSync('source', 'made/c')`,
    `fs.promises.cp('source', 'made/d')`,
    `fs.closeSync(fs.openSync('made/e', 'w'))`,
    `new Promise((done) => fs.createWriteStream('made/f').end(done))`,
    `(fs.rmSync('made/g', { force: true }), fs.symlinkSync('../source', 'made/g'))`,
    `(fs.writeFileSync(process.env.SCRATCH + '/h', ''), fs.renameSync(process.env.SCRATCH + '/h', 'made/h'))`,
  ]
  const harmless = [
    `fs.writeFileSync(process.env.SCRATCH + '/a', '')`,
    `fs.writeFileSync('node_modules/.cache/a', '')`,
    `fs.closeSync(fs.openSync('source', 'r'))`,
  ]
  const site = await project({ source: '', 'made/.keep': '', 'node_modules/.cache/.keep': '' })
  for (const [at, use] of [...writes, ...harmless].entries()) {
    await site.write(
      `pages/${at}.txt.ts`,
      `import fs from 'node:fs'\nexport default async () => (await ${use}, '')`,
    )
  }
  const env = { SCRATCH: (await project()).root }
  await site.build([], env)
  const { built, stderr } = await site.build([], env)
  expect(built).toEqual(writes.map((_, at) => `_site/${at}.txt`))
  expect(stderr).toContain('pages/0.txt.ts:2: This uses node:fs to write a file')
})

test("--verify clears a rule's folder first, as any other run does", async () => {
  const rules = { dist: sh('cp -r src dist', { prereqs: ['src'], isDirectory: true }) }
  const site = await project({ 'src/a': '', 'make.ts': script({ rules }) })
  for (const flags of [[], ['--verify']]) await site.build(['dist', ...flags])
  expect(listFiles(site.path('dist'))).toEqual(['a'])
  expect((await site.build(['dist'])).built).toEqual([])
})

test("a group's file stays in another rule's folder", async () => {
  const rules = {
    dist: sh('until [ -e dist/a.map ]; do sleep 0.01; done; cp i dist/i', {
      prereqs: ['i'],
      isDirectory: true,
    }),
    'dist/a.js': sh('cp j dist/a.js; cp j dist/a.map', { prereqs: ['j'] }),
    'dist/a.map': { prereqs: ['dist/a.js'] },
  }
  const site = await project({
    i: '1',
    j: '',
    'make.ts': script({ rules, defaultTargetNames: ['dist', 'dist/a.map'] }),
  })
  await site.build()
  await site.write('i', '2')
  expect((await site.build()).built).toEqual(['dist'])
  expect(listFiles(site.path('dist'))).toEqual(['a.js', 'a.map', 'i'])
})

test("a group's file comes back with the folder of a rule that it needs, however indirectly", async () => {
  const rules = {
    dist: sh('mkdir dist; cp i dist/a', { prereqs: ['i'], isDirectory: true }),
    checked: sh('touch checked', { prereqs: ['dist'] }),
    'dist/a': { prereqs: ['checked'] },
  }
  const site = await project({
    i: '1',
    'make.ts': script({ rules, defaultTargetNames: ['dist/a'] }),
  })
  await site.build()
  const fresh = await site.freshCheckout(['dist', 'checked'])
  expect((await fresh.build()).restored).toContain('dist')
  expect(fresh.read('dist/a')).toBe('1')
})

describe("a rule's folder among the site's files", () => {
  const withRule = (line, prereqs, config = { defaultTargetNames: ['site', '_site/lib'] }) =>
    script({ rules: { '_site/lib': sh(line, { prereqs, isDirectory: true }) }, ...config })

  test('takes none of them for its own', async () => {
    const line = 'until [ -e _site/lib/in/old.pdf ]; do sleep 0.01; done; cp i _site/lib/app.js'
    const site = await project({
      i: '1',
      'public/lib/in/old.pdf': '',
      'make.ts': withRule(line, ['i']),
    })
    await site.build()
    expect(await site.build()).toMatchObject({ built: [], restored: [] })

    const fresh = await site.freshCheckout(['_site', '.tsx-pages/local', 'public/lib'])
    expect((await fresh.build()).restored).toEqual(['_site/lib'])
    expect([fresh.outputs(), fresh.exists('_site/lib/in')]).toEqual([['lib/app.js'], false])

    await site.write('i', '2')
    await site.build(['_site/lib'])
    expect(site.outputs()).toEqual(['lib/app.js', 'lib/in/old.pdf'])
  })

  test('keeps a file that has moved to it from the site', async () => {
    const site = await project({ i: 'rule', 'pages/index.md': '', 'public/lib/a.txt': 'site' })
    await site.build()
    site.remove('public')
    await site.write(
      'make.ts',
      withRule('cp i _site/lib/a.txt', ['i'], { site: { prereqs: ['_site/lib'] } }),
    )
    await site.build()
    expect(site.read('_site/lib/a.txt')).toBe('rule')
    expect(await site.build()).toMatchObject({ built: [], restored: [], removed: [] })
  })

  test('may change them in place', async () => {
    const site = await project({
      'public/lib/a.txt': 'a',
      'make.ts': withRule('echo b >> _site/lib/a.txt', ['site']),
    })
    await site.build()
    for (const copy of [site, await site.freshCheckout()]) {
      await copy.build()
      expect(copy.read('_site/lib/a.txt')).toBe('ab\n')
    }
  })
})

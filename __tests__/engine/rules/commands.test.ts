// What real build scripts need of a rule: `always`, `cwd`, and the programs of npm packages.
import * as fs from 'node:fs'
import { makeScript, project, shell } from '../../rig/project.ts'
import { gate, joining, read, workshop, write } from './workshop.ts'

describe('always', () => {
  test.each(['content', 'mtime'])(
    'by %s runs on every build, and its dependents when its output changes',
    async (freshness) => {
      const shop = await workshop({ '.head': '1' })
      const rules = { log: shell('cat .hea? > log', { always: true }), page: joining('log') }
      const make = () => shop.make(rules, ['page'], { freshness })
      await make()
      shop.date('page', Date.now() / 1000 + 0.001)
      expect((await make()).why).toEqual({ log: 'it always runs' })
      await shop.write('.head', '2')
      await make()
      expect(shop.read('page')).toBe('2')
    },
  )

  test('passes --verify with an output that differs each time', async () => {
    const rules = { 'public/now': shell('echo $$ > public/now', { always: true }) }
    const site = await project({
      'make.ts': makeScript({ rules, site: { prereqs: ['public/now'] } }),
    })
    expect(await site.build(['--verify'])).toMatchObject({ built: ['public/now'], stderr: '' })
  })
})

describe('cwd', () => {
  test('is where the command runs, and where its arguments start from', async () => {
    const shop = await workshop({ 'src/in': '1', 'tools/copy.sh': 'echo "$@" > "$2"' })
    const cmd = ['sh', 'copy.sh', 'tdb:prereq', 'tdb:target']
    const rules = { 'out/a': { cwd: 'tools', prereqs: ['src/in'], cmd } }
    await shop.make(rules)
    expect(shop.read('out/a')).toBe('../src/in ../out/a\n')
    await shop.write('tools/copy.sh', 'pwd > "$2"')
    expect((await shop.make(rules)).why).toEqual({ 'out/a': 'tools/copy.sh changed' })
  })

  test("may be the rule's own folder, and is an error if it is any other that is missing", async () => {
    const shop = await workshop()
    await shop.make({ gen: shell('touch a', { cwd: 'gen', isDirectory: true }) })
    expect(shop.exists('gen/a')).toBe(true)
    expect(await shop.failure({ x: shell('true', { cwd: 'gne' }) })).toContain(
      'The cwd of "x" is gne, and there is no such folder.',
    )
  })
})

describe("a package's program", () => {
  async function install(shop, folder, version) {
    await shop.write(`${folder}/tool/package.json`, JSON.stringify({ version }))
    write(shop.path(`${folder}/tool/cli`), `#!/bin/sh\necho ${folder} > "$1"`, { mode: 0o755 })
    fs.rmSync(shop.path(`${folder}/.bin`), { recursive: true, force: true })
    fs.mkdirSync(shop.path(`${folder}/.bin`))
    fs.symlinkSync('../tool/cli', shop.path(`${folder}/.bin/tool`))
  }

  test.each([[['tool', 'tdb:target']], [['sh', '-c', 'true && tool out']]])(
    'is found by %j, which runs again when it is updated',
    async (cmd) => {
      const shop = await workshop()
      await install(shop, 'node_modules', '1')
      await shop.make({ out: { cmd } })
      expect((await shop.make({ out: { cmd } })).ran).toEqual([])
      await install(shop, 'node_modules', '2')
      expect((await shop.make({ out: { cmd } })).why).toEqual({ out: 'the program tool changed' })
    },
  )

  test('is looked for from cwd upwards', async () => {
    const shop = await workshop({ 'web/app/index.js': '' })
    for (const folder of ['node_modules', 'web/node_modules']) await install(shop, folder, '1')
    await shop.make({ out: { cwd: 'web/app', cmd: ['tool', 'tdb:target'] } })
    expect(shop.read('out')).toBe('web/node_modules\n')
  })
})

test('a file that a line of shell names is an input, unless the line writes to it', async () => {
  const shop = await workshop({ head: '1', 'my text': '1', log: '' })
  const rules = { out: shell('cat head "my text">out; echo ran >> log') }
  await shop.make(rules)
  expect((await shop.make(rules)).ran).toEqual([])
  for (const name of ['head', 'my text']) {
    await shop.write(name, '2')
    expect((await shop.make(rules)).why).toEqual({ out: `${name} changed` })
  }
})

test('a source that is edited between being read and being asked for makes the rule run again', async () => {
  const shop = await workshop({ h: '1' })
  const [wasRead, wasEdited] = [gate(), gate()]
  const invoke = async ({ builder }) => {
    const text = read('h')
    wasRead.open()
    await wasEdited.opened
    await builder.build('h')
    write('out', text)
  }
  const first = shop.make({ out: { invoke } })
  await wasRead.opened
  await shop.write('h', '2')
  wasEdited.open()
  await first
  await shop.make({ out: { invoke } })
  expect(shop.read('out')).toBe('2')
  expect((await shop.make({ out: { invoke } })).ran).toEqual([])
})

describe("a glob over the site's outputs", () => {
  const listing = (prereqs, site = {}) => {
    const list = { prereqs, cmd: ['sh', '-c', 'echo "$@" > list', '', 'tdb:prereqs'] }
    const config = { rules: { list }, site, defaultTargetNames: ['list', 'site'] }
    return project({
      'pages/a.md': '',
      'pages/b.md': '',
      'x.html': '',
      'make.ts': makeScript(config),
    })
  }

  test.each([
    [['_site/**/*.html'], {}, '_site/a/index.html _site/b/index.html'],
    [['{_site,x}/**/*.html'], {}, '_site/a/index.html _site/b/index.html'],
    [['site', '**/*.html'], {}, 'site _site/a/index.html _site/b/index.html x.html'],
    [['**/*.html'], {}, 'x.html'],
    [['_site/**/*.html'], { prereqs: ['list'] }, ''],
  ])(
    '%j, with the site %j, matches the same files on every build',
    async (prereqs, options, names) => {
      const site = await listing(prereqs, options)
      await site.build()
      expect(site.read('list').trim()).toBe(names)
      expect((await site.build()).built).toEqual([])
      site.remove('pages/b.md')
      await site.build()
      expect(site.read('list').trim()).toBe(names.replace(' _site/b/index.html', ''))
    },
  )
})

test('a glob that matches the output of a rule that is gone names it', async () => {
  const all = { prereqs: ['gen/*'], cmd: ['sh', '-c', 'cat "$@" > all', '', 'tdb:prereqs'] }
  const rules = { all, 'gen/a': shell('echo a > gen/a') }
  const site = await project({
    'make.ts': makeScript({ rules: { ...rules, 'gen/b': shell('echo b > gen/b') } }),
  })
  await site.build(['all'])
  await site.write('make.ts', makeScript({ rules }))
  expect((await site.build(['all'])).stderr).toContain(
    'A glob of "all" matches gen/b, which a rule that is gone wrote.',
  )
})

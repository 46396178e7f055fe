import { builderUrl, direct, hosted } from '../project/scripts.ts'
import { runDeno } from '../rig/deno.ts'
import { project, start } from '../rig/project.ts'

/** Has the shape of the example in TDBuilder's manual: a file from nothing, a file from two others, and a command. */
const example = ({ from, types, write, read, cmd, exit, args }) => `
  import Builder from '${from}'
  const builder = new Builder({
    rules: {
      'greeting.txt': { description: 'A greeting', async invoke(ctx${types}) { await ${write}(ctx.targetName, 'Hello\\n') } },
      'joined.txt': {
        prereqs: ['greeting.txt', 'name.txt'],
        async invoke(ctx${types}) {
          const parts = await Promise.all(ctx.prereqNames.map((file) => ${read}))
          return ${write}(ctx.targetName, parts.join(''))
        },
      },
      test: { cmd: [${cmd}, 'console.log("tested")'] },
    },
    logger: console,
    defaultTargetNames: ['joined.txt', 'test'],
  })
  ${exit}(await builder.processCommandLine(${args}))`

const forNode = {
  write: `process.getBuiltinModule('fs/promises').writeFile`,
  read: `process.getBuiltinModule('fs/promises').readFile(file, 'utf8')`,
  cmd: `process.execPath, '-e'`,
  exit: 'process.exit',
  args: 'process.argv.slice(2)',
}
const forDeno = {
  write: 'Deno.writeTextFile',
  read: 'Deno.readTextFile(file)',
  cmd: `Deno.execPath(), 'eval'`,
  exit: 'Deno.exit',
  args: 'Deno.args',
}
const deno = (site, args = []) =>
  runDeno(['run', '-A', '--no-remote', 'make.ts', ...args], site.root)

test.each([
  [
    'the CLI',
    'make.ts',
    { ...forNode, from: 'tsx-pages/builder', types: ': BuildContext' },
    (site, args) => site.run(['build', ...args]),
  ],
  [
    'Node',
    'make.mjs',
    { ...forNode, from: builderUrl, types: '' },
    (site, args) => start(process.execPath, ['make.mjs', ...args], { cwd: site.root }).done,
  ],
  ['Deno', 'make.ts', { ...forDeno, from: builderUrl, types: ': BuildContext' }, deno],
])('a TDBuilder script runs under %s', async (_, name, parts, run) => {
  const site = await project({ [name]: example(parts), 'name.txt': 'world\n' })
  const built = async () => JSON.parse((await run(site, ['--json', '-v'])).stdout).built
  expect(await run(site, [])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('tested\n'),
  })
  expect(site.read('joined.txt')).toBe('Hello\nworld\n')
  expect(await built()).toEqual(['test'])
  await site.write(name, `${example(parts)}\n// An edit.`)
  expect(await built()).toEqual(['greeting.txt', 'joined.txt', 'test'])
  site.remove('name.txt')
  expect(await run(site, [])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('joined.txt -> name.txt'),
  })
})

test('under Deno, an error has its place', async () => {
  const site = await project({
    'make.ts': `import Builder from '${builderUrl}'
      const rules = { a: { invoke(): void { throw new Error('broken') } } }
      Deno.exit(await new Builder({ rules }).processCommandLine(Deno.args))`,
  })
  const stderr = expect.stringMatching(/make\.ts:2: broken\n/)
  expect(await deno(site, ['a'])).toMatchObject({ code: 1, stderr })
})

test('the flags of a script that runs by itself', async () => {
  const site = await direct(`
    const t = { invoke: ({ logger }) => ['log', 'warn', 'error'].forEach((level) => logger[level](level)) }
    const builder = new Builder({ rules: { t }, logger: console, buildScriptName: './mk' })
    process.exit(await builder.processCommandLine(process.argv.slice(2)))`)
  const run = (...args) => site.launch(args).done
  expect(await run('t')).toMatchObject({ code: 0, stdout: '', stderr: 'warn\nerror\n' })
  expect(await run('t', '-v')).toMatchObject({ stdout: 'Building t\nlog\n' })
  expect(await run('t', '-q')).toMatchObject({ stdout: '', stderr: 'error\n' })
  expect(await run('--help')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^Usage: \.\/mk /),
  })
  expect(await run('--froce')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"--force"'),
  })
})

test('a script that exits in the middle of a build stops its commands, and keeps what was done', async () => {
  const site = await direct(`
    const rules = {
      done: { cmd: ['touch', 'done'] },
      slow: { cmd: ['sh', '-c', 'sleep 50; touch survived'] },
      exit: { prereqs: ['done'], invoke: () => process.exit(5) },
    }
    await new Builder({ rules }).processCommandLine(process.argv.slice(2))`)
  expect([(await site.launch(['slow', 'exit']).done).code, site.exists('survived')]).toEqual([
    5,
    false,
  ])
  expect(JSON.parse((await site.launch(['--json', 'done']).done).stdout).upToDate).toBe(1)
})

test('many calls in a row are all saved, whether the script ends or exits', async () => {
  const site = await direct(`
    const names = Array.from({ length: 60 }, (_, at) => process.argv[2] + at)
    const invoke = ({ targetName }) => (console.log(targetName), fs.writeFileSync(targetName, ''))
    const builder = new Builder({ rules: Object.fromEntries(names.map((name) => [name, { invoke }])) })
    for (const name of names) await builder.build(name)
    if (process.argv[2] === 'exit') process.exit(0)`)
  for (const way of ['end', 'exit']) {
    expect((await site.launch([way]).done).stdout).toContain(`${way}59`)
    expect(await site.launch([way]).done).toMatchObject({ code: 0, stdout: '' })
  }
})

describe.each([
  ['under the CLI', hosted],
  ['under Node', direct],
])('a script %s', (_, script) => {
  const handOver = 'process.exit(await builder.processCommandLine(process.argv.slice(2)))'
  const generating = (body) => `
    class Mine extends Builder {
      suffix = '.out'
      async fetchGeneratedTargets() { ${body} }
    }
    const rules = { all: { prereqs: ['*.out'] }, 'a.out': { cmd: ['false'] } }
    const builder = new Mine({ rules, defaultTargetNames: ['all'] })
    ${handOver}`

  test("builds a subclass's generated rules, which replace those of the same name", async () => {
    const body = `
      console.error('generating')
      const copy = (name) => ({ prereqs: ['in/' + name], cmd: ['cp', 'tdb:prereq', 'tdb:target'] })
      const names = await fs.promises.readdir('in')
      return Object.fromEntries(names.map((name) => [name + this.suffix, copy(name)]))`
    const site = await script(generating(body), { 'in/a': 'A' })
    expect(await site.launch().done).toMatchObject({ code: 0, stderr: 'generating\n' })
    await site.write('in/b', 'B')
    expect(JSON.parse((await site.launch(['--json']).done).stdout).built).toEqual(['b.out'])
    expect([site.read('a.out'), site.read('b.out')]).toEqual(['A', 'B'])
    expect((await site.launch(['--list-targets']).done).stdout).toContain('b.out\n')
  })

  test.each([
    [`throw new Error('no list')`, 'no list'],
    ['', 'fetchGeneratedTargets() must give an object of rules'],
    [`await null; await this.build('all')`, 'cannot build with its own Builder'],
  ])('fails if fetchGeneratedTargets() is { %s }', async (body, message) => {
    const site = await script(generating(body))
    const stderr = expect.stringContaining(message)
    expect(await site.launch().done).toMatchObject({ code: 1, stderr })
  })

  test('takes --verbosity', async () => {
    const site = await script(`
      const levels = ['log', 'warn', 'error']
      const t = { invoke: ({ logger }) => levels.forEach((level) => logger[level]('<' + level + '>')) }
      const builder = new Builder({ rules: { t } })
      ${handOver}`)
    const shown = async (level) => {
      const { stdout, stderr } = await site.launch(['t', `--verbosity=${level}`]).done
      return (stdout + stderr).match(/<\w+>/g).join('')
    }
    expect(await shown(99)).toBe('<error>')
    expect(await shown(100)).toBe('<warn><error>')
    expect(await shown(200)).toBe('<log><warn><error>')
    for (const args of [['--verbosity=loud'], ['--verbosity=1', '-v']]) {
      const stderr = expect.stringContaining('--verbosity')
      expect(await site.launch(args).done).toMatchObject({ code: 2, stderr })
    }
  })
})

test('under Deno, a rule that may never finish is named in a warning', async () => {
  const site = await project({
    'make.ts': `import Builder from '${builderUrl}'
      const warn = (text: string) => (console.warn(text), Deno.exit(3))
      const rules = { stuck: { invoke: () => new Promise(() => {}) } }
      await new Builder({ rules, logger: { ...console, warn } }).build('stuck')`,
  })
  const stderr = expect.stringMatching(/^Still waiting for stuck, /)
  expect(await deno(site)).toMatchObject({ code: 3, stderr })
}, 60_000)

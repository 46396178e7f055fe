import { forms } from './scripts.ts'

describe.each(forms)('%s', (_, create) => {
  const json = async (site, args = []) => {
    const { stdout, ...rest } = await site.launch(['--json', ...args]).done
    return { ...JSON.parse(stdout), ...rest }
  }

  test('builds what is named, caches it, restores it and says why', async () => {
    const site = await create(
      `{ defaultTargetNames: ['b', 'c'], rules: {
        a: { prereqs: ['in'], cmd: ['cp', 'in', 'a'] },
        b: { prereqs: ['a'], invoke: () => fs.copyFileSync('a', 'b') },
        c: { prereqs: ['in'], cmd: ['cp', 'in', 'c'] },
      } }`,
      { in: '1' },
    )
    expect(await json(site, ['b'])).toMatchObject({ code: 0, built: ['a', 'b'], upToDate: 0 })
    expect(await json(site)).toMatchObject({ built: ['c'], upToDate: 2 })
    expect(await json(site, ['--force', 'a'])).toMatchObject({ built: ['a'] })

    site.remove('c')
    await site.write(site.script, `${site.read(site.script)}\n// An edit.`)
    const edited = await json(site, ['--explain'])
    expect(edited).toMatchObject({ built: ['b'], restored: ['c'], upToDate: 1 })
    expect(edited.stderr).toMatch(new RegExp(`b\\b.*${site.script} changed`))
  })

  test('reports each failure with its place and its chain', async () => {
    const site = await create(`{ rules: {
      all: { prereqs: ['middle', 'command', 'stuck', 'good'] },
      middle: { invoke: (context) => context.builder.build('thrower', context) },
      thrower: { invoke() { null.property } },
      command: { cmd: ['false'] },
      stuck: { invoke: (context) => context.builder.build('never') },
      never: { invoke: () => new Promise(() => {}) },
      good: { cmd: ['touch', 'good'] },
    } }`)
    const { stderr, ...report } = await json(site, ['all', 'godo'])
    expect(report).toMatchObject({
      code: 1,
      built: ['good'],
      failed: ['command', 'godo', 'never', 'thrower'],
    })
    expect(stderr).toMatch(
      /make\.\w+:5: TypeError: .*\n +While building all -> middle -> thrower\n/,
    )
    expect(stderr).toMatch(
      /make\.\w+: `false` exited with status 1\.\n +While building all -> command\n/,
    )
    expect(stderr).toMatch(/never settles\.\n.*\n +While building all -> stuck -> never\n/)
    expect(stderr).toMatch(/Unknown target "godo".* Did you mean "good"\?/)
  })

  test('keeps standard output for --json alone', async () => {
    const site = await create(`{ logger: console, rules: {
      command: { cmd: ['echo', 'one'] },
      code: { async invoke({ logger }) {
        console.log('two')
        process.stdout.write('three\\n')
        logger.log('four')
        cp.execSync('echo five', { stdio: 'inherit' })
        await new Promise((resolve) => cp.spawn('echo', ['six'], { stdio: 'inherit' }).on('exit', resolve))
      } },
    } }`)
    const { built, stderr } = await json(site, ['-v', 'command', 'code'])
    expect(built).toEqual(['code', 'command'])
    expect(stderr.split('\n')).toEqual(
      expect.arrayContaining(['one', 'two', 'three', 'four', 'five', 'six']),
    )
  })

  test('lists and describes its targets, and runs none', async () => {
    const site = await create(
      `{ defaultTargetNames: ['a'], rules: { a: { description: 'The first', cmd: ['touch', 'a'] }, b: {} } }`,
    )
    expect((await site.launch(['--list-targets']).done).stdout).toBe('a\nb\n')
    expect((await site.launch(['--describe-targets']).done).stdout).toBe(
      'a  The first\nb\n\nDefault targets: a\n',
    )
    expect(site.exists('a')).toBe(false)
  })

  test('may build the same project from a command, from a function, or with another Builder', async () => {
    const site = await create(`{ rules: {
      command: { cmd: [process.execPath, ...JSON.parse(process.env.AGAIN), 'leaf'] },
      code: { prereqs: ['command'], invoke: () => cp.execFileSync(process.execPath, [...JSON.parse(process.env.AGAIN), 'leaf']) },
      builder: { prereqs: ['code'], async invoke() {
        const rules = { a: { cmd: ['sh', '-c', 'echo a >> log'] }, b: { cmd: ['sh', '-c', 'echo b >> log'] } }
        await new Builder({ rules }).build('a')
        await new Builder({ rules }).processCommandLine(['b'])
      } },
      leaf: { cmd: ['sh', '-c', 'echo leaf >> log'] },
    } }`)
    const again =
      site.script === 'make.ts'
        ? [`${process.env.TEST_CHECKOUT}/dist/cli.js`, 'build']
        : [site.script]
    expect(await site.launch(['builder'], { AGAIN: JSON.stringify(again) }).done).toMatchObject({
      code: 0,
    })
    expect(site.read('log')).toBe('leaf\nleaf\na\nb\n')
  })
})

import * as fs from 'node:fs'
import { failing, joining, listing, task, workshop, write } from './workshop.ts'

describe('prereqs', () => {
  test.each([
    ['an array', () => ['a', 'b']],
    ['a set', () => new Set(['a', 'b'])],
    [
      'a generator',
      function* () {
        yield* ['a', 'b']
      },
    ],
    [
      'an async generator',
      async function* () {
        yield* ['a', 'b']
      },
    ],
  ])('may be %s, which serves two rules and two builds', async (_, create) => {
    const shop = await workshop({ a: 'A', b: 'B' })
    const rule = { ...joining(), prereqs: create() }
    await shop.make({ x: rule, y: rule })
    await shop.write('b', 'C')
    await shop.make({ x: rule, y: rule })
    expect([shop.read('x'), shop.read('y')]).toEqual(['AC', 'AC'])
  })

  test('a generator is read only when its rule is reached, and may build what it reads', async () => {
    const shop = await workshop({ 'list.in': 'a', a: 'A' })
    async function* named() {
      await builder.build('list')
      yield shop.read('list')
    }
    const unread = { [Symbol.asyncIterator]: failing('read') }
    const builder = shop.builder({
      list: joining('list.in'),
      out: { ...joining(), prereqs: named() },
      other: { prereqs: unread },
    })
    await builder.build('out')
    expect(shop.read('out')).toBe('A')
  })

  test('one target has one run, however it is spelt', async () => {
    const shop = await workshop({ in: 'x' })
    const rules = {
      './d/a': joining('in'),
      all: listing('d/a', './d//a', 'd/../d/a', shop.path('d/a')),
    }
    expect((await shop.make(rules, ['all', 'd/a'])).ran).toEqual(['./d/a', 'all'])
  })

  test('a rule with no command is a group, and building a target builds nothing else', async () => {
    const shop = await workshop({ in: 'x' })
    const rules = { a: joining('in'), b: joining('a'), c: joining('in'), some: { prereqs: ['b'] } }
    expect((await shop.make(rules, ['some'])).ran).toEqual(['a', 'b'])
    expect(['c', 'some'].filter(shop.exists)).toEqual([])
  })

  test('names that every object has are ordinary names', async () => {
    const shop = await workshop({ constructor: 'x' })
    await shop.make({ toString: joining('constructor') })
    expect(shop.read('toString')).toBe('x')
  })
})

describe('the context', () => {
  test('has the names, the logger and the trace', async () => {
    const shop = await workshop({ own: '', global: '' })
    const logger = { log() {}, warn() {}, error() {} }
    let seen
    const rules = { top: { prereqs: ['t'] }, t: task((context) => (seen = { ...context }), 'own') }
    await shop
      .builder(rules, { logger, globalPrerequisiteNames: ['global'] })
      .build('top', ['caller'])
    expect(seen).toMatchObject({
      targetName: 't',
      prereqNames: ['own', 'global'],
      buildRuleTrace: ['caller', 'top', 't'],
    })
    expect(seen.logger).toBe(logger)
  })

  test('a global prerequisite may have a rule, with rules under it', async () => {
    const shop = await workshop({ in: '1' })
    const rules = { base: joining('in'), config: joining('base'), out: joining() }
    const options = { globalPrerequisiteNames: ['config'] }
    expect((await shop.make(rules, ['out'], options)).ran).toEqual(['base', 'config', 'out'])
    await shop.write('in', '2')
    await shop.make(rules, ['out'], options)
    expect(shop.read('out')).toBe('2')
  })
})

describe('cmd', () => {
  const record = ['sh', '-c', 'printf "[%s]" "$@" > "$0"', 'tdb:target']

  test('has its tdb: arguments replaced, and no shell', async () => {
    const shop = await workshop({ 'a b': '', c: '' })
    const cmd = [...record, 'tdb:prereq', 'tdb:prereqs', 'tdb:literal:tdb:target', '$HOME; *', '']
    await shop.make({ 'deep/er/out': { prereqs: ['a b', 'c'], cmd } })
    expect(shop.read('deep/er/out')).toBe('[a b][a b][c][tdb:target][$HOME; *][]')
  })

  test.each([
    [['sh', '-c', 'exit 3'], '`sh -c "exit 3"` exited with status 3.'],
    [['sh', '-c', 'kill -9 $$'], 'was killed by SIGKILL'],
    [['no-such-program'], 'Cannot run `no-such-program`: no such program.'],
    [['echo hi'], 'There is no shell'],
    [['./plain'], 'Cannot run `./plain`: it is not executable.'],
    [['echo', 'x'.repeat(3_000_000)], 'xxx…`: the arguments are too long.'],
    [['echo', 'tdb:targte'], 'unknown argument tdb:targte'],
    [['echo', 'tdb:prereq'], 'uses tdb:prereq, but it has no prerequisites'],
  ])('failure %# is explained', async (cmd, message) => {
    const shop = await workshop({ plain: '' })
    expect(await shop.failure({ out: { cmd } })).toContain(message)
  })
})

describe('targetType', () => {
  const makers = { nothing: () => {}, file: () => write('t', ''), folder: () => fs.mkdirSync('t') }

  test.each([
    [{ targetType: 'file' }, 'nothing', 'The rule "t" did not make the file t.'],
    [{ targetType: 'file' }, 'folder', 't should be a regular file, but is not.'],
    [{ targetType: 'directory' }, 'nothing', 'The rule "t" did not make the directory t.'],
    [{ isDirectory: true }, 'file', 't should be a directory, but is not.'],
    [{ outputs: ['u'] }, 'file', 'The rule "t" did not make the output u.'],
  ])('%j fails when it makes %s', async (fields, made, message) => {
    const shop = await workshop()
    expect(await shop.failure({ t: { ...fields, invoke: makers[made] } })).toContain(message)
  })

  test('a link to the right kind of thing passes, and dependents see through it', async () => {
    const shop = await workshop({ 'real/a': '1' })
    const rules = {
      t: { targetType: 'directory', invoke: () => fs.symlinkSync('real', 't') },
      out: listing('t'),
    }
    await shop.make(rules)
    await shop.write('real/a', '2')
    expect((await shop.make(rules)).ran).toEqual(['out'])
  })

  test('a group is checked too', async () => {
    const shop = await workshop()
    expect(await shop.failure({ t: { targetType: 'file' } })).toContain(
      'The prerequisites of "t" did not make',
    )
  })

  test('a directory is touched', async () => {
    const shop = await workshop({ 't/a': '' })
    shop.date('t', 1000)
    await shop.make({ t: { targetType: 'directory', invoke() {} } })
    expect(fs.statSync('t').mtimeMs).toBeGreaterThan(2e6)
  })

  test('a phony rule, and an auto one that makes no file, run every time with their dependents', async () => {
    const shop = await workshop({ phony: 'a file of that name' })
    const rules = { phony: task(), auto: { invoke() {} }, a: listing('phony'), b: listing('auto') }
    await shop.make(rules)
    expect((await shop.make(rules)).why).toEqual({
      phony: 'it is phony',
      auto: 'there is no such file',
      a: 'phony changed',
      b: 'auto changed',
    })
  })

  test('tasks with slashes in their names leave no folder, and do not pass for files', async () => {
    const shop = await workshop({ file: '' })
    const rules = {
      'lint/css/all': { invoke() {} },
      'lint/js': { cmd: ['true'] },
      lint: { prereqs: ['lint/css/all', 'lint/js'], invoke() {} },
      'file/task': { invoke() {} },
    }
    await shop.make(rules)
    expect((await shop.make(rules)).ran).toHaveLength(4)
    expect(shop.exists('lint')).toBe(false)
  })
})

describe('keepOnFailure', () => {
  test.each([
    ['file', undefined, false],
    ['file', true, true],
    ['auto', undefined, true],
    ['auto', false, false],
    ['directory', undefined, true],
    ['directory', false, false],
    ['phony', false, true],
  ])('a failed %s target with %s: kept is %s', async (targetType, keepOnFailure, kept) => {
    const shop = await workshop()
    const invoke = () => {
      write(targetType === 'directory' ? 't/half' : 't', 'half')
      throw new Error('broken')
    }
    const rules = { t: { targetType, keepOnFailure, invoke } }
    expect(await shop.failure(rules)).toContain('broken')
    expect(shop.exists('t')).toBe(kept)
    expect((await shop.tryMake(rules)).ran).toEqual(['t'])
  })

  test.each(['t/precious', 't'])(
    'a failed task leaves %s, which only shares its name',
    async (file) => {
      const shop = await workshop({ [file]: '' })
      await shop.failure({ t: { keepOnFailure: false, cmd: ['false'] } })
      expect(shop.exists(file)).toBe(true)
    },
  )

  test('a folder is never removed for being in the way of a file', async () => {
    const shop = await workshop({ 't/precious': '' })
    await shop.failure({ t: { targetType: 'file', invoke() {} } })
    expect(shop.exists('t/precious')).toBe(true)
  })
})

describe('buildFunctionTransformer', () => {
  test('wraps the run and its checks, and may retry', async () => {
    const shop = await workshop({ in: '' })
    const seen = []
    const rule = {
      prereqs: ['in'],
      targetType: 'file',
      invoke: () => seen.length > 0 && write('t', 'second try'),
      buildFunctionTransformer: (run) => (context) =>
        run(context).catch((error) => (seen.push(error.message), run(context))),
    }
    await shop.make({ t: rule })
    expect(seen).toEqual(['The rule "t" did not make the file t.'])
    expect((await shop.make({ t: rule })).ran).toEqual([])
  })

  test('may change the context of a command', async () => {
    const shop = await workshop({ a: 'A', b: 'B' })
    const buildFunctionTransformer = (run) => (context) => run({ ...context, prereqNames: ['b'] })
    await shop.make({
      t: { prereqs: ['a'], cmd: ['cp', 'tdb:prereq', 'tdb:target'], buildFunctionTransformer },
    })
    expect(shop.read('t')).toBe('B')
  })

  test.each(['content', 'mtime'])(
    'an error that it swallows is not cached as a success, by %s',
    async (freshness) => {
      const shop = await workshop()
      const t = {
        cmd: ['sh', '-c', 'echo half > t; exit 1'],
        buildFunctionTransformer: (run) => (context) => run(context).catch(() => {}),
      }
      await shop.make({ t }, ['t'], { freshness })
      expect((await shop.make({ t }, ['t'], { freshness })).ran).toEqual(['t'])
    },
  )
})

describe('a mistake in a rule', () => {
  const invoke = () => {}

  test.each([
    [{ t: null }, 'The rule "t" must be an object.'],
    [{ t: { cmd: 'make all' } }, 'cmd must be an array of a program and its arguments.'],
    [{ t: { cmd: [''] } }, 'cmd must be an array of a program and its arguments.'],
    [{ t: { prereqs: 'a' } }, 'prereqs must be a list of names.'],
    [{ t: { prereqs: ['a', undefined] } }, 'prerequisite 2 must be a name, not undefined.'],
    [{ t: { prereqs: new Set([3]) } }, 'prerequisite 1 must be a name, not 3.'],
    [{ t: { targetType: 'dir' } }, 'targetType must be one of auto, file, directory, phony.'],
    [{ t: { cmd: ['true'], invoke } }, 'has both cmd and invoke.'],
    [{ t: { isDirectory: true, targetType: 'file' } }, 'has both isDirectory and targetType.'],
    [{ t: { outputs: ['u'] } }, 'has outputs, but no cmd or invoke'],
    [{ t: {}, './t': {} }, 'The rules "t" and "./t" have the same target.'],
    [{ t: { invoke, outputs: ['u'] }, u: { invoke } }, 'The rules "u" and "t" both make u.'],
    [{ t: { invoke, outputs: ['.'] } }, "the project's own folder"],
    [{ '..': { invoke } }, "the project's own folder"],
  ])('%j is refused', async (rules, message) => {
    expect(await (await workshop()).failure(rules)).toContain(message)
  })

  test('an unknown key gets a warning with a suggestion', async () => {
    const { warnings } = await (await workshop()).make({ t: { prereq: ['a'] } })
    expect(warnings).toEqual([
      expect.stringContaining('unknown key "prereq". Did you mean "prereqs"?'),
    ])
  })
})

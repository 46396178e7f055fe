import * as fs from 'node:fs'
import { failing, joining, listing, read, task, workshop, write } from './workshop.ts'

describe('a rule reruns', () => {
  test('for new bytes under an old time, and not for a new time', async () => {
    const shop = await workshop({ in: 'aaa' })
    const rules = { out: joining('in') }
    shop.date('in', 1000)
    await shop.make(rules)
    await shop.write('in', 'bbb')
    shop.date('in', 1000)
    expect((await shop.make(rules)).why).toEqual({ out: 'in changed' })
    shop.date('in', 4e9)
    expect((await shop.make(rules)).ran).toEqual([])
  })

  test('no further than an unchanged output', async () => {
    const shop = await workshop({ in: 'aaa' })
    const rules = {
      size: { prereqs: ['in'], invoke: () => write('size', `${read('in').length}`) },
      out: joining('size'),
    }
    await shop.make(rules)
    await shop.write('in', 'bbb')
    expect((await shop.make(rules)).ran).toEqual(['size'])
  })

  test('when its function, its command or its list of prerequisites changes', async () => {
    const shop = await workshop({ a: '', b: '' })
    const why = async (t) => (await shop.make({ t })).why.t
    expect(await why(joining('a'))).toBe('there is no such file')
    expect(await why(listing('a'))).toBe('its rule changed')
    expect(await why(listing('a', 'b'))).toBe('b is a new prerequisite')
    expect(await why(listing('b', 'a'))).toBe('its prerequisites are in another order')
    expect(await why(listing('b'))).toBe('a is no longer a prerequisite')
    expect(await why(listing('b', 'b'))).toBe('its rule changed')
    expect(await why({ cmd: ['cp', 'a', 't'] })).toBe('its rule changed')
    expect(await why({ cmd: ['cp', 'b', 't'] })).toBe('its rule changed')
    expect(await why({ cmd: ['cp', 'b', 't'], description: 'New' })).toBeUndefined()
  })

  test('when a file that its command names changes or appears', async () => {
    const shop = await workshop({ 'make.sh': 'echo > out', 'a.json': '' })
    const rules = { out: { cmd: ['sh', shop.path('make.sh'), '--config=a.json', 'local.json'] } }
    await shop.make(rules)
    for (const name of ['make.sh', 'a.json', 'local.json']) {
      await shop.write(name, 'echo 2 > out')
      expect((await shop.make(rules)).why).toEqual({ out: `${name} changed` })
    }
  })

  test('not for a file that its command names and writes', async () => {
    const shop = await workshop({ in: '1' })
    const rules = {
      out: { prereqs: ['in'], cmd: ['sh', '-c', 'cp in out; echo ran >> $0', 'runs.log'] },
    }
    for (const text of ['1', '1', '2', '2']) {
      await shop.write('in', text)
      await shop.make(rules)
    }
    expect(shop.read('runs.log')).toBe('ran\nran\n')
  })

  test('when a listed variable changes, which the cache holds only as a hash', async () => {
    const shop = await workshop()
    const rules = { out: { env: ['RULE_LISTED'], cmd: ['sh', '-c', 'echo ${#RULE_LISTED} > out'] } }
    await shop.make(rules)
    process.env.RULE_OTHER = 'x'
    expect((await shop.make(rules)).ran).toEqual([])
    for (const value of ['', 'a secret value']) {
      process.env.RULE_LISTED = value
      expect((await shop.make(rules)).why).toEqual({ out: 'the variable RULE_LISTED changed' })
    }
    expect(shop.read('out')).toBe('14\n')
    expect(shop.read('.tsx-pages/store/state')).not.toContain('a secret value')
  })

  test.each([
    ['edited', () => write('out', 'y')],
    ['made executable', () => fs.chmodSync('out', 0o755)],
  ])('when its output was %s', async (_, tamper) => {
    const shop = await workshop({ in: 'x' })
    await shop.make({ out: joining('in') })
    tamper()
    expect((await shop.make({ out: joining('in') })).why).toEqual({ out: 'its output was changed' })
  })

  test('after a failure, even if the change is taken back', async () => {
    const shop = await workshop({ in: 'good' })
    const rules = { out: { prereqs: ['in'], cmd: ['sh', '-c', 'grep good in > out'] } }
    await shop.make(rules)
    await shop.write('in', 'bad')
    await shop.failure(rules)
    await shop.write('in', 'good')
    expect((await shop.make(rules)).why).toEqual({ out: 'its last run failed' })
  })

  test('through a group', async () => {
    const shop = await workshop({ in: '1' })
    const rules = { group: { prereqs: ['in'] }, out: listing('group') }
    await shop.make(rules)
    expect((await shop.make(rules)).ran).toEqual([])
    await shop.write('in', '2')
    expect((await shop.make(rules)).why).toEqual({ out: 'group changed' })
  })

  test('not in another folder, even with absolute paths in its command', async () => {
    const shop = await workshop({ in: 'x' })
    const rules = ({ path }) => ({
      [path('out')]: { prereqs: [path('in')], cmd: ['cp', path('in'), path('out')] },
    })
    await shop.make(rules(shop))
    const moved = await shop.freshCheckout([])
    expect((await moved.make(rules(moved))).ran).toEqual([])
  })
})

describe('a folder as a prerequisite', () => {
  test.each([
    ['an edit', () => write('src/deep/a', '2')],
    ['a new file', () => write('src/.hidden', '')],
    ['a rename', () => fs.renameSync('src/deep/a', 'src/deep/b')],
    ['a removal', () => fs.rmSync('src/deep/a')],
    ['an empty folder', () => fs.mkdirSync('src/empty')],
  ])('changes with %s', async (_, change) => {
    const shop = await workshop({ 'src/deep/a': '1' })
    await shop.make({ out: listing('src/') })
    change()
    expect((await shop.make({ out: listing('src/') })).why).toEqual({ out: 'src changed' })
  })

  test.each(['src', '.'])("%s does not change with the rule's own output in it", async (folder) => {
    const shop = await workshop({ 'src/a': '' })
    await shop.make({ 'src/made/index': listing(folder) })
    expect((await shop.make({ 'src/made/index': listing(folder) })).ran).toEqual([])
  })

  test('is looked at after the rules beside it have run', async () => {
    const shop = await workshop({ in: '1', 'src/a': '' })
    const rules = {
      'src/b': joining('in'),
      early: listing('src'),
      late: listing('src', 'src/b', 'early'),
    }
    await shop.make(rules, ['early', 'late'], { concurrencyMode: 'serial' })
    expect((await shop.make(rules, ['late'], { concurrencyMode: 'serial' })).why).toEqual({
      early: 'src changed',
    })
  })
})

describe('a file that no rule names', () => {
  test('may be made by a rule that is listed beside it', async () => {
    const shop = await workshop()
    await shop.make({ fetch: task(() => write('data', 'D')), out: listing('data', 'fetch') }, [
      'out',
    ])
    expect(shop.read('out')).toBe('data fetch')
  })

  test("in a directory rule's target is built by that rule, unless that rule needs it", async () => {
    const shop = await workshop({ 'gen/source': '1' })
    const gen = {
      targetType: 'directory',
      prereqs: ['seed'],
      invoke: () => write('gen/a', read('seed')),
    }
    const rules = { seed: joining('gen/source'), gen, out: joining('gen/a') }
    await shop.make(rules, ['out'])
    await shop.write('gen/source', '2')
    await shop.make(rules, ['out'])
    expect(shop.read('out')).toBe('2')
  })

  test("is not called missing when its folder's rule has failed", async () => {
    const shop = await workshop()
    const message = await shop.failure(
      { gen: { invoke: failing('broken') }, out: listing('gen', 'gen/a') },
      ['out'],
    )
    expect(message).toContain('broken')
    expect(message).not.toContain('does not exist')
  })
})

describe.each(['content', 'mtime'])(
  'a prerequisite asked for while running, by %s,',
  (freshness) => {
    let clock = 4e9
    const edit = async (shop, name, text) => {
      await shop.write(name, text)
      if (freshness === 'mtime') shop.date(name, clock++)
    }
    const out = {
      prereqs: ['choice'],
      async invoke(context) {
        await context.builder.build(read('choice'), context)
        write('out', read(read('choice')))
      },
    }
    const make = (shop, rules) => shop.make({ out, ...rules }, ['out'], { freshness })

    test('is remembered', async () => {
      const shop = await workshop({ choice: 'a', 'a.in': '1' })
      await make(shop, { a: joining('a.in') })
      expect((await make(shop, { a: joining('a.in') })).ran).toEqual([])
      shop.date('out', 2e9)
      await edit(shop, 'a.in', '2')
      const a = {
        ...joining('a.in'),
        buildFunctionTransformer: (run) => (c) => run(c).then(() => shop.date('a', clock)),
      }
      expect((await make(shop, { a })).ran).toEqual(['a', 'out'])
      expect(shop.read('out')).toBe('2')
    })

    test('is not built once the rule has other reasons to run', async () => {
      const shop = await workshop({ choice: 'a', 'a.in': '1', b: 'B' })
      await make(shop, { a: joining('a.in') })
      await edit(shop, 'a.in', '2')
      await edit(shop, 'choice', 'b')
      expect((await make(shop, { a: joining('a.in') })).ran).toEqual(['out'])
    })

    test('may vanish', async () => {
      const shop = await workshop({ 'parts/a': 'A', 'parts/b': 'B' })
      const invoke = ({ builder }) =>
        builder
          .buildAll(fs.readdirSync('parts').map((name) => `parts/${name}`))
          .then(() => write('out', ''))
      await make(shop, { out: { invoke } })
      shop.remove('parts/b')
      expect((await make(shop, { out: { invoke } })).ran).toEqual(['out'])
    })

    test('counts when the rule does not wait for it', async () => {
      const shop = await workshop({ 'a.in': '1' })
      const invoke = ({ builder }) => void (write('out', ''), builder.build('a'))
      const rules = { out: { invoke }, a: { prereqs: ['a.in'], cmd: ['cp', '-p', 'a.in', 'a'] } }
      await make(shop, rules)
      await edit(shop, 'a.in', '2')
      expect((await make(shop, rules)).ran).toEqual(['a', 'out'])
    })
  },
)

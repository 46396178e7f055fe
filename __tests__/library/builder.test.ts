import { BuildError } from '../../src/builder.ts'
import { Store } from '../../src/engine/cache/store.ts'
import { failing, gate, joining, task, workshop } from '../engine/rules/workshop.ts'

const stored = (shop) =>
  [...new Store(shop.path('.tsx-pages/store'), false).namespaces.values()][0].names()

test('build gives the time of a target, and buildAll the newest', async () => {
  const shop = await workshop({ old: '', 'dir/new': '' })
  const builder = shop.builder({ phony: task(), nothing: { invoke() {} } })
  for (const [name, time] of [
    ['old', 1000],
    ['dir', 1000],
    ['dir/new', 2000],
  ])
    shop.date(name, time)
  expect(await builder.build('old')).toEqual({ mtime: 1e6 })
  expect(await builder.buildAll(['dir', './old'], [])).toEqual({
    mtime: 2e6,
    targetMtimes: new Map([
      ['dir', 2e6],
      ['./old', 1e6],
    ]),
  })
  expect(await builder.build('phony', { buildRuleTrace: [] })).toEqual({ mtime: Infinity })
  expect(await builder.build('nothing')).toEqual({ mtime: -Infinity })
})

test('a failure is a BuildError with the trace and the cause, each time it is asked for', async () => {
  const builder = (await workshop()).builder({ a: { prereqs: ['b'] }, b: task(failing('broken')) })
  for (let time = 0; time < 2; time++) {
    const error = await builder.build('a', ['caller']).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(BuildError)
    expect([error.buildRuleTrace, error.cause.message]).toEqual([['caller', 'a', 'b'], 'broken'])
    expect(error.tdBuildTrace).toEqual(['caller', 'a', 'b'])
  }
})

test('wrong arguments are refused', async () => {
  const shop = await workshop()
  expect(() => shop.builder({}, { defaultTargets: [] })).toThrow(
    'Did you mean "defaultTargetNames"?',
  )
  await expect(shop.builder({}).build(undefined)).rejects.toThrow(
    'A target must be a name, not undefined.',
  )
  await expect(shop.builder({}).buildAll('abc')).rejects.toThrow('takes a list of names')
})

test('a rule runs at most once over many calls, and each call is saved', async () => {
  const shop = await workshop({ in: '' })
  let runs = 0
  const rules = {
    t: task(() => runs++),
    a: joining('in'),
    b: joining('a'),
    c: task(undefined, 't'),
  }
  const builder = shop.builder(rules)
  await Promise.all([builder.build('t'), builder.build('t'), builder.build('a')])
  expect(stored(shop)).toEqual(['a'])
  await builder.buildAll(['b', 'c', 't'])
  expect([runs, stored(shop)]).toEqual([1, ['a', 'b']])
})

test('one call does not wait for the rules of another', async () => {
  const slow = gate()
  const builder = (await workshop()).builder({ slow: task(() => slow.opened), quick: task() })
  const results = await Promise.all([builder.build('slow'), builder.build('quick').then(slow.open)])
  expect(results[0]).toEqual({ mtime: Infinity })
})

test("a call on the Builder from a rule is that rule's request", async () => {
  const builder = (await workshop()).builder({
    a: task(() => builder.build('b')),
    b: task(() => builder.build('a')),
  })
  await expect(builder.build('a')).rejects.toThrow('cycle: a -> b -> a')
})

test('two Builders keep their entries on a fresh checkout, and lose those of outputs that are gone', async () => {
  const shop = await workshop({ in: '' })
  for (const name of ['a', 'b']) await shop.make({ [name]: joining('in') })
  const fresh = await shop.freshCheckout(['a', 'b'])
  for (const name of ['a', 'b'])
    expect((await fresh.make({ [name]: joining('in') })).ran).toEqual([])
  fresh.remove('b')
  await fresh.make({ a: joining('in') })
  expect(stored(fresh)).toEqual(['a'])
})

test('processCommandLine drops the entries of removed rules, and keeps those that it was not asked for', async () => {
  const shop = await workshop({ in: '' })
  await shop.make({ a: joining('in'), b: joining('in'), c: joining('in') })
  await shop.builder({ a: joining('in'), b: joining('in') }).processCommandLine(['a'])
  expect(stored(shop)).toEqual(['a', 'b'])
})

test('buildAll gives a rule the time of each target too', async () => {
  const shop = await workshop({ old: '' })
  shop.date('old', 1000)
  const results = []
  const builder = shop.builder({
    outer: task(async (context) => {
      for (const asked of [builder, context.builder]) {
        results.push(Object.fromEntries((await asked.buildAll(['old', 'phony'])).targetMtimes))
      }
    }),
    phony: task(),
  })
  await builder.build('outer')
  expect(results).toEqual(Array(2).fill({ old: 1e6, phony: Infinity }))
})

test('join waits for calls that fail, and for those that follow them', async () => {
  const slow = gate()
  const events = []
  const builder = (await workshop()).builder({
    first: task(() => slow.opened.then(failing('broken'))),
    second: task(() => events.push('second')),
  })
  await builder.join()
  void builder.build('first').catch(() => builder.build('second'))
  const joined = builder.join().then(() => events.push('joined'))
  slow.open()
  await joined
  expect(events).toEqual(['second', 'joined'])
})

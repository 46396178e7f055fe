import { failing, gate, joining, nextTurn, task, workshop } from './workshop.ts'

/** Rules that each last a few turns of the loop, and the most that were ever under way. */
function crowd(count, fields = () => ({})) {
  const state = { now: 0, most: 0, rules: {} }
  const invoke = async () => {
    state.most = Math.max(state.most, ++state.now)
    for (let turn = 0; turn < 5; turn++) await nextTurn()
    state.now--
  }
  for (let at = 0; at < count; at++) state.rules[`t${at}`] = { ...task(invoke), ...fields(at) }
  return state
}

const asking = (name, fields = {}) => ({ ...task(({ builder }) => builder.build(name)), ...fields })

describe('parallelism', () => {
  test('independent rules overlap, and a shared one runs once', async () => {
    const [a, b] = [gate(), gate()]
    const rules = {
      shared: task(),
      a: task(() => (a.open(), b.opened), 'shared'),
      b: task(() => (b.open(), a.opened), 'shared'),
    }
    expect((await (await workshop()).make(rules)).ran).toEqual(['shared', 'a', 'b'])
  })

  test.each([
    [[], {}, 64],
    [['-j', '3'], {}, 3],
    [['--serial'], {}, 1],
    [['--parallel', '-j', '3'], { concurrencyMode: 'serial' }, 1],
  ])('%j with %j runs %i at once', async (args, options, most) => {
    const state = crowd(100)
    const builder = (await workshop()).builder(state.rules, {
      ...options,
      defaultTargetNames: Object.keys(state.rules),
    })
    expect(await builder.processCommandLine(args)).toBe(0)
    expect(state.most).toBe(most)
  })

  test('serial order is that of the lists', async () => {
    const rules = { top: task(undefined, 'b', 'a'), b: task(undefined, 'c'), a: task(), c: task() }
    const { ran } = await (await workshop()).make(rules, ['top'], { concurrencyMode: 'serial' })
    expect(ran).toEqual(['c', 'b', 'a', 'top'])
  })

  test('each pool runs one at a time', async () => {
    const state = crowd(12, (at) => ({ pool: `pool ${at % 3}` }))
    await (await workshop()).make(state.rules)
    expect(state.most).toBe(3)
  })

  test('a rule keeps its pool when what it asks for needs no waiting', async () => {
    const order = []
    const first = task(async ({ builder }) => (await builder.build('in'), order.push('first')))
    const rules = {
      first: { ...first, pool: 'p' },
      second: { ...task(() => order.push('second')), pool: 'p' },
    }
    await (await workshop({ in: '' })).make(rules)
    expect(order).toEqual(['first', 'second'])
  })

  test('a rule gives up its slot and its pool while it waits for another', async () => {
    const rules = {
      a: asking('b', { pool: 'p' }),
      b: asking('c', { pool: 'p' }),
      c: { ...task(), pool: 'p' },
    }
    const { ran } = await (await workshop()).make(rules, ['a'], { concurrencyMode: 'serial' })
    expect(ran).toEqual(['a', 'b', 'c'])
  })
})

describe.each(['parallel', 'serial'])('in %s,', (concurrencyMode) => {
  const fail = async (rules, targets) =>
    (await workshop()).failure(rules, targets, { concurrencyMode })
  const cycles = (message) => [...message.matchAll(/cycle: (.*)/g)].map((match) => match[1])
  const group = (...prereqs) => ({ prereqs })

  test.each([
    ['a rule that needs itself', { a: group('a') }, ['a -> a']],
    ['a rule that asks for itself', { a: asking('a') }, ['a -> a']],
    [
      'a listed cycle',
      { a: group('b'), b: group('c'), c: group('d'), d: group('b') },
      ['b -> c -> d -> b'],
    ],
    [
      'a dynamic cycle',
      { a: asking('b'), b: task(undefined, 'c'), c: asking('a') },
      ['a -> b -> c -> a'],
    ],
    [
      'a cycle through an output',
      { a: { ...task(undefined, 'b'), outputs: ['x'] }, b: group('x') },
      ['a -> b -> a'],
    ],
    [
      'two cycles',
      { a: group('b', 'c'), b: group('b'), c: group('d'), d: group('c') },
      ['b -> b', 'c -> d -> c'],
    ],
    [
      'cycles that share a rule',
      { a: group('b', 'c'), b: group('a'), c: group('a') },
      ['a -> b -> a', 'a -> c -> a'],
    ],
  ])('%s is reported with its path', async (_, rules, paths) => {
    expect(cycles(await fail(rules, ['a']))).toEqual(paths)
  })

  test('a cycle that is entered at both ends is reported once', async () => {
    expect(cycles(await fail({ a: asking('b'), b: asking('a') }, ['a', 'b']))).toEqual([
      'a -> b -> a',
    ])
  })

  test('random graphs end, and fail just when they have a cycle', async () => {
    let seed = 7
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below
    const shop = await workshop()
    for (let round = 0; round < 60; round++) {
      const edges = Array.from({ length: 6 }, () =>
        Array.from({ length: random(5) >> 1 }, () => random(6)),
      )
      const loops = (at, path) =>
        path.includes(at) || edges[at].some((next) => loops(next, [...path, at]))
      const rule = (list) => {
        const names = list.map((next) => `t${next}`)
        return random(2)
          ? task(undefined, ...names)
          : task(({ builder }) => builder.buildAll(names))
      }
      const rules = Object.fromEntries(edges.map((list, at) => [`t${at}`, rule(list)]))
      const { error, ran } = await shop.tryMake(rules, ['t0', 't1'], { concurrencyMode })
      expect([edges, /cycle/.test(error?.message)]).toEqual([edges, loops(0, []) || loops(1, [])])
      expect(new Set(ran).size).toBe(ran.length)
    }
  })

  test('independent failures are all reported, each once, and what succeeded stays cached', async () => {
    const shop = await workshop({ in: '' })
    const rules = {
      all: group('x', 'good', 'y'),
      x: task(undefined, 'first', 'absent'),
      y: task(undefined, 'first', 'second', 'absent'),
      first: task(failing('first broke')),
      second: { cmd: ['false'] },
      good: joining('in'),
    }
    const { error, ran } = await shop.tryMake(rules, ['all'], { concurrencyMode })
    expect(ran.sort()).toEqual(['first', 'good', 'second'])
    expect(
      error.message.match(/first broke|exited with status 1|"absent" does not exist/g),
    ).toHaveLength(3)
    expect(error.message).toContain('While building all -> y -> second')
    expect((await shop.make(rules, ['good'])).ran).toEqual([])
  })
})

test('a rule may catch the failure of what it asked for', async () => {
  const rules = { a: task(({ builder }) => builder.build('optional').catch(() => {})) }
  expect((await (await workshop()).make(rules)).ran).toEqual(['a'])
})

test('an unknown name gets a suggestion if one is near', async () => {
  const shop = await workshop()
  const rules = { 'styles.css': task(), page: task(undefined, 'style.css') }
  expect(await shop.failure(rules, ['pgae'])).toMatch(
    /^Unknown target "pgae".* Did you mean "page"\?$/,
  )
  expect(await shop.failure(rules, ['page'])).toContain(
    'no rule makes it. Did you mean "styles.css"?',
  )
  expect(await shop.failure(rules, ['unrelated'])).not.toContain('Did you mean')
})

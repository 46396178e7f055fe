import { joining, listing, task, workshop, write } from './workshop.ts'

const byTime = { freshness: 'mtime' }

test('times decide, and bytes do not', async () => {
  const shop = await workshop({ in: 'new', out: 'old' })
  const why = async () => (await shop.make({ out: joining('in') }, ['out'], byTime)).why
  shop.date('in', 1000)
  shop.date('out', 1000)
  expect(await why()).toEqual({})
  shop.date('in', 1001)
  expect(await why()).toEqual({ out: 'in is newer' })
  shop.remove('out')
  expect(await why()).toEqual({ out: 'its output was missing' })
})

test('a folder is as new as the newest thing in it, and a group as its newest prerequisite', async () => {
  const shop = await workshop({ 'src/deep/a': '', out: '' })
  const rules = { group: { prereqs: ['src'] }, out: listing('group') }
  for (const name of ['src/deep/a', 'src/deep', 'src', 'out']) shop.date(name, 1000)
  expect((await shop.make(rules, ['out'], byTime)).ran).toEqual([])
  shop.date('src/deep/a', 2000)
  expect((await shop.make(rules, ['out'], byTime)).ran).toEqual(['out'])
})

test('a phony prerequisite is always newer', async () => {
  const shop = await workshop({ out: '' })
  expect((await shop.make({ t: task(), out: listing('t') }, ['out'], byTime)).ran).toEqual([
    't',
    'out',
  ])
})

test('the oldest of several outputs counts', async () => {
  const shop = await workshop({ in: '', a: '', b: '' })
  const rules = { both: { prereqs: ['in'], outputs: ['a', 'b'], cmd: ['touch', 'a', 'b'] } }
  shop.date('in', 2000)
  expect((await shop.make(rules, ['a'], byTime)).ran).toEqual([])
  shop.date('b', 1000)
  expect((await shop.make(rules, ['a'], byTime)).ran).toEqual(['both'])
})

test('half a file from a failed run is not taken for a whole one', async () => {
  const shop = await workshop()
  await shop.failure({ out: { cmd: ['sh', '-c', 'echo half > out; exit 1'] } }, ['out'], byTime)
  const { why } = await shop.make({ out: { invoke: () => write('out', '') } }, ['out'], byTime)
  expect(why).toEqual({ out: 'its last run did not finish' })
})

test('mtimeFunction implies it, may speak for what is no file, and may leave a path to the file system', async () => {
  const shop = await workshop({ out: '' })
  const times = { 'db:users': 999_000 }
  const options = { mtimeFunction: async (path) => times[path] }
  const rules = { out: listing('db:users') }
  shop.date('out', 1000)
  expect((await shop.make(rules, ['out'], options)).ran).toEqual([])
  times['db:users'] = 1_001_000
  expect((await shop.make(rules, ['out'], options)).why).toEqual({ out: 'db:users is newer' })
  expect(await shop.failure({ out: listing('db:none') }, ['out'], options)).toContain(
    '"db:none" does not exist',
  )
})

import { joining, listing, task, workshop, write } from './workshop.ts'

const files = [
  'a.md',
  'B.md',
  '.x.md',
  'd/c.md',
  'd/e/f.md',
  'd/g.txt',
  '.h/i.md',
  'node_modules/j.md',
  'p/[tag].tsx',
]

test.each([
  [['*.md'], 'B.md a.md'],
  [['./d/*'], 'd/c.md d/g.txt'],
  [['**/*.md'], 'B.md a.md d/c.md d/e/f.md'],
  [['d/*/*.md', 'a.md'], 'd/e/f.md a.md'],
  [['d/*.{txt,md}'], 'd/c.md d/g.txt'],
  [['{d,.h}/?.md'], '.h/i.md d/c.md'],
  [['node_modules/*'], 'node_modules/j.md'],
  [['**/*.md', '!d/e/**', '!a.md'], 'B.md d/c.md'],
  [['p/[tag].tsx'], 'p/[tag].tsx'],
  [['none/*'], ''],
])('%j gives "%s"', async (prereqs, names) => {
  const shop = await workshop(Object.fromEntries(files.map((name) => [name, ''])))
  await shop.make({ out: listing(...prereqs) })
  expect(shop.read('out')).toBe(names)
})

test('a missing name with brackets is reported', async () => {
  expect(await (await workshop()).failure({ out: listing('p/[tag].tsx') })).toContain(
    '"p/[tag].tsx" does not exist',
  )
})

test("a file that comes or goes runs the rule, and the rule's own output is no match", async () => {
  const shop = await workshop({ 'a.txt': '' })
  const why = async () =>
    (await shop.make({ 'all.txt': listing(shop.path('*.txt')) })).why['all.txt']
  await why()
  expect(await why()).toBeUndefined()
  await shop.write('b.txt', '')
  expect(await why()).toBe('b.txt is a new prerequisite')
  shop.remove('a.txt')
  expect(await why()).toBe('a.txt is no longer a prerequisite')
})

test('on a clean build it matches what rules will make', async () => {
  const shop = await workshop({ in: '' })
  const rules = {
    'gen/a.js': {
      outputs: ['gen/b.js'],
      invoke: () => [...'abc'].forEach((name) => write(`gen/${name}.js`, '')),
    },
    'gen/c.js': { prereqs: ['gen/a.js'] },
    'gen/task.js': task(),
    out: listing('gen/*.js'),
  }
  await shop.make(rules, ['out'])
  expect(shop.read('out')).toBe('gen/a.js gen/b.js gen/c.js')
})

test.each([
  ['directory', 'gen/*'],
  ['directory', '**/*.js'],
  ['auto', 'gen/*'],
])('the %s rule of a folder runs before %s looks into it', async (targetType, glob) => {
  const shop = await workshop({ in: 'a.js' })
  const invoke = () => write(`gen/${shop.read('in')}`, '')
  const gen = { targetType, clean: true, prereqs: ['in'], invoke }
  await shop.make({ gen, out: listing(glob) }, ['out'])
  await shop.write('in', 'b.js')
  await shop.make({ gen, out: listing(glob) }, ['out'])
  expect(shop.read('out')).toBe('gen/b.js')
})

test('a task named like the folder does not run, and nor does a folder rule that needs the asker', async () => {
  const shop = await workshop({ 'test/a.js': '', 'docs/a.md': '' })
  const rules = {
    test: { invoke() {} },
    docs: { ...joining('out'), targetType: 'directory' },
    out: listing('test/*', 'docs/*'),
  }
  expect((await shop.make(rules, ['out'])).ran).toEqual(['out'])
})

// YAML and TOML files can be imported, as JSON can.
import { project } from '../rig/project.ts'

const page = (from, expression) =>
  `import data from '../${from}'\nexport default () => String(${expression})`

test('an import gives the data, and an edit renders only the pages that import it', async () => {
  const site = await project({
    'menu.yaml': 'items: [{ title: Home }]\nsince: 2026-05-01\nlimit: .inf',
    'site.toml': 'name = "Mine"\nopens = 09:30:00\n[built]\non = 2026-05-01',
    'pages/a.txt.ts': page('menu.yaml', '[data.items[0].title, data.since.getTime(), data.limit]'),
    'pages/b.txt.ts': page('site.toml', 'JSON.stringify(data)'),
    'pages/c.txt.ts': `import { items } from '../menu.yaml'\nexport default String(items.length)`,
  })
  await site.build()
  expect(site.read('_site/a.txt')).toBe(`Home,${Date.UTC(2026, 4, 1)},Infinity`)
  expect(JSON.parse(site.read('_site/b.txt'))).toEqual({
    name: 'Mine',
    opens: '09:30:00',
    built: { on: '2026-05-01T00:00:00.000Z' },
  })

  await site.write('menu.yaml', 'items: [{ title: A }, { title: B }]\nsince: 2026-05-01')
  expect((await site.build()).built).toEqual(['_site/a.txt', '_site/c.txt'])
  expect(site.read('_site/c.txt')).toBe('2')
})

test('aliases are shared and never written out, and __proto__ is a key like any other', async () => {
  const levels = Array.from({ length: 40 }, (_, at) => `l${at + 1}: &l${at + 1} [*l${at}, *l${at}]`)
  const site = await project({
    'a.yml': ['l0: &l0 [x]', ...levels, '__proto__: { polluted: 1 }'].join('\n'),
    'empty.yaml': '',
    'pages/a.txt.ts': page(
      'a.yml',
      '[data.l40[1] === data.l39, data.polluted, Object.keys(data).at(-1)]',
    ),
    'pages/b.txt.ts': page('empty.yaml', 'data'),
  })
  await site.build()
  expect(site.read('_site/a.txt')).toBe('true,,__proto__')
  expect(site.read('_site/b.txt')).toBe('null')
})

test('a mistake is reported at its line in the data file', async () => {
  const site = await project({
    'a.yaml': 'a: 1\nb: [',
    'b.toml': 'a = 1\nb = =',
    'pages/a.txt.ts': page('a.yaml', 'data'),
    'pages/b.txt.ts': page('b.toml', 'data'),
  })
  const { stderr } = await site.tryBuild()
  expect(stderr).toContain('a.yaml:2: this file is not valid YAML')
  expect(stderr).toContain('b.toml:2: this file is not valid TOML')
})

// Queries, neighbours and the fields of an entry: what they give, and which pages an edit renders.
import { execFileSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { listFiles, project, scratchFolder } from '../rig/project.ts'

const API = `import { collection, neighbors } from 'tsx-pages'\n`
const post = (keys, text = 'Text.') => `---\n${keys}\n---\n${text}\n`
const json = (expression, before = '') =>
  `${API}${before}\nexport default async () => JSON.stringify(${expression})`
const names = (call) => `(await ${call}).map(({ source }) => source.slice(8, -3)).join(' ')`

const POSTS = {
  'pages/p/a.md': post('title: Zebra\ndate: 2026-03-01\ntags: [x, y]\nrank: 10'),
  'pages/p/b.md': post('title: apple\ndate: 2026-01-01\ntags: x\nrank: 9'),
  'pages/p/c.md': post('title: 😀\ntags: [y]\nrank: 9'),
  'pages/p/2026-02-01-d.md': '# ！\n',
}

async function evaluate(files, expression, before) {
  const site = await project({ ...files, 'pages/result.json.ts': json(expression, before) })
  await site.build()
  return JSON.parse(site.read('_site/result.json'))
}

test('a query filters, sorts and slices', async () => {
  const d = '2026-02-01-d'
  const cases = {
    '{}': `${d} a b c`,
    "{ sort: 'date' }": `b ${d} a c`,
    "{ sort: '-date' }": `a ${d} b c`,
    "{ sort: 'title' }": `a b ${d} c`,
    "{ sort: '-rank' }": `a b c ${d}`,
    "{ where: { tags: 'x' } }": 'a b',
    "{ where: { tags: 'y', rank: 9 } }": 'c',
    "{ where: { date: new Date('2026-02-01') } }": d,
    '{ where: { rank: undefined } }': d,
    "{ where: { title: '！' } }": d,
    "{ sort: 'date', offset: 1, limit: 2 }": `${d} a`,
    '{ limit: 0 }': '',
    '{ limit: Infinity, offset: 3 }': 'c',
  }
  const calls = Object.keys(cases).map((query) => names(`collection('p/*.md', ${query})`))
  expect(await evaluate(POSTS, `[${calls}]`)).toEqual(Object.values(cases))
})

test('neighbours follow the order of the query', async () => {
  const around = (url) =>
    `Object.entries(await neighbors('${url}', 'p/*.md', { sort: 'title' })).map(([side, { url }]) => side + url)`
  expect(await evaluate(POSTS, `[${['/p/a/', '/p/b/', '/none/'].map(around)}]`)).toEqual([
    ['next/p/b/'],
    ['previous/p/a/', 'next/p/2026-02-01-d/'],
    [],
  ])
})

test.each([
  ['{ order: 1 }', 'The query has the unknown key "order".'],
  ['{ limit: -1 }', 'limit must be a whole number from 0 up.'],
  ['{ where: { a: /b/ } }', 'where must be an object of plain values.'],
  ['{ schema: {} }', 'schema must be a Standard Schema'],
])('the query %s is an error at its line', async (query, message) => {
  const site = await project({ 'pages/a.json.ts': json(`await collection('*.md', ${query})`) })
  const { stderr } = await site.tryBuild()
  expect(stderr).toContain(message)
  expect(stderr).toContain('pages/a.json.ts:3')
})

test.each(['../docs/*.md', '*.tsx'])('the glob %s gets a warning on every build', async (glob) => {
  const site = await project({ 'pages/a.json.ts': json(`await collection('${glob}')`) })
  for (let build = 0; build < 2; build++) {
    expect((await site.build()).stderr).toContain(`collection('${glob}') can never match`)
  }
})

test('an entry has a title, a date, a day, headings and an excerpt', async () => {
  const files = {
    'pages/p/2026-05-02-my_long-trip.md':
      '![a](/a.png)\n\nFirst *words* &amp; more.[^1]\n\n## Two\n\n[^1]: Note',
    'pages/p/b.md': post(
      'date: 2026-05-01T07:30:00+09:00',
      '<!-- c -->\nThe `b` [![x][y]][y]\n===\n\nOne.\n\nTwo.\n<!--more-->\nThree.\n\n[y]: /',
    ),
    'pages/p/notes/index.md': 'Text\n\n# Not the opening',
  }
  const fields =
    '({ title, date, day, headings, excerpt }) => [title, date, day, headings.length, excerpt]'
  expect(await evaluate(files, `(await collection('p/**/*.md')).map(${fields})`)).toEqual([
    ['My long trip', '2026-05-02T00:00:00.000Z', '2026-05-02', 1, 'First words & more.'],
    ['The b', '2026-04-30T22:30:00.000Z', '2026-05-01', 1, 'One. Two.'],
    ['Notes', null, null, 1, 'Text'],
  ])
})

test('an entry acts as a plain object with four keys, and each call gives its own', async () => {
  const steps = `async function steps() {
    const [first] = await collection('p/a.md')
    first.title = 'Mine'
    first.data.tags.push('z')
    first.data.date.setFullYear(1999)
    const [second] = await collection('p/a.md')
    Object.freeze(second)
    return [first.title, first.data.tags, second.title, Object.keys(second), { ...second }]
  }`
  const data = { title: 'Zebra', date: '2026-03-01T00:00:00.000Z', tags: ['x', 'y'], rank: 10 }
  expect(await evaluate(POSTS, 'await steps()', steps)).toEqual([
    'Mine',
    ['x', 'y', 'z'],
    'Zebra',
    ['source', 'url', 'data', 'content'],
    { source: 'pages/p/a.md', url: '/p/a/', data, content: '<p>Text.</p>\n' },
  ])
})

test('a page depends on a result and on what it reads, not on what the query looked at', async () => {
  const site = await project({
    ...POSTS,
    'pages/top.json.ts': json(`(await collection('p/*.md', { sort: '-rank', limit: 1 }))[0].title`),
    'pages/excerpts.json.ts': json(`(await collection('p/*.md')).map(({ excerpt }) => excerpt)`),
  })
  await site.build()
  const edit = async (name, from, to) => {
    await site.write(`pages/p/${name}.md`, site.read(`pages/p/${name}.md`).replace(from, to))
    return (await site.build()).built.filter((output) => output.endsWith('.json'))
  }
  expect(await edit('a', 'rank: 10', 'rank: 11')).toEqual([])
  expect(await edit('a', 'Text.', 'Text.\n\nMore.')).toEqual([])
  expect(await edit('a', 'Text.', 'Other.')).toEqual(['_site/excerpts.json'])
  expect(await edit('b', 'rank: 9', 'rank: 12')).toEqual(['_site/top.json'])
  expect(site.read('_site/top.json')).toBe('"apple"')
})

test('a post that moves is followed by its list and its neighbours, and by no other page', async () => {
  const site = await project({
    ...POSTS,
    'pages/list.json.ts': json(`(await collection('p/*.md')).map(({ url }) => url)`),
    'pages/next.json.ts': json(`(await neighbors('/p/a/', 'p/*.md')).next.url`),
    'pages/other.json.ts': json(`(await neighbors('/p/a/', 'p/*.md', { sort: 'date' })).next.url`),
  })
  await site.build()
  await site.write(
    'pages/p/b.md',
    site.read('pages/p/b.md').replace('rank', 'permalink: /b/\nrank'),
  )
  expect((await site.build()).built).toEqual([
    '_site/b/index.html',
    '_site/list.json',
    '_site/next.json',
  ])
  expect(site.read('_site/next.json')).toBe('"/b/"')
  expect(site.read('_site/list.json')).toContain('"/b/"')
})

test('content that one page leaves in a module follows an edit on the page that shows it', async () => {
  const site = await project({
    'pages/post.md': 'Old',
    'held.ts': `${API}let held\nexport const first = async () => (held ??= (await collection('*.md'))[0].content)`,
    'pages/a.tsx': `import { first } from '../held.ts'\nexport default async () => <p>{typeof (await first())}</p>`,
    'pages/b.tsx': `import { first } from '../held.ts'\nexport default async () => <main>{await first()}</main>`,
  })
  await site.build()
  await site.write('pages/post.md', 'New')
  await site.build()
  expect(site.read('_site/b/index.html')).toContain('<p>New</p>')
})

describe('sorting a long list in a page', () => {
  // Three posts share each date, and the dates are not in the order of the names.
  const dayOf = (n) => new Date(((n * 37) % 50) * 864e5).toISOString()
  const long = Object.fromEntries(
    Array.from({ length: 150 }, (_, n) => [
      `pages/p/${n}.md`,
      post(`title: T${(n * 11) % 150}\ndate: ${dayOf(n)}`),
    ]),
  )
  const COMPARATORS = [
    '(a, b) => b.data.date - a.data.date',
    '(a, b) => a.date - b.date',
    '(a, b) => b.date - a.date || a.title.localeCompare(b.title)',
    '(a, b) => (a.date < b.date ? 1 : -1)',
    '(a, b) => (a.date > b.date ? -1 : 1)',
    '(a, b) => a.date < b.date',
    '(a, b) => b.date.getUTCMonth() - a.date.getUTCMonth()',
    '(a, b) => a.title.localeCompare(b.title)',
    '() => 0',
    'undefined',
  ]
  const COMPARE = `async function compare(by, prepare) {
    const sources = (list) => list.map(({ source }) => source)
    const [a, b, c] = [await collection('p/*.md'), await collection('p/*.md'), await collection('p/*.md')]
    for (const list of [a, b, c]) prepare(list)
    const builtIn = sources([...a].sort(by))
    const before = sources(c)
    return [[sources(b.sort(by)), sources(b), sources(c.toSorted(by)), sources(c)], [builtIn, builtIn, builtIn, before]]
  }`

  test.each([
    ['as it came', {}, '() => {}'],
    ['with a post that has no date', { 'pages/p/75.md': post('title: A') }, '() => {}'],
    ['after it was reversed', {}, '(list) => list.reverse()'],
    ['after it was cut', {}, '(list) => list.shift()'],
  ])('gives the order of the built-in sort, %s', async (_, files, prepare) => {
    const usable = COMPARATORS.filter((by) => !('pages/p/75.md' in files && by.includes('Month')))
    const calls = usable.map((by) => `await compare(${by}, ${prepare})`)
    const results = await evaluate({ ...long, ...files }, `[${calls}]`, COMPARE)
    expect(results).toHaveLength(usable.length)
    for (const [ours, builtIn] of results) expect(ours).toEqual(builtIn)
  })

  test('by date asks once for each entry, and follows an edited date', async () => {
    const count = `async function count() {
      let calls = 0
      const posts = (await collection('p/*.md')).sort((a, b) => (calls++, b.data.date - a.data.date))
      return [calls, posts[0].url, Object.keys(posts).length]
    }`
    const site = await project({ ...long, 'pages/a.json.ts': json('await count()', count) })
    await site.build()
    expect(site.read('_site/a.json')).toBe('[149,"/p/127/",150]')
    await site.write('pages/p/0.md', post('date: 2026-01-01'))
    await site.build()
    expect(site.read('_site/a.json')).toBe('[149,"/p/0/",150]')
  })
})

describe('a schema', () => {
  const SCHEMA = `export const schema = { '~standard': { version: 1, vendor: 'test', validate: async (data) =>
    typeof (data.rank ?? 0) === 'number'
      ? { value: { ...data, rank: data.rank ?? 99 } }
      : { issues: [{ message: 'expected a number', path: [{ key: 'rank' }] }] } } }`
  const query = "collection('p/*.md', { schema, sort: '-rank', limit: 2 })"
  const page = json(
    `(await ${query}).map(({ data }) => data.rank)`,
    "import { schema } from '../schema.ts'",
  )

  test('gives the data, and its error names the file, the line and the cause', async () => {
    const site = await project({ ...POSTS, 'schema.ts': SCHEMA, 'pages/ranks.json.ts': page })
    await site.build()
    expect(site.read('_site/ranks.json')).toBe('[99,10]')
    await site.write('pages/p/c.md', post('title: C\nrank: 50'))
    await site.build()
    expect(site.read('_site/ranks.json')).toBe('[99,50]')
    await site.write('pages/p/c.md', post('title: C\nrank: 50', 'Another text.'))
    expect((await site.build()).built).toEqual(['_site/p/c/index.html'])

    await site.write('pages/p/b.md', post('title: B\nrank: low'))
    const { code, stderr } = await site.tryBuild()
    expect(code).toBe(1)
    expect(stderr).toMatch(/pages\/p\/b\.md:3: .*schema\. rank: expected a number/)
  })
})

test('updated is the last commit, in a clone without blobs too, and is unknown past a shallow one', async () => {
  const page = json(`(await collection('*.md')).map(({ updated }) => updated?.getUTCFullYear())`)
  const origin = await project({
    'site/pages/é a.md': 'A',
    'site/pages/b.md': 'B',
    'site/pages/y.json.ts': page,
  })
  const git = (cwd, args, year = 2000) =>
    execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.com', ...args], {
      cwd,
      stdio: 'pipe',
      env: { ...process.env, GIT_COMMITTER_DATE: `${year}-06-01T00:00:00Z` },
    })
  const years = async (root) => {
    const site = await project({}, `${root}/site`)
    await site.build()
    return JSON.parse(site.read('_site/y.json'))
  }
  const commit = (year) => {
    git(origin.root, ['add', 'site/pages'])
    git(origin.root, ['commit', '-qm', 'Edit', '--allow-empty'], year)
  }
  expect(await years(origin.root)).toEqual([null, null])
  git(origin.root, ['init', '-q'])
  git(origin.root, ['config', 'uploadpack.allowFilter', 'true'])
  commit(2020)
  expect(await years(origin.root)).toEqual([2020, 2020])
  commit(2021)
  await origin.write('site/pages/b.md', 'Changed')
  commit(2022)
  expect(await years(origin.root)).toEqual([2022, 2020])

  const clone = (option) => {
    const folder = scratchFolder()
    git(folder, ['clone', '-q', option, `file://${origin.root}`, '.'])
    git(folder, ['remote', 'set-url', 'origin', `${folder}/gone`])
    return folder
  }
  expect(await years(clone('--filter=blob:none'))).toEqual([2022, 2020])
  expect(await years(clone('--depth=2'))).toEqual([2022, null])
})

test.each([
  [
    'searches the list',
    `const posts = (await collection('*.md')).sort((a, b) => b.data.date - a.data.date)
     const links = posts.slice(posts.findIndex((post) => post.url === url)).slice(0, 2)`,
  ],
  ['lists every page', `const links = await collection('*.md')`],
])('the cache grows as the site does, with a layout that %s', async (_, code) => {
  const layout = `${API}export default async ({ url, children }) => { ${code}
    return <main>{links.map((link) => <a href={link.url}>{link.data.title}</a>)}{children}</main> }`
  const stateSize = async (count) => {
    const posts = Array.from({ length: count }, (_, n) => [
      `pages/post-${n}.md`,
      post(
        `title: Post ${n}\ndate: ${new Date(n * 864e5).toISOString()}`,
        `[Me](#top) [${n}](?n=${n})`,
      ),
    ])
    const site = await project({
      ...Object.fromEntries(posts),
      'public/index.html': '',
      'pages/_layout.tsx': layout,
    })
    expect((await site.build()).stderr).toBe('')
    const states = listFiles(site.path('.tsx-pages/store')).filter((name) => !name.includes('pack'))
    return states.reduce(
      (sum, name) => sum + statSync(site.path(`.tsx-pages/store/${name}`)).size,
      0,
    )
  }
  expect((await stateSize(800)) / (await stateSize(200))).toBeLessThan(4.4)
})

test('a broken link in a long shared list is found, from the cache and from shards', async () => {
  const links = Array.from({ length: 400 }, (_, n) => `<a href="/?${n}" />`).join('')
  const site = await project({
    'pages/_layout.tsx': `export default ({ children }) => <main>${links}<a href="/c/" />{children}</main>`,
    'pages/index.md': 'A',
    'pages/b.md': 'B',
    'pages/c.md': 'C',
  })
  expect((await site.build()).stderr).toBe('')
  site.remove('pages/c.md')
  expect((await site.build()).stderr).toContain('broken link /c/ (on 2 pages)')

  await site.build(['--shard', '1/1'])
  const joined = await site.freshCheckout(['_site', '.tsx-pages/store'])
  expect(await joined.build()).toMatchObject({
    built: [],
    stderr: expect.stringContaining('broken link /c/'),
  })
})

test('another host renders only the pages that use the host', async () => {
  const site = await project({
    'pages/plain.md': '[Elsewhere](https://other.test/a/)',
    'pages/own.md': '[Here](https://o.test/gone/)',
    'pages/url.txt.ts': `import { absoluteUrl } from 'tsx-pages'\nexport default () => absoluteUrl('/')`,
    'pages/feed.json.ts': json(`await collection('plain.md')`),
  })
  await site.build(['--base-url', 'http://localhost:3000/'])
  const { built, stderr } = await site.build(['--base-url', 'https://o.test/'])
  expect(built).toEqual(['_site/feed.json', '_site/own/index.html', '_site/url.txt'])
  expect(stderr).toContain('broken link https://o.test/gone/')
})

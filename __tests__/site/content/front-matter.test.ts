import { isDraft, parseFrontMatter } from '../../../src/site/content/front-matter.ts'
import { keyLine, splitSource } from '../../../src/site/content/split.ts'

const FILE = 'pages/a.md'
const dataOf = (text) => parseFrontMatter(splitSource(text, FILE), FILE)
const yaml = (lines) => `---\n${lines}\n---\nBody\n`
const toml = (lines) => `+++\n${lines}\n+++\nBody\n`
const MARCH = new Date('2026-03-01')

test.each([
  ['YAML', yaml('title: A')],
  ['TOML', toml('title = "A"')],
  ['JSON', '{\n\t"title": "A"\n}\nBody\n'],
  ['JSON on one line', '{"title":"A"}\nBody\n'],
  ['a named format', '---toml\ntitle = "A"\n---\nBody\n'],
  ['blank lines first', '\n \n---\n\ntitle: A\n\n---\nBody\n'],
  ['spaces after the fences', '--- \t\ntitle: A  \n---\u00a0\nBody\n'],
  ['spaces before them', ' ---\ntitle: A\n ---\nBody\n'],
  ['all of it indented', '    ---\n    title: A\n    ---\nBody\n'],
  ['no-break spaces around the colon', yaml('title\u00a0:\u00a0A')],
  ['and around the equals sign', toml('title\u00a0=\u00a0"A"')],
  ['long fences', '-----\ntitle: A\n-----\nBody\n'],
  ["YAML's end mark", '---\ntitle: A\n...\nBody\n'],
  ['empty keys', yaml('title: A\ndate:\npermalink: ""\ndraft: ~')],
])('%s', (_, text) => {
  const split = splitSource(text, FILE)
  expect(split.body).toBe('Body\n')
  expect(text.split('\n')[split.bodyLine - 1]).toBe('Body')
  expect(parseFrontMatter(split, FILE)).toStrictEqual({ title: 'A' })
})

test.each(['---\n---\n', '---\n\n---', '---\n# a comment\n---\n', '+++\n+++\n'])(
  '%j is empty',
  (text) => {
    expect(splitSource(text, FILE).body).toBe('')
    expect(dataOf(text)).toStrictEqual({})
  },
)

test.each([
  '',
  '# A\n\n---\nb: c\n---\n',
  '---\n\nText\n',
  '-----\nText\n-----\n',
  '{{ a }}\n',
  '{"a": 1} is JSON',
])('%j has no front matter', (text) =>
  expect(splitSource(text, FILE)).toEqual({ body: text, matter: '', matterLine: 1, bodyLine: 1 }),
)

test('a rule inside a long value does not end the front matter', () => {
  expect(dataOf(yaml('a: |\n  b\n  ---\n  c'))).toEqual({ a: 'b\n---\nc\n' })
})

test.each([
  [
    yaml('date: 2026-03-01\nupdated: 2026-03-01\nquoted: "2026-03-01"'),
    { updated: MARCH, quoted: '2026-03-01' },
  ],
  [yaml('date: "March 1, 2026"\ncountry: no\nat: 12:30'), { country: 'no', at: '12:30' }],
  [
    yaml('date: 20260301\ntitle: 1.10\npermalink: 404\nn: 1.10'),
    { title: '1.10', permalink: '404', n: 1.1 },
  ],
  [yaml('date: 2026-03-01\ntitle: 2026-03-01'), { title: '2026-03-01' }],
  [yaml('Date: 2026-03-01\nTitle: A'), { Date: MARCH, Title: 'A', title: 'A' }],
  [yaml('date: 2026-03-01\na: &a {b: 1}\nc: {<<: *a, d: 2}'), { a: { b: 1 }, c: { b: 1, d: 2 } }],
  [toml('date = 2026-03-01 # day\ntitle = 1.10\nat = 12:30:00'), { title: '1.10', at: '12:30:00' }],
  [
    toml('date = 2026-03-01T00:00:00\n[extra]\nall = [2026-03-01T01:00:00+01:00]'),
    { extra: { all: [MARCH] } },
  ],
])('values are plain data: %j', (text, data) =>
  expect(dataOf(text)).toStrictEqual({ date: MARCH, ...data }),
)

test.each([
  ...[
    'draft: true',
    'draft: yes',
    'draft: "True"',
    'Draft: true',
    'published: false',
    'published: no',
  ].map((line) => [line, true]),
  ...['draft: false', 'draft: "false"', 'draft:', 'published: true', 'published: 2026-03-01'].map(
    (line) => [line, false],
  ),
])('%s makes a draft: %s', (line, expected) => expect(isDraft(dataOf(yaml(line)))).toBe(expected))

test('keyLine finds the top-level key', () => {
  const split = splitSource(`\n${yaml('a:\n  date: 1\n"date": 2')}`, FILE)
  expect([keyLine(split, 'date'), keyLine(split, 'a'), keyLine(split, 'a.*')]).toEqual([
    5,
    3,
    undefined,
  ])
})

const aliasBomb = Array.from(
  { length: 12 },
  (_, n) => `k${n}: &k${n} [${Array(9).fill(n ? `*k${n - 1}` : 'x')}]`,
)

test.each([
  [yaml('a: 1\ntitle: Rust: a tour'), 3, /not valid YAML.*Put the value in quotes/],
  [yaml('a:\n\tb: 1'), 3, /not valid YAML.*not tabs/],
  [yaml('a: 1\na: 2'), 3, /duplicate/],
  [yaml('a: "open'), 2, /not valid YAML/],
  [yaml('title:A'), 2, /a space after the colon/],
  [yaml('a:\n\u00a0\u00a0b: 1'), 3, /no-break/],
  [yaml('---\ntitle: A\n'), 2, /second fence/],
  [yaml('- a'), 2, /not a list of keys and values/],
  [yaml('a: !!js/function f'), 2, /unknown.*tag/],
  [toml('a = 1\ntitle = A'), 3, /not valid TOML.*quotes/],
  [toml('title: A'), 2, /not valid TOML.*put YAML between/],
  ['\n---\ntitle: A\n\nBody', 2, /never ends/],
  ['+++\ntitle = "A"\n---\nBody', 1, /never ends/],
  ['{\n"title": "A"\nBody', 1, /never ends/],
  ['---js\n{ title: "A" }\n---\n', 1, /in js is not supported/],
  [yaml('a: 1\ndate: 03/04/2026'), 3, /"03\/04\/2026" is ambiguous/],
  [yaml('date: 2026-02-30'), 2, /does not exist/],
  [toml('date = 2026-02-30'), 2, /does not exist|invalid date/],
  [toml('a = "2026-02-30"\nb = [2026-04-31T12:00:00Z]'), 3, /"2026-04-31" does not exist/],
  [yaml('title: [WIP]'), 2, /is a list.*quotes/],
  [yaml('date: 2026'), 2, /"2026" is not in a form/],
  [yaml('date: [2026-03-01]'), 2, /single value/],
  [yaml('draft: maybe'), 2, /Write true or false/],
  [yaml('permalink: false'), 2, /draft: true/],
  [yaml('a: 1\n__proto__: { draft: true }'), 3, /__proto__/],
  [yaml('a: &a [*a]'), 2, /holds itself/],
  [yaml(aliasBomb.join('\n')), 7, /aliases expand/],
])('%j is refused at line %i', (text, line, words) => {
  let error
  try {
    dataOf(text)
  } catch (thrown) {
    error = thrown
  }
  expect(error.details).toMatchObject({ file: FILE, line })
  expect(`${error.message} ${error.details.hint}`).toMatch(words)
})

// A mistake in a project's code is reported at the user's own file and line.
import { npmPackage } from '../cache/stories.ts'
import { project } from '../rig/project.ts'

const TYPES = 'interface Unused {\n  a: string\n}\n\n'

/** The code of `lib/N.tsx`, which a page imports, and what is said about its fifth line. */
const MISTAKES = {
  'a syntax error': ['const a = <p>{</p>', /Unexpected|Expected|Unterminated/],
  'a throw at import time': [`throw new Error('at the top')`, /at the top/],
  'a throw after an await': [
    `export default async () => { await 0; throw new Error('later') }`,
    /later/,
  ],
  'a TypeError after imported names': [
    `export default () => sep + sep + (null as any).x; import { sep } from 'node:path'`,
    /TypeError/,
  ],
  'a throw inside a package': [
    `export default () => fail(); import { fail } from 'thrower'`,
    /from the package/,
  ],
  'a failed read': [
    `export default () => readFileSync('absent'); import { readFileSync } from 'node:fs'`,
    /ENOENT/,
  ],
  'a bad attribute name': [
    `const Bad = () => <b {...{ 'a b': 1 }} />\nexport default <p><Bad /></p>`,
    /attribute/,
  ],
  'an object as a child': [`export default () => <p>{{ a: 1 }}\n<b /></p>`, /object/],
  'a missing file': [`export { default } from './absent.ts'`, /Cannot find "\.\/absent\.ts"/],
  'a missing package': [
    `export { default } from '@scope/absent/sub'`,
    /"@scope\/absent" is not installed[^]*npm install @scope\/absent/,
  ],
  'a missing export': [
    `import { absent } from './empty.ts'; export default absent`,
    /has no export named "absent"/,
  ],
  'a missing default export': [
    `import absent from './empty.ts'; export default absent`,
    /has no default export/,
  ],
  'a missing export of a package': [
    `import { absent } from 'thrower'; export default absent`,
    /"thrower" has no export named/,
  ],
  'a missing export of ours': [
    `import { absent } from 'tsx-pages'; export default absent`,
    /"tsx-pages" has no export named/,
  ],
  'a path that a package does not export': [
    `export { default } from 'thrower/absent'`,
    /does not export "thrower\/absent"/,
  ],
  'a URL': [`export { default } from 'https://example.test/a.js'`, /Install the package with npm/],
  'a style sheet': [`import './style.css'`, /Publish it with asset\(\)/],
  'a failed import()': [
    `export default async () => await import('./absent-too.ts')`,
    /Cannot find "\.\/absent-too\.ts"/,
  ],
}
const titles = Object.keys(MISTAKES)
let site, result

/** What was printed about one file: from its name to the next problem. */
const reportOn = (file) =>
  result.stderr.split(/^(?=\S)/m).find((part) => part.includes(`${file}:`)) ?? result.stderr

beforeAll(async () => {
  site = await project({
    ...npmPackage('thrower', `export function fail() { throw new Error('from the package') }`, {
      exports: './index.js',
    }),
    'lib/empty.ts': 'export {}',
    'lib/style.css': '',
    'lib/broken.json': '{\n  "a": 1,\n  oops\n}',
    'lib/broken.cjs': `exports.a = 1\n\nthrow new Error('in CommonJS')`,
    'pages/json.tsx': `export { default } from '../lib/broken.json'`,
    'pages/cjs.tsx': `export { default } from '../lib/broken.cjs'`,
    'pages/fine.tsx': 'export default <p>Fine</p>',
  })
  for (const [at, title] of titles.entries()) {
    await site.write(`lib/${at}.tsx`, TYPES + MISTAKES[title][0])
    await site.write(`pages/${at}.tsx`, `export { default } from '../lib/${at}.tsx'`)
  }
  result = await site.tryBuild()
})

test.each(titles)('%s', (title) => {
  const file = `lib/${titles.indexOf(title)}.tsx`
  expect(reportOn(file)).toContain(`${file}:5`)
  expect(reportOn(file)).toMatch(MISTAKES[title][1])
})

test('broken JSON, and a throw in a CommonJS file', () => {
  expect(result.stderr).toContain('lib/broken.json:3')
  expect(reportOn('lib/broken.cjs')).toMatch(/broken\.cjs:3.*in CommonJS/)
})

test('all are reported in one run, with no stack of ours, and the sound page is built', () => {
  expect(result).toMatchObject({ code: 1, built: ['_site/fine/index.html'] })
  expect(result.failed).toHaveLength(titles.length + 2)
  expect(result.stderr).not.toMatch(/core\.js|__imports|__loader/)
})

test('the same is said when the compiled code comes from the cache', async () => {
  const withoutTimes = (text) => text.replace(/[\d.]+ ?m?s\b|^.*\bbuilt\b.*$/gim, '')
  expect(withoutTimes((await site.tryBuild()).stderr)).toBe(withoutTimes(result.stderr))
})

test('a warning about an element has its line, also when the page comes from the cache', async () => {
  const warned = await project({
    'card.tsx': `export const Card = () => (\n  <div>\n    <p className="a" />\n  </div>\n)`,
    'pages/index.tsx': `import { Card } from '../card.tsx'; export default <main><Card /></main>`,
  })
  expect((await warned.build()).stderr).toMatch(/card\.tsx:3: .*className/)
  expect(await warned.build()).toMatchObject({
    built: [],
    stderr: expect.stringMatching(/card\.tsx:3: .*className/),
  })
})

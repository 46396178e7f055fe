// Mistakes that would otherwise publish something wrong in silence, or be reported in our own terms.
import { project } from '../rig/project.ts'

const DRAFT = 'title: Home\ndraft: true\n---\nText\n'
const linesWith = (text, part) => text.split('\n').filter((line) => line.includes(part))

test('a copied file with front matter gets a warning, from the cache too', async () => {
  const named = ['a.liquid', 'a.njk', 'a.xml', 'index.html'].map((name) => `pages/${name}`)
  const site = await project({
    ...Object.fromEntries(
      [...named, 'pages/a.yml', 'public/b.html'].map((file) => [file, `---\n${DRAFT}`]),
    ),
    'pages/main.scss': '\ufeff---\r\n---\r\na { top: 0 }',
    'pages/a.json': '{"title": "Home"}\n',
    'pages/banner.txt': '---\nRead me\n---\n',
    'pages/CITATION.cff': '---\ntitle: Tool\n',
  })
  for (const { stderr } of [await site.build(), await site.build()]) {
    const files = linesWith(stderr, 'front matter is published').map(
      (line) => /(\S+):1:/.exec(line)[1],
    )
    expect(files.sort()).toEqual([...named, 'pages/main.scss'].sort())
    expect(stderr).toContain('Make it a .md or .tsx page')
  }
})

test('a comment does not hide front matter', async () => {
  const site = await project({
    'pages/a.md': `--- # post\n${DRAFT}`,
    'pages/b.md': `<!-- markdownlint-disable -->\n---\n${DRAFT}`,
    'pages/c.md': '<!-- a\nb -->\n\n<!-- c -->\n+++ # post\ndraft = true\n+++ # end\n',
    'pages/d.md': '<!-- a -->\n{"draft": true}\n',
    'pages/rule.md': '<!-- kept -->\n---\nText\n\n---\n',
  })
  await site.build()
  expect(site.outputs()).toEqual(['rule/index.html'])
  expect(site.read('_site/rule/index.html')).toContain('<!-- kept -->\n<hr>')
  await site.write('pages/b.md', '<!-- a\nb -->\n---\ndate: soon\n---\n')
  expect((await site.tryBuild()).stderr).toContain('pages/b.md:4:')
})

test('routes() in a page with no parameter gets a warning, from the cache too', async () => {
  const site = await project({
    'pages/blog.tsx': 'export const routes = () => [{ a: 1 }]; export default <p />',
  })
  for (const { stderr } of [await site.build(), await site.build()]) {
    expect(stderr).toMatch(/pages\/blog\.tsx: .*routes\(\) is not called/)
  }
})

describe('an error', () => {
  const ROUTES = `export const routes = () => [{ slug: 'a/b' }]; export default <p />`
  const page = (code) =>
    `import { collection, collection as all } from 'tsx-pages'; import list, * as lib from '/lib'\nexport default ${code}`
  const CASES = [
    ['docs/[...slug].tsx', ROUTES, /\[\.\.\.slug\] is not a parameter.*\n.*Use \[slug\]/],
    ['more/[[...slug]].tsx', ROUTES, /Use \[slug\]/],
    ['other/[[slug]].tsx', ROUTES, /Use \[slug\]/],
    [
      'el.json.tsx',
      'export default <p />',
      /must be a string or bytes, and this one is an element/,
    ],
    [
      'glob.tsx',
      page(`() => collection('pages/blog/*.md')`),
      /^:2.*relative to pages\/.*\n.*'blog\/\*\.md'/,
    ],
    [
      'map.tsx',
      page(`() => collection('*.md').map(String)`),
      /TypeError: collection\(\.\.\.\)\.map is.*\n.*await/,
    ],
    [
      'loop.tsx',
      page(`() => { for (const a of all('*.md')); }`),
      /TypeError: all.* iterable.*\n.*await all/,
    ],
    [
      'later.tsx',
      page(`() => { const posts = all('*.md'); posts.map(String) }`),
      /posts\.map.*\n.*await all/,
    ],
    [
      'own.tsx',
      page('() => lib.load().map(String)'),
      /lib\.load\(\.\.\.\)\.map.*\n.*await lib\.load/,
    ],
    ['call.tsx', page('() => list()'), /TypeError: list is not a function\n(?!.*await)/],
    ['meta.tsx', page('() => import.meta.glob()'), /import\.meta\.glob is not a function/],
    ['import.tsx', page(`() => import('node:os').map()`), /import\(\.\.\.\)\.map is not/],
    ['element.tsx', page('() => (<p />).map()'), /<\.\.\.>\.map is not/],
    [
      'module.tsx',
      page(`<script IIFE>{() => import('./_lib')}</script>`),
      /^:2.*"\.\/_lib" \(pages\/_lib\.ts\)/,
    ],
    [
      'package.tsx',
      page('<a onclick={() => import(`kit/a.js`)} />'),
      /^:2.*"kit\/a\.js" \(an installed package/,
    ],
  ]
  let stderr
  beforeAll(async () => {
    const site = await project({
      ...Object.fromEntries(
        CASES.map(([name, code]) => [`pages/${name}`, code.replace(`'/lib'`, `'./_lib'`)]),
      ),
      'pages/_lib.ts': 'export default []; export async function load() {}',
      'node_modules/kit/a.js': '',
    })
    ;({ stderr } = await site.tryBuild())
  })

  test.each(CASES)('in %s says what to do', (name, _, expected) => {
    const [, after] = stderr.split(`pages/${name}`)
    expect(after.split('\n').slice(0, 2).join('\n')).toMatch(expected)
  })

  test('never shows the compiled code', () => expect(stderr).not.toMatch(/__imports|__loader/))
})

test("a browser's own imports are left alone, until one names an installed package", async () => {
  const site = await project({
    'pages/lazy.js': '',
    'pages/index.tsx': `export default <a onclick={() => [import('./lazy.js'), import('/a.js'), import('data:,'), import('kit')]} />`,
  })
  await site.build()
  await site.write('node_modules/kit/index.js', '')
  expect((await site.tryBuild()).stderr).toContain('imports "kit"')
})

test("process.env in an asset gets a warning, for the project's own code that is in the bundle", async () => {
  const site = await project({
    'pages/index.tsx': `import { asset } from 'tsx-pages'; export default async () => <script src={await asset('main.ts')} />`,
    'main.ts': [
      `import 'kit'; import './both.js'; // process.env.API_URL`,
      'type A = string',
      'fetch(process.env.API_URL as A)',
      `console.log(process.env.NODE_ENV, 'process.env.TEXT', (process) => process.env.OWN)`,
      'function unused() { return process.env.UNUSED }',
    ].join('\n'),
    'both.js': `if (typeof process !== 'undefined') console.log(process.env.GUARDED)`,
    'node_modules/kit/index.js': 'console.log(process.env.THEIRS)',
  })
  for (const { stderr } of [await site.build(), await site.build()]) {
    expect(linesWith(stderr, 'stays in the bundle')).toEqual([
      expect.stringMatching(/main\.ts:3.*process\.env\.API_URL/),
    ])
  }
})

test.each([
  `export default () => { Promise.reject(new Error('lost')); return <p /> }`,
  `Promise.reject(new Error('lost')); export default <p />`,
  `export default () => { Promise.reject('lost'); return <p /> }`,
])('a page that fails in the background is among the failed: %s', async (code) => {
  const site = await project({ 'pages/a.tsx': code, 'pages/b.md': 'B' })
  for (const result of [await site.tryBuild(), await site.tryBuild()]) {
    expect(result).toMatchObject({ code: 1, failed: ['_site/a/index.html'] })
    expect(result.built).not.toContain('_site/a/index.html')
    expect(linesWith(result.stderr, ': lost')).toHaveLength(1)
  }
})

test('a character that a feed cannot hold is traced to its post', async () => {
  const site = await project({
    'pages/a.md': 'Fine',
    'pages/b.md': '# Output\n\n\x1b[1mBold',
    'pages/feed.xml.tsx': `import { collection } from 'tsx-pages'
      export default async () => <feed>{(await collection('*.md')).map((post) => <entry>{post.content}</entry>)}</feed>`,
  })
  expect((await site.tryBuild()).stderr).toMatch(/U\+001B[^]*pages\/b\.md:3 has that character/)
})

describe('a target that is only there', () => {
  test.each(['.', 'pages/a.md'])('%s gets a warning', async (target) => {
    const site = await project({ 'pages/a.md': 'A' })
    expect((await site.build([target])).stderr).toContain(`Nothing was built for "${target}"`)
  })

  test('a folder of the site is brought up to date, whether or not it exists', async () => {
    const site = await project({ 'public/index.html': '', 'pages/a.md': 'One' })
    await site.build(['_site/a/'])
    await site.write('pages/a.md', 'Two')
    expect(await site.build(['_site/a/'])).toMatchObject({
      built: ['_site/a/index.html'],
      stderr: '',
    })
  })

  test('the output of a deleted page is unknown, as in a clean build', async () => {
    const site = await project({ 'pages/a.md': 'A', 'pages/b.md': 'B' })
    await site.build()
    site.remove('pages/a.md')
    const result = await site.tryBuild(['_site/a/index.html'])
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('Unknown target') })
    expect(site.outputs()).toEqual(['b/index.html'])
  })
})

test('.markdown and .MD count as .md in globs and in links', async () => {
  const site = await project({
    'pages/a.md': '[b](b) [c](c.html)',
    'pages/b.markdown': '',
    'pages/c.MD': '',
    'public/index.html': '',
    'pages/list.txt.ts': `import { collection } from 'tsx-pages'
      const urls = async (glob) => (await collection(glob)).map(({ url }) => url).join()
      export default async () => [await urls('*.md'), await urls('*.markdown')].join(' ')`,
  })
  expect((await site.build()).stderr).toBe('')
  expect(site.read('_site/list.txt')).toBe('/a/,/b/,/c/ /b/')
  expect(site.read('_site/a/index.html')).toContain('<a href="/b/">b</a> <a href="/c/">c</a>')
})

test("an asset's URL can stand in url(), whatever its name", async () => {
  const site = await project({
    "it's (1).png": '',
    'pages/index.tsx': `import { asset } from 'tsx-pages'
      export default async () => <p style={{ background: 'url(' + (await asset("it's (1).png")) + ')' }} />`,
  })
  expect((await site.build(['--base-url', 'https://o.test/repo/'])).stderr).toBe('')
  expect(site.read('_site/index.html')).toMatch(/url\(\/repo\/assets\/it%27s%20%281%29-\w+\.png\)/)
  expect(site.outputs()).toHaveLength(2)
})

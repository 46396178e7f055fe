// Pages that share module state: their order, what the build says of it, and what --explain says.
import { project } from '../rig/project.ts'
import { npmPackage } from './stories.ts'

const FS = `import * as fs from 'node:fs'\n`
const warningsOf = ({ stderr }) => stderr.split('\n').filter((line) => line.includes('every build'))

/** The first page reverses a memoized collection, but only after much slower I/O than the second's. */
const REVERSED = {
  'pages/1.md': '',
  'pages/2.md': '',
  'posts.ts': `import { collection } from 'tsx-pages'
    let posts
    export const allPosts = () => (posts ??= collection('*.md'))`,
  'pages/a.txt.ts': `${FS}import { allPosts } from '../posts.ts'
    export default async () => {
      for (let n = 0; n < 50; n++) await fs.promises.readFile('posts.ts')
      return (await allPosts()).reverse().map(({ url }) => url).join()
    }`,
  'pages/b.txt.ts': `import { allPosts } from '../posts.ts'
    export default async () => (await allPosts()).map(({ url }) => url).join()`,
}

describe('the order of pages', () => {
  test('is that of their sources, however long each takes', async () => {
    const site = await project(REVERSED)
    await site.build()
    expect([site.read('_site/a.txt'), site.read('_site/b.txt')]).toEqual(['/2/,/1/', '/2/,/1/'])
  })

  test('is reversed by --verify, which so finds a leak in a clean build too', async () => {
    const site = await project(REVERSED)
    expect(await site.tryBuild(['--verify'])).toMatchObject({ code: 1, failed: ['_site/b.txt'] })
  })

  test('holds for top levels, for routes(), and for state in a package', async () => {
    const slow = `${FS}for (let n = 0; n < 50; n++) await fs.promises.readFile('pages/a.txt.ts')\n`
    const next = `import { next } from 'counter'\n`
    const template = `${next}export const routes = () => [{ n: next() }]; export default ''`
    const site = await project({
      ...npmPackage('counter', 'let n = 0; export const next = () => String(++n)'),
      'pages/a.txt.ts': `${slow}${next}export default next()`,
      'pages/b.txt.ts': `${next}export default next()`,
      'pages/c[n].txt.ts': slow + template,
      'pages/d[n].txt.ts': template,
    })
    await site.build()
    expect(site.outputs()).toEqual(['a.txt', 'b.txt', 'c1.txt', 'd2.txt'])
    expect([site.read('_site/a.txt'), site.read('_site/b.txt')]).toEqual(['3', '4'])
  })

  test('does not hold up pages that share no state', async () => {
    const page = (own, other) => `${FS}export default async () => {
      fs.writeFileSync('${own}', '')
      while (!fs.existsSync('${other}')) await new Promise((resolve) => setImmediate(resolve))
      return 'met'
    }`
    const site = await project({
      'pages/a.txt.ts': page('a', 'b'),
      'pages/b.txt.ts': page('b', 'a'),
    })
    await site.build()
    expect(site.outputs()).toEqual(['a.txt', 'b.txt'])
  })

  test('goes on after a page that fails', async () => {
    const site = await project({
      ...REVERSED,
      'pages/a.txt.ts': `import '../posts.ts'; export default async () => { throw new Error('No') }`,
    })
    expect((await site.tryBuild()).failed).toEqual(['_site/a.txt'])
    expect(site.read('_site/b.txt')).toBe('/1/,/2/')
  })
})

describe('state that depends on the pages before', () => {
  test('a shared list that is reversed in place is named, and is never stale', async () => {
    const site = await project(REVERSED)
    expect(warningsOf(await site.build())).toEqual([
      expect.stringMatching(/pages\/a.txt.ts:5: .*result of `allPosts`/),
    ])
    await site.write('pages/b.txt.ts', `${REVERSED['pages/b.txt.ts']} + '!'`)
    await site.build()
    expect(site.read('_site/b.txt')).toBe('/2/,/1/!')
  })

  test.each([
    'let n = 0; export const next = () => ++n',
    'let n = 0; export const next = () => (n = n + 1)',
    'const n = { value: 0 }; export const next = () => (n.value += 1)',
    'const n = []; export const next = () => n.push(0)',
  ])('%s is named, and is never stale', async (code) => {
    const page = `import { next } from '../count.ts'; export default () => String(next())`
    const site = await project({ 'count.ts': `\n${code}`, 'pages/b.txt.ts': page })
    await site.build()
    await site.write('pages/a.txt.ts', page)
    expect(warningsOf(await site.build())).toEqual([
      expect.stringMatching(/count.ts:2: .*This changes `n`/),
    ])
    expect([site.read('_site/a.txt'), site.read('_site/b.txt')]).toEqual(['1', '2'])
  })

  test("a single page's own counter, and a list that is filled once, are cached", async () => {
    const site = await project({
      'pages/a.txt.ts': 'let n = 0; export default () => String(++n)',
      'pages/[n].txt.ts': `const list = []
        function all() { if (list.length === 0) list.push('x', 'y'); return list }
        export const routes = () => all().map((n) => ({ n }))
        export default () => all().join()`,
    })
    expect(warningsOf(await site.build())).toEqual([])
    expect((await site.build()).built).toEqual([])
  })

  test('a global that a page reads without importing its module is named, and is never stale', async () => {
    const site = await project({
      'setup.ts': `globalThis.brand = 'old'`,
      'pages/a.txt.ts': `import '../setup.ts'; export default ''`,
      'pages/b.txt.ts': 'export default () => brand',
    })
    expect(warningsOf(await site.build())).toEqual([
      expect.stringMatching(/pages\/b.txt.ts: .*without importing setup.ts/),
    ])
    await site.write('setup.ts', `globalThis.brand = 'new'`)
    await site.build()
    expect(site.read('_site/b.txt')).toBe('new')
  })
})

test('a page is not stale for what a package read when a rule called it', async () => {
  const site = await project({
    ...npmPackage('once', `${FS}let v; export const get = () => (v ??= fs.readFileSync('d.txt'))`),
    'd.txt': 'old',
    'make.ts': `${FS}import { get } from 'once'
      export default {
        rules: { made: { invoke: () => fs.writeFileSync('made', get()) } },
        site: { prereqs: ['made'] },
      }`,
    'pages/a.txt.ts': `export { get as default } from 'once'`,
  })
  await site.build()
  await site.write('d.txt', 'new')
  await site.build()
  expect(site.read('_site/a.txt')).toBe('new')
  // The page is cached by the first build in which no rule runs.
  await site.build()
  expect((await site.build()).built).toEqual([])
})

describe('a top-level instance from a package, and one file for each route', () => {
  async function explainEdit(render) {
    const site = await project({
      ...npmPackage(
        'marked',
        'export class Marked { parse(s) { return s } parseInline(s) { return s } }',
      ),
      'a.txt': 'A',
      'b.txt': 'B',
      'markdown.ts': `import { Marked } from 'marked'
        const marked = new Marked()
        export const render = (text) => ${render}`,
      'pages/[name].txt.ts': `${FS}import { render } from '../markdown.ts'
        export const routes = () => [{ name: 'a' }, { name: 'b' }]
        export default async ({ params }) => render(await fs.promises.readFile(params.name + '.txt', 'utf8'))`,
    })
    await site.build()
    await site.write('a.txt', 'Edited')
    const { stdout, stderr } = await site.run(['build', '--explain'])
    return (stdout + stderr).match(/(?<=build )_site\/\S+: .*/g).sort()
  }

  test('only the edited route renders, if one method is all that is used', async () => {
    expect(await explainEdit('marked.parse(text)')).toEqual(['_site/a.txt: a.txt changed'])
  })

  test('otherwise --explain names the module that may hold state', async () => {
    expect(await explainEdit('marked.parseInline(marked.parse(text))')).toEqual([
      '_site/a.txt: a.txt changed',
      '_site/b.txt: a.txt changed, and markdown.ts:2 may hold that in module state',
    ])
  })
})

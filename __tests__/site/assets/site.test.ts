// asset(), through the real CLI.
import { project } from '../../rig/project.ts'

const STRICT = ['--base-url', 'https://o.test/repo/', '--check-links', 'error']
const pageWith = (...sources) => `import { asset } from 'tsx-pages'
  export default async () => <p>${sources.map((source) => `<a href={await asset('${source}')} />`).join('')}</p>`

/** The text of each asset that the home page links to. */
const linked = (site) =>
  Array.from(site.read('_site/index.html').matchAll(/href="\/repo\/(.*?)"/g), ([, url]) =>
    site.read(`_site/${decodeURI(url)}`),
  )

test('two sheets share an image, and a new image gives new names and takes away the old ones', async () => {
  const site = await project({
    'pages/index.tsx': pageWith('css/a.css', 'css/b.css', 'css/my dots.png'),
    'css/a.css': 'a { background: url("my dots.png") }',
    'css/b.css': 'b { background: url("my dots.png"), url(/logo.png) }',
    'css/my dots.png': 'one',
  })
  await site.build(STRICT)
  const before = site.outputs()
  expect(before).toHaveLength(4)
  const image = encodeURI(before[2].slice('assets/'.length))
  expect(linked(site)).toEqual([
    `a{background:url(${image})}\n`,
    `b{background:url(${image}),url(/repo/logo.png)}\n`,
    'one',
  ])

  await site.write('css/my dots.png', 'two')
  await site.build(STRICT)
  expect(site.outputs()).toHaveLength(4)
  expect(site.outputs().filter((name) => before.includes(name))).toEqual(['index.html'])

  const checkout = await site.freshCheckout()
  expect((await checkout.build(STRICT)).built).toEqual([])
  expect(checkout.outputs()).toEqual(site.outputs())
})

test('a script is bundled again when a new file changes what an import means', async () => {
  const site = await project({
    'pages/index.tsx': pageWith('client/main.ts'),
    'client/main.ts': `import { word } from './word'\nconsole.log(word)`,
    'client/word/index.ts': `export const word = 'folder'`,
  })
  await site.build(STRICT)
  expect(linked(site)[0]).toContain('folder')
  expect((await site.build(STRICT)).built).toEqual([])
  await site.write('client/word.ts', `export const word = 'file'`)
  await site.build(STRICT)
  expect(linked(site)[0]).toContain('"file"')
})

test("a script's fault is reported at its own line", async () => {
  const site = await project({
    'pages/index.tsx': pageWith('main.ts'),
    'main.ts': '\nimport "left-pad"',
  })
  expect(await site.tryBuild()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(
      /main.ts:2.*could not resolve "left-pad"[^]*npm install left-pad/,
    ),
  })
})

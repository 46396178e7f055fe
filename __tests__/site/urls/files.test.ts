import { symlinkSync } from 'node:fs'
import { project } from '../../rig/project.ts'

test('a README with no index is also the front page, and a site with neither gets a warning', async () => {
  const site = await project({ 'pages/README.md': '# Hi' })
  expect((await site.build()).stderr).toBe('')
  expect(site.outputs()).toEqual(['README/index.html', 'index.html'])
  site.remove('pages/README.md')
  await site.write('pages/a.md', '')
  expect((await site.build()).stderr).toContain('The site has no front page')
})

test('the files beside a draft are published only if a published page links to them', async () => {
  const draft = '---\ndraft: true\n---\n![](photo.png)'
  const site = await project({
    'pages/index.md': '',
    'pages/root-draft.md': draft,
    'pages/photo.png': '',
    'pages/trip/index.md': draft,
    'pages/trip/photo.png': '',
    'pages/trip/maps/route.gpx': '',
    'pages/mixed/draft.md': draft,
    'pages/mixed/live.md': '',
    'pages/mixed/photo.png': '',
  })
  const inTrip = () => site.outputs().filter((name) => name.startsWith('trip/'))
  await site.build()
  expect(site.outputs()).toEqual([
    'index.html',
    'mixed/live/index.html',
    'mixed/photo.png',
    'photo.png',
  ])
  await site.write('pages/index.md', '![](trip/photo.png)')
  await site.write('pages/map.tsx', 'export default () => <a href="/trip/maps/route.gpx" />')
  expect((await site.build()).stderr).toBe('')
  expect(inTrip()).toEqual(['trip/maps/route.gpx', 'trip/photo.png'])
  site.remove('pages/map.tsx')
  await site.build()
  expect(inTrip()).toEqual(['trip/photo.png'])
})

test('a picture that a page shows is published, wherever in the project it is', async () => {
  const pictures = ['pages/_DSC1.jpg', 'pages/.gitbook/assets/a.png', 'images/b.png']
  const site = await project({
    'pages/index.md':
      '![](_DSC1.jpg) ![](.gitbook/assets/a.png) ![](../images/b.png) [a](/guide/a.md#top)',
    'pages/guide/a.md': '',
    ...Object.fromEntries(pictures.map((path) => [path, path])),
  })
  expect((await site.build()).stderr).toBe('')
  const shown = (built) =>
    Array.from(built.read('_site/index.html').matchAll(/src="(.*?)"/g), ([, url]) =>
      built.read(`_site${url}`),
    )
  expect(shown(site)).toEqual(pictures)
  expect(site.read('_site/index.html')).toContain('href="/guide/a/#top"')
  const copy = await site.freshCheckout()
  await copy.write('images/b.png', 'edited')
  expect((await copy.build()).built).toEqual([])
  expect(shown(copy)[2]).toBe('edited')
})

test("editors' and file managers' litter is ignored", async () => {
  const litter = [
    'pages/index.md~',
    'pages/#index.md#',
    'public/.DS_Store',
    'public/a/Thumbs.db',
    'public/.s.css.swp',
  ]
  const site = await project({
    'pages/index.md': '',
    'public/.well-known/a': '',
    ...Object.fromEntries(litter.map((name) => [name, ''])),
  })
  symlinkSync('nobody@host.1', site.path('public/.#s.css'))
  await site.build()
  expect(site.outputs()).toEqual(['.well-known/a', 'index.html'])
})

test('URLs from the root are rewritten where we render the file, and reported where we copy it', async () => {
  const manifest =
    '{"name":"/x","start_url":"/","icons":[{"src":"/i.png"},{"src":"/repo/own.png"}]}'
  const importMap = '<script type="importmap">{"imports":{"m":"/m.js"}}</script>'
  const site = await project({
    'pages/index.md': importMap,
    'pages/a.webmanifest.ts': `export default ${JSON.stringify(manifest)}`,
    'pages/a.css.ts': "export default 'a{background:url(/b.png)}'",
    'public/s.css': 'a{}\n@font-face{src:url(/f.woff2)}',
    'public/manifest.json': manifest,
    'public/copy.html': importMap,
  })
  const { stderr } = await site.build(['--base-url', 'https://name.test/repo/'])
  expect(site.read('_site/index.html')).toContain('"m":"/repo/m.js"')
  expect(site.read('_site/a.webmanifest')).toBe(
    '{"name":"/x","start_url":"/repo/","icons":[{"src":"/repo/i.png"},{"src":"/repo/own.png"}]}',
  )
  expect(site.read('_site/a.css')).toContain('url(/repo/b.png)')
  for (const start of [
    'public/s.css:2: /f.woff2',
    'public/manifest.json:1: / and 1 more',
    'public/copy.html:1: /m.js',
  ]) {
    expect(stderr).toContain(`${start} will not be found`)
  }
  expect((await site.build()).stderr).toBe('')
})

test('repeated warnings are grouped, and -v and --json give them all', async () => {
  const files = {
    'pages/index.md': Array.from({ length: 200 }, (_, n) => `[a](/gone/${n})`).join('\n'),
  }
  for (let n = 0; n < 20; n++) files[`pages/${n}.md`] = 'Use a <script> tag.'
  const site = await project(files)
  const count = (text, pattern) => text.match(new RegExp(`^warning .*${pattern}`, 'gm')).length
  const { stderr } = await site.run(['build'])
  expect([count(stderr, ': broken link'), count(stderr, '<script>')]).toEqual([50, 1])
  expect(stderr).toContain('Also at pages/1.md:1, pages/10.md:1, pages/11.md:1 and 16 more.')
  const verbose = (await site.run(['build', '-v'])).stderr
  expect([count(verbose, ': broken link'), count(verbose, '<script>')]).toEqual([200, 20])
  expect((await site.build()).problems).toHaveLength(220)
})

// --explain, --verify, --force and --shard.
import { cpSync, truncateSync } from 'node:fs'
import { project } from '../rig/project.ts'
import { cleanOutput, contentsOf } from './folders.ts'

test('--explain gives the cause of each rebuild', async () => {
  const site = await project({
    'data.txt': 'old',
    'pages/post.md': '---\ntitle: Old\n---',
    'pages/file.txt.ts': `import fs from 'node:fs'; export default () => fs.readFileSync('data.txt')`,
    'pages/variable.txt.ts': 'export default () => String(process.env.SITE_ID)',
    'pages/title.txt.ts': `import { collection } from 'tsx-pages'; export default async () => (await collection('*.md'))[0].data.title`,
    'pages/clock.txt.ts': 'export default () => String(Date.now())',
    'pages/tampered.txt.ts': `export default 'Text'`,
    'pages/same.txt.ts': `export default 'Text'`,
  })
  await site.build()
  await site.write('data.txt', 'new')
  await site.write('pages/post.md', '---\ntitle: New\n---')
  await site.write('pages/new.txt.ts', `export default ''`)
  await site.write('_site/tampered.txt', '')
  const { stdout, stderr } = await site.run(['build', '--explain'], { SITE_ID: 'private' })
  expect((stdout + stderr).match(/(?<=build )_site\/\S+: .*/g).sort()).toEqual([
    '_site/clock.txt: it uses the clock',
    '_site/file.txt: data.txt changed',
    '_site/new.txt: it is not in the cache',
    '_site/post/index.html: pages/post.md changed',
    '_site/tampered.txt: its output was changed',
    '_site/title.txt: the title of pages/post.md changed',
    '_site/variable.txt: the variable SITE_ID changed',
  ])
})

describe('--verify', () => {
  test('passes for a sound cache, and leaves it sound', async () => {
    const site = await project({
      'style.css': 'a{top:0}',
      'pages/_layout.tsx': `import { asset } from 'tsx-pages'; const css = await asset('style.css')
        export default ({ children }) => <p><link href={css} />{children}</p>`,
      'pages/a.md': 'A',
      'public/b.txt': 'B',
    })
    await site.build(['--verify'])
    expect((await site.build(['--verify'])).built).toEqual([])
    expect((await site.build()).built).toEqual([])
  })

  test('names the page that depends on state left by another, which --force mends', async () => {
    const site = await project({
      'theme.ts': `export let theme = 'light'; export const use = (name) => (theme = name)`,
      'pages/b.txt.ts': `import { theme } from '../theme.ts'; export default () => theme`,
    })
    await site.build()
    const setter = `import { use } from '../theme.ts'; export default () => use('dark')`
    await site.write('pages/a.txt.ts', setter)
    await site.write('pages/c.txt.ts', setter)
    const { code, stderr, failed } = await site.tryBuild(['--verify'])
    expect([code, failed]).toEqual([1, ['_site/b.txt']])
    expect(stderr).toContain('_site/b.txt differs from a clean build')
    await site.build(['--force'])
    await site.build(['--verify'])
  })
})

describe('--shard', () => {
  const files = {
    'main.ts': 'alert(1)',
    'public/robots.txt': 'Robots',
    'make.ts': 'export default { site: { sitemap: true } }',
    'pages/_layout.tsx': `import { asset } from 'tsx-pages'
      export default async ({ children }) => <main>{children}<script src={await asset('main.ts')} /></main>`,
    'pages/index.tsx': `import { collection } from 'tsx-pages'
      export default async () => <ul>{(await collection('*.md')).map(({ url }) => <a href={url} />)}</ul>`,
    'pages/[n].txt.ts': `export const routes = () => [{ n: 'x' }, { n: 'y' }]; export default ({ params }) => params.n`,
    ...Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`pages/${at}.md`, `Post ${at}`])),
  }
  const shards = []
  let clean

  beforeAll(async () => {
    for (const index of [1, 2, 3]) {
      const site = await project(files)
      const pages = (await site.build(['--shard', `${index}/3`])).built.filter(
        (name) => !name.includes('/assets/'),
      )
      shards.push({ site, pages, part: `.tsx-pages/parts/${index}-of-3` })
    }
    clean = await cleanOutput(await project(files))
  })

  async function merge(parts, damage = () => {}) {
    const site = await project(files)
    for (const { site: from, part } of parts)
      cpSync(from.path(part), site.path(part), { recursive: true })
    await damage(site)
    const { built, stderr } = await site.build()
    return { site, stderr, rendered: built.filter((name) => !name.includes('sitemap')) }
  }

  test('each page is in one part, and the merged parts are a clean build with nothing rendered', async () => {
    expect(shards.flatMap(({ pages }) => pages)).toHaveLength(23)
    const { site, rendered } = await merge(shards)
    expect(rendered).toEqual([])
    expect(contentsOf(site.path('_site'))).toEqual(clean)
    expect(site.exists(shards[0].part)).toBe(false)
  })

  test("a missing part's pages are rendered by the merge", async () => {
    const { site, rendered } = await merge(shards.slice(1))
    expect(rendered).toEqual(shards[0].pages)
    expect(contentsOf(site.path('_site'))).toEqual(clean)
  })

  test.each(['state', 'pack-1'])('a part whose %s is cut short costs a warning', async (file) => {
    const { site, rendered, stderr } = await merge(shards, ({ path }) =>
      truncateSync(path(`${shards[0].part}/${file}`), 0),
    )
    expect(stderr).toContain('A part in .tsx-pages/parts is damaged')
    expect(rendered).toEqual(expect.arrayContaining(shards[0].pages))
    expect(contentsOf(site.path('_site'))).toEqual(clean)
  })

  test('a part from other sources is not believed', async () => {
    const { site, rendered } = await merge(shards, ({ write }) => write('pages/3.md', 'Edited'))
    expect(rendered).toEqual(['_site/3/index.html'])
    expect(site.read('_site/3/index.html')).toContain('Edited')
  })
})

// A site that is large enough for the helper threads must give what one thread gives, and miss no change.
import { statSync, utimesSync } from 'node:fs'
import { project, start, cli } from '../rig/project.ts'
import { contentsOf } from './folders.ts'

const COUNT = 2600
const post = (n) =>
  `---\ntitle: Post ${n}\n---\n# Café ${n}\n\n${'Some *text*. '.repeat(30)}[next](./${(n + 1) % COUNT}.md)\n`
const posts = Object.fromEntries(
  Array.from({ length: COUNT }, (_, n) => [`pages/${n}.md`, post(n)]),
)
const layout =
  'export default ({ headings, children }) => <main title={headings[0].text}>{children}</main>'

let site
beforeAll(async () => {
  site = await project({ ...posts, 'pages/_layout.tsx': layout })
  await site.build()
})

test('the pages are those of a build with one core, cold and restored', async () => {
  const alone = await site.freshCheckout(['_site', '.tsx-pages'])
  await alone.write('one-core.cjs', "require('node:os').availableParallelism = () => 1")
  const { code } = await start(process.execPath, ['-r', './one-core.cjs', cli, 'build'], {
    cwd: alone.root,
  }).done
  expect(code).toBe(0)
  expect(alone.read('_site/7/index.html')).toMatch(/^<main title="Café 7">.*href="\/8\/"/s)
  const expected = contentsOf(alone.path('_site'))
  expect(contentsOf(site.path('_site'))).toEqual(expected)

  const restored = await site.freshCheckout()
  expect((await restored.build()).restored).toHaveLength(COUNT)
  expect(contentsOf(restored.path('_site'))).toEqual(expected)
})

test('a changed source, output or generated source is seen among thousands that are as they were', async () => {
  await site.build()
  const { atime, mtime } = statSync(site.path('pages/998.md'))
  await site.write('pages/998.md', post(998).replace('Some', 'Same'))
  utimesSync(site.path('pages/998.md'), atime, mtime)
  await site.write(
    '_site/997/index.html',
    site.read('_site/997/index.html').replace('Some', 'Sane'),
  )
  site.remove('_site/996')
  expect(await site.build()).toMatchObject({
    built: ['_site/997/index.html', '_site/998/index.html'],
    restored: ['_site/996/index.html'],
  })

  // By the time that this rule writes, the other thread has found the file unchanged.
  await site.write(
    'make.ts',
    `import { appendFileSync } from 'node:fs'
     const invoke = async () => (await new Promise((wake) => setTimeout(wake, 500)), appendFileSync('pages/0.md', 'More'))
     export default { rules: { edit: { targetType: 'phony', invoke } }, site: { prereqs: ['edit'] } }`,
  )
  expect((await site.build()).built).toEqual(['_site/0/index.html', 'edit'])
})

test('an error in Markdown, or in writing a page, names that page alone', async () => {
  const broken = await project({
    ...posts,
    'pages/10.md': `Text\n\n${'> '.repeat(200)}deep`,
    '_site/900': 'In the way',
  })
  const { failed, stderr, built } = await broken.tryBuild()
  expect(failed).toEqual(['_site/10/index.html', '_site/900/index.html'])
  expect(stderr).toContain('pages/10.md:3')
  expect(built).toHaveLength(COUNT - 2)
})

// --dry-run says what a build would do, and changes nothing.
import * as fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { checkout, makeScript, project, shell, start } from '../rig/project.ts'

const snapshot = ({ root }) =>
  fs
    .readdirSync(root, { recursive: true })
    .map((name) => [name, fs.lstatSync(`${root}/${name}`).ctimeMs])

const rules = {
  gen: shell('mkdir gen; cp in gen/a', { prereqs: ['in'], isDirectory: true }),
  out: shell('cp gen/a out', { prereqs: ['gen/a'] }),
}
const files = {
  in: '1',
  'pages/a.md': 'A',
  'pages/b.md': 'B',
  'pages/c.md': 'C',
  'public/d.txt': 'D',
  'make.ts': makeScript({ rules, defaultTargetNames: ['out', 'site'] }),
}

test('in a new project it creates nothing, not even the cache', async () => {
  const site = await project({ ...files, 'public/index.html': '' })
  const before = snapshot(site)
  const dry = await site.build(['-n'])
  expect(snapshot(site)).toEqual(before)
  expect(dry).toEqual(await site.build())
})

test('it gives each target with its reason, and the files at risk', async () => {
  const site = await project(files)
  await site.build()
  await site.write('in', '2')
  await site.write('out', 'Mine')
  await site.write('pages/a.md', 'Edited')
  site.remove('pages/b.md')
  site.remove('_site/c')
  const before = snapshot(site)
  const { stdout, stderr } = await site.run(['build', '--dry-run'])
  expect(snapshot(site)).toEqual(before)
  expect(stdout.split('\n')).toEqual([
    'would build _site/a/index.html: pages/a.md changed',
    'would build gen: in changed; it first clears gen/a',
    'would build out: gen/a may change',
    'would restore _site/c/index.html: its output was missing',
    'would remove _site/b/index.html: no source makes it any more',
    'Dry run, so nothing was changed: 3 to be built, 1 to be restored, 1 to be removed, 1 up to date.',
    '',
  ])
  expect(stderr).toBe('warning These may go to .tsx-pages-trash/: out.\n')
})

test('it says that it cannot know the pages that a rule has yet to make', async () => {
  const config = {
    rules: { 'pages/a.md': shell('echo A > pages/a.md') },
    site: { prereqs: ['pages/a.md'] },
  }
  const site = await project({ 'make.ts': makeScript(config) })
  expect((await site.build(['-n'])).stderr).toContain('site.prereqs have not run')
})

test('it holds for a script that Node runs, and for a Builder that make.ts calls by itself', async () => {
  const script = (from, call) => `import Builder from '${from}'
    const builder = new Builder(${JSON.stringify({ rules, defaultTargetNames: ['out'] })})
    ${call}`
  const site = await project({
    in: '1',
    'direct.mjs': script(
      pathToFileURL(`${checkout}/dist/builder.mjs`),
      'await builder.processCommandLine(process.argv.slice(2))',
    ),
    'make.ts': script('tsx-pages/builder', "await builder.build('out')"),
  })
  const before = snapshot(site)
  const { stdout } = await start(process.execPath, ['direct.mjs', '-n'], { cwd: site.root }).done
  expect(stdout).toContain('would build gen: ')
  await site.build(['-n'])
  expect(snapshot(site)).toEqual(before)
})

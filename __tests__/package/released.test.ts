// The two promises: what was written against a release keeps working, and what it stored opens.
import * as fs from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { load } from 'js-yaml'
import { contentsOf } from '../cache/folders.ts'
import { checkout, makeScript, project, shell, start } from '../rig/project.ts'
import { releasedPackage, RELEASES } from '../rig/released.ts'
import { repository, run } from './release.ts'

describe.each(RELEASES)('release %s', (commit) => {
  const runOld = (cwd, ...args) =>
    run(process.execPath, [join(releasedPackage(commit), 'dist/cli.js'), ...args], { cwd })

  async function builtByRelease() {
    const rules = {
      'public/gen': shell(
        'mkdir public/gen; for n in $(cat names); do echo $n > public/gen/$n; done',
        {
          prereqs: ['names'],
          isDirectory: true,
        },
      ),
    }
    const site = await project({
      names: 'x y',
      'public/index.html': '',
      'pages/a.md': 'A',
      'pages/b.md': 'B',
      'pages/c.md': 'C',
      'make.ts': makeScript({ rules, site: { prereqs: ['public/gen'] } }),
    })
    await runOld(site.root, 'build')
    return site
  }

  test('the site that its init wrote keeps its pages', async () => {
    const site = await project()
    await runOld(site.root, 'init')
    const address = ['--base-url', 'https://example.com/blog/']
    await runOld(site.root, 'build', ...address)
    const before = contentsOf(site.path('_site'))
    expect((await site.build([...address, '--verify'])).stderr).toBe('')
    const after = contentsOf(site.path('_site'))
    for (const files of [before, after]) delete files['.tsx-pages-outputs']
    expect(after).toEqual(before)
  })

  test('its cache and its list of outputs open with no warning, and nothing goes to the trash', async () => {
    const site = await builtByRelease()
    expect((await site.build(['--verify'])).stderr).toBe('')
    expect(site.trash()).toEqual({})
    expect(await site.build()).toMatchObject({ built: [], restored: [], removed: [] })
  })

  test("its list's files go to the trash where they differ from the new ones, under one warning", async () => {
    const site = await builtByRelease()
    await site.write('pages/a.md', 'Edited')
    site.remove('pages/b.md')
    site.remove('.tsx-pages')
    const { stderr, removed } = await site.build()
    expect(removed).toEqual(['_site/b/index.html'])
    expect(Object.keys(site.trash())).toEqual(['_site/a/index.html', '_site/b/index.html'])
    expect(stderr.match(/^warning/gm)).toHaveLength(1)
  })

  test("a file that its cache knows as a rule's is not published once the rule stops making it", async () => {
    const site = await builtByRelease()
    await site.write('names', 'x')
    await site.build()
    expect(site.outputs()).not.toContain('gen/y')
    expect(site.trash()['public/gen/y']).toEqual(['y\n'])
  })

  test.each(['index', 'builder', 'jsx-runtime', 'jsx-dev-runtime'])(
    'every export of %s is still there',
    async (entry) => {
      const exportsIn = async (folder) => {
        const url = pathToFileURL(join(folder, `dist/${entry}.mjs`))
        const script = `import('${url}').then((all) => console.log(Object.keys(all).join()))`
        return (await run(process.execPath, ['-e', script])).trim().split(',')
      }
      const old = await exportsIn(releasedPackage(commit))
      expect(await exportsIn(checkout)).toEqual(expect.arrayContaining(old))
    },
  )

  test.each(['build', 'serve', 'init'])('every flag of %s is still there', async (command) => {
    const flagsIn = async (folder) => {
      const { stdout } = await start(process.execPath, [
        join(folder, 'dist/cli.js'),
        command,
        '--help',
      ]).done
      return stdout.match(/(?<=\s)--?[a-z-]+/g)
    }
    const old = await flagsIn(releasedPackage(commit))
    expect(await flagsIn(checkout)).toEqual(expect.arrayContaining(old))
  })

  test('every input of the Action is still there with its default, and every output', () => {
    const [old, now] = [releasedPackage(commit), repository].map((folder) => {
      const { inputs, outputs } = load(fs.readFileSync(join(folder, 'action.yml'), 'utf8'))
      const defaults = Object.entries(inputs).map(([name, input]) => `${name}: ${input.default}`)
      return [...defaults, ...Object.keys(outputs)]
    })
    expect(now).toEqual(expect.arrayContaining(old))
  })
})

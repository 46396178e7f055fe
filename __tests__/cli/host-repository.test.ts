// The account that hosts tsx-pages must reach a new site's workflow, or the user must be told.
import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { commit, git } from '../rig/git.ts'
import { checkout, project, start } from '../rig/project.ts'
import { repository } from '../rig/tools.ts'

const WORKFLOW = '.github/workflows/pages.yml'

/** A copy of the package whose manifests name this account. */
async function packageOf(account, folder) {
  const copy = await project({}, folder)
  cpSync(checkout, copy.root, { recursive: true })
  for (const name of ['package.json', 'dist/package.json'])
    await copy.write(
      name,
      copy.read(name).replace(/(?<=github\.com\/).+(?=\.git)/, `${account}/kit`),
    )
  return copy
}

async function init(copy) {
  const site = await project()
  const args = [copy.path('dist/cli.js'), 'init']
  const { stdout } = await start(process.execPath, args, { cwd: site.root }).done
  return { stdout, uses: /uses: (.+?)\/\.github/.exec(site.read(WORKFLOW))[1] }
}

test.each([
  ['OWNER', 'https://name:secret@github.com/octo/pages.kit.git', 'octo/pages.kit'],
  ['OWNER', 'git@github.com:octo/kit', 'octo/kit'],
  ['named', 'https://github.com/fork/kit', 'named/kit'],
])('a clone that names %s, from %s, gives %s', async (account, origin, expected) => {
  const clone = await packageOf(account)
  git(clone, 'init')
  git(clone, 'remote', 'add', 'origin', origin)
  const { stdout, uses } = await init(clone)
  expect(uses).toBe(expected)
  expect(stdout).not.toContain('OWNER')
})

test('a copy that is installed in some other repository says what to replace', async () => {
  const other = await project()
  git(other, 'init')
  git(other, 'remote', 'add', 'origin', 'https://github.com/octo/site')
  const { stdout, uses } = await init(
    await packageOf('OWNER', other.path('node_modules/tsx-pages')),
  )
  expect(uses).toBe('OWNER/kit')
  expect(stdout).toContain(`open ${WORKFLOW}, and in "uses: OWNER/kit/..." replace OWNER with`)
})

test('set-repository leaves no trace of the old name, and nothing for the generator to do', async () => {
  const copy = await project({ '.gitignore': 'node_modules' })
  const parts = ['.github', '.prettierrc.json', 'README.md', 'docs', 'scripts', 'src', 'workflows']
  for (const part of parts) cpSync(join(repository, part), copy.path(part), { recursive: true })
  cpSync(checkout, copy.root, { recursive: true })
  symlinkSync(join(repository, 'node_modules'), copy.path('node_modules'), 'junction')
  await commit(copy)
  const script = (name, ...args) =>
    start(process.execPath, [copy.path(`scripts/${name}.mjs`), ...args]).done
  const [old] = /(?<=github\.com\/).+(?=\.git)/.exec(readFileSync('package.json', 'utf8'))

  expect(await script('set-repository', 'https://github.com/a/b')).toMatchObject({ code: 2 })
  expect(await script('set-repository', 'some-team/site-kit')).toMatchObject({ code: 0 })
  expect(() => git(copy, 'grep', '--fixed-strings', old)).toThrow()
  expect(copy.read('workflows/starters/step.yml')).toContain('uses: some-team/site-kit@v1')
  expect(await script('generate', '--check')).toMatchObject({ code: 0, stderr: '' })
  expect((await init(copy)).uses).toBe('some-team/site-kit')
})

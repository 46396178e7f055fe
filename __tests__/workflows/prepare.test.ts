import { once } from 'node:events'
import { createServer } from 'node:http'
import { checkOut, commit, git, pushToPullRequest } from '../rig/git.ts'
import { inspect } from '../rig/prepare.ts'
import { project } from '../rig/project.ts'

async function prepare(files, inputs) {
  const outer = await project({ 'package-lock.json': 'outside the workspace' })
  const site = await project(files, outer.path('workspace'))
  return { site, ...(await inspect(site, inputs)) }
}

const pnpmLock = (format) => ({ 'pnpm-lock.yaml': `lockfileVersion: '${format}'\n` })
const yarnLock = (format) => ({ 'yarn.lock': `__metadata:\n  version: ${format}\n` })
const pin = (manager) => ({ 'package.json': JSON.stringify({ packageManager: manager }) })

describe('packages', () => {
  test.each([
    [{ 'web/package.json': '{}' }, undefined, undefined, undefined],
    [{ 'web/package-lock.json': '', 'yarn.lock': '' }, 'npm', '', 'web'],
    [{ 'npm-shrinkwrap.json': '' }, 'npm', '', '.'],
    [pnpmLock('6.0'), 'pnpm', '8', '.'],
    [pnpmLock('9.0'), 'pnpm', '10', '.'],
    [{ ...pnpmLock('9.0'), ...pin('pnpm@9.1.0') }, 'pnpm', '', '.'],
    [{ 'web/pnpm-lock.yaml': 'lockfileVersion: 5.4', ...pin('npm@11.0.0') }, 'pnpm', '7', 'web'],
    [{ 'yarn.lock': '', 'package-lock.json': '' }, 'yarn', '1', '.'],
    [yarnLock(6), 'yarn', '3', '.'],
    [{ 'yarn.lock': '', 'package-lock.json': '', ...pin('npm@11') }, 'npm', '', '.'],
  ])('a site in web/ with %j uses %s %s', async (files, manager, version, folder) => {
    const { found, site } = await prepare({ ...files, 'web/pages/a.md': '' }, { path: 'web' })
    expect([found.manager, found.version]).toEqual([manager, version])
    expect(found.folder).toBe(folder && site.path(folder))
  })

  test('a lock file of an unknown format fails, with the cure', async () => {
    const { code, commands } = await prepare({ ...pnpmLock('99'), 'pages/a.md': '' })
    expect(code).toBe(1)
    expect(commands[0].text).toMatch(/^pnpm-lock.yaml .* "packageManager": "pnpm@VERSION"/)
  })

  test.each([
    [{ 'README.md': '' }, '', undefined],
    [{ 'docs/a.md': '', 'pages/app.tsx': '', 'blog/b.mdx': '' }, 'docs', undefined],
    [{ 'README.md': '', 'public/app.js': '' }, 'auto', undefined],
    [{ 'docs/deep/a.mdx': '' }, 'docs', 'npm'],
    [{ 'docs/a.mdx': '' }, 'auto', 'npm'],
    [{ 'docs/a.md': '', 'make.mjs': '' }, 'docs', 'npm'],
  ])('%j with the source "%s" installs with %s', async (files, source, manager) => {
    const { found } = await prepare({ ...files, 'package-lock.json': '' }, { source })
    expect(found.manager).toBe(manager)
  })

  test.each([
    [{ 'pages/a.md': '' }, 'luxon', 1],
    [{ 'pages/a.md': '' }, 'tsx-pages', 0],
    [{ 'README.md': '' }, 'luxon', 0],
  ])('%j that depends on %s with no lock file gets %d warnings', async (files, name, count) => {
    const manifest = JSON.stringify({ devDependencies: { [name]: '1' } })
    const { code, commands } = await prepare({ ...files, 'package.json': manifest })
    const warning = { name: 'warning', text: expect.stringMatching(/^package.json .* no lock/) }
    expect([code, commands]).toEqual([0, Array(count).fill(warning)])
  })
})

describe('history', () => {
  async function checkoutOfTwoCommits(name) {
    const site = await project()
    await commit(site, { [name]: 'Old' })
    await commit(site, { [name]: 'New' })
    return checkOut(site)
  }
  const commits = (workspace) => Number(git(workspace, 'rev-list', '--count', 'HEAD'))
  const missingObjects = (workspace, ...range) =>
    git(workspace, 'rev-list', '--objects', '--missing=print', ...range).match(/^\?/gm) ?? []

  test('a source folder gets every commit, and no old version of a file', async () => {
    const workspace = await checkoutOfTwoCommits('README.md')
    expect((await inspect(workspace)).commands).toEqual([])
    expect(commits(workspace)).toBe(2)
    expect(missingObjects(workspace, 'HEAD')).toHaveLength(1)
  })

  test.each([
    ['pages/a.md', {}],
    ['README.md', { 'fetch-depth': '1' }],
  ])('%s with %j gets none', async (name, inputs) => {
    const workspace = await checkoutOfTwoCommits(name)
    await inspect(workspace, inputs)
    expect(commits(workspace)).toBe(1)
  })

  test("the token goes to no host but GitHub's, and a failed fetch is a warning", async () => {
    const seen = []
    const server = createServer((request, response) => {
      seen.push(request.headers.authorization)
      response.writeHead(404).end()
    }).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const origin = `http://127.0.0.1:${server.address().port}`
    const workspace = await checkoutOfTwoCommits('README.md')
    git(workspace, 'remote', 'set-url', 'origin', `${origin}/octo/site`)

    const run = await inspect(workspace, { token: 'hush' })
    await inspect(workspace, { token: 'hush' }, { server: origin })
    server.close()
    expect(run).toMatchObject({ code: 0, commands: [{ name: 'warning' }] })
    expect(seen).toEqual([undefined, `basic ${btoa('x-access-token:hush')}`])
    expect(workspace.read('.git/config')).not.toMatch(/hush|basic/)
  })

  test.each(['pull_request', 'merge_group'])('a %s gets its base, with blobs', async (event) => {
    const site = await project()
    await commit(site, { 'README.md': 'Oldest' })
    const base = await commit(site, { 'README.md': 'Old' })
    await pushToPullRequest(site, { 'README.md': 'New' })
    const trigger = { event, payload: { merge_group: { base_sha: base } } }

    const fresh = await checkOut(site)
    // A self-hosted runner keeps the checkout of an earlier run.
    const reused = await checkOut(site)
    await inspect(reused)
    for (const workspace of [fresh, reused]) {
      expect((await inspect(workspace, { 'needs-base': 'true' }, trigger)).commands).toEqual([])
      expect(missingObjects(workspace, '--no-walk', base)).toEqual([])
      expect(git(workspace, 'rev-list', '--count', base)).toBe('2')
    }
  })
})

describe('variables', () => {
  test('values are taken as they are, but for the spaces and quotes around them, and secret ones are hidden', async () => {
    const { env, commands } = await prepare(
      { 'pages/a.md': '' },
      {
        env: '# Note\r\nA=1=2 # x\r\n\n B = " b "\nC=$(c)<<EOF\nD=\nKEY=public',
        'secret-env': 'KEY=50%0A',
      },
    )
    expect(env).toEqual({ A: '1=2 # x', B: ' b ', C: '$(c)<<EOF', D: '', KEY: '50%0A' })
    expect(commands).toEqual([{ name: 'add-mask', text: '50%0A' }])
  })

  test.each([
    ['hush', 'Line 2 of the env secret must be KEY=value, with the whole value on that line.'],
    [
      'NODE_OPTIONS=hush',
      'Line 2 of the env secret sets NODE_OPTIONS, a name that the runner keeps for itself.',
    ],
  ])('the line %j is refused without being shown', async (line, text) => {
    const run = await prepare({ 'pages/a.md': '' }, { 'secret-env': `\n${line}` })
    expect(run).toMatchObject({ code: 1, commands: [{ name: 'error', text }] })
  })
})

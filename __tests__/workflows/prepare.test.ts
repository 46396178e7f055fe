import { join } from 'node:path'
import { commandsIn, valuesIn } from '../rig/action.ts'
import { project, start } from '../rig/project.ts'
import { repository } from '../rig/tools.ts'

async function prepare(files, variables) {
  const outer = await project({ env: '', output: '', 'package-lock.json': 'outside the workspace' })
  const site = await project(files, outer.path('workspace'))
  const env = {
    GITHUB_WORKSPACE: site.root,
    GITHUB_ENV: outer.path('env'),
    GITHUB_OUTPUT: outer.path('output'),
  }
  const script = join(repository, 'workflows', 'prepare', 'prepare.mjs')
  const { code, stdout } = await start(process.execPath, [script], {
    env: { ...env, ...variables },
  }).done
  return {
    code,
    site,
    commands: commandsIn(stdout),
    env: valuesIn(env.GITHUB_ENV),
    found: valuesIn(env.GITHUB_OUTPUT),
  }
}

test.each([
  [{ 'web/package.json': '{}' }, undefined, undefined],
  [{ 'web/package-lock.json': '', 'yarn.lock': '' }, 'npm', 'web/package-lock.json'],
  [{ 'pnpm-lock.yaml': '' }, 'pnpm', 'pnpm-lock.yaml'],
  [{ 'yarn.lock': '', 'package-lock.json': '' }, 'yarn', 'yarn.lock'],
  [
    { 'yarn.lock': '', 'package-lock.json': '', 'package.json': '{"packageManager":"npm@11"}' },
    'npm',
    'package-lock.json',
  ],
])('a site in web/ with %j uses %s', async (files, manager, lockFile) => {
  const { found, site } = await prepare(files, { SITE_PATH: 'web' })
  expect([found.manager, found['lock-file']]).toEqual([manager, lockFile && site.path(lockFile)])
})

test('values are taken as they are, but for the spaces and quotes around them, and secret ones are hidden', async () => {
  const { env, commands } = await prepare(
    {},
    {
      SITE_ENV: '# Note\r\nA=1=2 # x\r\n\n B = " b "\nC=$(c)<<EOF\nD=\nKEY=public',
      SITE_SECRET_ENV: 'KEY=50%0A',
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
  const run = await prepare({}, { SITE_SECRET_ENV: `\n${line}` })
  expect(run).toMatchObject({ code: 1, commands: [{ name: 'error', text }] })
})

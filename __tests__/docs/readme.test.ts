// The README's first screen and the start of the blog's guide, as a newcomer types them.
import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { delimiter } from 'node:path'
import { printed } from '../cli/serving.ts'
import { checkout, project, start } from '../rig/project.ts'
import { blocksOf } from './examples.ts'

const codeIn = (page) => blocksOf(readFileSync(page, 'utf8')).map(({ code }) => code)
const [, develop] = codeIn('README.md')
const [makeSite, publish] = codeIn('docs/guides/blog.md')
const onPosix = process.platform === 'win32' ? test.skip : test

/** A home folder that holds a fresh clone, where npm installs globally and git finds its settings. */
async function newcomer() {
  const home = await project()
  cpSync(checkout, home.path('clone'), { recursive: true })
  // The push goes to a folder in place of GitHub.
  const config = `[user]\nname = Test\nemail = test@localhost\n[url "${home.root}/"]\ninsteadOf = https://github.com/YOU/\n`
  await home.write('gitconfig', config)
  const env = {
    PATH: home.path('global/bin') + delimiter + process.env.PATH,
    npm_config_prefix: home.path('global'),
    npm_config_offline: 'true',
    GIT_CONFIG_GLOBAL: home.path('gitconfig'),
    GIT_ALLOW_PROTOCOL: 'file',
  }
  return {
    home,
    type: (folder, script) =>
      start('sh', ['-ec', script], { cwd: home.path(folder), env, detached: true }),
  }
}

onPosix('from a clone to a served site, and to a push that holds its workflow', async () => {
  const { home, type } = await newcomer()
  const serving = type('clone', makeSite)
  const [, url] = await printed(serving, /^Serving (\S+)$/m)
  try {
    expect(await (await fetch(url)).text()).toContain('Start here')
  } finally {
    process.kill(-serving.child.pid, 'SIGINT')
    await serving.done
  }

  const git = (...args) =>
    execFileSync('git', args, { cwd: home.root, encoding: 'utf8', stdio: 'pipe' })
  git('init', '--bare', 'my-site.git')
  expect(await type('my-site', publish).done).toMatchObject({ code: 0 })
  const pushed = git('--git-dir', 'my-site.git', 'ls-tree', '-r', '--name-only', 'main')
  expect(pushed).toContain('.github/workflows/pages.yml\n')
  expect(pushed).not.toMatch(/^(_site|\.tsx-pages)/m)
})

onPosix('one command builds the manual on a fresh clone, with no broken link', async () => {
  const { home, type } = await newcomer()
  execFileSync('git', ['checkout-index', '--all', `--prefix=${home.path('sources')}/`])
  cpSync(home.path('clone/dist'), home.path('sources/dist'), { recursive: true })
  const { code, stderr } = await type('sources', develop.split('\n')[0]).done
  expect([code, stderr.match(/^warning.*/gm)]).toEqual([
    0,
    [expect.stringContaining('address is not known')],
  ])
  expect(home.read('sources/_site/docs/guides/blog/index.html')).toContain('<search')
})

// The workflows with a checkout that is fetched, one commit deep, as it is on GitHub.
import { describeUnderAct, repositoryWith, starter } from '../rig/act.ts'
import { blog, post, tableIn } from '../rig/action.ts'
import { addressOf, commit, git, pushToPullRequest } from '../rig/git.ts'
import { project } from '../rig/project.ts'
import { RELEASES } from '../rig/released.ts'
import { repository } from '../rig/tools.ts'

jest.setTimeout(240_000)

const fetches = true
const calling = (name, inputs) => `${starter(name)}    with: ${JSON.stringify(inputs)}\n`

describeUnderAct('a pull request', () => {
  test('that moves a page says so, and a second push still shows the whole change', async () => {
    const site = await repositoryWith(starter('pages.yml'), blog)
    await site.succeed('push', { fetches })
    const push = async (change) =>
      site.succeed('pull_request', { fetches, payload: await pushToPullRequest(site, change) })

    const first = await push({ 'pages/a.md': null, 'pages/first.md': post('First', 'Moved.') })
    expect(tableIn(first.summary, 'Pages added')).toEqual([['/first/', 'First']])
    expect(tableIn(first.summary, 'Pages changed')).toEqual([['/', '']])
    expect(tableIn(first.summary, 'URLs taken away')).toEqual([['/a/', '/first/']])

    const second = await push({ 'pages/b.md': post('Second', 'Edited.') })
    expect(second.outputs.build.built).toBe('1')
    expect(second.log).toContain('The base: 0 built')
    expect(tableIn(second.summary, 'Pages changed').map(([url]) => url)).toEqual(['/b/', '/'])
    expect(tableIn(second.summary, 'URLs taken away')).toEqual([['/a/', '/first/']])
    expect(Object.keys(site.deployed())).toContain('a/index.html')
  })

  test('with check-links: new fails on its own broken link alone', async () => {
    const workflow = calling('check.yml', { 'check-links': 'new', compare: false })
    const site = await repositoryWith(workflow, { 'pages/index.md': '[Old](/old/)' })
    const payload = await pushToPullRequest(site, { 'pages/a.md': '[New](/new/)' })
    const run = await site.run('pull_request', { fetches, payload })
    expect(run.code).toBe(1)
    expect(run.log).toMatch(/::error .*file=pages\/a.md.*\/new\//)
    expect(run.log).toMatch(/::warning .*file=pages\/index.md.*\/old\//)
  })
})

describeUnderAct('pages.yml', () => {
  test('deploys the pages of a submodule', async () => {
    const notes = await project()
    await commit(notes, { 'x.md': post('X') })
    const site = await repositoryWith(calling('pages.yml', { submodules: true }), blog)
    git(site, 'submodule', 'add', addressOf(notes), 'pages/notes')
    await commit(site)
    await site.succeed('push', { fetches })
    expect(Object.keys(site.deployed())).toContain('notes/x/index.html')
  })

  test("takes a depth, runner labels and a Node, and hides the kit from the site's tools", async () => {
    const inputs = { 'fetch-depth': 0, 'runs-on': '["ubuntu-latest"]', 'node-version': '22' }
    const look = 'git rev-list --count HEAD; find . -name .git -prune -o -name action.yml -print'
    const site = await repositoryWith(calling('pages.yml', inputs), {
      'pages/seen.txt.ts': `import { execSync } from 'node:child_process'
export default String(execSync('${look}'))`,
    })
    await commit(site)
    const run = await site.succeed('push', { fetches })
    expect(site.deployed()).toEqual({ 'seen.txt': '2\n' })
    expect(run.log).toContain('Would set up Node 22')
  })
})

describeUnderAct.each(RELEASES)('the starters of %s, unchanged', (release) => {
  const page = { 'pages/index.md': '# Hello' }
  const rules = `import { writeFileSync } from 'node:fs'
export default { rules: {
  test: { targetType: 'phony', cmd: ['true'] },
  docs: { prereqs: ['build/docs/index.html'] },
  'build/docs/index.html': { invoke: async ({ targetName }) => writeFileSync(targetName, 'Hello') },
} }`
  const SITES = {
    'check.yml': page,
    'monorepo.yml': { 'website/pages/index.md': '# Hello' },
    'pages.yml': page,
    'step.yml': page,
    'targets.yml': { 'make.ts': rules },
  }
  const show = (path) => git({ root: repository }, 'show', `${release}:workflows/starters/${path}`)
  /** Whoever hosts the kit may have put their own name in since. */
  const host = (workflow) => /uses: (\S+?\/[^/@]+)\/\.github/.exec(workflow)[1]

  test.each(Object.entries(SITES))('%s', async (name, files) => {
    const workflow = show(name).replace(host(show('pages.yml')), host(starter('pages.yml')))
    const site = await repositoryWith(workflow, files)
    if (name === 'check.yml') {
      const payload = await pushToPullRequest(site, { 'pages/a.md': '# A' })
      const run = await site.succeed('pull_request', { fetches, payload })
      expect((await run.artifact('site-1')).names).toEqual(['a/index.html', 'index.html'])
    } else {
      await site.succeed('push', { fetches })
      expect(site.deployed()['index.html']).toContain('Hello')
    }
  })
})

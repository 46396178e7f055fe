import { describeUnderAct, repositoryWith, starter } from '../rig/act.ts'
import { blog, post } from '../rig/action.ts'

jest.setTimeout(240_000)

const [, action] = /uses: (\S+\/tsx-pages@\S+)/.exec(starter('step.yml'))
const workflow = `
on: push
jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${action}
`

describeUnderAct('a workflow of only checkout and the Action', () => {
  test('uploads every page, and each later run does only what its change needs', async () => {
    const site = await repositoryWith(workflow, blog)
    const first = await (await site.succeed()).artifact('github-pages')
    expect(first.names).toEqual(['a/index.html', 'b/index.html', 'index.html'])

    const unchanged = await site.succeed()
    expect(unchanged.outputs.build).toMatchObject({ 'cache-hit': 'true', built: '0' })
    expect((await unchanged.artifact('github-pages')).tar.equals(first.tar)).toBe(true)

    await site.write('pages/a.md', post('First', 'Edited.'))
    expect((await site.succeed()).outputs.build.built).toBe('1')

    await site.write('pages/a.md', post('Renamed', 'Edited.'))
    expect((await site.succeed()).outputs.build.built).toBe('2')

    site.remove('pages/b.md')
    expect((await (await site.succeed()).artifact('github-pages')).names).toEqual([
      'a/index.html',
      'index.html',
    ])
  })

  test('fails at the line of a page that throws, and uploads nothing', async () => {
    const page = "console.log('::set-output name=stolen::yes')\nthrow new Error('No luck')"
    const run = await (await repositoryWith(workflow, { 'pages/bad.tsx': page })).run()
    expect(run).toMatchObject({
      code: 1,
      artifactNames: [],
      log: expect.stringContaining('file=pages/bad.tsx,line=2'),
    })
    expect(run.outputs.build).not.toHaveProperty('stolen')
  })
})

describeUnderAct('the starter', () => {
  test('step.yml deploys', async () => {
    const site = await repositoryWith(starter('step.yml'), blog)
    await site.succeed()
    expect(site.deployed()['index.html']).toContain('href="/site/a/"')
  })
})

describeUnderAct('the script that runs act', () => {
  test('on Linux gives a step no terminal, and so loses none of its last lines when it fails', async () => {
    const step = '      - run: test -t 1 || seq 5000; exit 1\n'
    const run = await (await repositoryWith(workflow.replace(/ +- uses[^]*/, step), {})).run()
    expect(run.code).toBe(1)
    if (process.platform === 'linux') expect(run.log).toContain('] 5000\n')
  })
})

import { unzipSync } from 'fflate'
import { describeUnderAct, repositoryWith, starter } from '../rig/act.ts'
import { blog, post } from '../rig/action.ts'

jest.setTimeout(240_000)

const calling = (inputs) => `${starter('pages.yml')}    with: ${JSON.stringify(inputs)}\n`

describeUnderAct('pages.yml', () => {
  test('deploys a push, gives its address, and on a re-run deploys the new artifact', async () => {
    const workflow = `${starter('pages.yml')}
  after:
    needs: pages
    runs-on: ubuntu-latest
    steps:
      - run: echo "url=\${{ needs.pages.outputs.page-url }}" >> "$GITHUB_OUTPUT"
`
    const site = await repositoryWith(workflow, blog)
    const first = await site.succeed('push', { runId: 7 })
    expect(site.deployed()).toEqual((await first.artifact('github-pages-1')).files)
    expect(Object.keys(site.deployed())).toEqual(['a/index.html', 'b/index.html', 'index.html'])
    expect(first.outputs.after.url).toBe('https://octo.github.io/site/')
    expect(first.log).not.toContain('Install packages')

    await site.write('pages/a.md', post('First', 'Second attempt.'))
    const second = await site.succeed('push', { runId: 7, args: ['--env=GITHUB_RUN_ATTEMPT=2'] })
    expect(second.artifactNames).toEqual(['github-pages-1', 'github-pages-2'])
    expect(site.deployed()['a/index.html']).toContain('Second attempt.')
  })

  test.each([
    ['pull_request', {}],
    ['push', { deploy: false }],
  ])('on %s with %j, builds, checks and uploads, and deploys nothing', async (event, inputs) => {
    const site = await repositoryWith(calling(inputs), { 'pages/index.md': '[Gone](/gone/)' })
    const run = await site.succeed(event)
    expect((await run.artifact('github-pages-1')).names).toEqual(['index.html'])
    expect(run.log).toMatch(/::warning .*file=pages\/index.md/)
    expect(site.deployed()).toEqual({})
  })

  test('with three shards deploys the same site, and the last job renders nothing', async () => {
    const files = {
      ...blog,
      ...Object.fromEntries([...'cdefghij'].map((name) => [`pages/${name}.md`, post(name)])),
    }
    const site = await repositoryWith(calling({ shards: 3 }), files)
    const run = await site.succeed()
    expect(run.artifactNames).toEqual([
      'github-pages-1',
      ...[1, 2, 3].map((n) => expect.stringContaining(`${n}-of-3`)),
    ])
    expect(run.outputs.build).toMatchObject({ built: '0', restored: '11' })
    await site.build(['--base-url', 'https://octo.github.io/site/'])
    expect(site.deployed()).toEqual(
      Object.fromEntries(site.outputs().map((name) => [name, site.read(`_site/${name}`)])),
    )
  })

  test('refuses a number of shards that no matrix can have', async () => {
    const run = await (await repositoryWith(calling({ shards: 0 }), blog)).run()
    expect(run).toMatchObject({
      code: 1,
      artifactNames: [],
      log: expect.stringContaining('from 1 to 256, not 0'),
    })
  })

  test("in a monorepo installs the packages, and gives the site's code its variables and secrets", async () => {
    const workflow = `${starter('monorepo.yml')}      env: |
        CHANNEL=$(beta) = "b"
    secrets:
      env: |
        API_KEY=hush-\${{ github.run_attempt }}-hush
`
    const manifest = { workspaces: ['greeting'] }
    const packages = {
      '': manifest,
      greeting: {},
      'node_modules/greeting': { resolved: 'greeting', link: true },
    }
    const site = await repositoryWith(workflow, {
      'package.json': JSON.stringify(manifest),
      'package-lock.json': JSON.stringify({ lockfileVersion: 3, packages }),
      '.npmrc': 'offline=true\naudit=false',
      'greeting/package.json': '{ "name": "greeting" }',
      'greeting/index.js': "module.exports = 'Hello'",
      'website/pages/a.txt.ts': `import greeting from 'greeting'
console.log('The key is', process.env.API_KEY)
export default [greeting, process.env.CHANNEL, process.env.API_KEY].join()`,
    })
    const run = await site.succeed()
    expect(site.deployed()).toEqual({ 'a.txt': 'Hello,$(beta) = "b",hush-1-hush' })
    expect(run.log).toContain('The key is ***')
  })

  test('builds the targets of a make.ts', async () => {
    const site = await repositoryWith(starter('targets.yml'), {
      'make.ts': `import { writeFileSync } from 'node:fs'
export default { rules: {
  test: { targetType: 'phony', cmd: ['echo', 'All is well'] },
  docs: { prereqs: ['build/docs/index.html'] },
  'build/docs/index.html': { invoke: async ({ targetName }) => writeFileSync(targetName, process.env.DOCS_CHANNEL) },
} }`,
    })
    expect((await site.succeed()).log).toContain('All is well')
    expect(site.deployed()).toEqual({ 'index.html': 'stable' })
  })
})

describeUnderAct('check.yml', () => {
  test('fails on a broken link, and once it is mended leaves the site as a download', async () => {
    const site = await repositoryWith(starter('check.yml'), {
      'pages/index.md': '[Questions](/faq/)',
    })
    const broken = await site.run('pull_request')
    expect(broken).toMatchObject({
      code: 1,
      log: expect.stringMatching(/::error .*file=pages\/index.md.*\/faq\//),
    })

    await site.write('pages/faq.md', post('FAQ'))
    const mended = await site.succeed('pull_request')
    expect((await mended.artifact('site-1')).names).toEqual(['faq/index.html', 'index.html'])
    // The artifact client zips files in whichever order their stats come back.
    const preview = unzipSync(mended.zip('site-preview-1'))
    expect(Object.keys(preview).sort()).toEqual(['site/faq/index.html', 'site/index.html'])
    expect(mended.summary).toContain('python3 -m http.server')
  })
})

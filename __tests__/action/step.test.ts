import { createHash } from 'node:crypto'
import { blog, post, repositoryOf } from '../rig/action.ts'

test('each run does only the work that its change needs', async () => {
  const site = await repositoryOf(blog)
  const first = await site.succeed()
  const { tar, names, files } = await first.artifact()
  expect(names).toEqual(['a/index.html', 'b/index.html', 'index.html'])
  expect(files['index.html']).toContain('<a href="/site/a/">First</a>')
  expect(first.warnings).toEqual([])
  expect(first.outputs).toEqual({
    'artifact-id': '1',
    'artifact-name': 'github-pages',
    out: first.workspace.path('_site'),
    'base-url': 'https://octo.github.io/site/',
    'cache-hit': 'false',
    built: '3',
    restored: '0',
    'site-hash': createHash('sha256').update(tar).digest('hex'),
  })

  const unchanged = await site.succeed()
  expect(unchanged.outputs).toMatchObject({ 'cache-hit': 'true', built: '0', restored: '3' })
  expect((await unchanged.artifact()).tar.equals(tar)).toBe(true)

  await site.write('pages/a.md', post('First', 'Edited.'))
  expect((await site.succeed()).outputs.built).toBe('1')

  await site.write('pages/a.md', post('Renamed', 'Edited.'))
  expect((await site.succeed()).outputs.built).toBe('2')

  site.remove('pages/b.md')
  expect((await (await site.succeed()).artifact()).names).toEqual(['a/index.html', 'index.html'])
})

describe('targets', () => {
  const make = `import { writeFileSync } from 'node:fs'
const rule = (prereqs) => ({ prereqs, invoke: async ({ targetName }) => writeFileSync(targetName, targetName) })
export default { rules: { 'www/a': rule(['www/b']), 'www/b': rule([]), 'www/c': rule([]), 'www/d e': rule([]) } }`

  test.each([
    ['www/a', ['a', 'b']],
    ['www/b www/c', ['b', 'c']],
    ['www/c\nwww/d e', ['c', 'd e']],
    ['www/d e\n', ['d e']],
  ])('%j builds what it names, and their prerequisites', async (targets, names) => {
    const site = await repositoryOf({ 'make.ts': make })
    const run = await site.succeed({ targets, out: 'www', cache: 'false' })
    expect((await run.artifact()).names).toEqual(names)
  })

  test('an unknown one gets one line that names it', async () => {
    const run = await (await repositoryOf({ 'make.ts': make })).run({ targets: 'www/nope' })
    expect(run.code).toBe(1)
    expect(run.errors).toEqual([{ name: 'error', text: expect.stringMatching(/^.*www\/nope.*$/) }])
  })
})

test.each([
  [{ path: 'nowhere' }, /^path .*"nowhere"/],
  [{ 'base-url': 'octo.github.io' }, /^base-url .*"octo.github.io"/],
  [{ cache: 'yes' }, /^cache .*"yes"/],
  [{ upload: '0' }, /^upload .*"0"/],
  [{ verify: 'on' }, /^verify .*"on"/],
  [{ 'check-links': 'fail' }, /^check-links .*"fail"/],
  [{ 'retention-days': '0' }, /^retention-days .*"0"/],
  [{ 'retention-days': '999999999' }, /^retention-days .*999999999/],
  [{ 'artifact-name': 'a/b' }, /^artifact-name .*"a\/b"/],
  [{ exclude: 'a\n../b' }, /^exclude .*"..\/b"/],
  [{ shard: '4/3' }, /^shard .*"4\/3"/],
  [{ 'merge-shards': 'all' }, /^merge-shards .*"all"/],
  [{ shard: '1/2', 'merge-shards': '2' }, /^shard and merge-shards/],
])('the input %j gets a one-line error, before any work', async (inputs, message) => {
  const site = await repositoryOf(blog)
  const run = await site.run(inputs)
  expect(run.code).toBe(1)
  expect(run.errors).toEqual([{ name: 'error', text: expect.stringMatching(message) }])
  expect(run.errors[0].text).not.toContain('\n')
  expect(site.services.requests).toEqual([])
})

describe("the project's code", () => {
  test('gets no token, input or service credential', async () => {
    const site = await repositoryOf({
      'pages/env.json.ts': 'export default JSON.stringify(process.env)',
    })
    const env = {
      SITE_ID: 'kept',
      GH_TOKEN: site.services.token,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'oidc',
      GITHUB_ARTIFACTS: 'a file command',
      GITHUB_ARTIFACTS_LIST: 'another',
    }
    const seen = JSON.parse((await (await site.succeed({}, { env })).artifact()).files['env.json'])
    expect(seen).toMatchObject({ SITE_ID: 'kept', GITHUB_REPOSITORY: 'octo/site' })
    expect(
      Object.keys(seen).filter((name) =>
        /^(INPUT_|ACTIONS_|GH_TOKEN|GITHUB_(ENV|PATH|OUTPUT|ARTIFACTS.*)$)/.test(name),
      ),
    ).toEqual([])
  })

  const script = (end) => `import Builder from 'tsx-pages/builder'
import { writeFileSync } from 'node:fs'
const rules = { '_site/index.html': { invoke: async ({ targetName }) => writeFileSync(targetName, 'Hello') } }
const code = await new Builder({ rules, defaultTargetNames: Object.keys(rules) }).processCommandLine(process.argv.slice(2))
${end}`

  test.each(['process.exit(code)', 'setInterval(() => {}, 1000)'])('may end in %s', async (end) => {
    const run = await (await repositoryOf({ 'make.ts': script(end) })).succeed()
    expect((await run.artifact()).files).toEqual({ 'index.html': 'Hello' })
  })

  test('fails the step by exiting with a code of its own', async () => {
    const site = await repositoryOf({ 'make.ts': script('process.exit(3)') })
    const run = await site.run()
    expect([run.code, run.errors.length, site.services.artifacts]).toEqual([1, 1, []])
  })
})

test('verify fails a site whose rule has an input that it does not list', async () => {
  const cmd = ['node', '-e', "fs.writeFileSync('_site/a.txt', process.env.UNLISTED)"]
  const rules = { '_site/a.txt': { prereqs: ['listed.txt'], cmd } }
  const site = await repositoryOf({
    'make.ts': `export default ${JSON.stringify({ rules })}`,
    'listed.txt': '',
  })
  const inputs = { targets: '_site/a.txt', verify: 'true' }
  await site.succeed(inputs, { env: { UNLISTED: 'one' } })
  const run = await site.run(inputs, { env: { UNLISTED: 'two' } })
  expect(run).toMatchObject({
    code: 1,
    errors: [{ text: expect.stringContaining('_site/a.txt differs') }],
  })
})

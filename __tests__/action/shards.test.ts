import { post, repositoryOf } from '../rig/action.ts'

const pages = Object.fromEntries(
  [...'abcdefghijk', 'index'].map((name) => [`pages/${name}.md`, post(name)]),
)
const inputs = { cache: 'false' }
const merge = { ...inputs, 'merge-shards': '3' }
let site, wholeHash, builtByShard

beforeAll(async () => {
  site = await repositoryOf(pages)
  wholeHash = (await site.succeed(inputs, { runId: 'whole' })).outputs['site-hash']
  builtByShard = []
  for (const shard of ['1/3', '2/3', '3/3']) {
    builtByShard.push(
      Number((await site.succeed({ ...inputs, shard }, { runId: 'sharded' })).outputs.built),
    )
  }
})

afterEach(() => (site.services.faults = {}))

test('with every part, the last job renders nothing, also when it is re-run alone', async () => {
  expect(builtByShard.reduce((a, b) => a + b)).toBe(12)
  const options = { runId: 'sharded', env: { GITHUB_RUN_ATTEMPT: '2' } }
  const run = await site.succeed({ ...merge, 'artifact-name': 'github-pages-2' }, options)
  expect(run.outputs).toMatchObject({ built: '0', restored: '12', 'site-hash': wholeHash })
  expect(run.warnings).toEqual([])
})

test('a missing or damaged part costs a warning and the time of its pages', async () => {
  const { artifacts } = site.services
  const [first, , third] = artifacts.filter(({ name }) => name.includes('-part-'))
  artifacts.push(
    { ...first, run: 'partial', id: '101' },
    { ...third, run: 'partial', id: '103', digest: 'sha256:0' },
  )
  const run = await site.succeed(merge, { runId: 'partial' })
  expect(run.outputs).toMatchObject({ built: String(12 - builtByShard[0]), 'site-hash': wholeHash })
  expect(run.warnings).toMatchObject([
    { text: expect.stringContaining('2/3 (not uploaded), 3/3 (damaged)') },
  ])
})

test('so does a service that cannot list the parts', async () => {
  site.services.faults.ListArtifacts = { status: 403, body: { msg: 'not now' } }
  const run = await site.succeed(merge, { runId: 'sharded' })
  expect(run.outputs).toMatchObject({ built: '12', 'site-hash': wholeHash })
  expect(run.warnings).toMatchObject([{ text: expect.stringContaining('not now') }])
})

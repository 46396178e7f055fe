// Several of these wait out the Action's ten seconds of patience, so they run side by side.
import { post, repositoryOf } from '../rig/action.ts'

const failing = { status: 500, body: { msg: 'out of order' } }
const denied = { body: { ok: false, message: 'cache write denied: read-only token' } }

async function runWithFaults(faults, env) {
  const site = await repositoryOf({ 'pages/index.md': post('A') })
  if (faults['GET cache']) {
    await site.succeed({ upload: 'false' })
    await site.write('pages/index.md', post('Edited'))
  }
  Object.assign(site.services.faults, faults)
  const run = await site.succeed({}, { env })
  expect((await run.artifact()).names).toEqual(['index.html'])
  return { ...run, requests: site.services.requests }
}

test.concurrent.each([
  [
    'failing',
    { GetCacheEntryDownloadURL: failing, CreateCacheEntry: failing },
    /not restored.*10 s.*out of order/,
  ],
  [
    'silent',
    { GetCacheEntryDownloadURL: 'silent', CreateCacheEntry: 'silent' },
    /not restored.*no progress in 10 s/,
  ],
])('a service that is %s costs a warning, and is waited for once', async (_, faults, message) => {
  const run = await runWithFaults(faults)
  expect(run.warnings).toMatchObject([{ text: expect.stringMatching(message) }])
  expect(run.requests).not.toContain('CreateCacheEntry')
})

test.concurrent.each([
  ['silent in the download', { 'GET cache': 'silent' }, {}, /not restored.*no progress/],
  ['silent in the upload', { 'PUT cache': 'silent' }, {}, /not saved.*no progress/],
  ['failing to save', { CreateCacheEntry: failing }, {}, /not saved.*out of order/],
  ['refusing the upload', { 'PUT cache': { status: 403 } }, {}, /not saved/],
  ['read-only', { CreateCacheEntry: denied }, {}, /not saved.*read-only token/],
  ['absent', {}, { ACTIONS_CACHE_SERVICE_V2: undefined }, /no cache service/],
])('a service that is %s costs a warning', async (_, faults, env, message) => {
  expect((await runWithFaults(faults, env)).warnings).toMatchObject([
    { text: expect.stringMatching(message) },
  ])
})

test.concurrent.each([
  ['read', ['GetCacheEntryDownloadURL']],
  ['write-only', ['CreateCacheEntry']],
  ['none', []],
])('cache-mode %s is obeyed and logged, with no warning', async (mode, allowed) => {
  const run = await runWithFaults({}, { ACTIONS_CACHE_MODE: mode })
  expect(run.warnings).toEqual([])
  expect(run.log).toContain(`cache-mode is "${mode}"`)
  expect(run.requests.filter((name) => /^(Get|Create)CacheEntry/.test(name))).toEqual(allowed)
})

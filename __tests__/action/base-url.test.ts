import { repositoryOf } from '../rig/action.ts'

const files = { 'pages/index.md': '[Questions](/faq/)', 'pages/faq.md': '# FAQ' }
const inputs = { cache: 'false' }

test.concurrent.each([
  ['https://octo.github.io/repo/', '/repo/faq/'],
  ['https://example.test', '/faq/'],
])('a site at %s links to %s', async (pagesUrl, href) => {
  const run = await (await repositoryOf(files, { pagesUrl })).succeed(inputs)
  expect((await run.artifact()).files['index.html']).toContain(`href="${href}"`)
  expect(run.warnings).toEqual([])
})

test.concurrent('with base-url, the API is not asked', async () => {
  const site = await repositoryOf(files)
  const run = await site.succeed({ ...inputs, 'base-url': 'https://example.test/docs' })
  expect(run.outputs['base-url']).toBe('https://example.test/docs/')
  expect(site.services.requests).not.toContain('Pages')
})

async function runWithAnswer(answer, moreInputs, env) {
  const site = await repositoryOf(files)
  site.services.faults.Pages = answer
  const run = await site.run({ ...inputs, ...moreInputs }, { env })
  const tries = site.services.requests.filter((name) => name === 'Pages').length
  return { ...run, tries, artifacts: site.services.artifacts }
}

const saying = (pattern) => [{ text: expect.stringMatching(pattern) }]
const guessed = { code: 0, outputs: { 'base-url': 'https://octo.github.io/site/' } }

test.concurrent.each([
  ['404', { status: 404 }, /404.*Settings > Pages.*"GitHub Actions"/],
  [
    '403',
    { status: 403, body: { message: 'Resource not accessible' } },
    /403: Resource not.*"pages: read"/,
  ],
])('when the API answers %s, a warning has the cause and the cure', async (_, answer, message) => {
  expect(await runWithAnswer(answer)).toMatchObject({
    ...guessed,
    warnings: saying(message),
    tries: 1,
  })
})

test.concurrent.each([
  [
    'a spent rate limit',
    { status: 403, body: { message: 'API rate limit exceeded' } },
    /rate limit.*\. (Set the base|Run the job again)/,
    1,
  ],
  ['401', { status: 401, body: { message: 'Bad credentials' } }, /Bad credentials.*valid token/, 1],
  ['500', { status: 500 }, /500.*base-url/, 3],
  ['no address', { body: { html_url: null } }, /html_url.*base-url/, 3],
  ['nothing', 'silent', /no answer in 10 s.*base-url/, 1],
])(
  'when the API answers %s, a push fails and a pull request guesses',
  async (_, answer, message, tries) => {
    const [push, pullRequest] = await Promise.all([
      runWithAnswer(answer),
      runWithAnswer(answer, {}, { GITHUB_EVENT_NAME: 'pull_request' }),
    ])
    expect(push).toMatchObject({ code: 1, errors: saying(message), artifacts: [], tries })
    expect(pullRequest).toMatchObject({ ...guessed, warnings: saying(message), tries })
  },
)

test.concurrent('a run that uploads nothing guesses during an outage', async () => {
  expect(await runWithAnswer({ status: 429 }, { upload: 'false' })).toMatchObject(guessed)
})

test.concurrent('Pages that deploys from a branch gets a warning with the setting', async () => {
  const body = { html_url: 'https://example.test/', build_type: 'legacy' }
  expect(await runWithAnswer({ body })).toMatchObject({
    code: 0,
    warnings: saying(/Jekyll.*Settings > Pages.*"GitHub Actions"/),
  })
  expect((await runWithAnswer({ body }, { upload: 'false' })).warnings).toEqual([])
})

test.concurrent.each([
  ['http://example.test/', 'approved', 'https://example.test/', []],
  ['http://octo.github.io/site/', undefined, 'https://octo.github.io/site/', []],
  ['http://example.test/', 'new', 'http://example.test/', saying(/"Enforce HTTPS"/)],
])('%s with a certificate that is %s is built as %s', async (given, state, used, warnings) => {
  const body = { html_url: given, https_certificate: state && { state } }
  expect(await runWithAnswer({ body })).toMatchObject({ outputs: { 'base-url': used }, warnings })
})

test.concurrent("the usual address of an owner's own site has no base path", async () => {
  const site = await repositoryOf(files)
  site.services.faults.Pages = { status: 404 }
  const run = await site.succeed(inputs, { env: { GITHUB_REPOSITORY: 'Octo/octo.GitHub.io' } })
  expect(run.outputs['base-url']).toBe('https://octo.github.io/')
})

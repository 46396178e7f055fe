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

test.concurrent.each([
  ['404', { status: 404 }, /404.*Settings > Pages.*"GitHub Actions"/, 1],
  [
    '403',
    { status: 403, body: { message: 'Resource not accessible' } },
    /403: Resource not.*"pages: read"/,
    1,
  ],
  [
    'a spent rate limit',
    { status: 403, body: { message: 'API rate limit exceeded' } },
    /rate limit.*\. Set the base/,
    1,
  ],
  ['401', { status: 401, body: { message: 'Bad credentials' } }, /Bad credentials.*valid token/, 1],
  ['500', { status: 500 }, /500.*base-url/, 3],
  ['no address', { body: { html_url: null } }, /html_url.*base-url/, 3],
  ['nothing', 'silent', /no answer in 10 s.*base-url/, 1],
])(
  'when the API answers %s, a warning has the cause and the cure',
  async (_, fault, message, tries) => {
    const site = await repositoryOf(files)
    site.services.faults.Pages = fault
    const run = await site.succeed(inputs)
    expect(run.warnings).toMatchObject([{ text: expect.stringMatching(message) }])
    expect(run.outputs['base-url']).toBe('https://octo.github.io/site/')
    expect(site.services.requests.filter((name) => name === 'Pages')).toHaveLength(tries)
  },
)

test.concurrent("the usual address of an owner's own site has no base path", async () => {
  const site = await repositoryOf(files)
  site.services.faults.Pages = { status: 404 }
  const run = await site.succeed(inputs, { env: { GITHUB_REPOSITORY: 'Octo/octo.GitHub.io' } })
  expect(run.outputs['base-url']).toBe('https://octo.github.io/')
})

import { randomBytes } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname } from 'node:path'
import { post, repositoryOf } from '../rig/action.ts'
import { project } from '../rig/project.ts'

const page = { 'pages/index.md': post('Home') }
const inputs = { cache: 'false' }

/** Puts links into the checkout, as an earlier step of the job might. */
const linking = (links) => (workspace) => {
  for (const [name, target] of Object.entries(links)) {
    fs.mkdirSync(dirname(workspace.path(name)), { recursive: true })
    fs.symlinkSync(target, workspace.path(name))
  }
}

/** A file of any size that takes no room on disk. */
const sparse = (bytes) => async (workspace) => {
  await workspace.write('_site/video.mp4', '')
  fs.truncateSync(workspace.path('_site/video.mp4'), bytes)
}

test('dot-files are published, but never .git, .github or the list of outputs', async () => {
  const site = await repositoryOf({
    'public/.well-known/x.txt': 'x',
    'public/.git/config': 'secret',
    '_site/theme/.git': 'gitdir: elsewhere',
    '_site/.github/a.yml': '',
  })
  expect((await (await site.succeed(inputs)).artifact()).names).toEqual(['.well-known/x.txt'])
})

test('entries start with ./, have plain modes, and carry nothing of the machine', async () => {
  const site = await repositoryOf({ 'public/keys/a.txt': 'a', '_site/run.sh': 'b' })
  const before = (workspace) => {
    fs.chmodSync(workspace.path('public/keys/a.txt'), 0o600)
    fs.chmodSync(workspace.path('_site/run.sh'), 0o700)
    fs.mkdirSync(workspace.path('_site/empty'))
  }
  const { headers } = await (await site.succeed(inputs, { before })).artifact()
  const same = { uid: 0, gid: 0, uname: '', mtime: new Date('2000-01-01') }
  expect(headers).toMatchObject([
    { name: './', type: 'directory', mode: 0o755, ...same },
    { name: './keys/', type: 'directory', mode: 0o755, ...same },
    { name: './keys/a.txt', type: 'file', mode: 0o644, ...same },
    { name: './run.sh', type: 'file', mode: 0o644, ...same },
  ])
})

test('links are replaced by their files', async () => {
  const site = await repositoryOf({
    ...page,
    'shared/a.txt': 'a',
    'shared/a.map': '',
    'shared/deep/b.txt': 'b',
  })
  const before = linking({ '_site/one.txt': '../shared/a.txt', '_site/all': '../shared' })
  const { files } = await (
    await site.succeed({ ...inputs, exclude: '**/*.map' }, { before })
  ).artifact()
  expect(files).toEqual({
    'all/a.txt': 'a',
    'all/deep/b.txt': 'b',
    'one.txt': 'a',
    'index.html': expect.any(String),
  })
})

describe.each(['_site', 'public'])('in %s/', (folder) => {
  test.each([
    ['dangles', async () => 'gone.txt'],
    ['leaves the workspace', async () => (await project({ secret: '' })).path('secret')],
    ['leads into .git', async () => '../.git/config'],
    ['points to itself', async () => 'link'],
    ['points to its folder', async () => '.'],
  ])('a link that %s is an error that names it', async (_, target) => {
    const site = await repositoryOf({ ...page, '.git/config': 'secret' })
    const run = await site.run(inputs, { before: linking({ [`${folder}/link`]: await target() }) })
    expect(run).toMatchObject({
      code: 1,
      errors: [{ text: expect.stringContaining(`${folder}/link`) }],
    })
    expect(site.services.artifacts).toEqual([])
  })
})

test('exclude leaves out files, folders and bad links, and ! keeps', async () => {
  const names = [
    'a.js',
    'a.js.map',
    'js/.b.map',
    'js/keep.map',
    'drafts/x/y.txt',
    'docs/drafts/z.txt',
  ]
  const site = await repositoryOf(
    Object.fromEntries(names.map((name) => [`[web]/public/${name}`, ''])),
  )
  const exclude = '# Source maps\n**/*.map\n!js/keep.map\n\n/drafts\n./broken'
  const before = linking({ '[web]/_site/broken': 'gone' })
  const { headers } = await (
    await site.succeed({ ...inputs, path: '[web]', exclude }, { before })
  ).artifact()
  const kept = ['', 'a.js', 'docs/', 'docs/drafts/', 'docs/drafts/z.txt', 'js/', 'js/keep.map']
  expect(headers.map(({ name }) => name)).toEqual(kept.map((name) => `./${name}`))
})

test('an empty site is an error, unless nothing is to be uploaded', async () => {
  const site = await repositoryOf(page)
  const run = await site.run({ ...inputs, exclude: '*.html' })
  expect(run).toMatchObject({
    code: 1,
    errors: [{ text: expect.stringMatching(/nothing to publish in _site/) }],
  })
  expect(
    (await site.succeed({ ...inputs, exclude: '*.html', upload: 'false' })).outputs['site-hash'],
  ).toBe('')
})

test('with upload: false, site-hash is what the upload would have had', async () => {
  const site = await repositoryOf(page)
  const { outputs } = await site.succeed({ ...inputs, upload: 'false' })
  expect([outputs['artifact-id'], outputs['artifact-name'], site.services.artifacts]).toEqual([
    '',
    '',
    [],
  ])
  expect(outputs['site-hash']).toBe((await site.succeed(inputs)).outputs['site-hash'])
})

test('the artifact has the name and the retention that were asked for', async () => {
  const site = await repositoryOf(page)
  await site.succeed({ ...inputs, 'artifact-name': 'preview', 'retention-days': '5' })
  const [{ name, expiresAt }] = site.services.artifacts
  expect([name, Math.round((Date.parse(expiresAt) - Date.now()) / 86_400_000)]).toEqual([
    'preview',
    5,
  ])
})

test.each([
  ['CreateArtifact', { status: 409, body: { msg: 'name taken' } }, /name taken.*artifact-name/],
  ['PUT artifact', { status: 403 }, /github-pages was not uploaded: .*403/],
  ['FinalizeArtifact', { body: { ok: false } }, /not uploaded: FinalizeArtifact/],
])(
  'when %s fails, so does the step, with the cause, and the cache is still saved',
  async (request, fault, message) => {
    const site = await repositoryOf(page)
    site.services.faults[request] = fault
    expect(await site.run()).toMatchObject({
      code: 1,
      errors: [{ text: expect.stringMatching(message) }],
    })
    expect(site.services.caches).toHaveLength(1)
  },
)

// Other systems may give a sparse file its full room, and have no /proc.
const onLinux = process.platform === 'linux' ? describe : describe.skip

onLinux('a large site', () => {
  test('over 10 GB is refused before the upload', async () => {
    const site = await repositoryOf(page)
    const run = await site.run(inputs, { before: sparse(10 * 1024 ** 3) })
    expect(run).toMatchObject({
      code: 1,
      errors: [{ text: expect.stringMatching(/refuses more than 10 GB.*video/) }],
    })
    expect(site.services.requests).not.toContain('CreateArtifact')
  })

  test('over 1 GB gets a warning', async () => {
    const run = await (await repositoryOf(page)).succeed(inputs, { before: sparse(1024 ** 3) })
    expect(run.warnings).toMatchObject([
      { text: expect.stringMatching(/Pages supports 1 GB.*video/) },
    ])
  }, 180_000)

  test('of 500 MB that do not compress uploads in under 300 MB of memory', async () => {
    // Not maxRSS, which starts from the size of the process that forked this one.
    const peak = `process.on('exit', () => console.log(require('fs').readFileSync('/proc/self/status', 'utf8')))`
    const site = await repositoryOf({ ...page, 'peak.cjs': peak })
    const before = async (workspace) => {
      await workspace.write('_site/0.bin', randomBytes(1e6))
      for (let n = 1; n < 500; n++)
        fs.linkSync(workspace.path('_site/0.bin'), workspace.path(`_site/${n}.bin`))
    }
    const run = await site.succeed(inputs, {
      before,
      env: { NODE_OPTIONS: `--require=${site.path('peak.cjs')}` },
    })
    expect(site.services.artifacts.pop().blob.bytes.length).toBeGreaterThan(500e6)
    const peaks = [...run.log.matchAll(/VmHWM:\s+(\d+) kB/g)].map(([, kB]) => kB * 1024)
    // The build's process, and the step's.
    expect(peaks).toHaveLength(2)
    expect(Math.max(...peaks)).toBeLessThan(300e6)
  }, 180_000)
})

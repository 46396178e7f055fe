import { execFileSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { blog, post, repositoryOf } from '../rig/action.ts'
import { listFiles, project } from '../rig/project.ts'

const noUpload = { upload: 'false' }

test('of three runs, an edit, an edit and no change, each restores the newest cache and the third saves none', async () => {
  const site = await repositoryOf(blog)
  const { caches } = site.services
  await site.succeed(noUpload)
  for (const [edited, built, saved] of [
    ['a', '1', 2],
    ['b', '1', 3],
    [undefined, '0', 3],
  ]) {
    if (edited) await site.write(`pages/${edited}.md`, `${blog[`pages/${edited}.md`]}Edited.`)
    const newest = caches.at(-1).key
    const run = await site.succeed(noUpload)
    expect(run.log).toContain(`Restored the cache ${newest}`)
    expect([run.outputs.built, caches.length]).toEqual([built, saved])
  }
})

test("an entry on an Azure host, as GitHub's are, is restored through the Azure SDK", async () => {
  const site = await repositoryOf(blog)
  await site.succeed(noUpload)
  // The client picks the SDK by the host's name. No storage account can have a hyphen in its name,
  // and in this run every name leads to loopback, with no proxy.
  const { blob } = site.services.caches[0]
  blob.url = blob.url.replace('127.0.0.1', 'on-loopback.blob.core.windows.net')
  const preload = await project({
    'dns.cjs': `const dns = require('node:dns')
const { lookup } = dns
dns.lookup = (name, ...rest) => lookup('127.0.0.1', ...rest)`,
  })
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(preload.path('dns.cjs'))}` }
  for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) env[name] = undefined

  const run = await site.succeed(noUpload, { env })
  expect(run).toMatchObject({ outputs: { 'cache-hit': 'true', built: '0' }, warnings: [] })
  // Only the SDK asks for the size first.
  expect(site.services.requests).toContain('HEAD cache')
})

test('a failed build saves what succeeded', async () => {
  const site = await repositoryOf({
    ...blog,
    'pages/bad.tsx': "export default () => { throw new Error('No') }",
  })
  expect((await site.run()).code).toBe(1)
  await site.write('pages/bad.tsx', 'export default <p>Mended</p>')
  expect((await site.succeed()).outputs).toMatchObject({ built: '1', restored: '3' })
})

test('keys keep sites, shards and values of cache-key apart, and name the system', async () => {
  const site = await repositoryOf({
    'pages/index.md': post('A'),
    'other/pages/index.md': post('A'),
  })
  const keys = [
    { 'cache-key': `A, ${'long'.repeat(200)}` },
    { 'cache-key': `a, ${'long'.repeat(200)}` },
  ]
  for (const inputs of [{}, { path: 'other' }, { out: 'www' }, { shard: '1/1' }, ...keys]) {
    const run = await site.succeed({ ...noUpload, ...inputs })
    expect([run.outputs['cache-hit'], run.warnings]).toEqual(['false', []])
  }
  expect(site.services.caches).toHaveLength(6)
  expect(site.services.caches[0].key).toContain(`-${process.platform}-${process.arch}-`)
  expect((await site.succeed({ ...noUpload, path: './other/' })).outputs['cache-hit']).toBe('true')
})

test('a cache made with the same lock file is preferred, and any other will do', async () => {
  const site = await repositoryOf({ 'a [b]/web/pages/a.md': post('A'), 'a [b]/yarn.lock': 'one' })
  const inputs = { ...noUpload, path: 'a [b]/web' }
  await site.succeed(inputs)
  const before = async (workspace) => {
    await workspace.write('a [b]/yarn.lock', 'two')
    await workspace.write('a [b]/web/pages/b.md', post('B'))
  }
  expect((await site.succeed(inputs, { before })).outputs['cache-hit']).toBe('true')
  expect(site.services.caches).toHaveLength(2)
  expect((await site.succeed(inputs)).log).toContain(
    `Restored the cache ${site.services.caches[0].key}`,
  )
})

test('with cache: false, the service is left alone', async () => {
  const site = await repositoryOf(blog)
  await site.succeed({ ...noUpload, cache: 'false' })
  expect(site.services.requests).toEqual(['Pages'])
})

test('a damaged entry costs a warning and a rebuild, and is replaced', async () => {
  const site = await repositoryOf(blog)
  await site.succeed(noUpload)
  const { blob } = site.services.caches[0]
  blob.bytes = blob.bytes.subarray(0, blob.bytes.length / 2)
  const run = await site.succeed(noUpload)
  expect([run.outputs.built, run.warnings.length]).toEqual(['3', 1])
  expect((await site.succeed(noUpload)).outputs.built).toBe('0')
})

// The entry is made with GNU tar's options.
const testOnLinux = process.platform === 'linux' ? test : test.skip

testOnLinux(
  'an entry cannot unpack a file outside the cache, by its path or through a link',
  async () => {
    const site = await repositoryOf(blog)
    await site.succeed(noUpload)
    const [outside, staging] = [
      await project(),
      await project({ a: 'planted', b: 'planted', c: 'planted' }),
    ]
    symlinkSync(outside.root, staging.path('link'))
    const names = `s,^a$,${outside.root}/a,;s,^b$,${'../'.repeat(20)}${outside.root}/b,;s,^c$,link/c,`
    const { blob } = site.services.caches[0]
    const compression = blob.bytes[0] === 0x1f ? '--gzip' : '--zstd'
    blob.bytes = execFileSync(
      'tar',
      ['-cP', compression, '--transform', names, 'a', 'b', 'link', 'c'],
      {
        cwd: staging.root,
      },
    )
    expect((await site.succeed(noUpload)).outputs.built).toBe('3')
    expect(listFiles(outside.root)).toEqual([])
  },
)

import { unzipSync } from 'fflate'
import { symlinkSync } from 'node:fs'
import { blog, repositoryOf } from '../rig/action.ts'

const inputs = { cache: 'false', 'preview-name': 'look' }

function previewOf(site) {
  const { blob } = site.services.artifacts.find(({ name }) => name === 'look')
  const entries = Object.entries(unzipSync(blob.bytes))
  return Object.fromEntries(entries.map(([name, bytes]) => [name, `${Buffer.from(bytes)}`]))
}

test.each([
  ['https://octo.github.io/site/', 'site/', '/site/'],
  ['https://example.test/', '', '/'],
  ['https://example.test/a b/c/', 'a b/c/', '/a%20b/c/'],
])('the preview of %s has the published files in "%s"', async (pagesUrl, folder, basePath) => {
  const site = await repositoryOf({ ...blog, 'public/.well-known/x': 'x' }, { pagesUrl })
  const run = await site.succeed({ ...inputs, exclude: 'b' })
  const { files, names } = await run.artifact()
  expect(names).toEqual(['.well-known/x', 'a/index.html', 'index.html'])
  expect(previewOf(site)).toEqual(
    Object.fromEntries(names.map((name) => [folder + name, files[name]])),
  )
  expect(run.summary).toMatch(/<code>look<\/code>.*<code>python3 -m http.server /)
  expect(run.summary).toContain(`<code>http://127.0.0.1:8000${basePath}</code>`)
  expect(run.workspace.exists('_site/index.html')).toBe(true)
})

const onPosix = process.platform === 'win32' ? test.skip : test

onPosix('a link in the output is a file in the preview', async () => {
  const site = await repositoryOf({ ...blog, '_site/real.txt': 'Real' })
  symlinkSync('real.txt', site.path('_site/link.txt'))
  await site.succeed(inputs)
  expect(previewOf(site)['site/link.txt']).toBe('Real')
})

onPosix('a name that no zip artifact may hold costs the preview, and not the run', async () => {
  const site = await repositoryOf({ 'public/a:b.txt': '' })
  const run = await site.succeed(inputs)
  expect(run.warnings).toMatchObject([{ text: expect.stringMatching(/no preview.*a:b\.txt/) }])
  expect((await run.artifact()).names).toEqual(['a:b.txt'])
  expect(run.summary).not.toContain('http.server')
})

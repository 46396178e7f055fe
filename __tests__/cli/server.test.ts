import { symlinkSync } from 'node:fs'
import { project } from '../rig/project.ts'
import { serve } from './serving.ts'

const underRepo = ['--base-url', 'https://name.github.io/repo/']

test('paths are answered as GitHub Pages answers them', async () => {
  const site = await project({
    'pages/index.md': 'Home',
    'pages/about.md': 'About',
    'pages/404.tsx': 'export default <p>Lost</p>',
    'public/file.html': 'File',
    'public/both.html': 'Both, the file',
    'public/both/index.html': 'Both, the folder',
    'public/bare/a.txt': 'A',
    'public/é #%.txt': 'Odd',
    'public/.well-known/x.txt': 'Known',
  })
  const { get } = await serve(site, underRepo)
  const answers = [
    ['/repo/', 200, 'Home'],
    ['/repo/about/?q', 200, 'About'],
    ['/repo/about/index.html', 200, 'About'],
    ['/repo/file', 200, 'File'],
    ['/repo/both', 200, 'Both, the file'],
    ['/repo/both/', 200, 'Both, the folder'],
    ['/repo/%C3%A9%20%23%25.txt', 200, 'Odd'],
    ['/repo/.well-known/x.txt', 200, 'Known'],
    ['/repo', 301, '/repo/'],
    ['/repo/about?q=1', 301, '/repo/about/?q=1'],
    ['//repo//about', 301, '/repo/about/'],
    ['/', 302, '/repo/'],
    ['/repo/About/', 404, 'Lost'],
    ['/repo/file/', 404, 'Lost'],
    ['/repo/bare/', 404, 'Lost'],
    ['/repo/%', 404, 'Lost'],
    ['/about/', 404, 'no file at this address'],
  ]
  for (const [path, status, text] of answers) {
    const response = await get(path)
    const wanted = status === 301 || status === 302 ? text : expect.stringContaining(text)
    expect([path, response.status, response.headers.location ?? response.body]).toEqual([
      path,
      status,
      wanted,
    ])
  }
})

test('types, ranges and methods', async () => {
  const types = {
    'a.css': 'text/css; charset=utf-8',
    'a.mjs': 'text/javascript; charset=utf-8',
    'a.svg': 'image/svg+xml',
    'a.xml': 'application/xml',
    'a.wasm': 'application/wasm',
    'a.MP4': 'video/mp4',
    CNAME: 'application/octet-stream',
  }
  const files = Object.keys(types).map((name) => [`public/${name}`, '0123456789'])
  const { get } = await serve(
    await project({ ...Object.fromEntries(files), 'public/empty.txt': '' }),
  )
  for (const [name, type] of Object.entries(types))
    expect((await get(`/${name}`)).headers['content-type']).toBe(type)
  expect(await get('/empty.txt')).toMatchObject({ status: 200, body: '' })
  const part = await get('/a.MP4', { headers: { range: 'bytes=2-4' } })
  expect(part).toMatchObject({
    status: 206,
    body: '234',
    headers: { 'content-range': 'bytes 2-4/10' },
  })
  expect((await get('/a.MP4', { headers: { range: 'bytes=20-' } })).status).toBe(416)
  expect(await get('/a.css', { method: 'HEAD' })).toMatchObject({
    body: '',
    headers: { 'content-length': '10' },
  })
  expect((await get('/a.css', { method: 'POST' })).status).toBe(405)
})

test('nothing is served from outside the output folder, nor what is never deployed', async () => {
  const site = await project({
    'pages/index.md': 'Home',
    'private.txt': 'private',
    '_site-old/private.txt': 'private',
  })
  const { get, url, listen } = await serve(site)
  symlinkSync(site.path('private.txt'), site.path('_site/link.txt'))
  symlinkSync(site.path('_site-old'), site.path('_site/linked'))
  await site.write('_site/.git/config', 'private')
  const paths = [
    '/../private.txt',
    '/..%2fprivate.txt',
    '/%2e%2e/private.txt',
    '/..%5cprivate.txt',
    '/index.html%00',
  ]
  for (const path of [
    ...paths,
    '/link.txt',
    '/linked/private.txt',
    '/.git/config',
    '/.tsx-pages-outputs',
  ]) {
    expect([path, (await get(path)).status]).toEqual([path, 404])
  }
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  expect((await get('/', { headers: { host: 'localhost:1' } })).status).toBe(200)
  expect((await get('/', { headers: { host: 'elsewhere.test' } })).status).toBe(403)
  await expect(listen({ origin: 'https://elsewhere.test' })).rejects.toThrow('403')
})

test('the reload script is added to pages on their way out, and is in no built file', async () => {
  const site = await project({
    'pages/index.md': 'Home',
    'public/bare.html': '<script>"</body>"</script>',
    'public/a.txt': '</body>',
  })
  const { get } = await serve(site)
  const tag = /<script src="\/\.tsx-pages\/reload\.js"[^>]*><\/script>/
  const { body } = await get('/')
  expect(body).toMatch(new RegExp(`${tag.source}</body>`))
  expect(body.replace(tag, '')).toBe(site.read('_site/index.html'))
  expect((await get('/bare.html')).body).toMatch(
    new RegExp(`^<script>"</body>"</script>${tag.source}$`),
  )
  expect((await get('/a.txt')).body).toBe('</body>')
  for (const name of site.outputs()) expect(site.read(`_site/${name}`)).not.toContain('reload')
})

test("absolute addresses are the server's own, under the base path", async () => {
  const site = await project({
    'pages/url.txt.ts':
      "import { absoluteUrl } from 'tsx-pages'\nexport default () => absoluteUrl('/a/')",
  })
  const { get, port } = await serve(site, underRepo)
  expect((await get('/repo/url.txt')).body).toBe(`http://127.0.0.1:${port}/repo/a/`)
})

test('a port that is in use is a clear error', async () => {
  const site = await project({ 'pages/index.md': 'Home' })
  const { port } = await serve(site)
  const { code, stderr } = await site.run(['serve', '--port', port])
  expect(code).toBe(1)
  expect(stderr).toBe(
    `error Port ${port} is in use.\n  Choose another with --port, or any with --port 0.\n`,
  )
})

import { createHash } from 'node:crypto'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { listFiles, project } from '../rig/project.ts'
import { copySources, release, repository, run, tsc } from './release.ts'

jest.setTimeout(240_000)

let sources: string, clone: string
const read = (file: string, from = clone) => readFileSync(join(from, 'dist', file))
const files = (from = clone) => listFiles(join(from, 'dist'))

beforeAll(async () => {
  sources = copySources()
  clone = await release({ from: sources })
})

test('another Node, in another folder and with nothing kept from earlier builds, makes the same bytes', async () => {
  const node = (await run(process.execPath, [join(repository, 'scripts/tools.mjs'), 'node'])).trim()
  const other = await release({ from: copySources(sources), node, memos: false })
  const digests = (from: string) =>
    files(from).map(
      (file) => `${file} ${createHash('sha1').update(read(file, from)).digest('hex')}`,
    )
  expect(digests(other)).toEqual(digests(clone))
})

test('no file holds a path of this machine, or the address that a package came from', () => {
  for (const text of [repository, sources, clone, '_resolved']) {
    expect(files().filter((file) => read(file).includes(text))).toEqual([])
  }
  const tarballUrl = /\/-\/[\w.-]+\.tgz/
  expect(files().filter((file) => tarballUrl.test(read(file).toString()))).toEqual([])
})

test('the licences cover packages that we import, those that they import, and esbuild', () => {
  const licenses = read('LICENSES.txt').toString()
  for (const name of [
    '@actions/core',
    '@azure/storage-blob',
    'undici',
    'terser',
    'csstype',
    'esbuild',
    'Go,',
  ]) {
    expect(licenses).toContain(`=\n${name} `)
  }
  expect(licenses).not.toContain('=\njest ')
})

describe('vendor/', () => {
  const inVendor = async (code: string) =>
    JSON.parse(
      await run(process.execPath, ['-p', `JSON.stringify(${code})`], {
        cwd: join(clone, 'dist', 'vendor'),
      }),
    )

  test('every file loads with no node_modules', async () => {
    const count = await inVendor(`fs.readdirSync('.').map((file) => require('./' + file)).length`)
    expect(count).toBeGreaterThan(10)
  })

  test('the Actions clients share one copy of @actions/core and of the blob client', () => {
    for (const text of ['Input required and not supplied', 'BlockBlobClient-commitBlockList']) {
      expect(
        files().filter((file) => file.startsWith('vendor/') && read(file).includes(text)),
      ).toHaveLength(1)
    }
  })

  test('the cache client keeps the names that it tells its errors apart by', async () => {
    expect(await inVendor(`require('./actions-cache.js').ReserveCacheError.name`)).toBe(
      'ReserveCacheError',
    )
  })

  test('undici loads only once a proxy needs it', async () => {
    const steps = await inVendor(`(() => {
      const isLoaded = () => require.resolve('./undici.js') in require.cache
      for (const client of ['core', 'cache', 'artifact']) require('./actions-' + client + '.js')
      const before = isLoaded()
      Object.assign(process.env, { http_proxy: 'http://127.0.0.1:1', no_proxy: '', NO_PROXY: '' })
      const agent = new (require('./actions-http-client.js').HttpClient)().getAgentDispatcher('http://site.invalid')
      return [before, agent.constructor.name, isLoaded()]
    })()`)
    expect(steps).toEqual([false, 'ProxyAgent', true])
  })
})

describe('from a clone with no node_modules', () => {
  const script = () => {
    const url = (name: string) => JSON.stringify(pathToFileURL(join(clone, 'dist', `${name}.mjs`)))
    return `
      import * as index from ${url('index')}
      import * as builder from ${url('builder')}
      import * as runtime from ${url('jsx-runtime')}
      import * as dev from ${url('jsx-dev-runtime')}
      console.log(JSON.stringify({
        html: String(runtime.jsx('p', { children: dev.jsxDEV('b', { children: 'a < b' }) })),
        oneInstance: builder.default === index.Builder && runtime.Fragment === index.Fragment,
        missing: [index, builder, runtime, dev].flatMap(Object.entries).filter(([, value]) => value === undefined),
      }))`
  }

  test.each([
    ['Node', process.execPath, []],
    [
      'Deno',
      process.execPath,
      [join(repository, 'node_modules/deno/bin.cjs'), 'run', '--allow-all'],
    ],
  ])('%s imports the library', async (_, command, args) => {
    const site = await project({ 'main.mjs': script() })
    const env = { DENO_DIR: site.path('deno'), DENO_NO_UPDATE_CHECK: '1' }
    const stdout = await run(command, [...args, 'main.mjs'], { cwd: site.root, env })
    expect(JSON.parse(stdout)).toEqual({
      html: '<p><b>a &lt; b</b></p>',
      oneInstance: true,
      missing: [],
    })
  })

  test.each(['nodenext', 'preserve'])(
    'the types are whole and strict with module %s',
    async (module) => {
      const compilerOptions = {
        module,
        strict: true,
        types: [],
        jsx: 'react-jsx',
        jsxImportSource: 'tsx-pages',
      }
      const site = await project({
        'package.json': '{ "type": "module" }',
        'tsconfig.json': JSON.stringify({ compilerOptions }),
        'node_modules/.keep': '',
        'main.tsx': `
        import { collection, render } from 'tsx-pages'
        import Builder from 'tsx-pages/builder'
        export const html: string = await render(<a href="/" style={{ 'margin-top': 0 }} />)
        export const url: string = (await collection('*.md'))[0].url
        export const code: number = await new Builder({ rules: {} }).processCommandLine([])
        export const right = <p style={{ color: 'red' }} />
        // @ts-expect-error Only csstype knows this to be wrong.
        export const wrong = <p style={{ colour: 'red' }} />`,
      })
      symlinkSync(clone, site.path('node_modules/tsx-pages'), 'junction')
      expect(await tsc(site.root)).toBe('')
    },
  )
})

test("init's site has its types with nothing installed, and a build brings them back", async () => {
  const wrong = "// @ts-expect-error\nexport default <p style={{ colour: 'red' }} />"
  const site = await project({ 'wrong.tsx': wrong })
  const cli = (command: string) =>
    run(process.execPath, [join(clone, 'dist', 'cli.js'), command], { cwd: site.root })
  await cli('init')
  expect(site.exists('.tsx-pages/types/tsx-pages/jsx-runtime.d.ts')).toBe(true)
  site.remove('.tsx-pages')
  await cli('build')
  expect(await tsc(site.root)).toBe('')
})

import { readdirSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { jpeg } from '../images/pictures.ts'
import { listFiles, project } from '../rig/project.ts'
import { startRegistry } from './registry.ts'
import { release, run, tsc } from './release.ts'

jest.setTimeout(240_000)

let clone: string
let registry: Awaited<ReturnType<typeof startRegistry>>

beforeAll(async () => {
  clone = await release()
  registry = await startRegistry()
})
afterAll(() => registry?.close())

async function gitUrl() {
  const git = (...args: string[]) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=', ...args], { cwd: clone })
  await git('init')
  await git('add', '.')
  await git('commit', '--no-gpg-sign', '--no-verify', '--message', 'Release')
  return `git+${pathToFileURL(clone)}`
}

describe.each([
  ['npm pack', () => registry.pack(clone)],
  ['a git URL', gitUrl],
])('installed in an empty folder from %s', (_, source) => {
  let site: Awaited<ReturnType<typeof project>>
  const tsxPages = (...args: string[]) =>
    registry.npm(site.root, 'exec', '--no', '--', 'tsx-pages', ...args)

  beforeAll(async () => {
    site = await project()
    await registry.npm(site.root, 'install', '--prefix', '.', await source())
    await tsxPages('init')
  })

  test('it needs no build step, and no package but esbuild', () => {
    // npm installs the devDependencies of a git dependency that has a `build`, `prepare` or like script.
    expect(registry.requests.filter((path) => !/^@?esbuild(\/|$)/.test(path))).toEqual([])
    expect(readdirSync(site.path('node_modules')).filter((name) => name[0] !== '.')).toEqual([
      '@esbuild',
      'esbuild',
      'tsx-pages',
    ])
  })

  test('it has its licences, and no second esbuild', () => {
    const files = listFiles(site.path('node_modules/tsx-pages'))
    expect(files).toEqual(expect.arrayContaining(['LICENSE', 'dist/LICENSES.txt']))
    expect(files.filter((file) => file.startsWith('dist/esbuild/'))).toEqual([])
  })

  test('the new site builds, with no broken link', async () => {
    const report = JSON.parse(await tsxPages('build', '--json', '--check-links', 'error'))
    expect(report.built).toEqual(
      expect.arrayContaining(['_site/index.html', '_site/404.html', '_site/feed.xml']),
    )
    expect(site.read('_site/index.html')).toMatch(/^<!doctype html>/i)
  })

  test("an ESBUILD_BINARY_PATH meant for the user's own esbuild does not mislead it", async () => {
    const other = await project({ 'pages/index.tsx': 'export default <p>Hello</p>' })
    const cli = site.path('node_modules/tsx-pages/dist/cli.js')
    await run(process.execPath, [cli, 'build'], {
      cwd: other.root,
      env: { ESBUILD_BINARY_PATH: process.execPath },
    })
    expect(other.read('_site/index.html')).toContain('<p>Hello</p>')
  })

  test('it builds a source folder with search, a formula, a diagram and a resized picture', async () => {
    const docs = await project({
      'README.md': '# A\n\n$x^2$ ![](a.jpg)\n\n```mermaid\nflowchart LR\n  A --> B\n```',
      'a.jpg': await jpeg(600, 400),
      'make.ts': "export default { site: { source: 'auto', images: true } }",
    })
    await tsxPages('build', '--path', docs.root, '--check-links', 'error')
    expect(docs.read('_site/index.html')).toMatch(
      /<search.*<msup>.*-480.webp 480w.*markdown-diagram/s,
    )
    for (const file of [/^search-index\/index.json/, /math.css$/, /diagrams.js$/, /-600.webp$/]) {
      expect(docs.outputs()).toContainEqual(expect.stringMatching(file))
    }
  })

  test('the new site passes tsc', async () => {
    expect(await tsc(site.root)).toBe('')
  })

  test('the library imports', async () => {
    const script = `
      import { render } from 'tsx-pages'
      import Builder from 'tsx-pages/builder'
      import theme, { Search } from 'tsx-pages/docs'
      import { jsx } from 'tsx-pages/jsx-runtime'
      import { jsxDEV } from 'tsx-pages/jsx-dev-runtime'
      const invoke = async () => console.log(await render(jsx('p', { children: jsxDEV('br', {}) })))
      await new Builder({ rules: { hello: { targetType: 'phony', invoke } } }).build('hello')`
    await site.write('library.mjs', script)
    expect(await run(process.execPath, ['library.mjs'], { cwd: site.root })).toBe('<p><br></p>\n')
  })
})

import { createHash } from 'node:crypto'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { bundleAsset } from '../../../src/plugins/bundle/bundle.ts'
import { project, scratchFolder } from '../../rig/project.ts'

async function bundle(files, basePath = '/repo', root = undefined) {
  const site = await project(files, root)
  const result = await bundleAsset({ root: site.root, source: Object.keys(files)[0], basePath })
  const texts = result.files.map(({ contents }) => contents && Buffer.from(contents).toString())
  return { ...result, texts, paths: result.files.map(({ path }) => path) }
}

const hashOf = (text) => createHash('sha256').update(text).digest('hex').slice(0, 12)

describe('scripts', () => {
  test('are bundled, minified and named by their final bytes', async () => {
    const { files, texts } = await bundle({
      'client/main.ts': `import { twice } from './math'\nconst longName: number = twice(input)\nreport(longName)`,
      'client/math.ts': 'export const twice = (value: number) => value * 2',
    })
    expect(files).toMatchObject([
      { path: `assets/main-${hashOf(texts[0])}.js`, hash: hashOf(texts[0]) },
    ])
    expect(texts[0]).not.toContain('longName')
    const report = jest.fn()
    runInNewContext(texts[0], { input: 21, report })
    expect(report).toHaveBeenCalledWith(42)
  })

  test('leave no globals when loaded as classic scripts', async () => {
    const { texts } = await bundle({
      'a.ts': 'var count = Math.random(); function f() { count++ } f(); f()',
    })
    const globals = {}
    runInNewContext(texts[0], globals)
    expect(globals).toEqual({})
  })

  test.each([
    ['export const a = 1', /export\{\w as a\};\n$/],
    ['await (window.a || window.b)', /^await\(/],
    ['console.log(import.meta.url)', /^console/],
    [
      'import "https://cdn.test/a.js"; import "/lib/b.js"',
      /^import"https:..cdn.test.a.js";import"\/repo\/lib\/b.js"/,
    ],
  ])('stay modules for %s', async (source, expected) => {
    expect((await bundle({ 'a.ts': source })).texts[0]).toMatch(expected)
  })

  test('bring the CSS that they import, and get the URL of an image', async () => {
    const { paths, texts } = await bundle({
      'a.ts': `import './a.css'\nimport logo from './my logo.png'\nreport(logo)`,
      'a.css': 'a { color: red }',
      'my logo.png': 'png',
    })
    expect(paths.slice(1)).toEqual([
      `assets/a-${hashOf('a{color:red}\n')}.css`,
      `assets/my logo-${hashOf('png')}.png`,
    ])
    const [report, append] = [jest.fn(), jest.fn()]
    runInNewContext(texts[0], { report, document: { head: { append }, createElement: () => ({}) } })
    expect(report).toHaveBeenCalledWith(`/repo/assets/my%20logo-${hashOf('png')}.png`)
    expect(append).toHaveBeenCalledWith({ rel: 'stylesheet', href: `/repo/${paths[1]}` })
  })

  test('give the same bytes wherever the project sits', async () => {
    const files = {
      'a.ts': `import p from 'p'\nimport s from './s.module.css'\nclass A { x; y = p }\nconsole.log(new A(), s.box)`,
      's.module.css': '.box { color: red }',
      'node_modules/p/package.json': '{}',
      'node_modules/p/index.js': '/*! Licence */ module.exports = 1',
    }
    const outer = await project({
      'tsconfig.json': '{ "compilerOptions": { "useDefineForClassFields": false } }',
    })
    const link = join(scratchFolder(), 'link')
    symlinkSync(scratchFolder(), link)
    const expected = await bundle(files)
    expect(await bundle(files, '/repo', outer.path('deep/er'))).toEqual(expected)
    expect(await bundle(files, '/repo', link)).toEqual(expected)
  })
})

describe('style sheets', () => {
  test('take in imports, publish their files, and add the base path once', async () => {
    const { files, texts } = await bundle({
      'styles/site.css': `@import "parts/fonts.css";
        a { background: url(/a.png), url("data:image/png;base64,AA"), url(//cdn.test/b.png); filter: url(#blur) }
        b { background: image-set("/c.png" 2x); content: "url(/text)" }`,
      'styles/parts/fonts.css':
        '@import "/more.css"; @font-face { font-family: F; src: url(f%20f.woff2?v=1#x) }',
      'styles/parts/f f.woff2': 'font',
    })
    expect(files[1]).toEqual({
      path: `assets/f f-${hashOf('font')}.woff2`,
      hash: hashOf('font'),
      copyOf: 'styles/parts/f f.woff2',
    })
    expect(texts[0]).toBe(
      `@import"/repo/more.css";@font-face{font-family:F;src:url(f%20f-${hashOf('font')}.woff2?v=1#x)}` +
        'a{background:url(/repo/a.png),url(data:image/png;base64,AA),url(//cdn.test/b.png);filter:url(#blur)}' +
        'b{background:image-set("/repo/c.png" 2x);content:"url(/text)"}\n',
    )
    expect(files[0].hash).toBe(hashOf(texts[0]))
  })

  test('may be saved as UTF-16', async () => {
    const css = 'a::after { content: "é" }\r\n'
    const saved = await bundle({ 'a.css': Buffer.from(`\ufeff${css}`, 'utf16le') })
    expect(saved.texts).toEqual((await bundle({ 'a.css': css })).texts)
  })

  test('give warnings with their place', async () => {
    const { warnings } = await bundle({ 'a.css': 'a {}\nb { colr: red }' })
    expect(warnings).toMatchObject([
      { severity: 'warning', file: 'a.css', line: 2, message: expect.stringContaining('colr') },
    ])
  })
})

test('any other file is copied under a hashed name', async () => {
  expect(await bundle({ 'img/Photo.JPG': 'jpeg' })).toMatchObject({
    files: [{ path: `assets/Photo-${hashOf('jpeg')}.JPG`, copyOf: 'img/Photo.JPG' }],
    inputs: { files: ['img/Photo.JPG'], folders: [] },
  })
})

test('the inputs hold what steers resolution, missing files too', async () => {
  const { inputs } = await bundle({
    'client/a.ts':
      "import './lib'; import 'p'; import '@/c'; import './a.css'; import(`./lang/${location.hash}.ts`)",
    'client/lib/index.js': 'console.log(1)',
    'client/lang/de/x.ts': '',
    'client/a.css': 'a { background: url(a.png) }',
    'client/a.png': '',
    'second/c.ts': '',
    'node_modules/p/package.json': '{ "main": "main.js" }',
    'node_modules/p/main.js': '',
    'tsconfig.json': '{ "extends": "./config/base.json" }',
    'config/base.json':
      '{ "compilerOptions": { "paths": { "@/*": ["../first/*", "../second/*"] } } }',
  })
  expect(inputs.files).toEqual(
    expect.arrayContaining([
      ...[
        'client/a.ts',
        'client/lib/index.js',
        'client/a.png',
        'second/c.ts',
        'node_modules/p/main.js',
      ],
      ...['tsconfig.json', 'config/base.json', 'node_modules/p/package.json'],
      ...[
        'client/lib.ts',
        'client/lib/index.ts',
        'first/c.ts',
        'client/tsconfig.json',
        'package.json',
      ],
      'client/node_modules/p/package.json',
    ]),
  )
  expect(inputs.files).not.toContain('client/lib')
  expect(inputs.folders).toEqual(['client/lang', 'client/lang/de'])
})

test.each([
  [
    { 'a.ts': 'import "./b"', 'b.ts': '\nlet é = = 1' },
    /unexpected "="/,
    { file: 'b.ts', line: 2, column: 9 },
  ],
  [
    { 'a.ts': 'import "left-pad/x"' },
    /left-pad/,
    { line: 1, hint: expect.stringContaining('npm install left-pad') },
  ],
  [
    { 'a.ts': 'import "node:fs"' },
    /node:fs/,
    { hint: expect.stringContaining('only at build time') },
  ],
  [
    { 'css/a.css': '\na { background: url(b.png) }' },
    /no file css\/b.png/,
    { file: 'css/a.css', line: 2 },
  ],
  [
    { 'a.css': Buffer.from('\n/* \xe9 */', 'latin1') },
    /not valid UTF-8/,
    { file: 'a.css', line: 2 },
  ],
])('a fault is named with its place (%#)', async (files, message, details) => {
  await expect(bundle(files)).rejects.toMatchObject({
    message: expect.stringMatching(message),
    details,
  })
})

test('a missing source, a folder and a loop are refused', async () => {
  const site = await project({ 'dir/a.ts': '' })
  symlinkSync('loop.css', site.path('loop.css'))
  const attempt = (source) => bundleAsset({ root: site.root, source, basePath: '' })
  await expect(attempt('b.ts')).rejects.toThrow('the asset b.ts does not exist.')
  await expect(attempt('dir')).rejects.toThrow('the asset dir is not a file.')
  await expect(attempt('loop.css')).rejects.toThrow('a loop of symbolic links')
})

// The loader as a module system. Each case is one page of a single project, and its text is what the case found.
import { mkdirSync, symlinkSync } from 'node:fs'
import { npmPackage } from '../cache/stories.ts'
import { project } from '../rig/project.ts'

/** The page's code, the files that it imports from `lib/`, and its output. */
const CASES = {
  'live bindings': [
    `import { count, add } from '../lib/count.ts'; import * as all from '../lib/count.ts'
     const seen = [count]; add(); export default [...seen, count, all.count, { count }.count].join()`,
    { 'count.ts': 'export let count = 0; export function add() { count++ }' },
    '0,1,1,1',
  ],
  'order of evaluation, each module once': [
    `import '../lib/first.ts'; import '../lib/second.ts'; import { log } from '../lib/log.ts'; export default log.join()`,
    {
      'log.ts': `export const log = ['log']`,
      'first.ts': `import { log } from './log.ts'; log.push('first')`,
      'second.ts': `import './first'; import { log } from './log.js'; log.push('second')`,
    },
    'log,first,second',
  ],
  'a cycle, with hoisted functions': [
    `import { result } from '../lib/even.ts'; export default result`,
    {
      'even.ts': `import { early } from './odd.ts'; export function named() { return 'a' }
        export default function () { return 'b' }; export const result = early`,
      'odd.ts': `import anonymous, { named } from './even.ts'; export const early = named() + anonymous()`,
    },
    'ab',
  ],
  'top-level await and for await': [
    `import { slow } from '../lib/slow.ts'; import { sum } from '../lib/loop.ts'; export default slow + sum`,
    {
      'slow.ts': `export const slow = await new Promise((done) => setTimeout(done, 1, 'slow'))`,
      'loop.ts': 'export let sum = 0; for await (const n of [1, 2]) sum += n',
    },
    'slow3',
  ],
  're-exports': [
    `import * as all from '../lib/barrel.ts'; export default JSON.stringify(all, Object.keys(all).sort())`,
    {
      'barrel.ts': `export * from './parts.ts'; export * as inner from './parts.ts'; export const b = 'own'
        export { default as renamed, a as 'any name' } from './parts.ts'; export { Shape } from './parts.ts'`,
      'parts.ts': 'export const a = 1, b = 2; export default 3; export interface Shape {}',
    },
    '{"a":1,"any name":1,"b":"own","inner":{"a":1,"b":2},"renamed":3}',
  ],
  'an imported name that is shadowed, called or used as a tag': [
    `import { self, tag } from '../lib/self.ts'; const inner = (self) => self
     export default [inner('own'), typeof self(), tag\`x\`, typeof this].join()`,
    { 'self.ts': 'export function self() { return this } export const tag = ([text]) => text' },
    'own,undefined,x,undefined',
  ],
  'import(), of the same instance': [
    `import * as known from '../lib/once.ts'; const name = 'once'
     export default async () => [(await import(\`../lib/\${name}.ts\`)) === known, (await import('node:path')).sep].join()`,
    { 'once.ts': 'export const once = 1' },
    'true,/',
  ],
  'import.meta': [
    `import { meta } from '../lib/meta.ts'
     export default [meta.url, meta.filename, meta.dirname, meta.resolve('./x.ts'), meta.main].join().replaceAll(process.cwd(), '')`,
    { 'meta.ts': 'export const meta = import.meta' },
    'file:///lib/meta.ts,/lib/meta.ts,/lib,file:///lib/x.ts,false',
  ],
  JSON: [
    `import data, { name } from '../lib/data.json' with { type: 'json' }; export default name + data['two words']`,
    { 'data.json': '\uFEFF{ "name": "a", "two words": "b", "class": 1, "default": 2 }' },
    'ab',
  ],
  'CommonJS files': [
    `import whole, { named } from '../lib/old.cjs'; import plain from '../lib/plain.js'; export default whole.named + named + plain`,
    {
      'old.cjs': `exports.named = require('./plain.js')`,
      'plain.js': `module.exports = require('path').basename(__filename)`,
    },
    'plain.jsplain.jsplain.js',
  ],
  "tsconfig.json's paths and package.json's imports": [
    `import a from '@/aliased'; import b from '#own'; export default a + b`,
    { 'aliased/index.tsx': `export default 'a'`, 'own.ts': `export default 'b'` },
    'ab',
  ],
  'classic JSX': [
    `import { classic, pragma } from '../lib/classic.tsx'; export default classic + pragma`,
    {
      'classic.tsx': `import { React } from 'tsx-pages'; export { pragma } from './pragma.jsx'; export const classic = String(<><b>a</b></>)`,
      'pragma.jsx': `/** @jsxRuntime classic */ /** @jsx h */ const h = (tag) => tag; export const pragma = <i />`,
    },
    '<b>a</b>i',
  ],
  "TypeScript's own syntax": [
    `import { Color, Point, type Shape } from '../lib/typed.ts'; export default Color[Color.Red] + new Point(1).x`,
    {
      'typed.ts':
        '#!/usr/bin/env node\nexport enum Color { Red } export class Point { constructor(public x: number) {} }',
    },
    'Red1',
  ],
  'packages in ESM and in CommonJS': [
    `import esm from 'esm'; import sub from 'esm/sub'; import cjs, { named } from 'cjs'; export default [esm, sub, cjs.named, named].join()`,
    {},
    'esm,sub,cjs,cjs',
  ],
  'a package behind links, as pnpm lays them out': [
    `export { default } from 'linked'`,
    {},
    'inner',
  ],
}

const STORE = 'node_modules/.pnpm/linked@1/'
const inStore = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [STORE + path, text]))
const pageOf = (title) => `case-${Object.keys(CASES).indexOf(title)}.txt`
let site

beforeAll(async () => {
  site = await project({
    'tsconfig.json': '{ /* a comment */ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    'package.json': '{ "imports": { "#own": "./lib/own.ts" } }',
    ...npmPackage('esm', `export default 'esm'`, {
      exports: { '.': { import: './index.js' }, './sub': './deep.js' },
    }),
    'node_modules/esm/deep.js': `export default 'sub'`,
    ...npmPackage('cjs', `exports.named = 'cjs'`, { type: 'commonjs' }),
    ...inStore(
      npmPackage('linked', `export { default } from 'inner'`, { dependencies: { inner: '1' } }),
    ),
    'node_modules/.pnpm/inner@1/node_modules/inner/index.js': `module.exports = 'inner'`,
  })
  mkdirSync(site.path('pages'))
  symlinkSync('.pnpm/linked@1/node_modules/linked', site.path('node_modules/linked'))
  symlinkSync('../../inner@1/node_modules/inner', site.path(`${STORE}node_modules/inner`))
  for (const [title, [page, files]] of Object.entries(CASES)) {
    await site.write(`pages/${pageOf(title)}.ts`, page)
    for (const [name, text] of Object.entries(files)) await site.write(`lib/${name}`, text)
  }
  await site.build()
})

test.each(Object.keys(CASES))('%s', (title) => {
  expect(site.read(`_site/${pageOf(title)}`)).toBe(CASES[title][2])
})

test('a linked package is portable, and a change to its dependency is seen', async () => {
  const copy = await site.freshCheckout()
  await copy.write(
    'node_modules/.pnpm/inner@1/node_modules/inner/index.js',
    `module.exports = 'changed'`,
  )
  const output = `_site/${pageOf('a package behind links, as pnpm lays them out')}`
  expect((await copy.build()).built).toEqual([output])
  expect(copy.read(output)).toBe('changed')
})

test('two pages that enter a cycle at different modules both load', async () => {
  const cyclic = await project({
    'a.ts': `import { b } from './b.ts'; await 0; export const a = () => 'a' + b.name`,
    'b.ts': `import { a } from './a.ts'; await 0; export const b = () => 'b' + a.name`,
    'pages/a.txt.ts': `export { a as default } from '../a.ts'`,
    'pages/b.txt.ts': `export { b as default } from '../b.ts'`,
  })
  await cyclic.build()
  expect([cyclic.read('_site/a.txt'), cyclic.read('_site/b.txt')]).toEqual(['ab', 'ba'])
  await cyclic.write(
    'b.ts',
    `import { a } from './a.ts'; export const b = function c() { return a.name }`,
  )
  await cyclic.build()
  expect(cyclic.read('_site/a.txt')).toBe('ac')
})

test("a linked module's imports are beside the real file, also once the link is moved", async () => {
  const linked = await project({ 'pages/a.txt.ts': `export { default } from '../theme.ts'` })
  for (const theme of ['dark', 'light']) {
    await linked.write(`${theme}/index.ts`, `export { default } from './name.ts'`)
    await linked.write(`${theme}/name.ts`, `export default '${theme}'`)
    linked.remove('theme.ts')
    symlinkSync(`${theme}/index.ts`, linked.path('theme.ts'))
    await linked.build()
    expect(linked.read('_site/a.txt')).toBe(theme)
  }
})

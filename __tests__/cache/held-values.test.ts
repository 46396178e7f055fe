// One page causes a read, and the next gets the value without one. Both depend on what was read.
import { npmPackage, tellStories } from './stories.ts'

const READERS = `
  import { readFileSync } from 'node:fs'
  export const read = () => readFileSync('@/data.txt', 'utf8')
  // By the time that this reads, its caller has left the stack.
  export async function readLater() {
    await new Promise((resolve) => setTimeout(resolve))
    return read()
  }`
const USE_READERS = `import { read, readLater } from './readers.ts'\n`
const PAGE = `import { get } from '../../@/shared.ts'\nexport default async () => String(await get())`

function heldIn(shared, files = {}, page = PAGE) {
  return {
    files: {
      '@/data.txt': 'old',
      '@/readers.ts': READERS,
      '@/shared.ts': USE_READERS + shared,
      'pages/@/a.txt.ts': page,
      'pages/@/b.txt.ts': page,
      ...files,
    },
    change: { '@/data.txt': 'new' },
  }
}

const MEMOIZE = 'export function memoize(load) { let value; return () => (value ??= load()) }'
const STORE =
  'export class Store { #all = {}; has(k) { return k in this.#all } at(k) { return this.#all[k] } save(k, v) { this.#all[k] = v } }'
const BY_KEY =
  'const all = new Map(); export function cached(k, load) { if (!all.has(k)) all.set(k, load()); return all.get(k) }'
const SETTER = 'let value; export const peek = () => value; export function put(v) { value = v }'
const pageWith = (imports, body) =>
  `import { read, readLater } from '../../@/readers.ts'\n${imports}\nexport default async () => { ${body} }`

/** Each page has the expression, and imports `store`. */
const byPages = (shared, expression) =>
  heldIn(shared, {}, pageWith(`import { store } from '../../@/shared.ts'`, `return ${expression}`))

const ofPosts = (shared, files, page) => ({
  ...heldIn(
    `import { collection } from 'tsx-pages'\n${shared}`,
    { 'pages/@/post.md': '---\ntitle: old\n---', ...files },
    page,
  ),
  change: { 'pages/@/post.md': '---\ntitle: new\n---' },
})

tellStories(
  {
    'a constant': heldIn('const value = read(); export const get = () => value'),
    'a constant in a module with no imports of its own': heldIn(`export { get } from './leaf.ts'`, {
      '@/leaf.ts': `const value = process.getBuiltinModule('fs').readFileSync('@/data.txt', 'utf8'); export const get = () => value`,
    }),
    'the same, with top-level await': heldIn(`export { get } from './leaf.ts'`, {
      '@/leaf.ts': `const value = await process.getBuiltinModule('fs').promises.readFile('@/data.txt', 'utf8'); export const get = () => value`,
    }),
    'a promise made at import time': heldIn(
      'const value = readLater(); export const get = () => value',
    ),
    'a variable set by ??=': heldIn('let value; export const get = () => (value ??= read())'),
    'a promise set by ??=': heldIn('let value; export const get = () => (value ??= readLater())'),
    'a destructuring assignment': heldIn(
      'let v; export function get() { if (!v) [v] = [read()]; return v }',
    ),
    'a destructuring assignment to a property': heldIn(
      'const s = { v: 0 }; export function get() { if (!s.v) ({ v: s.v } = { v: read() }); return s.v }',
    ),
    'a function that replaces itself': heldIn(
      'export let get = () => { const v = read(); get = () => v; return v }',
    ),
    'a Map': heldIn(
      'const m = new Map(); export function get() { if (!m.has(1)) m.set(1, read()); return m.get(1) }',
    ),
    'a property of an object': heldIn(
      'const state = { v: null }; export const get = () => (state.v ??= readLater())',
    ),
    'a property of the function': heldIn(
      'export function get() { return (get.v ??= readLater()) }',
    ),
    'a property, through an alias': heldIn(
      'const state = { v: null }; export function get() { const s = state; return (s.v ??= readLater()) }',
    ),
    'a property, through a variable that began as a new object': heldIn(
      'const state = { v: null }; export function get() { let s = {}; s = state; return (s.v ??= read()) }',
    ),
    'a property, through a function that returns the object': heldIn(
      'const state = { v: null }; const shared = () => state; export const get = () => (shared().v ??= readLater())',
    ),
    'a property, set by another module': heldIn(
      `import { put } from './put.ts'; const state = { v: null }; export const get = () => state.v ?? put(state, read())`,
      { '@/put.ts': 'export const put = (state, v) => (state.v = v)' },
    ),
    'a lazy getter': heldIn(
      'const site = { get v() { return (this._v ??= readLater()) } }; export const get = () => site.v',
    ),
    'a getter that redefines itself': heldIn(
      `const o = { get v() { return Object.defineProperty(this, 'v', { value: read() }).v } }; export const get = () => o.v`,
    ),
    'a static field': heldIn(
      'class A { static v; static get() { return (this.v ??= readLater()) } } export const get = () => A.get()',
    ),
    'a private field': heldIn(
      'class A { #v; get() { return (this.#v ??= readLater()) } } const a = new A(); export const get = () => a.get()',
    ),
    'a closure': heldIn('export const get = (() => { let v; return () => (v ??= readLater()) })()'),
    'a generator': heldIn(
      'function* forever() { const v = read(); for (;;) yield v } const values = forever(); export const get = () => values.next().value',
    ),
    "the project's memoize()": heldIn(
      `import { memoize } from './memoize.ts'; export const get = memoize(readLater)`,
      {
        '@/memoize.ts': MEMOIZE,
      },
    ),
    'an instance that a third module holds': heldIn(
      `import { store } from './holder.ts'; export function get() { const _ = store.has('v') || store.save('v', read()); return store.at('v') }`,
      {
        '@/store.ts': STORE,
        '@/holder.ts': `import { Store } from './store.ts'; export const store = new Store()`,
      },
    ),
    'a setter that each page calls': heldIn(
      SETTER,
      {},
      pageWith(
        `import { peek, put } from '../../@/shared.ts'`,
        'if (!peek()) put(read()); return peek()',
      ),
    ),
    'an imported object that each page fills': heldIn(
      'export const state = { v: null }',
      {},
      pageWith(`import { state } from '../../@/shared.ts'`, 'return (state.v ??= read())'),
    ),
    'an imported object that each page fills through an alias': heldIn(
      'export const state = { cache: {} }',
      {},
      pageWith(
        `import { state } from '../../@/shared.ts'`,
        'const { cache } = state; return (cache.v ??= read())',
      ),
    ),
    'an imported object that each page has another module fill': heldIn(
      'export const state = { v: null }',
      { '@/put.ts': 'export const put = (state, v) => (state.v = v)' },
      pageWith(
        `import { state } from '../../@/shared.ts'; import { put } from '../../@/put.ts'`,
        'return state.v ?? put(state, read())',
      ),
    ),
    "a package's store from the project's own factory": heldIn(
      `import { Store } from '@'; const open = () => new Store(); export const s = open()`,
      npmPackage('@', STORE),
      pageWith(
        `import { s } from '../../@/shared.ts'`,
        `if (!s.has('v')) s.save('v', read()); return s.at('v')`,
      ),
    ),
    "an object's own method, which each page calls": byPages(
      'export const store = { value: undefined, keep(t) { return (this.value = t) } }',
      'store.value ?? store.keep(read())',
    ),
    "a class's static method": byPages(
      'export class store { static keep(t) { return (this.value = t) } }',
      'store.value ?? store.keep(read())',
    ),
    'an instance of a class': byPages(
      'class Store { keep(t) { return (this.value = t) } } export const store = new Store()',
      'store.value ?? store.keep(read())',
    ),
    'a setter': byPages(
      'export const store = { set next(t) { this.value = t } }',
      'store.value ?? (store.next = read())',
    ),
    'an object from a factory': byPages(
      'function open() { let v; return { peek: () => v, keep: (t) => (v = t) } } export const store = open()',
      'store.peek() ?? store.keep(read())',
    ),
    'closures that a loop makes': byPages(
      'export const store = [1].map(() => { let v; return (t) => (v ??= t) })',
      'store[0]() ?? store[0](read())',
    ),
    'closures that a named callback makes': byPages(
      'function cell() { let v; return (t) => (v ??= t) } export const store = [1].map(cell)',
      'store[0]() ?? store[0](read())',
    ),
    'a function that is handed to a helper': byPages(
      'export function store() {}',
      'store.v ?? [store].map((fn) => (fn.v = read()))[0]',
    ),
    'a shared object inside a new one': byPages(
      'export const store = { v: null }',
      '(() => { const box = { store }; return (box.store.v ??= read()) })()',
    ),
    'a shared object that was put in a new Map': byPages(
      'export const store = { v: null }',
      '(() => { const m = new Map(); m.set(1, store); return (m.get(1).v ??= read()) })()',
    ),
    'a shared object that was pushed through an alias': byPages(
      'export const store = { v: null }',
      '(() => { const a = []; const b = a; b.push(store); for (const s of a) return (s.v ??= read()) })()',
    ),
    'a shared object behind a Proxy': byPages(
      'export const store = { v: null }',
      '(new Proxy(store, {}).v ??= read())',
    ),
    'a borrowed method': byPages(
      'export const store = []',
      'store[0] ?? store[[].push.call(store, read()) - 1]',
    ),
    'a method with a computed name': byPages(
      'export const store = new Map()',
      `store.get(1) ?? store[['set'][0]](1, read()).get(1)`,
    ),
    'a renamed Object.assign': byPages(
      'export const store = { v: null }',
      'store.v ?? ((assign) => assign(store, { v: read() }).v)(Object.assign)',
    ),
    'a URL': byPages(
      `export const store = new URL('https://a.test/')`,
      `(store.search || store.searchParams.set('v', read()), store.searchParams.get('v'))`,
    ),
    "an object of one of Node's classes": byPages(
      `import { EventEmitter } from 'node:events'; export const store = new EventEmitter()`,
      `(store.eventNames()[0] ?? store.on(read(), () => {}).eventNames()[0])`,
    ),
    "a promise's resolver": byPages(
      'export const store = { wait: new Promise((resolve) => (globalThis.@ = resolve)) }',
      `(await Promise.race([store.wait, null])) ?? (globalThis.@(read()), store.wait)`,
    ),
    'the top level of each page': heldIn(
      'export const state = { v: null }',
      {},
      `import { read } from '../../@/readers.ts'; import { state } from '../../@/shared.ts'
       export default (state.v ??= read())`,
    ),
    eval: heldIn(`let v; export const get = () => eval('(t) => (v ??= t())')(read)`),
    'new Function': heldIn(
      `const once = new Function('let v; return (t) => (v ??= t())')(); export const get = () => once(read)`,
    ),
    "a package's setter, whose result is used": heldIn(
      '',
      npmPackage('@', 'let v; export const peek = () => v; export const put = (t) => (v = t)'),
      pageWith(`import { peek, put } from '@'`, 'return peek() ?? put(read())'),
    ),
    "a package's setter, passed on by a module": heldIn(
      `export * from '@'`,
      npmPackage('@', 'let v; export const peek = () => v; export const put = (t) => (v = t)'),
      pageWith(
        `import { peek, put } from '../../@/shared.ts'`,
        'const v = peek(); return v ? v : put(read())',
      ),
    ),
    'a package that fills an object of the project': heldIn(
      `import { put } from '@'; const state = { v: null }; export const get = () => state.v ?? put(state, read())`,
      npmPackage('@', 'export const put = (state, v) => (state.v = v)'),
    ),
    "a package's instance that reads for the first page": heldIn(
      `import { Reader } from '@'; const reader = new Reader(); export const get = () => reader.text('@/data.txt')`,
      npmPackage(
        '@',
        `import fs from 'node:fs'; export class Reader { text(path) { return (this[path] ??= fs.readFileSync(path, 'utf8')) } }`,
      ),
    ),
    globalThis: heldIn('', {}, pageWith('', 'return (globalThis.@ ??= read())')),
    'a variable of the environment': heldIn('export const get = () => (process.env.@ ??= read())'),
    "a package's memoize()": heldIn(
      `import { memoize } from '@'; export const get = memoize(readLater)`,
      npmPackage('@', MEMOIZE),
    ),
    "a package's cache by key": heldIn(
      '',
      npmPackage('@', BY_KEY),
      pageWith(`import { cached } from '@'`, `return cached('k', readLater)`),
    ),
    "a package's setter": heldIn(
      '',
      npmPackage('@', SETTER),
      pageWith(`import { peek, put } from '@'`, 'if (!peek()) put(read()); return peek()'),
    ),
    "a package's exported Map": heldIn(
      '',
      npmPackage('@', 'export const m = new Map()'),
      pageWith(`import { m } from '@'`, 'return m.get(1) ?? m.set(1, read()).get(1)'),
    ),
    "an instance of a package's class": heldIn(
      `import { Store } from '@'; const s = new Store(); export function get() { if (!s.has('v')) s.save('v', read()); return s.at('v') }`,
      npmPackage('@', STORE),
    ),
    'a package that reads and keeps by itself': heldIn(
      `export { get } from '@'`,
      npmPackage(
        '@',
        `import { readFile } from 'node:fs/promises'; let v; export const get = () => (v ??= readFile('@/data.txt', 'utf8'))`,
      ),
    ),
    'a package that reads as it loads': heldIn(
      `export { get } from '@'`,
      npmPackage(
        '@',
        `const v = require('fs').readFileSync('@/data.txt', 'utf8'); exports.get = () => v`,
        {
          type: 'commonjs',
        },
      ),
    ),
    'a CommonJS file': heldIn(`export { get } from './old.cjs'`, {
      '@/old.cjs': `let v; exports.get = () => (v ??= require('fs').readFileSync('@/data.txt', 'utf8'))`,
    }),
    "require()'s own cache": {
      ...heldIn(
        `import { createRequire } from 'node:module'; export const get = () => createRequire(import.meta.url)('./v.json')`,
        {
          '@/v.json': '"old"',
        },
      ),
      change: { '@/v.json': '"new"' },
    },
    'a held import()': {
      ...heldIn(
        `let loading; export const get = async () => (await (loading ??= import('./v.ts'))).default`,
        {
          '@/v.ts': `export default 'old'`,
        },
      ),
      change: { '@/v.ts': `export default 'new'` },
    },
    'a variable in a module behind a held import()': heldIn(
      `let loading; export const get = async () => (await (loading ??= import('./lazy.ts'))).get()`,
      { '@/lazy.ts': `${USE_READERS}let v; export const get = () => (v ??= read())` },
    ),
    'a variable that was read once': {
      ...heldIn('let v; export const get = () => (v ??= process.env.@)'),
      env: { '@': 'old' },
      laterEnv: { '@': 'new' },
    },
    'entries taken at import time': ofPosts(
      `const posts = await collection('@/*.md'); export const get = () => posts[0].data.title`,
    ),
    'a field taken at import time': ofPosts(
      `const [{ data: { title } }] = await collection('@/*.md'); export const get = () => title`,
    ),
    'a held field': ofPosts(
      `let v; export const get = () => (v ??= collection('@/*.md').then(([post]) => post.data.title))`,
    ),
    'one field of a long collection that the page had gone through': ofPosts(
      `const state = { v: null }
       export function get() { const s = state; return (s.v ??= collection('@/*.md').then((posts) => posts.at(-1).data.title)) }`,
      Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`pages/@/${at}.md`, ''])),
      `import { collection } from 'tsx-pages'; import { get } from '../../@/shared.ts'
       export default async ({ url }) => {
         if (url.includes('a.txt')) (await collection('@/*.md')).map((post) => post.data.title)
         else await new Promise((resolve) => setImmediate(resolve))
         return get()
       }`,
    ),
    'one field of a long collection, which a package takes after the page has': ofPosts(
      '',
      {
        ...npmPackage('@', 'let v; export const last = (posts) => (v ??= posts.at(-1).data.title)'),
        ...Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`pages/@/${at}.md`, ''])),
      },
      `import { collection } from 'tsx-pages'; import { last } from '@'
       export default async ({ url }) => {
         const posts = await collection('@/*.md')
         if (url.includes('a.txt')) posts.map((post) => post.data.title)
         return last(posts)
       }`,
    ),
    ...Object.fromEntries(
      [
        ['imports', `export { get } from '@-hoisted'`, 'module'],
        ['requires', `exports.get = () => require('@' + '-hoisted').get()`, 'commonjs'],
      ].map(([verb, code, type]) => [
        `a package that ${verb} one that it does not declare`,
        {
          ...heldIn(`export { get } from '@'`, {
            ...npmPackage('@', code, { type }),
            ...npmPackage('@-hoisted', `exports.get = () => 'old'`, { type: 'commonjs' }),
            // This page loads it first, so that the others are not seen to read its file.
            'pages/@/0.txt.ts': `import { get } from '@-hoisted'; export default get()`,
          }),
          change: { 'node_modules/@-hoisted/index.js': `exports.get = () => 'new'` },
        },
      ]),
    ),
    ...Object.fromEntries(
      [
        ['imports', `export { get } from '../../@/config.cjs'`, 'module'],
        [
          'requires',
          `exports.get = () => require(process.cwd() + '/@/config.cjs').get()`,
          'commonjs',
        ],
      ].map(([verb, code, type]) => [
        `a package that ${verb} a file of the project`,
        {
          ...heldIn(`export { get } from '@'`, {
            ...npmPackage('@', code, { type }),
            '@/config.cjs': `exports.get = () => 'old'`,
            'pages/@/0.txt.ts': `import { get } from '../../@/config.cjs'; export default get()`,
          }),
          change: { '@/config.cjs': `exports.get = () => 'new'` },
        },
      ]),
    ),
    'a field that the page had read before a package held it': ofPosts(
      '',
      npmPackage('@', BY_KEY),
      `import { collection } from 'tsx-pages'; import { cached } from '@'
       export default async ({ url }) => {
         const [post] = await collection('@/*.md')
         if (url.includes('a.txt')) void post.data.title
         return cached('k', () => post.data.title)
       }`,
    ),
  },
  (_, { before, after, builtWhenIdle }) => {
    expect([before('a.txt'), before('b.txt')]).toEqual(['old', 'old'])
    expect(builtWhenIdle).toEqual([])
    expect([after('a.txt'), after('b.txt')]).toEqual(['new', 'new'])
  },
)

// Each kind of thing that a page can read: a change to it renders that page, and leaves its neighbour alone.
import { npmPackage, tellStories } from './stories.ts'

function reading(expression, files, change, imports = '') {
  const prelude = `import * as fs from 'node:fs'\nimport { asset, collection, React } from 'tsx-pages'\n${imports}\n`
  return {
    files: {
      'pages/@/page.txt.ts': `${prelude}export default async () => String(${expression})`,
      'pages/@/other.txt.ts': `import 'node:fs'\nexport default 'other'`,
      ...files,
    },
    change,
  }
}

const file = (expression) => reading(expression, { '@/a': 'old' }, { '@/a': 'newer' })
const arrival = (expression) => reading(expression, { '@/a': '' }, { '@/b': '' })
const variable = (expression, imports) => ({
  ...reading(expression, {}, {}, imports),
  env: {},
  laterEnv: { '@': 'set' },
})
const imported = (specifier, files, change) =>
  reading('value', files, change, `import value from '${specifier}'`)
const posts = (expression, change) =>
  reading(
    `(await collection('@-posts/*.md')).map((post) => ${expression})`,
    { 'pages/@-posts/a.md': '---\ntitle: A\n---\n[b](b.md)' },
    change,
  )
const attempt = (specifier) =>
  `await import('${specifier}').then((found) => found.default, () => 'failed')`
const [OLD, NEW] = ['export default 1', 'export default 2']

tellStories(
  {
    readFileSync: file(`fs.readFileSync('@/a')`),
    'readFile with a callback': file(
      `await new Promise((done) => fs.readFile('@/a', (_, bytes) => done(bytes)))`,
    ),
    'promises.readFile of a URL': file(
      `await fs.promises.readFile(new URL('../../@/a', import.meta.url))`,
    ),
    'a file handle': file(
      `await fs.promises.open('@/a').then((handle) => handle.readFile().finally(() => handle.close()))`,
    ),
    'a descriptor': file(`fs.readFileSync(fs.openSync('@/a', 'r'))`),
    'a stream': file(`await fs.createReadStream('@/a').toArray()`),
    'a read in a timer': file(
      `await new Promise((done) => setTimeout(() => done(fs.readFileSync('@/a'))))`,
    ),
    ...Object.fromEntries(
      [
        'fs.realpathSync.native(path)',
        'new Promise((done) => fs.realpath.native(path, (_, real) => done(real)))',
      ].map((call) => [
        call,
        arrival(`await (async (path) => Boolean(await ${call}))('@/b').catch(() => false)`),
      ]),
    ),
    'a size': file(`fs.statSync('@/a').size`),
    'a time': file(`(await fs.promises.stat('@/a')).mtime.getTime()`),
    'loaders.text': file(`await (await import('tsx-pages')).loaders.text('@/a')`),
    'a file that goes': reading(
      `await fs.promises.readFile('@/a').catch(() => 'gone')`,
      { '@/a': '' },
      { '@/a': undefined },
    ),
    'a failed read': arrival(`await fs.promises.readFile('@/b').catch(() => 'missing')`),
    existsSync: arrival(`fs.existsSync('@/b')`),
    access: arrival(`await fs.promises.access('@/b').catch(() => 'missing')`),
    readdirSync: arrival(`fs.readdirSync('@')`),
    opendir: arrival(
      `await (async () => { let n = 0; for await (const _ of fs.opendirSync('@')) n++; return n })()`,
    ),
    'a recursive listing': reading(
      `fs.readdirSync('@', { recursive: true })`,
      { '@/in/a': '' },
      { '@/in/b': '' },
    ),
    'a listing of a missing folder': reading(
      `await fs.promises.readdir('@').catch(() => 'none')`,
      {},
      { '@/a': '' },
    ),

    'process.env.NAME': variable('process.env.@'),
    'in process.env': variable(`'@' in process.env`),
    'the names of all variables': variable(`Object.keys(process.env).includes('@')`),
    'env from node:process': variable('env.@', `import { env } from 'node:process'`),
    'a variable that the code sets from a file': reading(
      'process.env.@',
      {
        '@/a': 'old',
        '@/dotenv.ts': `import fs from 'node:fs'; if (!('@' in process.env)) process.env.@ = fs.readFileSync('@/a', 'utf8')`,
      },
      { '@/a': 'new' },
      `import '../../@/dotenv.ts'`,
    ),
    'process.loadEnvFile': reading(
      'process.env.@',
      { '@/env': '@=old' },
      { '@/env': '@=new' },
      `process.loadEnvFile('@/env')`,
    ),

    'an import of an import': imported(
      '../../@/a.ts',
      { '@/a.ts': `export { default } from './b.ts'`, '@/b.ts': OLD },
      { '@/b.ts': NEW },
    ),
    JSON: imported('../../@/a.json', { '@/a.json': '1' }, { '@/a.json': '2' }),
    'a file that comes to shadow an import': imported(
      '../../@/a',
      { '@/a/index.ts': OLD },
      { '@/a.ts': NEW },
    ),
    'what a CommonJS file requires': imported(
      '../../@/a.cjs',
      { '@/a.cjs': `module.exports = require('./b.cjs')`, '@/b.cjs': 'module.exports = 1' },
      { '@/b.cjs': 'module.exports = 2' },
    ),
    'a package': imported('@', npmPackage('@', OLD), npmPackage('@', NEW)),
    "a package's dependency": imported(
      '@',
      {
        ...npmPackage('@', `export { default } from '@-inner'`, {
          dependencies: { '@-inner': '1' },
        }),
        ...npmPackage('@-inner', OLD),
      },
      npmPackage('@-inner', NEW),
    ),
    'a nearer copy of a package': imported(
      '../../@/a.ts',
      { '@/a.ts': `export { default } from '@'`, ...npmPackage('@', OLD) },
      {
        '@/node_modules/@/index.js': 'module.exports = 2',
      },
    ),
    'import()': reading(attempt('../../@/a.ts'), { '@/a.ts': OLD }, { '@/a.ts': NEW }),
    'a failed import() of a missing file': reading(attempt('../../@/a.ts'), {}, { '@/a.ts': NEW }),
    'a failed import() of a missing package': reading(attempt('@'), {}, npmPackage('@', NEW)),
    'a failed import() of a file with a syntax error': reading(
      attempt('../../@/a.ts'),
      { '@/a.ts': 'export (' },
      { '@/a.ts': NEW },
    ),
    'a failed import() of a path that a package does not export': reading(
      attempt('@/extra'),
      npmPackage('@', NEW, { exports: { '.': './index.js' } }),
      npmPackage('@', NEW, { exports: { './extra': './index.js' } }),
    ),

    'an asset': reading(
      `await asset('@/a.css')`,
      { '@/a.css': 'a{top:0}' },
      { '@/a.css': 'b{top:0}' },
    ),
    "an asset's import": reading(
      `await asset('@/a.ts')`,
      { '@/a.ts': `import b from './b.ts'; alert(b)`, '@/b.ts': OLD },
      { '@/b.ts': NEW },
    ),
    'an asset that was missing': arrival(`await asset('@/b').catch(() => 'missing')`),

    'the members of a collection': posts('post.source', { 'pages/@-posts/c.md': '' }),
    'a post that becomes a draft': posts('post.source', {
      'pages/@-posts/a.md': '---\ndraft: true\n---',
    }),
    "a post's title": posts('post.data.title', { 'pages/@-posts/a.md': '---\ntitle: B\n---' }),
    'a key that a post lacked': posts('post.data.tags', {
      'pages/@-posts/a.md': '---\ntitle: A\ntags: x\n---',
    }),
    "a post's keys": posts('Object.keys(post.data)', {
      'pages/@-posts/a.md': '---\ntitle: A\ntags: x\n---',
    }),
    "a post's URL": posts('post.url', { 'pages/@-posts/a.md': '---\npermalink: /@-moved/\n---' }),
    "a post's content": posts(`React.createElement('p', null, post.content)`, {
      'pages/@-posts/a.md': '---\ntitle: A\n---\nNew',
    }),
  },
  (_, { before, after, built, builtWhenIdle }) => {
    expect(builtWhenIdle).toEqual([])
    expect(built).toEqual(['page.txt'])
    expect(after('page.txt')).not.toBe(before('page.txt'))
  },
)

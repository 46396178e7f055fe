// The sources that the model-based test may write. `pick` chooses from a list, and `word` makes a short text.
import { npmPackage } from './stories.ts'

const FS = `import * as fs from 'node:fs'\n`
const API = `import { absoluteUrl, asset, collection, neighbors } from 'tsx-pages'\n`
const POSTS = ['a', 'b', 'c', 'in/d', 'in/e', 'in/index'].map((name) => `pages/posts/${name}.md`)

/** Files in one group can be renamed to each other. */
export const GROUPS = [
  POSTS,
  ['data/one.txt', 'data/two.txt', 'data/deep/three.txt'],
  ['public/x', 'public/x/y', 'public/x/y/z.txt', 'public/robots.txt', 'pages/posts/photo.png'],
  ['pages/_layout.tsx', 'pages/posts/_layout.tsx', 'pages/posts/in/_layout.tsx'],
]

function post({ pick, word }, path) {
  const keys = [
    `title: ${word()}`,
    pick(['', `tags: [${word()}]`, `tags: [${word()}, ${word()}]`]),
    pick(['', '', `date: 2026-01-0${pick([1, 2, 3])}`]),
    pick(['', '', '', '', 'draft: true', `permalink: /${path.replace(/\W/g, '')}-${word()}/`]),
  ]
  return `---\n${keys.join('\n')}\n---\n${word()} [link](${pick(['a.md', 'b.md', '../a.md', 'in/d.md', 'photo.png'])})\n`
}

function layout({ pick, word }) {
  const extra = pick([
    `'${word()}'`,
    'await held()',
    'data.title',
    'entry.title + entry.day + data.seed',
    `Object.values(await neighbors(entry.url, '**/*.md', { sort: '-date' })).map(({ title }) => title)`,
    `await asset('style.css')`,
    'process.env.MODEL_A',
    `(await import('@/common')).common.name`,
  ])
  return `${API}import { Footer } from '@/footer'; import { held } from '@/held'
    export default async ({ data, entry, children }) => <main>{${extra}}{children}<Footer /></main>`
}

function held({ pick }) {
  const load = pick([
    `fs.promises.readFile('data/one.txt', 'utf8').catch(() => 'none')`,
    `collection('posts/**/*.md').then((posts) => posts.map(({ data }) => data.title).join())`,
    `asset('client/main.ts')`,
    `Promise.resolve(process.env.MODEL_B ?? 'unset')`,
    `import('./words').then(({ name }) => name)`,
  ])
  const holding = pick([
    'const value = await load(); export const held = () => value',
    'let value; export const held = () => (value ??= load())',
    'const state = { v: null }; export function held() { const alias = state; return (alias.v ??= load()) }',
    'class Site { #v; get() { return (this.#v ??= load()) } } const site = new Site(); export const held = () => site.get()',
    'export const held = load',
    'const store = { value: undefined, keep(t) { return (this.value = t) } }; export const held = () => store.value ?? store.keep(load())',
    'const state = { v: null }; export function held() { const box = { state }; return (box.state.v ??= load()) }',
    `import { once } from './once'; export const held = once(load)`,
    `import { fill, common } from './common'; export const held = () => common.v ?? fill(common, load())`,
    `let value; export const held = () => eval('(f) => (value ??= f())')(load)`,
  ])
  return `${FS}${API}async function load() { await null; return ${load} }\n${holding}`
}

function page({ pick, word }) {
  const posts = `(await collection('${pick(['posts/*.md', '**/*.md'])}'))`
  const content = pick([
    `${posts}.map(({ url, data }) => <a href={url}>{data.title}</a>)`,
    `${posts}.slice(0, 2).map(({ content }) => content)`,
    `(await collection('**/*.md', { where: { tags: '${word()}' }, sort: 'title', limit: 2 })).map(({ excerpt }) => excerpt)`,
    `${posts}.map(({ data }) => JSON.stringify(data))`,
    `fs.existsSync('data') && fs.readdirSync('data', { recursive: ${pick([true, false])} }).sort().join()`,
    `fs.existsSync('data/two.txt') && fs.readFileSync('data/two.txt', 'utf8')`,
    `await asset('data/two.txt').catch(() => 'no asset')`,
    `absoluteUrl('/${word()}/') + process.env.MODEL_A`,
    'await held()',
    'await held()',
    `(common.text ??= fs.readFileSync('seed.txt', 'utf8'))`,
    `note.value ?? note.keep(process.env.MODEL_B ?? 'unset')`,
  ])
  return `${FS}${API}import { held } from '@/held'; import { note, common } from '@/common'\nexport default async () => <p>{${content}}</p>`
}

const tags = ({ word }) => `${API}
  const tagged = async () => (await collection('**/*.md')).flatMap(({ url, data }) => (data.tags ?? []).map((tag) => ({ tag, url })))
  export const routes = async () => [...new Set((await tagged()).map(({ tag }) => tag))].map((tag) => ({ tag }))
  export default async ({ params }) => <p>${word()}{(await tagged()).filter(({ tag }) => tag === params.tag).map(({ url }) => url)}</p>`

const SEED = `fs.readFileSync('seed.txt', 'utf8')`

function plugin({ pick, word }) {
  const hooks = pick([
    `document: ({ data }) => ({ data: { ...data, seed: ${SEED} } })`,
    `document: ({ data, body }) => ({ data: { ...data, draft: data.title === ${SEED} }, body: body + '${word()}' })`,
    `markdown: (parser) => parser.use((md) => md.core.ruler.before('block', 'seed', (state) => void (state.src += ${SEED})))`,
    `page: ({ html }) => html + process.env.MODEL_A + '${word()}'`,
    `page: async ({ html }) => html + (await collection('**/*.md')).map(({ title }) => title)`,
    `extract: ({ data, html }) => [data.title, html.length],
     outputs: (pages) => ({ ['lists/' + ${SEED} + '.html']: '<a href="/">' + JSON.stringify(pages) })`,
  ])
  return `{ name: '${word()}', ${hooks} }`
}

const script = ({ pick, word }) => `${FS}${API}export default {
  rules: { 'made/text.txt': { prereqs: ['seed.txt'], invoke: () => fs.writeFileSync('made/text.txt', fs.readFileSync('seed.txt') + '${word()}') } },
  site: { prereqs: ['made/text.txt'], sitemap: ${pick([true, false])}, plugins: [${pick(['', plugin({ pick, word }), plugin({ pick, word })])}] },
}`

const words = ({ word }) => `export const name = '${word()}'`

/** A package that holds state in several ways, and imports one that it does not declare. */
const greeter = ({ word }) => `${FS}import { name } from 'hoisted'
  let text, value
  const results = new Map()
  export const greet = () => '${word()}' + name
  export const readOnce = (path) => (text ??= fs.readFileSync(path, 'utf8'))
  export const cached = (key, load) => results.get(key) ?? results.set(key, load()).get(key)
  export const peek = () => value
  export const put = (next) => (value = next)
  export class Reader { read(path) { return (this.text ??= fs.promises.readFile(path, 'utf8')) } }`

/** Two routes, of which only the first makes the package read. */
function packagePage({ pick }) {
  const [names, value] = pick([
    ['greet', 'greet()'],
    ['readOnce', `readOnce('seed.txt')`],
    ['cached', `cached('seed', () => fs.promises.readFile('seed.txt', 'utf8'))`],
    [
      'cached',
      `cached('titles', async () => (await collection('**/*.md')).map(({ data }) => data.title))`,
    ],
    ['peek, put', `peek() ?? put(fs.readFileSync('seed.txt', 'utf8'))`],
    ['Reader', `reader.read('seed.txt')`],
  ])
  return `${FS}${API}import { ${names} } from 'greeter'
    ${names === 'Reader' ? 'const reader = new Reader()' : ''}
    export const routes = () => [{ n: 1 }, { n: 2 }]
    export default async () => String(await (${value}))`
}

/** These are always there, so that most states of the site build. */
export const FIXED = {
  'tsconfig.json': () => '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
  'make.ts': script,
  'seed.txt': ({ word }) => word(),
  'pages/made.txt.ts': () => `${FS}export default () => fs.readFileSync('made/text.txt')`,
  'lib/footer.tsx': ({ word }) =>
    `import { name } from './words'; export const Footer = () => <footer>${word()}{name}</footer>`,
  'lib/words/index.ts': words,
  'lib/held.ts': held,
  'lib/once.ts': () => 'export function once(load) { let value; return () => (value ??= load()) }',
  'lib/common.ts': ({ word }) => `export const common = { name: '${word()}' }
    export const fill = (target, value) => (target.v = value)
    export const note = { value: undefined, keep(text) { return (this.value = text) } }`,
  'style.css': ({ word }) => `@import './client/part.css'; .${word()} { top: 0 }`,
  'client/part.css': ({ word }) => `.${word()} { left: 0 }`,
  'client/main.ts': ({ word }) => `import { name } from '../lib/words'; alert(name + '${word()}')`,
  ...Object.fromEntries(
    Object.entries({ ...npmPackage('greeter', ''), ...npmPackage('hoisted', '') }).map(
      ([path, text]) => [path, () => text],
    ),
  ),
  'node_modules/greeter/index.js': greeter,
  'node_modules/hoisted/index.js': words,
}

export const OPTIONAL = {
  ...Object.fromEntries(POSTS.map((path) => [path, post])),
  ...Object.fromEntries([...GROUPS[1], ...GROUPS[2]].map((path) => [path, ({ word }) => word()])),
  ...Object.fromEntries(GROUPS[3].map((path) => [path, layout])),
  'lib/words.ts': words,
  'pages/index.tsx': page,
  'pages/about.tsx': page,
  'pages/feed.xml.tsx': page,
  'pages/tags/[tag].tsx': tags,
}

/** A process that has loaded a package cannot build again, which makes steps slow. So this page comes and goes. */
export const PACKAGE_PAGE = ['pages/greeting-[n].txt.ts', packagePage]

/** What that page may depend on. */
export const PACKAGE_INPUTS = [
  'node_modules/greeter/index.js',
  'node_modules/hoisted/index.js',
  'seed.txt',
  POSTS[0],
]

// A change renders the pages that it affects, and no others.
import { project } from '../rig/project.ts'
import { npmPackage } from './stories.ts'

const post = (title, body = 'Text') =>
  `---\ntitle: ${title}\ntags: [one]\ndate: 2026-01-01\n---\n${body}\n`

const LAYOUT = `
  import { asset } from 'tsx-pages'
  import { shout } from 'words'
  export const SITE = { name: 'Site', links: [{ href: '/', text: 'Home' }], plugins: [] }
  const dates = new Intl.DateTimeFormat('en')
  const icon = await asset('icon.svg')
  export const titleOf = (entry) => shout(entry.data.title)
  export const byDate = (a, b) => b.data.date - a.data.date
  export function byTag(posts) {
    const tags = new Map()
    let count = 0
    posts.forEach((post) => {
      count++
      for (const tag of post.data.tags) {
        const list = tags.get(tag) ?? []
        list.push(post.data.title)
        tags.set(tag, list)
      }
    })
    return posts.reduce((all, post) => ((all[post.url] ??= []).push(count), all), {}) && tags
  }
  export default async function Layout({ data, children }) {
    return (
      <html>
        <link rel="stylesheet" href={await asset('style.css')} />
        <link rel="icon" href={icon} />
        <title>{SITE.name}: {shout(data.title)} {data.date && dates.format(data.date)}</title>
        {SITE.links.map(({ href, text }) => <a href={href} onclick={(event) => (event.target.title = 'x')}>{text}</a>)}
        {children}
        <script IIFE>{() => { const menu = globalThis.document.body; menu.hidden = false }}</script>
      </html>
    )
  }`

function blog(count) {
  return project({
    ...npmPackage(
      'words',
      `let calls = 0; export const shout = (s) => (calls++, s.toUpperCase()); export class Formatter { format(s) { return s } }`,
    ),
    'icon.svg': '<svg/>',
    'style.css': 'a{top:0}',
    'pages/_layout.tsx': LAYOUT,
    'pages/index.tsx': `
      import { collection } from 'tsx-pages'
      import Layout, { byDate, byTag, titleOf } from './_layout.tsx'
      export default async function Index() {
        const posts = (await collection('posts/*.md')).sort(byDate)
        return <Layout data={{ title: 'Home' }}>{posts.map((post) => <a href={post.url}>{titleOf(post)}</a>)}{byTag(posts).size}</Layout>
      }`,
    'pages/about.tsx': `
      import { readFileSync } from 'node:fs'
      import Layout from './_layout.tsx'
      export default () => <Layout data={{ title: 'About' }}>{readFileSync('about.txt', 'utf8')}{process.env.WHO}</Layout>`,
    'about.txt': 'Us',
    ...Object.fromEntries(
      Array.from({ length: count }, (_, at) => [`pages/posts/${at}.md`, post(`Post ${at}`)]),
    ),
  })
}

describe.each([3, 300])(
  '%i posts that share a layout with constants, helpers, assets and a package',
  (count) => {
    let site
    beforeAll(async () => {
      site = await blog(count)
      await site.build()
    })
    const builtAfter = async (path, text) => {
      await site.write(path, text)
      return (await site.build()).built
    }

    test("an edit to a post's body renders that post", async () => {
      expect(await builtAfter('pages/posts/1.md', post('Post 1', 'Edited'))).toEqual([
        '_site/posts/1/index.html',
      ])
    })

    test("an edit to a post's title renders that post and the index", async () => {
      expect(await builtAfter('pages/posts/2.md', post('Edited'))).toEqual([
        '_site/index.html',
        '_site/posts/2/index.html',
      ])
      expect(site.read('_site/index.html')).toContain('EDITED')
    })

    test('a new post renders itself and the index', async () => {
      expect(await builtAfter('pages/posts/new.md', post('New'))).toEqual([
        '_site/index.html',
        '_site/posts/new/index.html',
      ])
    })

    test('an edit to a file that one page reads renders that page', async () => {
      expect(await builtAfter('about.txt', 'Them')).toEqual(['_site/about/index.html'])
    })
  },
)

test('an instance of a class from a package, held by the layout, costs no precision', async () => {
  const site = await blog(3)
  const holding = `import { Formatter } from 'words'; const formatter = new Formatter()`
  await site.write(
    'pages/_layout.tsx',
    holding + LAYOUT.replace('{SITE.name}', '{formatter.format(SITE.name)}'),
  )
  await site.write(
    'pages/index.tsx',
    `import { collection } from 'tsx-pages'
     import Layout from './_layout.tsx'
     export default async () => <Layout data={{ title: 'Home' }}>{(await collection('posts/*.md')).map((post) => post.data.title)}</Layout>`,
  )
  await site.build()
  await site.write('pages/posts/2.md', post('Edited'))
  expect((await site.build()).built).toEqual(['_site/index.html', '_site/posts/2/index.html'])
})

test('a package whose methods are handed only text costs no precision, at any number of reads', async () => {
  const site = await project({
    ...npmPackage('words', `export default { end: '!', shout(s) { return s + this.end } }`),
    'pages/_layout.tsx': `import words from 'words'; export default ({ data }) => <p>{words.shout(data.title)}</p>`,
    'pages/index.tsx': `import { collection } from 'tsx-pages'; import Layout from './_layout.tsx'
      export default async function Index() {
        const [first] = await collection('a.md')
        let title
        for (let n = 0; n < 60_000; n++) title = first.data.title
        return <Layout data={{ title }} />
      }`,
    'pages/a.md': post('A'),
    'pages/b.md': post('B'),
  })
  await site.build()
  await site.write('pages/a.md', post('Edited'))
  expect((await site.build()).built).toEqual(['_site/a/index.html', '_site/index.html'])
  expect(site.read('_site/index.html')).toContain('Edited!')
})

test('code that changes only what it made is plainly free of state', async () => {
  const site = await blog(3)
  const plain = `
    import { join } from 'node:path'
    import menu from '../menu.json'
    export enum Kind { Post, Page }
    const LINKS = menu.map((item) => ({ ...item, href: join('/', item.name) }))
    const BY_NAME = {}
    for (const link of LINKS) BY_NAME[link.name] = link
    export class Point { constructor(x) { this.x = x } }
    export function outline(headings) {
      const stack = [{ children: [] }]
      for (const { text } of headings) {
        const node = { text, children: [] }
        stack.at(-1).children.push(node)
        stack.push(node)
      }
      return stack[0]
    }
    export function group(posts) {
      const groups = {}
      for (const post of posts) (groups[post.url] ??= []).push(post)
      return groups
    }
    export function mark(posts, { skip, ...rest }) {
      const copies = posts.map((post) => ({ ...post }))
      copies.forEach((copy) => (copy.seen = true))
      const url = new URL('https://a.test/')
      url.searchParams.set('a', 'b')
      rest.done = true
      return Object.assign({}, rest, posts.sort(byDate))
    }`
  await site.write('menu.json', '[{ "name": "a" }]')
  await site.write('pages/_layout.tsx', LAYOUT + plain)
  await site.build()
  await site.write('pages/posts/2.md', post('Edited'))
  expect((await site.build()).built).toEqual(['_site/index.html', '_site/posts/2/index.html'])
})

test("a page that reads one post's content is not rendered for another's", async () => {
  const site = await project({
    'pages/a.md': 'A [b](b.md)',
    'pages/b.md': 'B',
    'pages/index.tsx': `import { collection } from 'tsx-pages'
      export default async () => <main>{(await collection('*.md'))[0].content}</main>`,
  })
  await site.build()
  await site.write('pages/b.md', 'Edited')
  expect((await site.build()).built).toEqual(['_site/b/index.html'])
  await site.write('pages/b.md', '---\npermalink: /moved/\n---')
  expect((await site.build()).built).toEqual([
    '_site/a/index.html',
    '_site/index.html',
    '_site/moved/index.html',
  ])
})

test("a new object from routes() renders its own page and not the template's others", async () => {
  const site = await project({
    'tags.txt': 'a b',
    'pages/[tag].tsx': `import { readFileSync } from 'node:fs'
      export const routes = () => readFileSync('tags.txt', 'utf8').split(' ').map((tag) => ({ tag }))
      export default ({ params }) => <p>{params.tag}</p>`,
  })
  await site.build()
  await site.write('tags.txt', 'a c')
  expect(await site.build()).toMatchObject({
    built: ['_site/c/index.html'],
    removed: ['_site/b/index.html'],
  })
})

test('an edit to make.ts renders nothing, unless it may have changed the global object', async () => {
  const site = await project({
    'make.ts': 'export default {}',
    'pages/a.txt.ts': 'export default () => String(globalThis.shared)',
  })
  await site.build()
  await site.write('make.ts', 'export default { site: {} }')
  expect((await site.build()).built).toEqual([])
  for (const value of ['one', 'two']) {
    await site.write('make.ts', `globalThis.shared = '${value}'; export default {}`)
    await site.build()
    expect(site.read('_site/a.txt')).toBe(value)
  }
  expect((await site.build()).built).toEqual([])
})

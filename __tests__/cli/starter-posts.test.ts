// The site that init writes, with the posts that people really put in it.
import { project } from '../rig/project.ts'

const ADDRESS = ['--base-url', 'https://name.github.io/']
const post = (keys, text = 'Text.') => `---\n${keys}\n---\n${text}\n`

async function starter(files) {
  const site = await project(files)
  expect((await site.run(['init'])).code).toBe(0)
  return site
}

describe('in a folder that has posts', () => {
  let site, result
  beforeAll(async () => {
    site = await starter({
      'pages/posts/2026-05-02-trip.md': '# My trip\n\nWe went.',
      'pages/posts/tokyo.md': post('title: Tokyo\ndate: 2026-05-01T07:30:00+09:00'),
      'pages/posts/commas.md': post('title: Commas\ntags: red, green'),
      'pages/posts/blank.md': post('title: Blank\ntags:\n  - Red\n  -\n  - red'),
      'pages/posts/capital.md': post('title: Capital\nTags: [C#]'),
    })
    result = await site.build([...ADDRESS, '--check-links', 'error'])
  })

  test('no sample is published, and nothing links to one', () => {
    expect(result.stderr).toBe('')
    expect(site.outputs().filter((name) => /^(posts|about)\//.test(name))).toEqual(
      ['2026-05-02-trip', 'blank', 'capital', 'commas', 'tokyo'].map(
        (name) => `posts/${name}/index.html`,
      ),
    )
  })

  test('a post with no front matter has its title once, its date, and a place in the feed', () => {
    const html = site.read('_site/posts/2026-05-02-trip/index.html')
    expect(html).toContain('<title>My trip · ')
    expect(html.match(/<h1/g)).toHaveLength(1)
    expect(html).toContain('<time datetime="2026-05-02">May 2, 2026</time>')
    expect(site.read('_site/feed.xml')).toContain('<title>My trip</title>')
  })

  test('a date shows the day that was written', () => {
    expect(site.read('_site/posts/tokyo/index.html')).toContain('>May 1, 2026<')
  })

  test('the tags are those that were meant', () => {
    expect(site.outputs().filter((name) => name.startsWith('tags/'))).toEqual(
      ['c-23/', 'green/', '', 'red/'].map((name) => `tags/${name}index.html`),
    )
    expect(site.read('_site/tags/red/index.html').match(/<h2>/g)).toHaveLength(2)
  })

  test('Arabic is laid out from the right, by logical properties', async () => {
    await site.write('site.ts', site.read('site.ts').replace("'en'", "'ar'"))
    await site.build(ADDRESS)
    expect(site.read('_site/index.html')).toContain('<html lang="ar" dir="rtl">')
    const css = site.outputs().find((name) => /^assets\/site-.*css$/.test(name))
    expect(site.read(`_site/${css}`)).not.toMatch(/\b(left|right)\b/)
  })
})

test('an edit renders only the pages that show it', async () => {
  const text = (n, title = `Post ${n}`) =>
    post(`title: ${title}\ndate: ${new Date(n * 864e5).toISOString()}\ntags: [t${n % 10}]`)
  const numbers = Array.from({ length: 300 }, (_, n) => n)
  const site = await starter(
    Object.fromEntries(numbers.map((n) => [`pages/posts/p${n}.md`, text(n)])),
  )
  const pages = (...names) => names.map((name) => `_site/${name}index.html`)
  await site.build(ADDRESS)

  await site.write('pages/posts/p123.md', text(123, 'Changed'))
  expect((await site.build(ADDRESS)).built).toEqual(
    pages('', 'posts/p122/', 'posts/p123/', 'posts/p124/', 'tags/t3/'),
  )
  await site.write('pages/posts/p300.md', text(300))
  expect((await site.build(ADDRESS)).built).toEqual([
    '_site/feed.xml',
    ...pages('', 'posts/p299/', 'posts/p300/'),
    '_site/sitemap.xml',
    ...pages('tags/', 'tags/t0/'),
  ])
})

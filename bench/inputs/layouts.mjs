// Sites with the layouts that people really write, as our project and as Hugo's. Both highlight code.
// The blog has previous and next links, tag pages and one index of every post. The docs site has a
// sidebar of every page on every page.
import { hugoSite, staticFiles, under } from './markdown-sites.mjs'
import { postName } from './posts.mjs'

export const TAGS = 40
const DAY_MS = 86_400_000

/** `count` posts from these, repeated if need be, each with a date of its own and two tags. */
export function datedAndTagged(posts, count, tags = TAGS) {
  const texts = Object.values(posts)
  const post = (index) => {
    // The dates are not in the order of the names, so a layout has real sorting to do.
    const date = new Date(Date.UTC(1980, 0, 1) + ((index * 7919) % 16_001) * DAY_MS)
    const own = new Set([index % tags, (index * 7 + 3) % tags].map((number) => `tag${number}`))
    const keys = `date: ${date.toISOString().slice(0, 10)}\ntags: [${[...own].join(', ')}]`
    return texts[index % texts.length].replace(/^date: .*$/m, keys)
  }
  return Object.fromEntries(
    Array.from({ length: count }, (_, at) => [`${postName(at)}.md`, post(at)]),
  )
}

const page = (title, body) =>
  `<html lang="en"><head><meta charset="utf-8" /><title>${title}</title><link rel="stylesheet" href="/style.css" /></head><body>${body}</body></html>`

const API = `import { collection, neighbors } from 'tsx-pages'\n`
const STYLE = { 'style.css': staticFiles['style.css'] }

const ours = (posts, files) => ({
  ...under('pages/posts', posts),
  ...under('public', STYLE),
  'make.ts': 'export default { site: { highlight: true } }\n',
  ...files,
})

/** `code` has the three things that a blog asks for, written with queries or without. */
function blog(posts, code) {
  const list = page(
    '{title}',
    '<h1>{title}</h1><ul>{posts.map(({ url, data }) => <li><a href={url}>{data.title}</a> <time>{data.date.toISOString().slice(0, 10)}</time></li>)}</ul>',
  )
  const post = page(
    '{data.title}',
    `<h1>{data.title}</h1><ul>{data.tags.map((tag) => <li><a href={'/tags/' + tag + '/'}>{tag}</a></li>)}</ul>
    <article>{children}</article>
    <nav>{[previous, next].map((post) => post ? <a href={post.url}>{post.data.title}</a> : null)}</nav>`,
  )
  return ours(posts, {
    'posts.tsx': `${API}${code}\nexport const List = ({ title, posts }) => ${list}\n`,
    'pages/index.tsx': `import { List, newest } from '../posts'
export default async () => <List title="Posts" posts={await newest()} />\n`,
    'pages/tags/[tag].tsx': `import { List, newest, tagged } from '../../posts'
export const routes = async () => [...new Set((await newest()).flatMap(({ data }) => data.tags))].map((tag) => ({ tag }))
export default async ({ params }) => <List title={params.tag} posts={await tagged(params.tag)} />\n`,
    'pages/posts/_layout.tsx': `import { around } from '../../posts'
export default async ({ url, data, children }) => {
  const { previous, next } = await around(url)
  return ${post}
}\n`,
  })
}

export const blogWithQueries = (posts) =>
  blog(
    posts,
    `export const newest = () => collection('posts/*.md', { sort: '-date' })
export const tagged = (tag) => collection('posts/*.md', { where: { tags: tag }, sort: '-date' })
export const around = (url) => neighbors(url, 'posts/*.md', { sort: '-date' })`,
  )

export const plainBlog = (posts) =>
  blog(
    posts,
    `export const newest = async () => (await collection('posts/*.md')).sort((a, b) => b.data.date - a.data.date)
export const tagged = async (tag) => (await newest()).filter(({ data }) => data.tags.includes(tag))
export async function around(url) {
  const posts = await newest()
  const at = posts.findIndex((post) => post.url === url)
  return { previous: posts[at - 1], next: posts[at + 1] }
}`,
  )

export const docsSite = (posts) =>
  ours(posts, {
    'pages/_layout.tsx': `${API}export default async ({ url, data, children }) => ${page(
      '{data.title}',
      `<nav><ul>{(await collection('posts/*.md')).map((page) => <li><a href={page.url} aria-current={page.url === url ? 'page' : undefined}>{page.data.title}</a></li>)}</ul></nav>
      <h1>{data.title}</h1><article>{children}</article>`,
    )}\n`,
  })

function hugo(posts, { kinds, layouts }) {
  const { 'hugo.toml': plainConfig } = hugoSite({})
  const config = plainConfig
    .replace('codeFences = false', 'codeFences = true')
    .replace(new RegExp(kinds.map((kind) => `"${kind}", `).join('|'), 'g'), '')
    .replace('[markup.highlight]', 'capitalizeListTitles = false\n[markup.highlight]')
  return {
    ...under('content/posts', posts),
    ...under('static', STYLE),
    ...under('layouts', layouts),
    'hugo.toml': config,
  }
}

const hugoList = (title, pages) =>
  `<!doctype html>${page(
    title,
    `<h1>${title}</h1><ul>{{ range ${pages} }}<li><a href="{{ .RelPermalink }}">{{ .Title }}</a> <time>{{ .Date.Format "2006-01-02" }}</time></li>{{ end }}</ul>`,
  )}`

const hugoLink = (which) =>
  `{{ with .${which} }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}`

export const hugoBlog = (posts) =>
  hugo(posts, {
    kinds: ['home', 'term'],
    layouts: {
      'home.html': hugoList('Posts', 'site.RegularPages'),
      'term.html': hugoList('{{ .Title }}', '.Pages'),
      'single.html': `<!doctype html>${page(
        '{{ .Title }}',
        `<h1>{{ .Title }}</h1><ul>{{ range .Params.tags }}<li><a href="/tags/{{ . }}/">{{ . }}</a></li>{{ end }}</ul>
        <article>{{ .Content }}</article><nav>${hugoLink('Next')}${hugoLink('Prev')}</nav>`,
      )}`,
    },
  })

export const hugoDocs = (posts) =>
  hugo(posts, {
    kinds: [],
    layouts: {
      'single.html': `<!doctype html>${page(
        '{{ .Title }}',
        `<nav><ul>{{ range sort site.RegularPages "Path" }}<li><a href="{{ .RelPermalink }}"{{ if eq . $ }} aria-current="page"{{ end }}>{{ .Title }}</a></li>{{ end }}</ul></nav>
        <h1>{{ .Title }}</h1><article>{{ .Content }}</article>`,
      )}`,
    },
  })

import { project } from '../rig/project.ts'
import { ADDRESS, articleOf, built, filesOf, pagesOf, sidebarOf } from './helpers.ts'

const textOf = (site, page) => articleOf(site, page).replace(/<[^>]*>/g, '')

describe('MkDocs', () => {
  const config = `site_name: !ENV [NAME, 'Acme']
docs_dir: text
exclude_docs: |
  private/
draft_docs: |
  soon.md
markdown_extensions:
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
nav:
  - index.md
  - Guide:
      - First: guide/a.md
      - guide/gone.md
  - Source: https://code.test/
plugins:
  - redirects:
      redirect_maps:
        old.md: guide/a.md#part
        lost.md: nowhere.md
`
  const files = {
    'mkdocs.yml': config,
    'text/index.md': '# Home\n\n## Café & crème\n\n## Café & crème',
    'text/guide/a.md':
      '---\nslug: ignored\n---\n# A\n\n--8<-- "parts.txt:two"\n\n```py\n--8<-- "parts.txt:1:1"\n```\n\n--8<-- "none.txt"\n\n$\\nope$\n\n## Part\n\n<img src="../../raw.png">',
    'text/unlisted.md': '# Unlisted',
    'text/soon.md': '',
    'text/private/a.md': '',
    'text/raw.png': '',
    'text/extra.css': '',
    'parts.txt': 'one\n# --8<-- [start:two]\ntwo\nlines\n# --8<-- [end:two]\n',
  }

  test('keeps its URLs, ids, navigation, redirects and snippets', async () => {
    const { site, stderr } = await built(files)
    expect(pagesOf(site)).toEqual(
      ['all-pages', 'guide/a', 'guide', '', 'old', 'unlisted'].map((path) =>
        `${path}/index.html`.replace(/^\//, ''),
      ),
    )
    expect(sidebarOf(site)).toEqual([
      'Home /',
      'Guide /guide/',
      'First /guide/a/',
      'Source https://code.test/',
      'All pages /all-pages/',
    ])
    expect(site.read('_site/index.html')).toMatch(
      /<title>Home · Acme<.*id="cafe-creme".*id="cafe-creme_1"/s,
    )
    expect(site.read('_site/old/index.html')).toContain('href="/guide/a/#part"')
    expect(textOf(site, 'guide/a/index.html')).toContain('two\nlines\none\n')
    expect(filesOf(site)).toEqual(['raw.png'])
    for (const warning of [
      'mkdocs.yml:14: the navigation names text/guide/gone.md',
      'mkdocs.yml:20: The redirect from /lost/ is left out',
      'text/guide/a.md:12: there is no none.txt to include',
      'text/guide/a.md:14: the formula',
      'MkDocs published these files, and this site does not: text/extra.css.',
    ])
      expect(stderr).toContain(warning)

    await site.write('parts.txt', files['parts.txt'].replace('lines', 'words'))
    await site.write('none.txt', 'Here now')
    await site.build([...ADDRESS, '--verify'])
    expect(textOf(site, 'guide/a/index.html')).toMatch(/two\nwords.*Here now/s)
  })

  test("an item with an empty title takes its first page's", async () => {
    const { site } = await built({
      'mkdocs.yml': 'nav:\n  - "": index.md\n  - "":\n      - a/index.md\n      - a/b.md\n',
      'docs/index.md': '# Home',
      'docs/a/index.md': '# Tutorial',
      'docs/a/b.md': '# Install',
    })
    expect(sidebarOf(site, 'a/index.html')).toEqual(['Home /', 'Tutorial /a/', 'Install /a/b/'])
  })

  test('is read from properdocs.yml too', async () => {
    const { site } = await built({
      'properdocs.yml': 'docs_dir: text',
      'README.md': '',
      'text/a.md': '',
    })
    expect(pagesOf(site)).toEqual(['a/index.html', 'index.html'])
  })

  test('is read when its folder is named, and can leave directory URLs off', async () => {
    const { site } = await built(
      { ...files, 'mkdocs.yml': `${config}use_directory_urls: false\n` },
      ['--source', 'text', '--drafts'],
    )
    expect(pagesOf(site)).toEqual(expect.arrayContaining(['guide/a.html', 'old.html', 'soon.html']))
  })
})

describe('mdBook', () => {
  const files = {
    'book.toml': '[book]\ntitle = "Book"\n[output.html.redirect]\n"/a/old.html" = "b.html"\n',
    'src/SUMMARY.md':
      '# Summary\n\n[Start](start.md)\n\n# Part *one*\n\n- [The `A`](a/README.md)\n    - [B](./a/b.md)\n    - [Later]()\n- [Gone](gone.md)\n',
    'src/start.md': '## Start\n\n### Inner\n\n[A](a/index.html)',
    'src/a/README.md': '# A',
    'src/a/b.md':
      '```rust,ignore\n{{#rustdoc_include ../../code.rs:main}}\n```\n\n{{#include ../../code.rs:1}}\n\n\\{{#include literal}}',
    'src/notes.md': 'No chapter',
    'code.rs':
      'use a;\n// ANCHOR: main\n# hidden\n#[derive(A)]\n// ANCHOR: inner\n## shown\n// ANCHOR_END: main\nafter\n',
  }

  test('keeps its URLs, chapters and includes', async () => {
    const { site, stderr } = await built(files)
    expect(pagesOf(site)).toEqual([
      'a/b.html',
      'a/index.html',
      'a/old.html',
      'index.html',
      'start.html',
    ])
    expect(sidebarOf(site)).toEqual(['Start /start.html', 'Part one', 'The A /a/', 'B /a/b.html'])
    expect(articleOf(site, 'index.html')).toMatch(/<h1 id="start">.*<h2 id="inner">.*href="\/a\/"/s)
    expect(textOf(site, 'a/b.html')).toBe(
      'B#[derive(A)]\n# shown\n\nuse a;\n{{#include literal}}\n',
    )
    expect(stderr.match(/^warning.*/gm)).toEqual([
      expect.stringContaining('src/SUMMARY.md:10: the navigation names src/gone.md'),
    ])
    expect(site.read('_site/sitemap.xml')).not.toContain('<loc>https://name.test/</loc>')
  })

  test('an include reads nothing ignored, in .git or outside, and never loops', async () => {
    const outer = await project({ 'outside.txt': 'SECRET' })
    const includes = ['../.env', '../.git/config', '../../outside.txt', 'start.md']
    const site = await project(
      {
        ...files,
        '.gitignore': '.env',
        '.env': 'SECRET',
        '.git/config': 'SECRET',
        'src/start.md': includes.map((path) => `{{#include ${path}}}`).join('\n'),
      },
      outer.path('book'),
    )
    const { stderr } = await site.build(ADDRESS)
    expect(site.read('_site/start.html')).not.toContain('SECRET')
    for (const line of [1, 2, 3])
      expect(stderr).toMatch(new RegExp(`src/start.md:${line}: \\S+ is not included`))
    expect(stderr).toContain('src/start.md includes itself')
  })
})

describe('Jekyll', () => {
  const post = (matter, body = '') => `---\n${matter}\n---\n${body}`

  test('keeps its URLs, and gives posts a list, tags and a feed', async () => {
    const { site, stderr } = await built({
      '_config.yml': 'title: Blog\nexclude: [notes]\ncollections:\n  talks: { output: false }\n',
      '_posts/2026-05-02-trip.md': post(
        'title: A <trip>\ntags: C C++',
        '![]({{ site.baseurl }}/assets/a.png) [b]({% post_url 2026-05-03-Second-one %})',
      ),
      '_posts/2026-05-03-Second-one.md': post(
        'categories: [News, Big deal]',
        "[a]({{ site.baseurl }}{% link about.md %}) [f]({{ '/assets/f.pdf' | relative_url }})\n\n{% highlight text %}\n{% raw %}{{ kept }}{% endraw %}\n{% endhighlight %}\n\n{% comment %}\nPrivate\n{% endcomment %}",
      ),
      '_posts/2999-01-01-future.md': '',
      '_drafts/idea.md': '',
      '_talks/one.md': post('title: One'),
      '_includes/a.md': '',
      'vendor/a.md': '',
      'notes/a.md': '',
      'CONTRIBUTING.md': '',
      'README.md': 'About the theme',
      'about.md': '# About',
      'index.html': post('layout: home'),
      'assets/a.png': '',
      'assets/f.pdf': '',
    })
    expect(pagesOf(site).filter((name) => !name.startsWith('tags/'))).toEqual([
      '2026/05/02/trip.html',
      'about.html',
      'index.html',
      'news/big deal/2026/05/03/Second-one.html',
    ])
    expect(filesOf(site)).toEqual(['assets/a.png', 'assets/f.pdf', 'feed.xml'])
    expect(stderr.match(/^warning.*/gm)).toEqual([
      'warning Jekyll published these files, and this site does not: index.html.',
    ])
    expect(textOf(site, 'index.html')).toContain('Second one 2026-05-03A &lt;trip&gt; 2026-05-02')
    expect(articleOf(site, '2026/05/02/trip.html')).toMatch(
      /href="\/tags\/c\/">C<.*href="\/tags\/c-\w+\/">C\+\+</,
    )
    const second = articleOf(site, 'news/big deal/2026/05/03/Second-one.html')
    expect(second).toMatch(
      /href="\/about.html".*<code class="language-text">\{\{ kept \}\}\n<\/code>/s,
    )
    expect(second).not.toContain('Private')
    expect(site.read('_site/feed.xml')).toContain('src="https://name.test/assets/a.png"')
    expect(site.read('_site/about.html')).toContain('type="application/atom+xml"')
    expect((await site.build(ADDRESS)).built).toEqual([])
  })

  test.each([
    ['permalink: pretty', '2026/05/02/a-b/index.html', 'page/index.html'],
    ['permalink: /:year/:y_day/:slug', '2026/122/a-b.html', 'page.html'],
    [
      'permalink: /blog/:short_year/:i_month/:i_day/:title/\ntimezone: Asia/Tokyo',
      'blog/26/5/3/a-b/index.html',
      'page/index.html',
    ],
    [
      'defaults:\n  - scope: { path: "", type: posts }\n    values: { permalink: "/p/:title.html" }',
      'p/a-b.html',
      'page.html',
    ],
  ])('%s', async (config, ...pages) => {
    const { site } = await built({
      'docs/_config.yml': config,
      'docs/_posts/2026-05-02-a b.md': post('date: 2026-05-02 20:00:00 +0000'),
      'docs/page.md': '',
    })
    expect(pagesOf(site)).toEqual([...pages, 'index.html'].sort())
  })

  test.each([
    ['collections: { talks: { output: true } }', '_talks', 'talks/2026/My Talk.html'],
    [
      'permalink: pretty\ncollections: { talks: { output: true } }',
      '_talks',
      'talks/2026/My Talk/index.html',
    ],
    [
      'collections: { talks: { output: true, permalink: "/:name/:title" } }',
      '_talks',
      'my-talk/My-Talk.html',
    ],
    [
      'collections_dir: all\ncollections: { talks: { output: true } }',
      'all/_talks',
      'talks/2026/My Talk.html',
    ],
    [
      'collections: { talks: { output: true } }\ndefaults: [{ scope: { type: talks }, values: { permalink: "/:path/" } }]',
      '_talks',
      '2026/My Talk/index.html',
    ],
  ])('a collection keeps its URLs, with %s', async (config, folder, page) => {
    const { site, stderr } = await built({
      '_config.yml': config,
      [`${folder}/2026/My Talk.md`]: post('title: Talk', '![](/talks/slide.png)'),
      [`${folder}/slide.png`]: 'slide',
      [`${folder}/later.md`]: post('date: 2999-01-01'),
      [`${folder}/no-front-matter.md`]: '# Notes',
      [`${folder}/_hidden.md`]: post('title: Hidden'),
    })
    const isListing = (name) => articleOf(site, name).includes('class="listing"')
    expect(pagesOf(site).filter((name) => !isListing(name))).toEqual([page])
    expect(filesOf(site).map((name) => site.read(`_site/${name}`))).toEqual(['slide'])
    expect(stderr.match(/^warning.*/gm)).toEqual([
      `warning Jekyll published these files, and this site does not: ${folder}/no-front-matter.md.`,
    ])
  })

  test('the feed follows a post to its new URL', async () => {
    const { site } = await built({ '_posts/2026-05-02-trip.md': post('title: Trip') })
    await site.write('_config.yml', 'permalink: /:title/')
    await site.build(ADDRESS)
    expect(site.read('_site/feed.xml')).toContain('<id>https://name.test/trip/</id>')
  })

  test("a post whose date cannot be read has its name's", async () => {
    const { site, stderr } = await built({
      '_posts/2026-05-02-trip.md': post('date: 2026-05-02 18:30:22 2026 -0800'),
    })
    expect(stderr).toContain('warning _posts/2026-05-02-trip.md:')
    expect(pagesOf(site)).toEqual(['2026/05/02/trip.html', 'index.html'])
  })

  test('nav_order and parent make the sidebar', async () => {
    const { site } = await built({
      '_config.yml': '',
      'index.md': post('title: Home\nnav_order: 1'),
      'a.md': post('title: Last\nnav_order: 10'),
      'b.md': post('title: Parent\nnav_order: 2'),
      'c.md': post('title: Child\nparent: Parent'),
    })
    expect(sidebarOf(site)).toEqual(['Home /', 'Parent /b.html', 'Child /c.html', 'Last /a.html'])
  })
})

// One Markdown site as each tool's project. All make the same files with the same features: GitHub's Markdown, heading
// ids, one layout and two static files. None highlights, minifies, or makes lists, feeds or a sitemap.

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]))

export const staticFiles = {
  'index.html': '<!doctype html><html lang="en"><title>Home</title><h1>Home</h1></html>\n',
  'style.css': 'body { max-width: 40rem; margin: auto }\n',
}

/** The layout, given a template language's way to write each value. It is valid as HTML and as JSX. */
export const layout = ({ title, description, date, content }) => `<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>${title}</title>
    <link rel="stylesheet" href="/style.css" />
  </head>
  <body>
    <nav><a href="/">Home</a></nav>
    <main>
      <h1>${title}</h1>
      <p class="summary">${description}</p>
      <time>${date}</time>
      <article>${content}</article>
    </main>
  </body>
</html>`

export const tsxPagesSite = (posts) => ({
  ...under('pages/posts', posts),
  ...under('public', staticFiles),
  'pages/_layout.tsx': `export default ({ data, children }) => (${layout({
    title: '{data.title}',
    description: '{data.description}',
    date: '{data.date.toISOString().slice(0, 10)}',
    content: '{children}',
  })})\n`,
})

export const hugoSite = (posts) => ({
  ...under('content/posts', posts),
  ...under('static', staticFiles),
  'layouts/_default/single.html': `<!doctype html>${layout({
    title: '{{ .Title }}',
    description: '{{ .Description }}',
    date: '{{ .Date.Format "2006-01-02" }}',
    content: '{{ .Content }}',
  })}`,
  'hugo.toml': `
baseURL = "https://example.com/"
publishDir = "_site"
disableKinds = ["home", "section", "taxonomy", "term", "rss", "sitemap", "robotstxt", "404"]
disableHugoGeneratorInject = true
[markup.highlight]
codeFences = false
[markup.goldmark.renderer]
unsafe = true
[markup.goldmark.extensions]
definitionList = false
[markup.goldmark.extensions.typographer]
disable = true
`,
})

export const eleventySite = (posts) => ({
  ...under('content/posts', posts),
  ...under('static', staticFiles),
  'content/_includes/post.njk': `<!doctype html>${layout({
    title: '{{ title }}',
    description: '{{ description }}',
    date: '{{ page.date.toISOString().slice(0, 10) }}',
    content: '{{ content | safe }}',
  })}`,
  // markdown-it-anchor gives ids as the Markdown is parsed. Eleventy's own plugin would parse each page a second time.
  'eleventy.config.mjs': `
import anchor from 'markdown-it-anchor'
import footnote from 'markdown-it-footnote'
export default function (config) {
  const slugify = (text) => text.toLowerCase().replaceAll(' ', '-')
  config.amendLibrary('md', (md) => md.set({ linkify: true }).use(footnote).use(anchor, { slugify, tabIndex: false }))
  config.addGlobalData('layout', 'post.njk')
  config.addGlobalData('eleventyExcludeFromCollections', true)
  config.addPassthroughCopy({ static: '/' })
  return { dir: { input: 'content' }, markdownTemplateEngine: false }
}
`,
})

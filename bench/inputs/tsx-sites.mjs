// Pages written as components that share a layout, as each tool's project. Eleventy gets the very same TSX.
import { layout, staticFiles, under } from './markdown-sites.mjs'
import { postName } from './posts.mjs'
import { createProse } from './prose.mjs'

const markup = (content) =>
  layout({ title: '{title}', description: '{description}', date: '{date}', content })

const layoutTsx = `
interface Props { title: string; description: string; date: string; children: unknown }
export default function Layout({ title, description, date, children }: Props) {
  return (${markup('{children}')})
}
`

/** Each page is a declaration and a piece of markup, which read the same in TSX and in Astro's language. */
export function generatedPages(count, seed) {
  const { below, times, words, title, paragraph, date } = createProse(seed)
  const text = (sentences) => paragraph(sentences).replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  return times(count, (index) => ({
    name: postName(index),
    code: `const items: string[] = ${JSON.stringify(times(6, () => words(4)))}`,
    body: `<Layout title="${title()}" description="${words(9)}" date="${date()}">
  <p>${text(4)}</p>
  <h2>${title()}</h2>
  <ul>{items.map((item) => <li class="item">{item}</li>)}</ul>
  <p>${text(5)} <a href="/posts/${postName(below(count))}/">${words(2)}</a></p>
</Layout>`,
  }))
}

const files = (pages, extension, write) =>
  Object.fromEntries(pages.map((page) => [page.name + extension, write(page)]))

const pageTsx = ({ code, body }) =>
  `import Layout from '../../components/Layout.tsx'\n${code}\nexport default function Page() {\n  return (${body})\n}\n`

export const tsxPagesSite = (pages) => ({
  ...under('pages/posts', files(pages, '.tsx', pageTsx)),
  ...under('public', staticFiles),
  'components/Layout.tsx': layoutTsx,
})

/** Set up as Eleventy's manual has it, with the quicker preact-render-to-string in place of react-dom. */
export const eleventySite = (pages) => ({
  ...under('content/posts', files(pages, '.11ty.tsx', pageTsx)),
  ...under('static', staticFiles),
  'components/Layout.tsx': layoutTsx,
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "preact" } }',
  'eleventy.config.mjs': `
import 'tsx/esm'
import { renderToString } from 'preact-render-to-string'
export default function (config) {
  config.addExtension('11ty.tsx', {
    key: '11ty.js',
    compile: () =>
      async function (data) {
        return '<!doctype html>' + renderToString(await this.defaultRenderer(data))
      },
  })
  config.addTemplateFormats('11ty.tsx')
  config.addGlobalData('eleventyExcludeFromCollections', true)
  config.addPassthroughCopy({ static: '/' })
  return { dir: { input: 'content' } }
}
`,
})

const pageAstro = ({ code, body }) =>
  `---\nimport Layout from '../../components/Layout.astro'\n${code}\n---\n${body}\n`

export const astroSite = (pages) => ({
  ...under('src/pages/posts', files(pages, '.astro', pageAstro)),
  ...under('public', staticFiles),
  'src/components/Layout.astro': `---\nconst { title, description, date } = Astro.props\n---\n${markup('<slot />')}\n`,
  'package.json': '{ "type": "module" }',
  // By default both caches are in node_modules, where they would outlive the run.
  'astro.config.mjs': `export default { outDir: '_site', cacheDir: '.cache/astro', vite: { cacheDir: '.cache/vite' } }\n`,
})

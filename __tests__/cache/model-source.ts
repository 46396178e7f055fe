// The sources that the model-based test may write in a repository with a source folder. The
// configurations come and go, so the same files are read as each generator's in turn.

const DOCUMENTS = [
  'a.md',
  'b.md',
  'index.md',
  'in/README.md',
  'in/c.md',
  'in/deep/d.md',
  '_posts/2026-01-02-e.md',
  '_posts/2026-01-03-f.md',
].map((name) => `docs/${name}`)
const PICTURES = ['docs/a.svg', 'docs/in/b.svg', 'logo.svg']

function document({ pick, word }, path) {
  const keys = [
    pick(['', `title: ${word()}`]),
    pick(['', `tags: [${word()}]`, `nav_order: ${pick([1, 2])}`, 'layout: home']),
    pick([
      '',
      '',
      '',
      'draft: true',
      `slug: ${path.replace(/\W/g, '')}${word()}`,
      `aliases: [/old/${path.replace(/\W/g, '')}/]`,
    ]),
  ]
  const url = () =>
    pick([
      'a.md',
      '../a.md',
      'in/',
      '/in/c.md',
      'docs/b.md',
      '../MORE.md',
      'MORE.md',
      '../part.txt',
    ])
  const part = () =>
    pick([
      `[link](${url()})`,
      `![](${pick(['a.svg', 'b.svg', '../logo.svg', '/a.svg'])})`,
      '--8<-- "part.txt"',
      '{{#include ../part.txt}}',
      '[post]({% post_url 2026-01-02-e %}) {% other %}',
      `## Café ${word()}`,
    ])
  return `---\n${keys.join('\n')}\n---\n# ${word()}\n\n${part()}\n\n${part()}\n`
}

const picture = ({ pick, word }) =>
  `<svg class="${word()}" viewBox="0 0 ${pick([10, 20])} 10"></svg>`

export const SOURCE_FOLDER = {
  fixed: {
    'README.md': document,
    'docs/SUMMARY.md': ({ pick, word }) =>
      `- [${word()}](a.md)\n  - [C](${pick(['in/c.md', 'b.md'])})\n`,
    'part.tsx': ({ word }) => `export default ({ children }) => <b>${word()}{children}</b>`,
    'make.ts': ({ pick }) =>
      `export default { site: { source: '${pick(['auto', 'auto', 'docs'])}', images: ${pick([true, false])}, docs: ${pick(['{}', '{}', "{ title: 'Own' }"])} } }`,
  },
  optional: {
    ...Object.fromEntries([...DOCUMENTS, 'MORE.md'].map((path) => [path, document])),
    ...Object.fromEntries(PICTURES.map((path) => [path, picture])),
    'docs/m.mdx': ({ word }) =>
      `import Part from '../part.tsx'\nimport Gone from './gone.tsx'\n\n<Part>${word()} <Gone>[a](a.md)</Gone></Part>`,
    'docs/gone.tsx': ({ word }) => `export default () => '${word()}'`,
    'part.txt': ({ word }) => `${word()} [b](b.md)`,
    '.gitignore': ({ pick }) => pick(['', 'part.txt', '*.svg', 'docs/in']),
    'mkdocs.yml': ({ pick, word }) =>
      `site_name: ${word()}\n${pick(['', 'nav: [a.md, In: [in/c.md]]', 'use_directory_urls: false', 'exclude_docs: a.*'])}`,
    'book.toml': ({ word }) => `[book]\ntitle = "${word()}"\nsrc = "docs"`,
    'docs/_config.yml': ({ pick }) => pick(['', 'permalink: pretty', 'exclude: [in]']),
  },
  groups: [DOCUMENTS, PICTURES],
  shared: ['part.txt', 'part.tsx', '.gitignore'],
  /** Removed together, or else the first of them would nearly always be there. */
  rivals: ['mkdocs.yml', 'book.toml', 'docs/_config.yml', ...DOCUMENTS.slice(-2)],
}

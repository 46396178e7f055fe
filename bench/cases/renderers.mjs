// Creating elements and turning them into bytes. Each library has a process of its own, and is timed inside it.
import { transformSync } from 'esbuild'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createProse } from '../inputs/prose.mjs'
import { pageDigest } from '../outputs.mjs'
import { measure } from '../process.mjs'
import { node, peer, peerModules } from '../tools.mjs'

/** `setup` is code that defines `stringify`, and `text` for a library that escapes only when asked. */
const libraries = {
  ours: { setup: 'const stringify = (element) => element.stringify()' },
  preact: {
    packages: ['preact', 'preact-render-to-string'],
    runtime: 'preact',
    setup: `import { renderToString as stringify } from 'preact-render-to-string'`,
  },
  hono: {
    packages: ['hono'],
    runtime: 'hono/jsx',
    setup: 'const stringify = (element) => element.toString()',
  },
  react: {
    packages: ['react', 'react-dom'],
    runtime: 'react',
    setup: `import { renderToStaticMarkup as stringify } from 'react-dom/server'`,
  },
  kitajs: {
    packages: ['@kitajs/html'],
    runtime: '@kitajs/html',
    setup: `import Html from '@kitajs/html'\nconst stringify = (html) => html`,
    text: 'Html.escapeHtml',
  },
}

export function documentData(seed) {
  const { below, times, words, sentence, title, paragraph } = createProse(seed)
  const url = () => `/items/${below(100_000)}/`
  const row = (id) => ({
    id,
    url: url(),
    name: words(3),
    note: sentence(),
    price: below(100_000) / 100,
  })
  const text = () => ({
    before: paragraph(3),
    url: url(),
    link: words(2),
    stress: words(2),
    after: paragraph(2),
  })
  const section = (id) => ({
    id: `part-${id}`,
    title: title(),
    paragraphs: times(4, text),
    points: times(4, sentence),
  })
  return { rows: times(500, row), title: title(), sections: times(10, section) }
}

/** Bytes, not a string: a string made by concatenation has not yet paid for being flattened. */
const program = ({ setup, text = '(value) => value' }, document) => `
import { readFileSync } from 'node:fs'
import { documents } from './documents.mjs'
${setup}
const data = JSON.parse(readFileSync('data.json', 'utf8'))
const create = documents(${text}).${document}
let bytes
function meanOver(duration) {
  const began = performance.now()
  let count = 0
  for (; performance.now() - began < duration; count++) bytes = Buffer.from(stringify(create(data)))
  return (performance.now() - began) / count
}
meanOver(400)
console.log(JSON.stringify({ ms: meanOver(400), html: bytes.toString() }))
`

function renderer(name, { scratch, dist }, { document, data }) {
  const { packages = [], runtime = 'tsx-pages' } = libraries[name]
  packages.forEach(peer)
  const source = readFileSync(join(import.meta.dirname, '..', 'inputs', 'documents.jsx'), 'utf8')
  const { code } = transformSync(source, {
    loader: 'jsx',
    jsx: 'automatic',
    jsxImportSource: runtime,
  })
  const cwd = scratch.folder(name, {
    'documents.mjs': code.replace(
      'tsx-pages/jsx-runtime',
      pathToFileURL(join(dist, 'jsx-runtime.mjs')).href,
    ),
    'main.mjs': program(libraries[name], document),
    'data.json': JSON.stringify(data),
  })
  symlinkSync(peerModules, join(cwd, 'node_modules'))
  let html
  return {
    async run(options) {
      const { bytes, stdout } = await measure([node, 'main.mjs'], { cwd, home: cwd, ...options })
      const result = JSON.parse(stdout)
      html = result.html
      return { ms: result.ms, bytes }
    },
    output: () => new Map([[document, pageDigest(html.replace(/^<!doctype html>/i, ''))]]),
  }
}

export const rendererCases = Object.fromEntries(
  Object.keys(libraries).map((name) => [name, (context, input) => renderer(name, context, input)]),
)

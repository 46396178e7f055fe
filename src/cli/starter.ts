// What `init` writes: examples/blog, which the bundle holds as dist/template, and the files that make it a repository.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join, sep } from 'node:path'
import { CACHE_FOLDER } from '../support/index.ts'
import { TYPES_FOLDER } from './editor-types.ts'
import { distFolder, readPackage } from './package.ts'

export const WORKFLOW_FILE = '.github/workflows/pages.yml'

const TSCONFIG = `{
  "compilerOptions": {
    "jsx": "react-jsx",
    "jsxImportSource": "tsx-pages",
    "typeRoots": ["node_modules/@types", "${TYPES_FOLDER}"],
    "strict": true,
    "target": "es2023",
    "module": "preserve",
    "allowImportingTsExtensions": true,
    "skipLibCheck": true,
    "noEmit": true
  },
  "exclude": ["node_modules", "_site", "public"]
}
`

function workflow(repository: string, inputs = ''): string {
  const tag = `v${parseInt(readPackage().version)}`
  return `# In the repository's Settings > Pages, set Source to GitHub Actions.
name: Pages

on:
  push:
    branches: [main, master]
  pull_request: # built and checked, but not deployed
  workflow_dispatch:

permissions: {}

# One run at a time for each branch, so that an older commit is never deployed over a newer one.
concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}

jobs:
  pages:
    uses: ${repository}/.github/workflows/pages.yml@${tag}${inputs}
    permissions:
      contents: read
      pages: write # to deploy
      id-token: write # to prove where the deployment comes from
`
}

function packageJson(root: string): string {
  const words = basename(root)
    .toLowerCase()
    .match(/[a-z\d]+/g)
  const manifest = {
    name: words?.join('-') ?? 'site',
    private: true,
    type: 'module',
    scripts: { build: 'tsx-pages build', serve: 'tsx-pages serve' },
  }
  return `${JSON.stringify(manifest, undefined, 2)}\n`
}

/** The texts and pictures that only show what a site can do. */
const SAMPLE = /^pages\/.*\.(md|svg|png|jpe?g|webp)$/

function hasDocuments(root: string): boolean {
  const pages = join(root, 'pages')
  const names = existsSync(`${pages}/.`)
    ? readdirSync(pages, { recursive: true, encoding: 'utf8' })
    : []
  return names.some((name) => /\.(md|markdown|mdx)$/i.test(name))
}

/** A pages/ folder is ours, unless the project uses a framework that has one too. */
export function hasSiteOfOurs(root: string): boolean {
  const has = (name: string): boolean => existsSync(join(root, name))
  if (['make.ts', 'make.tsx', 'make.js', 'make.mjs'].some(has)) return true
  const manifest = has('package.json') ? readFileSync(join(root, 'package.json'), 'utf8') : ''
  return has('pages') && !has('_config.yml') && !/"(?:next|nuxt)"\s*:/.test(manifest)
}

/** All that a repository needs if its Markdown can be published as it is. */
export function workflowOnly(repository: string): Map<string, string | Buffer> {
  return new Map([[WORKFLOW_FILE, workflow(repository, '\n    with:\n      source: auto')]])
}

/** The content of each file of a new site in `root`, by its relative path. */
export function starterFiles(
  root: string,
  { sitemap, repository }: { sitemap: boolean; repository: string },
): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>([
    [WORKFLOW_FILE, workflow(repository)],
    ['.gitignore', `node_modules/\n_site/\n${CACHE_FOLDER}/\n`],
    ['package.json', packageJson(root)],
    ['tsconfig.json', TSCONFIG],
  ])
  const template = join(distFolder, 'template')
  for (const name of readdirSync(template, { recursive: true, encoding: 'utf8' }).sort()) {
    const path = join(template, name)
    if (statSync(path).isFile()) files.set(name.replaceAll(sep, '/'), readFileSync(path))
  }
  // Samples would be published among a person's own documents.
  for (const name of hasDocuments(root) ? files.keys() : []) {
    if (SAMPLE.test(name) && !existsSync(join(root, name))) files.delete(name)
  }
  if (!sitemap)
    files.set('make.ts', String(files.get('make.ts')).replace('sitemap: true', 'sitemap: false'))
  return files
}

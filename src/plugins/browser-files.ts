// Publishes the scripts and style sheets that our features need in the browser, for as long as a
// page links to them. scripts/bundle/browser.mjs makes their bundles, in dist/browser/.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cachedFile } from '../engine/index.ts'
import { LATE_OUTPUTS, type LateOutput, type Site, type SitePlugin } from '../site/index.ts'

const BUNDLES = ['diagrams', 'math', 'search', 'theme'] as const

export type BundleName = (typeof BUNDLES)[number]

type Index = Record<BundleName, { hash: string; files: string[] }>

const FOLDER_START = 'assets/tsx-pages-'

export function browserFiles(site: Site): SitePlugin {
  return {
    name: 'browser files',
    needsOf: (text) => (typeof text === 'string' ? bundlesIn(text) : []),
    filesFor: (names) => (names as BundleName[]).flatMap((name) => filesOf(site, name)),
  }
}

/** The tags are written so that they are XHTML too. */
export function styleTag(name: BundleName, basePath: string): string {
  return `<link rel="stylesheet" href="${basePath}/${folderOf(name)}/${name}.css"/>`
}

export function scriptTag(name: BundleName, basePath: string): string {
  return `<script type="module" src="${basePath}/${folderOf(name)}/${name}.js"></script>`
}

const readCarried = (file: string): Buffer => readFileSync(join(__dirname, 'browser', file))

let index: Index | undefined

function listingOf(name: BundleName): Index[BundleName] {
  index ??= JSON.parse(readCarried('index.json').toString()) as Index
  return index[name]
}

/** The hash is in the folder's name, so that a browser never mixes two versions' files. */
const folderOf = (name: BundleName): string => `${FOLDER_START}${name}-${listingOf(name).hash}`

/** The bundles that a finished page links to. */
function bundlesIn(text: string): BundleName[] {
  return text.includes(FOLDER_START) ? BUNDLES.filter((name) => text.includes(folderOf(name))) : []
}

function filesOf(site: Site, name: BundleName): LateOutput[] {
  let unpacked: Record<string, Uint8Array> | undefined
  const bytesOf = (file: string): Uint8Array => {
    const { unzipSync } = require('fflate') as typeof import('fflate')
    unpacked ??= unzipSync(readCarried(`${name}.zip`))
    return unpacked[file]!
  }
  return listingOf(name).files.map((file) => {
    const output = `${folderOf(name)}/${file}`
    const task = {
      name: output,
      definition: output,
      path: site.pathOf(output),
      run: () => ({ bytes: bytesOf(file) }),
    }
    return {
      output,
      source: `the files for ${name}`,
      build: () => cachedFile(site.engine, site.namespace(LATE_OUTPUTS), task),
    }
  })
}

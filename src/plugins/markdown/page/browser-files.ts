// Publishes the bundles in dist/browser/, which scripts/bundle/browser.mjs makes from ../browser/.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cachedFile } from '../../../engine/index.ts'
import { LATE_OUTPUTS, type LateOutput, type Site } from '../../../site/index.ts'

const ENTRY_FILES = { diagrams: 'diagrams.js', math: 'math.css' }

export type BundleName = keyof typeof ENTRY_FILES

type Index = Record<BundleName, { hash: string; files: string[] }>

const FOLDER_START = 'assets/markdown-'

const readCarried = (file: string): Buffer => readFileSync(join(__dirname, 'browser', file))

let index: Index | undefined

function listingOf(name: BundleName): Index[BundleName] {
  index ??= JSON.parse(readCarried('index.json').toString()) as Index
  return index[name]
}

/** The hash is in the folder's name, so that a browser never mixes two versions' files. */
const folderOf = (name: BundleName): string => `${FOLDER_START}${name}-${listingOf(name).hash}`

export const urlOfBundle = (name: BundleName): string => `/${folderOf(name)}/${ENTRY_FILES[name]}`

/** The bundles that a finished page links to. */
export function bundlesIn(text: string): BundleName[] {
  if (!text.includes(FOLDER_START)) return []
  const names = Object.keys(ENTRY_FILES) as BundleName[]
  return names.filter((name) => text.includes(urlOfBundle(name)))
}

export function filesOf(site: Site, name: BundleName): LateOutput[] {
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
      source: `Markdown's ${name}`,
      build: () => cachedFile(site.engine, site.namespace(LATE_OUTPUTS), task),
    }
  })
}

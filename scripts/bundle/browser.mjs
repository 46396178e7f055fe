// Makes dist/browser/: the files that a site serves for diagrams, mathematics, search and the theme.
// Each bundle is one archive, and index.json lists what is in it, so that a build which only links
// to a bundle never unpacks it. src/plugins/browser-files.ts reads both.
import { build } from 'esbuild'
import { zipSync } from 'fflate'
import { readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { readText, root, write } from './files.mjs'
import { memoized, sha256 } from './memo.mjs'
import { packageOf } from './vendor.mjs'

/** A script's bundle also has the style sheet that it imports. */
const ENTRIES = {
  diagrams: 'src/plugins/markdown/browser/diagrams.ts',
  math: 'src/plugins/markdown/browser/math.css',
  search: 'src/plugins/search/browser/box.ts',
  theme: 'src/themes/docs/browser/theme.ts',
}

/** What an entry may import of ours: the files beside it, and those in the folder above. */
function sourcesOf(entry) {
  return [dirname(entry), dirname(dirname(entry))].flatMap((folder) =>
    readdirSync(join(root, folder), { withFileTypes: true })
      .filter((file) => file.isFile())
      .map((file) => join(folder, file.name)),
  )
}

async function bundleEntry(name, folder) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    preserveSymlinks: true,
    entryPoints: { [name]: ENTRIES[name] },
    bundle: true,
    format: 'esm',
    // Mermaid loads each type of diagram on first use.
    splitting: true,
    minify: true,
    chunkNames: '[hash]',
    assetNames: '[name]',
    loader: { '.woff2': 'file' },
    outdir: name,
    write: false,
    metafile: true,
  })
  const files = outputFiles.map(({ path, contents }) => [basename(path), contents])
  files.sort(([a], [b]) => (a < b ? -1 : 1))
  // A zip holds local time, so this gives the same bytes in every time zone.
  const archive = zipSync(Object.fromEntries(files), { level: 9, mtime: new Date(2000, 0, 1) })
  write(join(folder, `${name}.zip`), archive)
  return {
    listing: { hash: sha256(archive).slice(0, 12), files: files.map(([file]) => file) },
    packages: Object.keys(metafile.inputs).map(packageOf).filter(Boolean),
  }
}

/** Returns the folders of the packages that went in, relative to the root. */
export async function bundleBrowser(out) {
  const index = {}
  const packages = new Set()
  for (const [name, entry] of Object.entries(ENTRIES)) {
    const sources = ['package-lock.json', ...sourcesOf(entry)].map((file) => sha256(readText(file)))
    const step = { script: 'browser.mjs', inputs: [name, ...sources] }
    const bundle = await memoized(step, out, (folder) => bundleEntry(name, folder))
    index[name] = bundle.listing
    for (const found of bundle.packages) packages.add(found)
  }
  write(join(out, 'index.json'), `${JSON.stringify(index)}\n`)
  return [...packages]
}

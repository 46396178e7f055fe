// Bundles src/ into a folder that runs with no node_modules. docs/development.md describes what is in it.
import { join } from 'node:path'
import { bundleBrowser } from './bundle/browser.mjs'
import { bundleCodec } from './bundle/codec.mjs'
import { bundleCore } from './bundle/core.mjs'
import { writeEntries } from './bundle/entries.mjs'
import { bundleEsbuild } from './bundle/esbuild.mjs'
import { writeManifest } from './bundle/manifest.mjs'
import { copyTemplate } from './bundle/template.mjs'
import { bundleVendor } from './bundle/vendor.mjs'

/** Writes all that runs, which is all that most tests need. Returns the folders of the packages in vendor/. */
export async function bundle(dist) {
  const [packages, browserPackages, codecPackages] = await Promise.all([
    bundleCore(dist).then((names) => bundleVendor(names, join(dist, 'vendor'))),
    bundleBrowser(join(dist, 'browser')),
    bundleCodec(join(dist, 'codec')),
    bundleEsbuild(join(dist, 'esbuild')),
    writeEntries(dist),
  ])
  copyTemplate(join(dist, 'template'))
  writeManifest(dist)
  return [...packages, ...browserPackages, ...codecPackages]
}

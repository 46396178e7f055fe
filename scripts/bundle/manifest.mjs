// Makes dist/package.json, which tells Node that dist/ is CommonJS, and tells our code which copy it is.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readJson, write } from './files.mjs'
import { sha256 } from './memo.mjs'

/** `build` stands for the code in the cache's keys, because a tag can move while the version stays. */
export function writeManifest(dist) {
  const { version, repository } = readJson('package.json')
  const vendor = readdirSync(join(dist, 'vendor')).map((file) => `vendor/${file}`)
  const hashes = ['core.js', 'esbuild/index.js', 'browser/index.json', ...vendor.sort()].map(
    (file) => sha256(readFileSync(join(dist, file))),
  )
  const manifest = {
    type: 'commonjs',
    version,
    build: sha256(hashes.join()).slice(0, 16),
    repository,
  }
  write(join(dist, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`)
}

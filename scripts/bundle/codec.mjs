// Makes dist/codec/: the program that encodes pictures. libvips and the libraries in it are under
// the LGPL, so their WebAssembly is a file of its own, which a user can replace.
import { build } from 'esbuild'
import { gzipSync } from 'fflate'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { commonOptions, readJson, readText, root, write } from './files.mjs'
import { memoized, sha256 } from './memo.mjs'
import { packageOf } from './vendor.mjs'

const ENTRY = 'src/plugins/images/encoder.ts'
const PACKAGE = 'node_modules/@img/sharp-wasm32'

/** sharp looks for a native build and for a system's libvips. Here there is only the one build. */
const wasmOnly = {
  name: 'wasm only',
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\/sharp\.cjs$/ }, () => ({
      path: './libvips.js',
      external: true,
    }))
    plugin.onResolve({ filter: /^\.\/libvips\.cjs$/ }, () => ({
      path: 'platform',
      namespace: 'stub',
    }))
    plugin.onLoad({ filter: /./, namespace: 'stub' }, () => ({
      contents: "module.exports = { runtimePlatformArch: () => 'wasm32' }",
    }))
  },
}

/** The codec's threads load the same file, and are handed the compiled module. */
const UNPACK = `var Module = {}
  if (require('node:worker_threads').isMainThread) {
    const packed = require('node:fs').readFileSync(__dirname + '/libvips.wasm.gz')
    Module.wasmBinary = require('node:zlib').gunzipSync(packed)
  }`

async function bundleAll(folder) {
  const stem = join(
    root,
    PACKAGE,
    'lib',
    `sharp-wasm32-${readJson(PACKAGE, 'package.json').version}.node`,
  )
  const options = {
    ...commonOptions,
    minify: true,
    legalComments: 'none',
    metafile: true,
    logLevel: 'error',
  }
  const results = await Promise.all([
    build({
      ...options,
      entryPoints: [ENTRY],
      alias: { sharp: './node_modules/sharp/dist/index.cjs' },
      plugins: [wasmOnly],
      outfile: join(folder, 'encoder.js'),
    }),
    build({
      ...options,
      stdin: {
        contents: `${UNPACK};\n${readFileSync(`${stem}.js`, 'utf8')}`,
        resolveDir: join(root, PACKAGE),
      },
      outfile: join(folder, 'libvips.js'),
    }),
  ])
  write(
    join(folder, 'libvips.wasm.gz'),
    gzipSync(readFileSync(`${stem}.wasm`), { level: 9, mtime: 0 }),
  )
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs))
  return [...new Set([PACKAGE, ...inputs.map(packageOf).filter(Boolean)])]
}

/** Returns the folders of the packages that went in, relative to the root. */
export function bundleCodec(out) {
  const support = readdirSync(join(root, 'src/support')).map((name) => `src/support/${name}`)
  const inputs = ['package-lock.json', ENTRY, ...support].map((file) => sha256(readText(file)))
  return memoized({ script: 'codec.mjs', inputs }, out, bundleAll)
}

/** What the codec's own README says of the libraries in it, with their versions and their source. */
export function codecNotice() {
  const { version } = readJson(PACKAGE, 'package.json')
  const versions = Object.entries(readJson(PACKAGE, 'versions.json')).map((pair) => pair.join(' '))
  const readme = readText(PACKAGE, 'README.md')
  return [
    readme.slice(readme.indexOf('This software contains')).trim(),
    `Versions: ${versions.join(', ')}.`,
    `The file is the WebAssembly of @img/sharp-wasm32 ${version}, compressed with gzip and not changed.\n` +
      'Its source, and the scripts that fetch and build each library, are at\n' +
      `https://github.com/lovell/sharp/tree/v${version} and https://github.com/lovell/sharp-libvips.\n` +
      'To use a changed library, build that package, and put its .wasm file, gzipped, in its place.',
    readText('scripts/bundle/licenses/lgpl-3.txt').trim(),
    readText('scripts/bundle/licenses/gpl-3.txt').trim(),
  ].join('\n\n')
}

// Makes dist/esbuild/: esbuild's API, its native linux-x64 binary and its WebAssembly build, for src/support/esbuild.ts.
import { transform } from 'esbuild'
// node:zlib's output changes with Node's version and the processor, and dist/ must not.
import { gzipSync } from 'fflate'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { commonOptions, readJson, readText, root, write } from './files.mjs'
import { memoized, sha256 } from './memo.mjs'

const nativeBinary = join(root, 'node_modules/@esbuild/linux-x64/bin/esbuild')
const compress = (bytes) => gzipSync(bytes, { level: 9, mtime: 0 })

/** npm installs the linux-x64 binary on that system only. A bundle made elsewhere is fit for tests, not for dist/. */
export const hasNativeBinary = existsSync(nativeBinary)

function replaceOnce(source, from, to) {
  const parts = source.split(from)
  if (parts.length !== 2)
    throw new Error(`esbuild has changed: it should hold \`${from}\` exactly once.`)
  return parts.join(to)
}

/** The API looks for its binary in node_modules or the environment. This one is told which command to run. */
async function api(native) {
  const main = replaceOnce(
    readText('node_modules/esbuild/lib/main.js'),
    'esbuildCommandAndArgs();\n  let child = ',
    'serviceCommand;\n  let child = ',
  )
  const source = `
    exports.native = ${JSON.stringify(native)}
    exports.connect = (...serviceCommand) => {
      const module = {}
      ${main}
      return module.exports
    }`
  return (await transform(source, { minify: true, target: commonOptions.target })).code
}

function writeWasm(folder) {
  const from = 'node_modules/esbuild-wasm'
  let launcher = readText(from, 'bin/esbuild')
  launcher = replaceOnce(launcher, `'esbuild.wasm'`, `'esbuild.wasm.gz'`)
  launcher = replaceOnce(launcher, 'Module(bytes)', `Module(require('zlib').gunzipSync(bytes))`)
  write(join(folder, 'bin/esbuild.js'), launcher)
  write(join(folder, 'esbuild.wasm.gz'), compress(readFileSync(join(root, from, 'esbuild.wasm'))))
  for (const file of ['wasm_exec.js', 'wasm_exec_node.js'])
    write(join(folder, file), readText(from, file))
}

export async function bundleEsbuild(out) {
  const [version, wasmVersion, fflateVersion] = ['esbuild', 'esbuild-wasm', 'fflate'].map(
    (name) => readJson('node_modules', name, 'package.json').version,
  )
  if (version !== wasmVersion)
    throw new Error(`esbuild is ${version}, but esbuild-wasm is ${wasmVersion}.`)
  const step = { script: 'esbuild.mjs', inputs: [version, fflateVersion, hasNativeBinary] }
  await memoized(step, out, async (folder) => {
    const binary = hasNativeBinary ? readFileSync(nativeBinary) : Buffer.alloc(0)
    if (hasNativeBinary) write(join(folder, 'linux-x64.gz'), compress(binary))
    write(
      join(folder, 'index.js'),
      await api({ size: binary.length, hash: sha256(binary).slice(0, 16) }),
    )
    writeWasm(join(folder, 'wasm'))
  })
}

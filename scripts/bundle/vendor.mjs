// Makes dist/vendor/: a minified CommonJS file for each npm import of core.js.
import { build, transform } from 'esbuild'
import { mkdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { commonOptions, readText, root, write } from './files.mjs'
import { memoized, sha256 } from './memo.mjs'

const stem = (name) => name.replace('@', '').replaceAll('/', '-')
export const vendorFile = (name) => `${stem(name)}.js`

/** Imports from one scope or one package have most of their code in common, and may share state. */
const familyOf = (name) => name.split('/')[0]

/** The folder of the package that a bundled file belongs to. */
export const packageOf = (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0]

/** What the Actions clients load up front, but need only behind a proxy, to download, or for another run's artifacts. */
const seldomUsed = [
  'undici',
  'unzip-stream',
  '@actions/github',
  '@actions/github/lib/utils',
  '@octokit/plugin-retry',
  '@octokit/plugin-request-log',
]

/** Stands in for each of `names` with a module that loads its file when one of its exports is first read. */
const deferPlugin = (names) => ({
  name: 'defer',
  setup(plugin) {
    plugin.onResolve(
      { filter: /^[^./]/, namespace: 'file' },
      async ({ path, kind, resolveDir }) => {
        if (kind === 'entry-point' || !names.includes(path)) return undefined
        const find = (from) =>
          plugin.resolve(path, { kind, resolveDir: from, namespace: 'deferred' })
        // The file holds the root's copy of the package. An importer with another version keeps its own.
        const [theirs, ours] = await Promise.all([find(resolveDir), find(root)])
        return theirs.path === ours.path ? { path, namespace: 'deferred' } : undefined
      },
    )
    plugin.onResolve({ filter: /^\./, namespace: 'deferred' }, () => ({ external: true }))
    // The proxy is the prototype because esbuild's interop copies own properties, and keeps the prototype.
    plugin.onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => {
      const get = `(_, key) => (key === '__esModule' ? undefined : require('./${vendorFile(path)}')[key])`
      return { contents: `module.exports = Object.create(new Proxy({}, { get: ${get} }))` }
    })
  },
})

/** esbuild splits shared code out of ES modules only, so each file is made as one and then converted. */
async function toCommonJs(source, { wasCommonJs }) {
  const usesUrl = source.includes('import.meta.url')
  const { code } = await transform(source, {
    format: 'cjs',
    target: commonOptions.target,
    // Names were shortened in the first pass, and `keepNames` there has recorded the real ones.
    minify: true,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__fileUrl' },
    banner: `"use strict";${usesUrl ? 'const __fileUrl=require("url").pathToFileURL(__filename).href;' : ''}`,
    logOverride: { 'empty-import-meta': 'error' },
  })
  return wasCommonJs ? `${code}module.exports=module.exports.default;\n` : code
}

async function bundleFamily(family, names, folder) {
  const deferred = family === '@actions' ? seldomUsed : []
  const { outputFiles, metafile } = await build({
    ...commonOptions,
    entryPoints: [...new Set([...names, ...deferred])].map((name) => ({
      in: name,
      out: stem(name),
    })),
    format: 'esm',
    splitting: true,
    minify: true,
    chunkNames: `${stem(family)}-shared-[hash]`,
    // @actions/cache tells errors apart by the names of their classes. Elsewhere this would only cost time.
    keepNames: family === '@actions',
    plugins: [deferPlugin(deferred)],
    // LICENSES.txt has them in full.
    legalComments: 'none',
    outdir: 'vendor',
    write: false,
    metafile: true,
  })
  for (const { path, text } of outputFiles) {
    const { entryPoint } = metafile.outputs[`vendor/${basename(path)}`]
    const wasCommonJs = entryPoint !== undefined && metafile.inputs[entryPoint].format === 'cjs'
    write(join(folder, basename(path)), await toCommonJs(text, { wasCommonJs }))
  }
  const files = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs))
  return [...new Set(files.map(packageOf).filter(Boolean))]
}

/** Returns the folders of all the packages that went in, relative to the root. */
export async function bundleVendor(names, out) {
  mkdirSync(out, { recursive: true })
  const installed = sha256(readText('package-lock.json'))
  const families = [...new Set(names.map(familyOf))].map((family) => {
    const members = names.filter((name) => familyOf(name) === family)
    const step = { script: 'vendor.mjs', inputs: [members, installed] }
    return memoized(step, out, (folder) => bundleFamily(family, members, folder))
  })
  return (await Promise.all(families)).flat()
}

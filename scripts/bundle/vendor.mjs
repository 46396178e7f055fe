// Makes dist/vendor/: a minified CommonJS file for each npm import of core.js.
import { build, transform } from 'esbuild'
import { basename, join } from 'node:path'
import { commonOptions, readText, write } from './files.mjs'
import { memoized, sha256 } from './memo.mjs'

const stem = (name) => name.replace('@', '').replaceAll('/', '-')
export const vendorFile = (name) => `${stem(name)}.js`

/** Imports from one scope or one package have most of their code in common, and may share state. */
const familyOf = (name) => name.split('/')[0]

/** The folder of the package that a bundled file belongs to. */
const packageOf = (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0]

/** esbuild splits shared code out of ES modules only, so each file is made as one and then converted. */
async function toCommonJs(source, { wasCommonJs }) {
  const usesUrl = source.includes('import.meta.url')
  const { code } = await transform(source, {
    format: 'cjs',
    target: commonOptions.target,
    minify: true,
    define: { 'import.meta.url': '__fileUrl' },
    banner: `"use strict";${usesUrl ? 'const __fileUrl=require("url").pathToFileURL(__filename).href;' : ''}`,
    logOverride: { 'empty-import-meta': 'error' },
  })
  return wasCommonJs ? `${code}module.exports=module.exports.default;\n` : code
}

async function bundleFamily(family, names, folder) {
  const { outputFiles, metafile } = await build({
    ...commonOptions,
    entryPoints: names.map((name) => ({ in: name, out: stem(name) })),
    format: 'esm',
    splitting: true,
    chunkNames: `${stem(family)}-shared-[hash]`,
    // @actions/cache tells errors apart by the names of their classes. Elsewhere this would only cost time.
    keepNames: family === '@actions',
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
  const installed = sha256(readText('package-lock.json'))
  const families = [...new Set(names.map(familyOf))].map((family) => {
    const members = names.filter((name) => familyOf(name) === family)
    const step = { script: 'vendor.mjs', inputs: [members, installed] }
    return memoized(step, out, (folder) => bundleFamily(family, members, folder))
  })
  return (await Promise.all(families)).flat()
}

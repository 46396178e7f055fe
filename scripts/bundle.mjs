// Bundles src/ into a folder that runs with no node_modules.
//
// All our own code is one CommonJS file, core.js, so that the CLI, the Action and the library share one instance of it.
// Each npm package is a file of its own in vendor/, read only when the module that imports it is first loaded.
import { build } from 'esbuild'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const { version, repository } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const common = { absWorkingDir: root, bundle: true, platform: 'node', format: 'cjs', target: 'node20.19' }

const vendorFile = (name) => `${name.replace('@', '').replaceAll('/', '-')}.js`

async function bundleCore(dist) {
  const packages = new Set()
  const vendor = {
    name: 'vendor',
    setup: (plugin) =>
      plugin.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
        if (kind === 'entry-point' || isBuiltin(path)) return undefined
        if (path === 'esbuild') return { external: true }
        packages.add(path)
        return { path: `./vendor/${vendorFile(path)}`, external: true }
      }),
  }
  await build({
    ...common,
    entryPoints: ['./src/core.ts'],
    outfile: join(dist, 'core.js'),
    plugins: [vendor],
  })
  return [...packages].sort()
}

export async function bundle(dist) {
  mkdirSync(dist, { recursive: true })
  const packages = await bundleCore(dist)
  await build({
    ...common,
    entryPoints: packages.map((name) => ({ in: name, out: vendorFile(name).slice(0, -3) })),
    outdir: join(dist, 'vendor'),
  })
  writeFileSync(join(dist, 'package.json'), JSON.stringify({ type: 'commonjs', version, repository }))
  for (const program of ['cli', 'action', 'worker']) {
    const source = `#!/usr/bin/env node\nrequire('./core.js').${program}()\n`
    writeFileSync(join(dist, `${program}.js`), source, { mode: 0o755 })
  }
}

// Makes dist/core.js: all our own code in one file, so that the CLI, the Action and the library share one instance of it.
// Each NAME.thread.ts is a small file of its own, which a thread loads in a fraction of the time.
import { build } from 'esbuild'
import { isBuiltin } from 'node:module'
import { commonOptions } from './files.mjs'
import { vendorFile } from './vendor.mjs'

/** Points each npm import at its file in vendor/, and adds its name to `names`. */
const vendorPlugin = (names) => ({
  name: 'vendor',
  setup(plugin) {
    plugin.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      // The theme imports us by name, as a project does. tsconfig.json says where that leads.
      if (isBuiltin(path) || /^tsx-pages\b/.test(path)) return undefined
      if (path === 'esbuild') return { external: true }
      names.add(path)
      return kind === 'require-call'
        ? { path: `./vendor/${vendorFile(path)}`, external: true }
        : { path, namespace: 'npm' }
    })
    // src/ is in a package of ES modules, where a CommonJS file's default export is its whole `module.exports`.
    // This module between the two is in no package, so it sees the default export that the npm package has.
    plugin.onLoad({ filter: /./, namespace: 'npm' }, ({ path }) => {
      const file = JSON.stringify(`./vendor/${vendorFile(path)}`)
      return { contents: `export * from ${file}; export { default } from ${file}` }
    })
    plugin.onResolve({ filter: /./, namespace: 'npm' }, () => ({ external: true }))
  },
})

/** Returns the names of the npm imports. Nothing is minified, so that a stack trace or a profile can be read. */
export async function bundleCore(outdir) {
  const names = new Set()
  await build({
    ...commonOptions,
    entryPoints: ['./src/core.ts', './src/**/*.thread.ts'],
    outdir,
    entryNames: '[name]',
    plugins: [vendorPlugin(names)],
  })
  return [...names].sort()
}

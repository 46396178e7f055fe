// Makes dist/core.js: all our own code in one file, so that the CLI, the Action and the library share one instance of it.
// Each NAME.thread.ts is a small file of its own, which a thread loads in a fraction of the time.
import { build } from 'esbuild'
import { isBuiltin } from 'node:module'
import { commonOptions, write } from './files.mjs'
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

/** src/loader/node-import.ts says why it stays out of core.js. */
const nodeImportPlugin = {
  name: 'node-import',
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\/node-import\.ts$/ }, () => ({
      path: './node-import.js',
      external: true,
    }))
  },
}

/**
 * One other character would make V8 hold the whole file at two bytes a character. esbuild leaves
 * them only in comments and regular expressions, where an escape means the same.
 */
const asAscii = (code) =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Returns the names of the npm imports. Nothing is minified, so that a stack trace or a profile can be read. */
export async function bundleCore(outdir) {
  const names = new Set()
  const { outputFiles } = await build({
    ...commonOptions,
    entryPoints: ['./src/core.ts', './src/**/*.thread.ts', './src/loader/node-import.ts'],
    outdir,
    entryNames: '[name]',
    plugins: [vendorPlugin(names), nodeImportPlugin],
    write: false,
  })
  for (const { path, text } of outputFiles) write(path, asAscii(text))
  return [...names].sort()
}

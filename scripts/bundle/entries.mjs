// Makes the small files through which core.js is run or imported.
import { build } from 'esbuild'
import { basename, join } from 'node:path'
import { commonOptions, readJson, root, write } from './files.mjs'

/** The library's entries, such as `index` for src/index.ts, as package.json exports them. */
export const libraryEntries = Object.values(readJson('package.json').exports)
  .filter((target) => target.default)
  .map((target) => basename(target.default, '.mjs'))

const LOAD_CORE = `require('./core.js')`
/** Only for the CLI, as the Action has no second run. */
const LOAD_CORE_CACHED = `require('./src/support/bytecode-cache.ts').requireCached(require.resolve('./core.js'))`

async function writeProgram(dist, name, loadCore = LOAD_CORE) {
  const { outputFiles } = await build({
    ...commonOptions,
    stdin: { contents: `${loadCore}.${name}()`, resolveDir: root },
    external: ['./core.js'],
    banner: { js: '#!/usr/bin/env node' },
    write: false,
  })
  write(join(dist, `${name}.js`), outputFiles[0].text, { mode: 0o755 })
}

/** Each export is bound once to core.js's own value, so a call through it costs nothing. */
function libraryEntry(name, exported) {
  const named = exported.filter((key) => key !== 'default')
  const lines = [
    `import { createRequire } from 'node:module'`,
    `const library = createRequire(import.meta.url)('./core.js').library('${name}')`,
    `export const { ${named.join(', ')} } = library`,
    ...(exported.includes('default') ? ['export default library.default'] : []),
  ]
  return `${lines.join('\n')}\n`
}

async function writeLibrary(dist) {
  const { metafile } = await build({
    ...commonOptions,
    entryPoints: libraryEntries.map((name) => `./src/${name}.ts`),
    format: 'esm',
    packages: 'external',
    outdir: 'library',
    write: false,
    metafile: true,
  })
  for (const [file, output] of Object.entries(metafile.outputs)) {
    const name = basename(file, '.js')
    write(join(dist, `${name}.mjs`), libraryEntry(name, output.exports))
  }
}

export async function writeEntries(dist) {
  await Promise.all([
    writeProgram(dist, 'cli', LOAD_CORE_CACHED),
    writeProgram(dist, 'action'),
    writeProgram(dist, 'worker'),
    writeLibrary(dist),
  ])
}

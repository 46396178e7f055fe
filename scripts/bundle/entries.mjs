// Makes the small files through which core.js is run or imported.
import { build } from 'esbuild'
import { basename, join } from 'node:path'
import { commonOptions, readJson, root, write } from './files.mjs'

/** The library's entries, such as `index` for src/index.ts, as package.json exports them. */
export const libraryEntries = Object.values(readJson('package.json').exports)
  .filter((target) => target.default)
  .map((target) => basename(target.default, '.mjs'))

// Writing the compile cache slows the run that does it. A machine that has never run us may well be a CI runner,
// which never will again, so the cache starts with the second run. The Action has no second run.
const compileCache = `
  import nodeModule from 'node:module'
  import { join } from 'node:path'
  import { privateFolder } from './src/support/private-folder.ts'
  const folder = nodeModule.enableCompileCache && privateFolder()
  if (folder && !folder.isNew) nodeModule.enableCompileCache(join(folder.path, 'compile-cache'))`

async function writeProgram(dist, name, prelude = '') {
  const { outputFiles } = await build({
    ...commonOptions,
    stdin: { contents: `${prelude}\nrequire('./core.js').${name}()`, resolveDir: root },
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
    writeProgram(dist, 'cli', compileCache),
    writeProgram(dist, 'action'),
    writeProgram(dist, 'worker'),
    writeLibrary(dist),
  ])
}

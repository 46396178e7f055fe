// Makes dist/types/: the declarations that the library's entries reach. They need no package, not even @types/node.
import { isAbsolute, join } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import { libraryEntries } from './entries.mjs'
import { readText, root, write } from './files.mjs'

const isPackage = (id) => !id.startsWith('.') && !isAbsolute(id)

/** tsc emits each file's declarations, and rollup drops those that no public name leads to. */
async function declarations() {
  const bundle = await rollup({
    input: Object.fromEntries(
      libraryEntries.map((name) => [name, join(root, 'src', `${name}.ts`)]),
    ),
    external: isPackage,
    treeshake: { moduleSideEffects: false },
    plugins: [
      dts({ tsconfig: join(root, 'tsconfig.json'), compilerOptions: { stripInternal: true } }),
    ],
    // Its warnings are about code, such as import cycles, and mean nothing for types.
    logLevel: 'silent',
  })
  const { output } = await bundle.generate({
    chunkFileNames: 'shared/[name].d.ts',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  })
  return output
}

export async function writeTypes(out) {
  const chunks = await declarations()
  for (const { fileName, code, imports } of chunks) {
    const foreign = imports.find(
      (id) => id !== 'csstype' && !chunks.some((chunk) => chunk.fileName === id),
    )
    if (foreign)
      throw new Error(
        `The public types (${fileName}) need '${foreign}', whose types users may not have.`,
      )
    const csstype = fileName.includes('/') ? './csstype.js' : './shared/csstype.js'
    write(join(out, fileName), code.replaceAll(`from 'csstype'`, `from '${csstype}'`))
  }
  // A copy, because a clone has no node_modules to find it in.
  write(join(out, 'shared', 'csstype.d.ts'), readText('node_modules/csstype/index.d.ts'))
  // dist/ is CommonJS, but these describe its .mjs files.
  write(join(out, 'package.json'), '{ "type": "module" }\n')
}

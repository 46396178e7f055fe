// Makes dist/types/: the declarations that the library's entries reach. They need no package, not even @types/node.
import { isAbsolute, join } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import { libraryEntries } from './entries.mjs'
import { readText, root, write } from './files.mjs'

const isPackage = (id) => !/^(\.|tsx-pages\b)/.test(id) && !isAbsolute(id)

/** The declarations that are copied into shared/ and not bundled, by name. */
const copies = {
  // A clone has no node_modules to find it in.
  csstype: 'node_modules/csstype/index.d.ts',
  dom: 'src/markup/types/dom.d.ts',
}

/** Has rollup treat dom.d.ts as a package of that name. */
const domAsPackage = {
  name: 'dom',
  resolveId: (id) => (id.endsWith('/dom.d.ts') ? { id: 'dom', external: true } : null),
}

/** tsc emits each file's declarations, and rollup drops those that no public name leads to. */
async function declarations() {
  const bundle = await rollup({
    input: Object.fromEntries(
      libraryEntries.map((name) => [name, join(root, 'src', `${name}.ts`)]),
    ),
    external: isPackage,
    treeshake: { moduleSideEffects: false },
    plugins: [
      domAsPackage,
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
      (id) => !Object.hasOwn(copies, id) && !chunks.some((chunk) => chunk.fileName === id),
    )
    if (foreign)
      throw new Error(
        `The public types (${fileName}) need '${foreign}', whose types users may not have.`,
      )
    const shared = fileName.includes('/') ? '.' : './shared'
    const linked = Object.keys(copies).reduce(
      (text, name) => text.replaceAll(`from '${name}'`, `from '${shared}/${name}.js'`),
      code,
    )
    write(join(out, fileName), linked)
  }
  for (const [name, source] of Object.entries(copies)) {
    write(join(out, 'shared', `${name}.d.ts`), readText(source))
  }
  // dist/ is CommonJS, but these describe its .mjs files.
  write(join(out, 'package.json'), '{ "type": "module" }\n')
}

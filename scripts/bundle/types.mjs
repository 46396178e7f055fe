// Makes dist/types/: the declarations that the library's entries reach. They need no package, not even @types/node.
import { join, posix } from 'node:path'
import ts from 'typescript'
import { libraryEntries } from './entries.mjs'
import { readJson, readText, root, write } from './files.mjs'

function createProgram(files) {
  const { options } = ts.convertCompilerOptionsFromJson(readJson('tsconfig.json').compilerOptions, root)
  const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, stripInternal: true }
  return ts.createProgram(files, { ...options, ...emit, configFilePath: join(root, 'tsconfig.json') })
}

function declarationOf(program, file) {
  let text
  const source = program.getSourceFile(join(root, 'src', file))
  const { diagnostics } = program.emit(source, (_, emitted) => (text = emitted))
  if (diagnostics.length > 0) {
    throw new Error(`src/${file}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`)
  }
  return text
}

/** The file, relative to src/, that an import in `file` names. csstype is copied in, as a checkout cannot install it. */
function importedFile(file, specifier) {
  if (specifier === 'csstype') return 'csstype.ts'
  if (specifier.startsWith('.')) return posix.join(posix.dirname(file), specifier)
  throw new Error(
    `The public types reach src/${file}, whose exports need '${specifier}'. Users may not have its types.`,
  )
}

export function writeTypes(out) {
  const files = new Set(libraryEntries.map((name) => `${name}.ts`))
  const program = createProgram([...files].map((file) => join(root, 'src', file)))
  for (const file of files) {
    let text = file === 'csstype.ts' ? readText('node_modules/csstype/index.d.ts') : declarationOf(program, file)
    for (const { fileName: specifier } of ts.preProcessFile(text).importedFiles) {
      const imported = importedFile(file, specifier)
      files.add(imported)
      // `./a.js` finds `./a.d.ts` in every version of TypeScript and under every kind of module resolution.
      const path = posix.relative(`/${posix.dirname(file)}`, `/${imported}`).replace(/\.ts$/, '.js')
      const rewritten = `'${path.startsWith('../') ? path : `./${path}`}'`
      text = text.replaceAll(`'${specifier}'`, rewritten).replaceAll(`"${specifier}"`, rewritten)
    }
    write(join(out, file.replace(/\.ts$/, '.d.ts')), text)
  }
  // dist/ is CommonJS, but these describe its .mjs files.
  write(join(out, 'package.json'), '{"type":"module"}\n')
}

// Compiles one of the project's files: esbuild strips types and JSX, the rewriter makes the module a
// function, and the analysis looks for module state.
//
// No tsconfig.json is read, so a file compiles the same wherever it is.
import type { Loader, TransformFailure } from 'esbuild'
import { extname } from 'node:path'
import { startEsbuild } from '../../support/esbuild.ts'
import { decodeText, messageOf, UserError } from '../../support/index.ts'
import { analyzeState } from '../analysis/state-analysis.ts'
import type { Compiled } from './compiled.ts'
import { DATA_EXTENSIONS, dataModule } from './data.ts'
import { Rewriter } from './rewrite.ts'
import { parseModule, type Syntax } from './syntax.ts'

const LOADERS: Record<string, Loader> = {
  '.tsx': 'tsx',
  '.ts': 'ts',
  '.mts': 'ts',
  '.jsx': 'jsx',
  '.js': 'jsx',
  '.mjs': 'jsx',
  '.cjs': 'js',
}

/** The oldest Node that we support, so that inline scripts come out the same on every Node. */
const TARGET = 'node20.19'

export async function compile(file: string, bytes: Buffer, digest: string): Promise<Compiled> {
  const extension = extname(file).toLowerCase()
  const text = decodeText(bytes, file)
  const isData = DATA_EXTENSIONS.includes(extension)
  const { code, map } = isData
    ? { code: await compileData(file, extension, text), map: '' }
    : await transform(file, text, LOADERS[extension] ?? 'jsx')
  const syntax = parse(file, code)
  const rewriter = new Rewriter(code, syntax)
  return {
    digest,
    map,
    ...rewriter.result(),
    state: isData
      ? { updates: [], globalsRead: [], globalsSet: [] }
      : analyzeState(syntax, rewriter),
    imports: rewriter.imports,
    isCommonJs: /^\.c?js$/.test(extension) && isCommonJs(syntax),
  }
}

function parse(file: string, code: string): Syntax {
  try {
    return parseModule(code)
  } catch (error) {
    // The position is in esbuild's output, so it is left out.
    const cause = messageOf(error).replace(/ \(\d+:\d+\)$/, '')
    throw new UserError(`This is not a valid ES module: ${cause}.`, { file })
  }
}

function isCommonJs({ program, scopes }: Syntax): boolean {
  if (program.body.some(({ type }) => /^(Import|Export)/.test(type))) return false
  const globals = scopes.globalScope!.through
  return globals.some(({ identifier }) => /^(module|exports|require)$/.test(identifier.name))
}

async function compileData(file: string, extension: string, text: string): Promise<string> {
  try {
    return dataModule(file, extension, text)
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    // esbuild finds the same mistake in the JSON, and throws with its line.
    await transform(file, text, 'json')
    throw new UserError(error.message, { file })
  }
}

async function transform(
  file: string,
  text: string,
  loader: Loader,
): Promise<{ code: string; map: string }> {
  const esbuild = await startEsbuild()
  try {
    return await esbuild.transform(text, {
      loader,
      sourcefile: file,
      target: TARGET,
      jsx: 'automatic',
      jsxImportSource: 'tsx-pages',
      jsxSideEffects: true,
      sourcemap: 'external',
      sourcesContent: false,
      logLevel: 'silent',
    })
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? []
    if (!first?.location) throw error
    const { line, column, lineText } = first.location
    // esbuild counts columns in bytes.
    const characters = Buffer.from(lineText).toString('utf8', 0, column).length
    throw new UserError(first.text, {
      file,
      line,
      column: characters + 1,
      hint: first.notes.find((note) => !note.location)?.text,
    })
  }
}

import type { Loader, TransformFailure } from 'esbuild'
import { extname } from 'node:path'
import { startEsbuild } from '../../support/esbuild.ts'
import { decodeText, messageOf, UserError } from '../../support/index.ts'
import type { Compiled } from './compiled.ts'
import { Rewriter } from './rewrite.ts'
import { analyzeState } from '../analysis/state-analysis.ts'
import { parseModule, type Syntax } from './syntax.ts'

const LOADERS: Record<string, Loader> = {
  '.tsx': 'tsx',
  '.ts': 'ts',
  '.mts': 'ts',
  '.jsx': 'jsx',
  '.js': 'jsx',
  '.mjs': 'jsx',
  '.cjs': 'js',
  '.json': 'json',
}

const MAX_JSON_NAMES = 1000

/** No tsconfig.json is read, so a file compiles the same wherever it is. */
export async function compile(file: string, bytes: Buffer, digest: string): Promise<Compiled> {
  const extension = extname(file).toLowerCase()
  const loader = LOADERS[extension]!
  const text = decodeText(bytes, file)
  const { code, map } =
    loader === 'json' ? await jsonModule(file, text) : await transform(file, text, loader)
  let syntax: Syntax
  try {
    syntax = parseModule(code)
  } catch (error) {
    throw new UserError(
      `This is not a valid ES module: ${messageOf(error).replace(/ \(\d+:\d+\)$/, '')}.`,
      { file },
    )
  }
  const rewriter = new Rewriter(code, syntax)
  const isCommonJs =
    /^\.c?js$/.test(extension) &&
    !syntax.program.body.some(({ type }) => /^(Import|Export)/.test(type)) &&
    syntax.scopes.globalScope!.through.some(({ identifier }) =>
      /^(module|exports|require)$/.test(identifier.name),
    )
  return {
    digest,
    map,
    ...rewriter.result(),
    state: analyzeState(syntax, rewriter),
    imports: rewriter.imports,
    isCommonJs,
  }
}

async function jsonModule(file: string, text: string): Promise<{ code: string; map: string }> {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    // esbuild's message has the line.
    await transform(file, text, 'json')
    throw new UserError(messageOf(error), { file })
  }
  // As in bundlers, an object's keys can be imported by name, unless it is plainly a table.
  const keys = Object.keys(typeof value === 'object' && !Array.isArray(value) ? (value ?? {}) : {})
  const names =
    keys.length > MAX_JSON_NAMES
      ? []
      : keys.filter((key) => /^(?!default$)[a-z_$][\w$]*$/i.test(key))
  const named = names.map(
    (name, at) => `const v${at} = data.${name}; export { v${at} as ${name} };`,
  )
  return {
    code: `const data = JSON.parse(${JSON.stringify(text)}); export default data; ${named.join('')}`,
    map: '',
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
      // The oldest Node that we support, whichever one this is, so that inline scripts come out the same on all.
      target: 'node20.19',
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
    const characters = Buffer.from(lineText).toString('utf8', 0, column).length
    throw new UserError(first.text, {
      file,
      line,
      column: characters + 1,
      hint: first.notes.find((note) => !note.location)?.text,
    })
  }
}

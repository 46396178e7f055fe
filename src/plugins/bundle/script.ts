// Parses one of the project's browser scripts, for the checks that esbuild does not make.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import type { Loader } from 'esbuild'
import { parseModule, type Syntax } from '../../loader/compiler/syntax.ts'
import { loadEsbuild } from '../../support/esbuild.ts'

export interface ParsedScript extends Syntax {
  /** The script as plain JavaScript. The tree's offsets are in this. */
  code: string
  /** Where an offset in `code` is in the source: a line from 1, and a column from 0. */
  sourcePosition(offset: number): { line: number; column: number } | undefined
}

/** Undefined if it is no valid module. esbuild reports that itself, and accepts some that are not. */
export async function parseScript(text: string, loader: Loader): Promise<ParsedScript | undefined> {
  const esbuild = await loadEsbuild()
  try {
    const { code, map } = await esbuild.transform(text, {
      loader,
      target: 'es2022',
      sourcemap: 'external',
      logLevel: 'silent',
    })
    const trace = new TraceMap(map)
    const sourcePosition: ParsedScript['sourcePosition'] = (offset) => {
      const lines = code.slice(0, offset).split('\n')
      const position = { line: lines.length, column: lines.at(-1)!.length }
      const found = originalPositionFor(trace, position)
      return found.line === null ? undefined : found
    }
    return { ...parseModule(code), code, sourcePosition }
  } catch {
    return undefined
  }
}

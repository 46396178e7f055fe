// Finds the environment variables that a bundle would ask a browser for.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import type { Metafile } from 'esbuild'
import { readFileSync } from 'node:fs'
import { extname, resolve } from 'node:path'
import { parseModule, type Located } from '../../loader/compiler/syntax.ts'
import { loadEsbuild } from '../../support/esbuild.ts'
import { decodeText, type Problem } from '../../support/index.ts'
import { LOADERS } from './sources.ts'

const HINT = 'Read the variable in the page, and pass its value in a data attribute.'

/** Packages are left out, since their users cannot mend them. `script` is the bundle. */
export async function environmentWarnings(
  root: string,
  { inputs }: Metafile,
  script: string,
): Promise<Problem[]> {
  const files = Object.keys(inputs).filter((file) =>
    /^(?!(.*\/)?node_modules\/|[^/]*:).*\.[cm]?[jt]sx?$/.test(file),
  )
  const uses = await Promise.all(files.sort().map((file) => usesIn(root, file)))
  return uses
    .flat()
    .filter(({ written }) => script.includes(written))
    .map(({ written, file, line }) => {
      const message = `${written} stays in the bundle, and a browser has no \`process\`.`
      return { severity: 'warning', file, line, message, hint: HINT }
    })
}

async function usesIn(
  root: string,
  file: string,
): Promise<{ written: string; file: string; line?: number }[]> {
  const text = decodeText(readFileSync(resolve(root, file)), file)
  if (!text.includes('process')) return []
  const esbuild = await loadEsbuild()
  try {
    const { code, map } = await esbuild.transform(text, {
      loader: LOADERS[extname(file)],
      target: 'es2022',
      sourcemap: 'external',
      logLevel: 'silent',
    })
    const offsets = parseModule(code)
      .scopes.globalScope!.through.filter(({ identifier }) => identifier.name === 'process')
      .map(({ identifier }) => (identifier as Located).start)
    // Code that asks whether there is a `process` is written for both places.
    if (offsets.some((offset) => code.endsWith('typeof ', offset))) return []
    const trace = new TraceMap(map)
    return offsets.flatMap((offset) => {
      const [written] = /^process\??\.env\b(?:\??\.[\w$]+)?/.exec(code.slice(offset)) ?? []
      // esbuild fills this one in.
      if (written === undefined || written.endsWith('.NODE_ENV')) return []
      const lines = code.slice(0, offset).split('\n')
      const { line } = originalPositionFor(trace, {
        line: lines.length,
        column: lines.at(-1)!.length,
      })
      return [{ written, file, line: line ?? undefined }]
    })
  } catch {
    // The bundler takes some scripts that are not valid modules, and a warning is no reason to refuse them.
    return []
  }
}

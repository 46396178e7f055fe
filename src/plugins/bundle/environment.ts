// Finds the environment variables that a bundle would ask a browser for.
import type { Metafile } from 'esbuild'
import { readFileSync } from 'node:fs'
import { extname, resolve } from 'node:path'
import type { Located } from '../../loader/compiler/syntax.ts'
import { decodeText, type Problem } from '../../support/index.ts'
import { parseScript } from './script.ts'
import { LOADERS } from './sources.ts'

/** Among esbuild's inputs, a script that is in no package and has no prefix such as `data:`. */
const PROJECT_SCRIPT = /^(?!(.*\/)?node_modules\/|[^/]*:).*\.[cm]?[jt]sx?$/
const VARIABLE = /^process\??\.env\b(?:\??\.[\w$]+)?/
const HINT = 'Read the variable in the page, and pass its value in a data attribute.'

/** Packages are left out, since their users cannot mend them. `script` is the bundle. */
export async function environmentWarnings(
  root: string,
  { inputs }: Metafile,
  script: string,
): Promise<Problem[]> {
  const files = Object.keys(inputs).filter((file) => PROJECT_SCRIPT.test(file))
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
  const script = await parseScript(text, LOADERS[extname(file)]!)
  if (!script) return []
  const { code, scopes } = script
  const offsets = scopes
    .globalScope!.through.filter(({ identifier }) => identifier.name === 'process')
    .map(({ identifier }) => (identifier as Located).start)
  // Code that asks whether there is a `process` is written for both places.
  if (offsets.some((offset) => code.endsWith('typeof ', offset))) return []
  return offsets.flatMap((offset) => {
    const [written] = VARIABLE.exec(code.slice(offset)) ?? []
    // esbuild fills this one in.
    if (written === undefined || written.endsWith('.NODE_ENV')) return []
    return [{ written, file, line: script.sourcePosition(offset)?.line }]
  })
}

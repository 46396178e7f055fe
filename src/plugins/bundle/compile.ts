// Bundles a script or a style sheet for browsers, with esbuild.
import type { BuildFailure, BuildOptions, BuildResult } from 'esbuild'
import { join } from 'node:path'
import { Script } from 'node:vm'
import { encodePath, isRootRelative, mapCssUrls } from '../../html/index.ts'
import { loadEsbuild } from '../../support/esbuild.ts'
import { describeChain, UserError } from '../../support/index.ts'
import { generatedFile } from './files.ts'
import { findInputs, nearestTsconfig } from './inputs.ts'
import { toError, toWarning } from './messages.ts'
import { Sources } from './sources.ts'
import type { AssetFile, AssetRequest, BundledAsset } from './types.ts'

const OPTIONS = {
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'browser',
  target: ['es2022', 'chrome111', 'firefox114', 'safari16.4'],
  jsx: 'automatic',
  // Gathered at the end, each licence would be listed under its file's path on this machine.
  legalComments: 'inline',
  outdir: 'assets',
  write: false,
  metafile: true,
  logLevel: 'silent',
} satisfies BuildOptions

/** For a worker, `starters` are the scripts that led to it, from the asset on. */
export async function compile(
  request: AssetRequest,
  starters: string[] = [],
): Promise<BundledAsset> {
  const { root, source } = request
  const chain = [...starters, source]
  if (starters.includes(source)) {
    throw new UserError(`a worker starts its own script: ${describeChain(chain)}.`, {
      file: starters.at(-1),
      hint: 'A file cannot hold its own hash. Use new Worker(import.meta.url), or send it the URL.',
    })
  }
  const tsconfig = nearestTsconfig(root, source)
  const sources = new Sources(request, (worker) => compile({ ...request, source: worker }, chain))
  const { outputFiles, metafile, warnings } = await runEsbuild(request, tsconfig, sources)
  const textOf = (extension: string): string | undefined =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text
  const script = textOf('.js')

  const problems = warnings.map((warning) => toWarning(warning, root))
  if (script !== undefined && /\bprocess\??\.env\b/.test(script)) {
    const { environmentWarnings } = await import('./environment.ts')
    problems.push(...(await environmentWarnings(root, metafile, script)))
  }
  const referenced = sources.referenced()
  const inputs = findInputs(root, { source, referenced: referenced.inputs, metafile, tsconfig })
  return {
    files: [...ownFiles(request, script, textOf('.css')), ...referenced.files],
    inputs,
    warnings: [...problems, ...referenced.warnings],
  }
}

async function runEsbuild(
  request: AssetRequest,
  tsconfig: string | undefined,
  sources: Sources,
): Promise<BuildResult<typeof OPTIONS>> {
  const { root, source } = request
  const esbuild = await loadEsbuild()
  try {
    return await esbuild.build({
      ...OPTIONS,
      absWorkingDir: root,
      entryPoints: [{ in: join(root, source), out: 'asset' }],
      // Left to itself, esbuild would also obey a tsconfig.json in a folder above the project.
      ...(tsconfig ? { tsconfig: join(root, tsconfig) } : { tsconfigRaw: '{}' }),
      plugins: [sources.plugin()],
    })
  } catch (failure) {
    const [first] = (failure as Partial<BuildFailure>).errors ?? []
    throw first ? toError(first, request) : failure
  }
}

/** The script, the style sheet, or a script and then the sheet that it imports. */
function ownFiles(
  { source, basePath }: AssetRequest,
  script: string | undefined,
  css: string | undefined,
): AssetFile[] {
  const addBasePath = (url: string): string => (isRootRelative(url) ? basePath + url : url)
  const sheets =
    css === undefined ? [] : [generatedFile(source, '.css', mapCssUrls(css, addBasePath))]
  if (script === undefined) return sheets

  const linkSheet = sheets[0] ? styleSheetLoader(`${basePath}/${encodePath(sheets[0].path)}`) : ''
  const code = linkSheet + script.replace(/^#!.*\n/, '')
  return [generatedFile(source, '.js', wrapIfClassic(code)), ...sheets]
}

/** Code that adds a style sheet to the document, if there is one. A worker has none. */
function styleSheetLoader(url: string): string {
  const attributes = `{rel:"stylesheet",href:${JSON.stringify(url)}}`
  return `globalThis.document?.head.append(Object.assign(document.createElement("link"),${attributes}));`
}

/** Puts code with no module syntax in a function, so that it also works without `type="module"`. */
function wrapIfClassic(code: string): string {
  try {
    // This only parses. A static block is strict, and refuses import, export, import.meta and await.
    new Script(`(class{static{${code}\n}})`)
  } catch {
    return code
  }
  return `(()=>{"use strict";${code}})();\n`
}

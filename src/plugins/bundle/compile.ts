// Bundles a script or a style sheet for browsers.
import type { BuildFailure, BuildOptions, Message } from 'esbuild'
import { join } from 'node:path'
import { Script } from 'node:vm'
import { encodePath, isRootRelative, mapCssUrls } from '../../html/index.ts'
import { loadEsbuild } from '../../support/esbuild.ts'
import { UserError, type Problem } from '../../support/index.ts'
import type { AssetRequest, BundledAsset } from './bundle.ts'
import { generatedFile, projectPath, type AssetFile } from './files.ts'
import { findInputs, nearestTsconfig } from './inputs.ts'
import { sourcesPlugin } from './sources.ts'

const OPTIONS = {
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'browser',
  target: ['es2022', 'chrome111', 'firefox114', 'safari16.4'],
  jsx: 'automatic',
  // A licence's comment stays where it is: gathered at the end, each would be listed under its file's path.
  legalComments: 'inline',
  outdir: 'assets',
  write: false,
  metafile: true,
  logLevel: 'silent',
} satisfies BuildOptions

export async function compile(request: AssetRequest): Promise<BundledAsset> {
  const { root, source, basePath } = request
  const tsconfig = nearestTsconfig(root, source)
  const copies = new Map<string, AssetFile>()
  const esbuild = await loadEsbuild()
  const { outputFiles, metafile, warnings } = await esbuild
    .build({
      ...OPTIONS,
      absWorkingDir: root,
      entryPoints: [{ in: join(root, source), out: 'asset' }],
      // Left to itself, esbuild would also obey a tsconfig.json in a folder above the project.
      ...(tsconfig ? { tsconfig: join(root, tsconfig) } : { tsconfigRaw: '{}' }),
      plugins: [sourcesPlugin(request, copies)],
    })
    .catch((failure: BuildFailure) => {
      throw failure.errors?.[0] ? toError(failure.errors[0], request) : failure
    })

  const [script, css] = ['.js', '.css'].map(
    (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text,
  )
  const files: AssetFile[] = []
  if (css !== undefined) {
    const text = mapCssUrls(css, (url) => (isRootRelative(url) ? basePath + url : url))
    files.push(generatedFile(source, '.css', text))
  }
  if (script !== undefined) {
    const loader = files[0] ? styleSheetLoader(`${basePath}/${encodePath(files[0].path)}`) : ''
    files.unshift(generatedFile(source, '.js', scoped(loader + script.replace(/^#!.*\n/, ''))))
  }
  const problems = warnings.map((warning): Problem => ({
    severity: 'warning',
    message: sentence(warning),
    ...place(warning, root),
  }))
  if (script !== undefined && /\bprocess\??\.env\b/.test(script)) {
    const { environmentWarnings } = await import('./environment.ts')
    problems.push(...(await environmentWarnings(root, metafile, script)))
  }
  // esbuild asks for files in no fixed order. Equal files of one name are one output.
  const byPath = new Map(
    [...copies.keys()].sort().map((key) => [copies.get(key)!.path, copies.get(key)!]),
  )
  return {
    files: [...files, ...byPath.values()],
    inputs: findInputs(root, { read: [source, ...copies.keys()], metafile, tsconfig }),
    warnings: problems,
  }
}

/** A script that imports CSS brings it along. A worker has no document to put it in. */
function styleSheetLoader(url: string): string {
  const link = `Object.assign(document.createElement("link"),{rel:"stylesheet",href:${JSON.stringify(url)}})`
  return `globalThis.document?.head.append(${link});`
}

/** Code that needs nothing of a module's is put in a function, so that it also works without `type="module"`. */
function scoped(code: string): string {
  try {
    // Only parsed, never run. A static block is strict, and refuses import, export, import.meta and await.
    new Script(`(class{static{${code}\n}})`)
  } catch {
    return code
  }
  return `(()=>{"use strict";${code}})();\n`
}

function toError(message: Message, { root, source }: AssetRequest): UserError {
  if (message.detail instanceof UserError) return message.detail
  return new UserError(sentence(message), {
    file: source,
    ...place(message, root),
    hint: hintFor(message),
  })
}

function hintFor({ text, notes }: Message): string | undefined {
  const [, name] = /^Could not resolve "((?:@[^/"]+\/)?[^./"][^/"]*)/.exec(text) ?? []
  if (name === undefined) return undefined
  if (name === 'tsx-pages' || notes.some((note) => note.text.includes('built into node'))) {
    return `${name} exists only at build time, and this file is bundled for browsers.`
  }
  return notes.some((note) => note.location)
    ? notes[0]!.text
    : `If it is a package, install it: npm install ${name}`
}

function sentence({ text }: Message): string {
  return text
    .replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())
    .replace(/(?<![.?])$/, '.')
}

function place({ location }: Message, root: string): Pick<Problem, 'file' | 'line' | 'column'> {
  if (!location) return {}
  // esbuild counts columns in bytes.
  const column = Buffer.from(location.lineText).toString('utf8', 0, location.column).length + 1
  return { file: projectPath(root, location.file), line: location.line, column }
}

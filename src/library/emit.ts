// Bundles browser code for `emit` and `loaders.ts.emit`. Loaded on first use.
import type { BuildFailure, Loader, OnResolveArgs, Plugin } from 'esbuild'
import { AsyncResource } from 'node:async_hooks'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { loadEsbuild } from '../support/esbuild.ts'
import { UserError } from '../support/index.ts'
import { noteFilesRead, untracked } from '../tracking/index.ts'
import { isRemote, locationOf, readText, type Source } from './sources.ts'

const NAMESPACE = 'given'
const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '/index.ts', '/index.js']

/** All that browser code can import from this package. */
const LIBRARY = { name: 'tsx-pages', source: 'export const window = self' }

export async function bundle(entry: Source, virtualModules: Map<string, unknown>): Promise<string> {
  const modules = byLocation(virtualModules).set(LIBRARY.name, LIBRARY.source)
  // Bound here, so that a download counts against the page that asked for it.
  const plugin = givenModules(modules, AsyncResource.bind(readText))
  const entryPoints = [locationOf(entry)]
  const result = await untracked(async () =>
    (await loadEsbuild()).build({
      entryPoints,
      absWorkingDir: process.cwd(),
      bundle: true,
      format: 'esm',
      minify: true,
      write: false,
      metafile: true,
      logLevel: 'silent',
      plugins: [plugin],
    }),
  ).catch(reword)
  const files = Object.keys(result.metafile.inputs).filter(
    (input) => !input.startsWith(`${NAMESPACE}:`),
  )
  noteFilesRead(files.map((file) => resolve(file)))
  return result.outputFiles[0]?.text ?? ''
}

function byLocation(virtualModules: Map<string, unknown>): Map<string, string> {
  const modules = new Map<string, string>()
  for (const [path, text] of virtualModules) {
    if (typeof text !== 'string')
      throw new UserError(`The virtual module "${path}" is not a string of source text.`)
    modules.set(locationOf(path), text)
    // tsx-static writes these paths from the working folder, as /src/data.ts.
    if (path.startsWith('/')) modules.set(join(process.cwd(), path), text)
  }
  return modules
}

/** Serves virtual modules, which hide files of the same path, and modules that have a URL. */
function givenModules(modules: Map<string, string>, download: typeof readText): Plugin {
  function find({ path, importer, resolveDir }: OnResolveArgs): string | undefined {
    if (path === LIBRARY.name) return path
    if (isRemote(path)) return locationOf(path)
    if (isRemote(importer))
      return /^\.{0,2}\//.test(path) ? new URL(path, importer).href : undefined
    // A bare name is a package, unless a virtual module has just that name.
    if (!path.startsWith('.') && !isAbsolute(path))
      return modules.has(resolve(path)) ? resolve(path) : undefined
    const candidates = [...ENDINGS.map((ending) => path + ending), path.replace(/\.js$/, '.ts')]
    return candidates
      .map((candidate) => resolve(resolveDir, candidate))
      .find((location) => modules.has(location))
  }

  return {
    name: NAMESPACE,
    setup(build) {
      build.onResolve({ filter: /./ }, (request) => {
        const path = find(request)
        return path === undefined ? undefined : { path, namespace: NAMESPACE }
      })
      build.onLoad({ filter: /./, namespace: NAMESPACE }, async ({ path }) => {
        const contents = modules.get(path) ?? (await download(path))
        return {
          contents,
          loader: loaderFor(path, contents),
          resolveDir: isRemote(path) ? undefined : dirname(path),
        }
      })
    },
  }
}

/** Code, whatever the extension, since loaders.ts.asset() can stand in for a file of any type. */
function loaderFor(path: string, contents: string): Loader {
  if (path.endsWith('.json') && !contents.startsWith('export ')) return 'json'
  return /\.[jt]sx$/.test(path) ? 'tsx' : 'ts'
}

function reword(error: unknown): never {
  const [first] = (error as Partial<BuildFailure>).errors ?? []
  if (first === undefined) throw error
  if (first.detail instanceof UserError) throw first.detail
  if (first.location === null) throw new UserError(first.text)
  const { line, column } = first.location
  const file = first.location.file.replace(`${NAMESPACE}:`, '')
  // The place is in the message too, for a script that is run directly and prints the error as it is.
  throw new UserError(`${first.text} (${file}:${line})`, { file, line, column: column + 1 })
}

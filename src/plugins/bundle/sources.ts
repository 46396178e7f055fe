// How a bundle's files are read, and what becomes of the images and fonts that it refers to.
import type {
  Loader,
  OnLoadResult,
  OnResolveArgs,
  OnResolveResult,
  Plugin,
  PluginBuild,
} from 'esbuild'
import { readFileSync, statSync } from 'node:fs'
import { extname, join, posix } from 'node:path'
import {
  decodePercents,
  encodePath,
  isAbsolute,
  isRootRelative,
  splitSuffix,
} from '../../html/index.ts'
import { decodeText } from '../../support/index.ts'
import type { AssetRequest } from './bundle.ts'
import { copiedFile, projectPath, type AssetFile } from './files.ts'

export const LOADERS: Record<string, Loader> = {
  ...{ '.ts': 'ts', '.mts': 'ts', '.cts': 'ts', '.tsx': 'tsx' },
  ...{ '.js': 'js', '.mjs': 'js', '.cjs': 'js', '.jsx': 'jsx' },
  ...{ '.css': 'css', '.json': 'json', '.txt': 'text' },
}

/** What a script may import to get its URL. */
const MEDIA =
  /\.(?:a?png|jpe?g|gif|webp|avif|svg|ico|woff2?|[ot]tf|mp[34]|m4a|wav|ogg|opus|webm|vtt|pdf|wasm|glb)$/i

/** Fills `copies` with the files to publish beside the bundle, by the path in the project that they were asked for by. */
export function sourcesPlugin(
  { root, basePath }: AssetRequest,
  copies: Map<string, AssetFile>,
): Plugin {
  async function publish(path: string): Promise<string> {
    const source = projectPath(root, path)
    if (!copies.has(source)) copies.set(source, await copiedFile(root, source))
    return encodePath(copies.get(source)!.path)
  }

  /** The style sheet lies in the same folder as its files, so it needs no base path to reach them. */
  async function resolveCssUrl(
    build: PluginBuild,
    { path: url, resolveDir }: OnResolveArgs,
  ): Promise<OnResolveResult> {
    if (url === '' || url[0] === '#' || isAbsolute(url)) return { path: url, external: true }
    const [written, suffix] = splitSuffix(url)
    const beside = join(resolveDir, decodePercents(written))
    const path = statSync(beside, { throwIfNoEntry: false })?.isFile()
      ? beside
      : (await build.resolve(written, { kind: 'import-rule', resolveDir })).path
    if (path) return { path: posix.basename(await publish(path)) + suffix, external: true }
    return { errors: [{ text: `there is no file ${projectPath(root, beside)} for url(${url})` }] }
  }

  async function load(path: string): Promise<OnLoadResult | undefined> {
    if (MEDIA.test(path))
      return { contents: JSON.stringify(`${basePath}/${await publish(path)}`), loader: 'json' }
    const file = projectPath(root, path)
    const loader = path.endsWith('.module.css') ? 'local-css' : LOADERS[extname(path).toLowerCase()]
    return loader && { contents: decodeText(readFileSync(path), file), loader }
  }

  return {
    name: 'sources',
    setup(build) {
      // A style sheet's root-relative URLs get the base path afterwards, with those that esbuild does not see.
      build.onResolve({ filter: /^\// }, ({ path, kind }) => {
        if (kind === 'entry-point' || !isRootRelative(path)) return undefined
        return {
          path: kind === 'url-token' || kind === 'import-rule' ? path : basePath + path,
          external: true,
        }
      })
      build.onResolve({ filter: /^/ }, (args) =>
        args.kind === 'url-token' ? resolveCssUrl(build, args) : undefined,
      )
      build.onLoad({ filter: /^/, namespace: 'file' }, ({ path }) =>
        // Packages are left to esbuild, which reads them faster.
        /[\\/]node_modules[\\/]/.test(path.slice(root.length)) && !MEDIA.test(path)
          ? undefined
          : load(path),
      )
    },
  }
}

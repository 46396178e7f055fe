// The esbuild plug-in that reads a bundle's files, and publishes the images, fonts and workers that
// they refer to.
import type {
  Loader,
  OnLoadResult,
  OnResolveArgs,
  OnResolveResult,
  Plugin,
  PluginBuild,
} from 'esbuild'
import { readFileSync, statSync } from 'node:fs'
import { dirname, extname, join, posix } from 'node:path'
import {
  decodePercents,
  encodePath,
  isAbsolute,
  isRootRelative,
  splitSuffix,
} from '../../html/index.ts'
import { compareText, decodeText, lineAt, UserError, type Problem } from '../../support/index.ts'
import { copiedFile, projectPath } from './files.ts'
import { tailwindProblem } from './messages.ts'
import type { AssetRequest, BundledAsset } from './types.ts'
import type { UrlReference } from './url-references.ts'

export const LOADERS: Record<string, Loader> = {
  ...{ '.ts': 'ts', '.mts': 'ts', '.cts': 'ts', '.tsx': 'tsx' },
  ...{ '.js': 'js', '.mjs': 'js', '.cjs': 'js', '.jsx': 'jsx' },
  ...{ '.css': 'css', '.json': 'json', '.txt': 'text' },
}

/** What a script may import to get its URL. */
const MEDIA =
  /\.(?:a?png|jpe?g|gif|webp|avif|svg|ico|woff2?|[ot]tf|mp[34]|m4a|wav|ogg|opus|webm|vtt|pdf|wasm|glb)$/i
const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/i

const CSS_COMMENT = /\/\*[^]*?\*\//g
const TAILWIND_IMPORT = /@import\s*["']tailwindcss["']/
const TAILWIND_DIRECTIVE = /@tailwind\s+\w+\s*;/

export class Sources {
  readonly #request: AssetRequest
  readonly #bundleWorker: (source: string) => Promise<BundledAsset>
  /** What is published beside the bundle, by its source. */
  readonly #published = new Map<string, BundledAsset>()
  /** Files that would be published if they were there. */
  readonly #missing = new Set<string>()
  readonly #warnings: Problem[] = []

  constructor(request: AssetRequest, bundleWorker: (source: string) => Promise<BundledAsset>) {
    this.#request = request
    this.#bundleWorker = bundleWorker
  }

  plugin(): Plugin {
    const setup = (build: PluginBuild): void => {
      build.onResolve({ filter: /^\// }, (args) => this.#resolveRootRelative(args))
      build.onResolve({ filter: /^/ }, (args) =>
        args.kind === 'url-token' ? this.#resolveCssUrl(build, args) : undefined,
      )
      build.onLoad({ filter: /^/, namespace: 'file' }, ({ path }) => this.#load(path))
    }
    return { name: 'sources', setup }
  }

  /** All that the bundle refers to. It is sorted, since esbuild asks for files in no fixed order. */
  referenced(): BundledAsset {
    const assets = [...this.#published.keys()].sort().map((source) => this.#published.get(source)!)
    // Equal files of one name are one output.
    const byPath = new Map(assets.flatMap(({ files }) => files).map((file) => [file.path, file]))
    const ownWarnings = this.#warnings.toSorted((a, b) => compareText(a.file!, b.file!))
    return {
      files: [...byPath.values()],
      inputs: {
        files: [...this.#missing, ...assets.flatMap(({ inputs }) => inputs.files)],
        folders: assets.flatMap(({ inputs }) => inputs.folders),
      },
      warnings: [...ownWarnings, ...assets.flatMap(({ warnings }) => warnings)],
    }
  }

  /** A style sheet's URLs get the base path afterwards, together with those that esbuild skips. */
  #resolveRootRelative({ path, kind }: OnResolveArgs): OnResolveResult | undefined {
    if (kind === 'entry-point' || !isRootRelative(path)) return undefined
    const isInCss = kind === 'url-token' || kind === 'import-rule'
    return { path: isInCss ? path : this.#request.basePath + path, external: true }
  }

  /** The style sheet is published beside its files, so it needs no base path to reach them. */
  async #resolveCssUrl(
    build: PluginBuild,
    { path: url, resolveDir }: OnResolveArgs,
  ): Promise<OnResolveResult> {
    if (url === '' || url[0] === '#' || isAbsolute(url)) return { path: url, external: true }
    const [written, suffix] = splitSuffix(url)
    const beside = join(resolveDir, decodePercents(written))
    const path = isFile(beside)
      ? beside
      : (await build.resolve(written, { kind: 'import-rule', resolveDir })).path
    if (path)
      return { path: posix.basename(await this.#publishCopy(path)) + suffix, external: true }
    return { errors: [{ text: `there is no file ${this.#sourceOf(beside)} for url(${url})` }] }
  }

  async #load(path: string): Promise<OnLoadResult | undefined> {
    const { root, basePath } = this.#request
    if (MEDIA.test(path)) {
      const url = `${basePath}/${await this.#publishCopy(path)}`
      return { contents: JSON.stringify(url), loader: 'json' }
    }
    // Packages are left to esbuild, which reads them faster.
    if (/[\\/]node_modules[\\/]/.test(path.slice(root.length))) return undefined
    const loader = path.endsWith('.module.css') ? 'local-css' : LOADERS[extname(path).toLowerCase()]
    if (!loader) return undefined

    const text = decodeText(readFileSync(path), this.#sourceOf(path))
    if (loader.endsWith('css')) this.#checkForTailwind(this.#sourceOf(path), text)
    const mayHaveUrls = SCRIPT.test(path) && text.includes('import.meta.url')
    return { contents: mayHaveUrls ? await this.#followUrls(path, text, loader) : text, loader }
  }

  /** The import cannot be bundled. A directive can, and browsers then ignore it. */
  #checkForTailwind(file: string, text: string): void {
    const css = text.replace(CSS_COMMENT, (comment) => comment.replace(/./g, ' '))
    const [importAt, directiveAt] = [css.search(TAILWIND_IMPORT), css.search(TAILWIND_DIRECTIVE)]
    if (importAt !== -1) {
      const { message, ...details } = tailwindProblem(file, lineAt(css, importAt))
      throw new UserError(message, details)
    }
    if (directiveAt !== -1) {
      this.#warnings.push({
        severity: 'warning',
        ...tailwindProblem(file, lineAt(css, directiveAt)),
      })
    }
  }

  /** Publishes what each `new URL(…, import.meta.url)` names, and puts the new name in the text. */
  async #followUrls(path: string, text: string, loader: Loader): Promise<string> {
    const { findUrlReferences } = await import('./url-references.ts')
    let rewritten = ''
    let done = 0
    for (const reference of await findUrlReferences(text, loader)) {
      const url = await this.#follow(path, reference)
      if (url === undefined) continue
      rewritten += text.slice(done, reference.start) + JSON.stringify(url)
      done = reference.end
    }
    return rewritten + text.slice(done)
  }

  /** The new URL, relative to the bundle. One that names no source stays, as it may name an output. */
  async #follow(from: string, { url, isWorker, line }: UrlReference): Promise<string | undefined> {
    if (isAbsolute(url) || isRootRelative(url)) return undefined
    const [written, suffix] = splitSuffix(url)
    if (!(isWorker ? SCRIPT : MEDIA).test(written)) return undefined

    const exact = join(dirname(from), decodePercents(written))
    // In TypeScript, `worker.js` stands for `worker.ts`.
    const candidates = [exact, exact.replace(/\.(m?)js$/, '.$1ts')]
    for (const candidate of candidates) {
      if (!isFile(candidate)) this.#missing.add(this.#sourceOf(candidate))
      else {
        const output = await (isWorker
          ? this.#publishWorker(candidate)
          : this.#publishCopy(candidate))
        return `./${posix.basename(output)}${suffix}`
      }
    }
    if (isWorker) {
      const message = `there is no file ${this.#sourceOf(exact)}, so this worker is not bundled.`
      this.#warnings.push({ severity: 'warning', message, file: this.#sourceOf(from), line })
    }
    return undefined
  }

  /** This and the next give the output's path, encoded for a URL. */
  async #publishCopy(path: string): Promise<string> {
    const source = this.#sourceOf(path)
    if (!this.#published.has(source)) {
      const files = [await copiedFile(this.#request.root, source)]
      this.#published.set(source, { files, inputs: { files: [source], folders: [] }, warnings: [] })
    }
    return encodePath(this.#published.get(source)!.files[0]!.path)
  }

  async #publishWorker(path: string): Promise<string> {
    const source = this.#sourceOf(path)
    if (!this.#published.has(source)) this.#published.set(source, await this.#bundleWorker(source))
    return encodePath(this.#published.get(source)!.files[0]!.path)
  }

  #sourceOf(path: string): string {
    return projectPath(this.#request.root, path)
  }
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
}

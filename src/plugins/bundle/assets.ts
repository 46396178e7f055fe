// `asset()`: publishes a file of the project, bundled if it is code, under a name with its hash.
import { isAbsolute } from 'node:path'
import {
  cachedFile,
  cachedValue,
  copyOutput,
  keepIfUnchanged,
  inputKey,
  type Built,
  type Inputs,
} from '../../engine/index.ts'
import { untracked, type Recording } from '../../tracking/index.ts'
import { projectPath, toolVersion, UserError, type Problem } from '../../support/index.ts'
import type { BundledAsset } from './bundle.ts'
import {
  enterSite,
  LATE_OUTPUTS,
  urlOf,
  type LateOutput,
  type Site,
  type SitePlugin,
} from '../../site/index.ts'

/** What is cached of an asset. Its first file is the asset itself. */
interface Asset {
  /** `content` is set for a copy. */
  files: { path: string; content?: string }[]
  warnings: Problem[]
}

/** An asset's output, and a source that it can be made from. */
type AssetUse = [output: string, source: string]

const HASHED = /-([0-9a-f]{12})/g

/**
 * Publishes a file of the project under a name that has its hash, and gives its URL. TypeScript and
 * CSS are bundled.
 *
 * @example
 * <link rel="stylesheet" href={await asset('styles/site.css')} />
 */
export function asset(path: string): Promise<string> {
  // A layout calls this for every page, so it makes no more promises than it must.
  try {
    const { site, recording } = enterSite('asset', path)
    return site.once(Assets).use(path, recording)
  } catch (error) {
    return Promise.reject(error as Error)
  }
}

export function assets(site: Site): SitePlugin {
  const known = site.once(Assets)
  return {
    name: 'assets',
    needsOf: (text) => known.usedIn(text),
    filesFor: (uses) => known.filesFor(uses as AssetUse[]),
  }
}

/**
 * An asset is published if some page's text has its hashed name. Counting calls instead would go
 * wrong when a module calls once, and keeps the URL for many pages.
 */
class Assets {
  readonly #site: Site
  readonly #assets = new Map<string, Promise<Asset>>()
  readonly #bundles = new Map<string, Promise<BundledAsset>>()
  /** The assets whose URLs the project's code has been given, by their hash. */
  readonly #given = new Map<string, Map<string, string>>()

  constructor(site: Site) {
    this.#site = site
    site.engine.cache.inputKinds.define('asset', {
      fingerprint: (source) => this.#outputOf(source),
      describe: (source) => `the asset ${source} changed`,
    })
  }

  /** Our own promises are made outside the recording, where nobody has to remember who started them. */
  use(path: string, recording: Recording): Promise<string> {
    const { root } = this.#site.engine.cache.files
    // People write `/style.css` for the project's own folder too.
    const source = projectPath(root, isAbsolute(path) && !path.startsWith(root) ? `.${path}` : path)
    const holders = recording.holders()
    const caller = new Error()
    return untracked(async () => {
      try {
        const output = await this.#outputOf(source)
        recording.note(inputKey('asset', source), output, holders)
        return urlOf(output)
      } catch (error) {
        // A page may do without it, until it is there.
        recording.note(inputKey('asset', source), 'unreadable', holders)
        if (!(error instanceof UserError)) throw error
        throw Object.assign(new UserError(error.message, error.details), { stack: caller.stack })
      }
    })
  }

  usedIn(page: string | Uint8Array): AssetUse[] {
    if (this.#given.size === 0) return []
    const text =
      typeof page === 'string'
        ? page
        : Buffer.from(page.buffer, page.byteOffset, page.length).toString('latin1')
    const used = new Map<string, string>()
    for (const hash of new Set(Array.from(text.matchAll(HASHED), (match) => match[1]!))) {
      const given = [...(this.#given.get(hash) ?? [])]
      // Files with the same bytes have the same hash.
      const named = given.filter(([, output]) =>
        text.includes(urlOf(output).slice('/assets'.length)),
      )
      for (const [source, output] of named.length > 0 ? named : given) used.set(source, output)
    }
    return [...used].map(([source, output]) => [output, source])
  }

  async filesFor(uses: AssetUse[]): Promise<LateOutput[]> {
    const files = new Map<string, LateOutput>()
    for (const [output, source] of uses) {
      if (files.has(output)) continue
      const asset = await this.#describe(source).catch(() => undefined)
      if (asset?.files[0]?.path !== output) continue
      this.#site.engine.warnings.push(...asset.warnings)
      for (const file of asset.files) {
        if (/^assets\/[^/\\\0]+-[0-9a-f]{12}[^/\\\0]*$/.test(file.path))
          files.set(file.path, {
            output: file.path,
            source: 'asset()',
            build: () => this.#publish(source, file),
          })
      }
    }
    return [...files.values()]
  }

  /** A check of a cached input counts as giving it out: `routes()` may have left the URL in a page's `params`. */
  async #outputOf(source: string): Promise<string> {
    const output = (await this.#describe(source)).files[0]!.path
    const hash = [...output.matchAll(HASHED)].at(-1)![1]!
    this.#given.set(hash, (this.#given.get(hash) ?? new Map<string, string>()).set(source, output))
    return output
  }

  async #publish(
    source: string,
    { path: output, content }: Asset['files'][number],
  ): Promise<Built> {
    const { engine } = this.#site
    const path = this.#site.pathOf(output)
    if (content !== undefined && !engine.outputs && engine.cache.files.content(path) === content) {
      keepIfUnchanged(engine, path, content)
      return { fingerprint: content }
    }
    // What to copy is asked of the bundler, never of the cache.
    const fileOf = async (): Promise<BundledAsset['files'][number]> => {
      const file = (await this.#bundle(source)).files.find((made) => made.path === output)
      if (!file) throw new UserError('This asset changed during the build.', { file: source })
      return file
    }
    if (content !== undefined) return copyOutput(engine, (await fileOf()).copyOf!, path)
    return cachedFile(engine, this.#site.namespace(LATE_OUTPUTS), {
      name: output,
      definition: output,
      path,
      run: async () => ({ bytes: (await fileOf()).contents! }),
    })
  }

  #describe(source: string): Promise<Asset> {
    if (!this.#assets.has(source)) {
      const { engine, basePath } = this.#site
      const namespace = this.#site.namespace('assets')
      const task = {
        name: source,
        definition: `${toolVersion()} ${basePath}`,
        run: (inputs: Inputs) => this.#make(source, inputs),
      }
      this.#assets.set(
        source,
        (async () => JSON.parse(await cachedValue(engine, namespace, task)) as Asset)(),
      )
    }
    return this.#assets.get(source)!
  }

  async #make(source: string, inputs: Inputs): Promise<string> {
    const { files, inputKinds } = this.#site.engine.cache
    const began = Date.now()
    const bundle = await this.#bundle(source)
    for (const file of bundle.inputs.files) {
      inputKinds.addTo(inputs, 'file', file)
      // We learn of these only after esbuild has read them.
      const changed = files.stat(file)?.ctimeMs ?? 0
      if (changed > began - 5 && changed <= Date.now())
        inputs.addVolatile('a file that was changing')
    }
    for (const folder of bundle.inputs.folders) inputKinds.addTo(inputs, 'list', folder)
    const asset: Asset = {
      files: bundle.files.map(({ path, copyOf }) => ({
        path,
        content: copyOf && files.content(copyOf),
      })),
      warnings: bundle.warnings,
    }
    return JSON.stringify(asset)
  }

  #bundle(source: string): Promise<BundledAsset> {
    if (!this.#bundles.has(source)) {
      const request = {
        root: this.#site.engine.cache.files.root,
        source,
        basePath: this.#site.basePath,
      }
      this.#bundles.set(
        source,
        import('./bundle.ts').then(({ bundleAsset }) => bundleAsset(request)),
      )
    }
    return this.#bundles.get(source)!
  }
}

// Publishes the variants that the pages name: from the cache, or else by encoding them.
import { cachedFile, copyOutput, type Built } from '../../engine/index.ts'
import type { Job, LateOutput, Site } from '../../site/index.ts'
import { messageOf, UserError, type MaybePromise } from '../../support/index.ts'
import type { EncoderPool } from './encoder-pool.ts'
import type { ImageFormat } from './options.ts'
import { FILE_NAME, heightAt, Pictures } from './pictures.ts'

/** A file's path in the out folder, and the output of a page that names it. */
export type VariantUse = [output: string, page: string]

export class Variants {
  readonly #site: Site
  readonly #pictures: Pictures
  #pool: EncoderPool | undefined

  constructor(site: Site) {
    this.#site = site
    this.#pictures = site.once(Pictures)
  }

  /** It goes by the finished text, as a module may call `image()` once for many pages. */
  usedIn(text: string | Uint8Array, job: Job): VariantUse[] {
    if (!this.#pictures.isUsed || typeof text !== 'string') return []
    return Array.from(new Set(text.match(FILE_NAME)), (output) => [output, job.page?.output ?? ''])
  }

  filesFor(uses: VariantUse[]): LateOutput[] {
    return [...new Map(uses)].flatMap(([output, page]) => {
      const [, key, width, extension] = [...output.matchAll(FILE_NAME)][0]!
      const path = this.#pictures.pathOf(key!)
      if (path === undefined) return []
      const format = (extension === 'jpg' ? 'jpeg' : extension) as ImageFormat
      const build = (): MaybePromise<Built> =>
        width === undefined
          ? copyOutput(this.#site.engine, path, this.#site.pathOf(output))
          : this.#build({ output, page, path, format, width: Number(width) })
      return { output, source: 'a picture', build }
    })
  }

  close(): void {
    this.#pool?.stop()
  }

  #build(variant: Variant): MaybePromise<Built> {
    const site = this.#site
    const { output } = variant
    const namespace = site.namespace('variants')
    const { wanted } = site.settings
    if (wanted && !wanted.includes(output) && !namespace.get(output))
      return { fingerprint: 'not yet' }
    return cachedFile(site.engine, namespace, {
      name: output,
      definition: output,
      path: site.pathOf(output),
      run: async () => ({ bytes: await this.#encode(variant) }),
    })
  }

  async #encode({ path, page, width, format }: Variant): Promise<Uint8Array> {
    const { engine, catalog } = this.#site
    const { files } = engine.cache
    const { EncoderPool } = require('./encoder-pool.ts') as typeof import('./encoder-pool.ts')
    const size = this.#pictures.headerOf(path).size!
    const request = {
      file: files.absolute(path),
      digest: files.content(path),
      format,
      width,
      height: heightAt(size, width),
    }
    try {
      return await (this.#pool ??= new EncoderPool(engine.signal)).encode(
        request,
        size.width * size.height,
      )
    } catch (error) {
      engine.signal.throwIfAborted()
      const shownBy = catalog.outputs.get(page)?.source.path
      const cause = messageOf(error).split('\n')[0]
      throw new UserError(
        `This picture${shownBy ? `, which ${shownBy} shows,` : ''} cannot be read: ${cause}.`,
        {
          file: path,
          hint: 'It may be cut short or damaged. Export it again.',
        },
      )
    }
  }
}

interface Variant {
  output: string
  page: string
  /** The picture. */
  path: string
  width: number
  format: ImageFormat
}

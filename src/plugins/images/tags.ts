// Rewrites the `<img>` tags in a document, for `site.images`.
import { posix } from 'node:path'
import { inputKey } from '../../engine/index.ts'
import {
  decodePercents,
  isAbsolute,
  mapTags,
  resolveAgainst,
  splitSuffix,
} from '../../html/index.ts'
import type { Document, Job, Site } from '../../site/index.ts'
import { UserError } from '../../support/index.ts'
import { LinkedFiles } from '../links/linked-files.ts'
import type { Header } from './header.ts'
import { heightAt, Pictures, sizesFor } from './pictures.ts'

/** The attribute by which a page's style finds the pictures that we gave a size. */
export const MARK = 'data-picture'

const PUBLISHED_AT = 'published'
const PICTURE = /\.(?:jpe?g|a?png|webp|avif|gif|svg|hei[cf])$/i

type Attributes = Record<string, string>

export class ImageTags {
  readonly #site: Site
  readonly #pictures: Pictures

  constructor(site: Site) {
    this.#site = site
    this.#pictures = site.once(Pictures)
    site.engine.cache.inputKinds.define(PUBLISHED_AT, {
      fingerprint: (output) => site.once(LinkedFiles).sourceOf(output) ?? '',
      describe: (output) => `another file is at /${output}`,
    })
  }

  rewrite(html: string, document: Document, job: Job): string {
    if (!/<img/i.test(html)) return html
    let isFirst = true
    return mapTags(html, 'img', (written) => {
      const path = written.srcset ? undefined : this.#sourceOf(written.src ?? '', document, job)
      if (path === undefined) return undefined
      for (const input of this.#pictures.inputsOf(path)) job.inputs.add(...input)
      const attributes = this.#attributesFor(path, written, document)
      const loading: Attributes = isFirst || written.loading ? {} : { loading: 'lazy' }
      isFirst = false
      return { ...attributes, ...loading }
    })
  }

  /** The file that a URL shows. The links plug-in has already turned paths into URLs. */
  #sourceOf(src: string, document: Document, job: Job): string | undefined {
    const [url] = splitSuffix(src)
    if (isAbsolute(url) || !PICTURE.test(url)) return undefined
    const output = decodePercents(resolveAgainst(url, document.url).slice(1)).normalize('NFC')
    const path = this.#site.once(LinkedFiles).sourceOf(output)
    job.inputs.add(inputKey(PUBLISHED_AT, output), path ?? '')
    return path
  }

  #attributesFor(path: string, written: Attributes, document: Document): Attributes {
    const { size, isCopied } = this.#headerOf(path, document)
    if (!size) return {}
    if (isCopied) return sizeAttributes(written, size)
    const picture = this.#pictures.describe(path)
    const shown = sizeAttributes(written, picture)
    const width = Number(shown.width ?? written.width) || picture.width
    const choices: Attributes = picture.srcset
      ? { srcset: picture.srcset, sizes: written.sizes ?? sizesFor(width) }
      : {}
    // A fragment may say that the picture is for one colour scheme.
    const fragment = /#.*/.exec(written.src!)?.[0] ?? ''
    return { src: picture.src + fragment, ...choices, ...shown }
  }

  #headerOf(path: string, document: Document): Header {
    try {
      return this.#pictures.headerOf(path)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      const line = document.lineOf(posix.basename(path))
      throw new UserError(error.message, { ...error.details, file: document.path, line })
    }
  }
}

/** What the author wrote is kept, and what they left out follows from the picture's shape. */
function sizeAttributes(written: Attributes, size: { width: number; height: number }): Attributes {
  const [width, height] = [written.width, written.height].map(
    (value) => value && Number(value.replace(/px$/, '')),
  )
  const mark = { [MARK]: '' }
  if (width && height)
    return written.style ? {} : { ...mark, style: `aspect-ratio:${width}/${height}` }
  if (width && !written.height) return { ...mark, height: String(heightAt(size, width)) }
  if (height && !written.width)
    return { ...mark, width: String(Math.round((size.width * height) / size.height)) }
  // A size in percent cannot be completed in pixels, but the shape still keeps the page from shifting.
  if (written.width || written.height)
    return written.style ? {} : { style: `aspect-ratio:${size.width}/${size.height}` }
  return { ...mark, width: String(size.width), height: String(size.height) }
}

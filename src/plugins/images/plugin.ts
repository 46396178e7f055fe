// `site.images` and `image()`: pictures at the sizes that screens need, encoded once.
//
// Rendering a page reads only a picture's header (pictures.ts). Once the pages are written, the
// variants that they name are encoded (variants.ts), in a process of their own (encoder.ts).
import { posix } from 'node:path'
import { enterSite, type Site, type SitePlugin } from '../../site/index.ts'
import { projectPath, UserError } from '../../support/index.ts'
import { untracked } from '../../tracking/index.ts'
import { LinkedFiles } from '../links/linked-files.ts'
import type { PluginOptions } from '../options.ts'
import { PAGES_FOLDER, PUBLIC_FOLDER } from '../folders.ts'
import { SourceFolder } from '../source/source-folder.ts'
import { checkImageOptions, type ImageOptions } from './options.ts'
import { Pictures, type Picture } from './pictures.ts'
import { ImageTags, MARK } from './tags.ts'
import { Variants, type VariantUse } from './variants.ts'

const RESIZED = /\.(?:jpe?g|png|webp|avif|hei[cf])$/i

/** It has no specificity, so any rule of the layout's wins. */
const STYLE = `<style>:where(img[${MARK}]){max-width:100%;height:auto}</style>`

export function images(site: Site, options: PluginOptions): SitePlugin[] {
  const { images: option = false } = options
  site.once(Pictures).setWidths(typeof option === 'object' ? option.widths : undefined)
  const variants = new Variants(site)
  const files: SitePlugin = {
    name: 'pictures',
    needsOf: (text, job) => variants.usedIn(text, job),
    filesFor: (uses) => variants.filesFor(uses as VariantUse[]),
    close: () => variants.close(),
  }
  if (!option) return [files]

  const tags = new ImageTags(site)
  const inDocuments: SitePlugin = {
    name: 'site.images',
    moreOutputs() {
      // An original may be large, and may say where it was taken.
      site.once(LinkedFiles).withhold((path) => RESIZED.test(path))
      return []
    },
    body: (body, document, job) => ({ ...body, html: tags.rewrite(body.html, document, job) }),
    head: (html) => (html.includes(` ${MARK}=`) ? STYLE : ''),
  }
  return [files, inDocuments]
}

/**
 * Publishes a picture at several widths, and gives the attributes for its `<img>`. The path is in
 * the project, or with `from`, relative to a document.
 *
 * @example
 * <img {...await image(data.cover, { from: entry.source })} alt="" />
 */
export async function image(path: string, options: ImageOptions = {}): Promise<Picture> {
  const { site, recording } = enterSite('image', path)
  checkImageOptions(options)
  const pictures = site.once(Pictures)
  const candidates = pathsFor(site, path, options.from)
  const isThere = (one: string): boolean => site.engine.cache.files.stat(one)?.isFile() ?? false
  const at = Math.max(
    0,
    untracked(() => candidates.findIndex(isThere)),
  )
  // A page may do without a picture until it is there, so the inputs are noted before any error.
  for (const input of untracked(() => candidates.flatMap((one) => pictures.inputsOf(one)))) {
    recording.note(...input)
  }
  try {
    const picture = untracked(() =>
      pictures.describe(candidates[at]!, options.format, options.widths),
    )
    return picture.srcset && options.sizes ? { ...picture, sizes: options.sizes } : picture
  } catch (error) {
    if (!(error instanceof UserError) || options.from === undefined) throw error
    const line = untracked(() => site.catalog.documents.get(options.from!)?.lineOf(path))
    throw new UserError(error.message, { ...error.details, file: options.from, line })
  }
}

/** A path from the root is tried as a URL of the site too, as front matter often has one. */
function pathsFor(site: Site, path: string, from: string | undefined): string[] {
  const { root } = site.engine.cache.files
  if (path[0] !== '/' || path.startsWith(`${root}/`)) {
    const isRelative = from !== undefined && path[0] !== '/'
    return [projectPath(root, isRelative ? posix.join(posix.dirname(from), path) : path)]
  }
  const tops = ['.', PUBLIC_FOLDER, PAGES_FOLDER, site.once(SourceFolder).generator?.folder ?? '.']
  return tops.map((top) => posix.join(top, path))
}

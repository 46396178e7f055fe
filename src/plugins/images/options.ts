// The options of `site.images` and of `image()`.
import { checkShape, oneOf, typed, type Shape } from '../../support/index.ts'

export const DEFAULT_WIDTHS = [480, 960, 1600]

export type ImageFormat = 'webp' | 'jpeg' | 'png'

export interface ImageOptions {
  /** A document's `entry.source`. The path is then relative to that document. */
  from?: string
  /** By default those of `site.images`. */
  widths?: number[]
  /** How wide the picture is shown, as in the `sizes` attribute. */
  sizes?: string
  /** WebP by default. */
  format?: ImageFormat
}

/** WebP can be no larger. */
export const MAX_SIDE = 16_383

const isWidth = (value: unknown): boolean =>
  Number.isInteger(value) && Number(value) >= 1 && Number(value) <= MAX_SIDE

const WIDTHS: Shape[string] = [
  `a list of whole numbers from 1 to ${MAX_SIDE}`,
  (value) => Array.isArray(value) && value.length > 0 && value.every(isWidth),
]

export function checkImagesOption(images: unknown): void {
  if (typeof images === 'object') checkShape('site.images', images, { widths: WIDTHS })
}

export function checkImageOptions(options: ImageOptions): void {
  checkShape("image()'s second argument", options, {
    from: typed('string'),
    widths: WIDTHS,
    sizes: typed('string'),
    format: oneOf('webp', 'jpeg', 'png'),
  })
}

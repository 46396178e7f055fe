// What a picture's first bytes say: its type, its size once it is upright, and whether it moves.
import { imageMeta } from 'image-meta'
import { extensionOf } from '../../site/index.ts'
import { UserError } from '../../support/index.ts'

const MAX_MEGAPIXELS = 150

export interface Header {
  /** Unset for an SVG picture that does not say. */
  size?: { width: number; height: number }
  /** SVG and animations are published as they are. */
  isCopied: boolean
}

const TYPE_BY_EXTENSION: Record<string, string> = {
  jpg: 'JPEG',
  jpeg: 'JPEG',
  png: 'PNG',
  apng: 'PNG',
  webp: 'WebP',
  avif: 'AVIF',
  gif: 'GIF',
  svg: 'SVG',
}

/** How each type starts, read as Latin-1. */
const SIGNATURES: Record<string, RegExp> = {
  JPEG: /^\xff\xd8\xff/,
  PNG: /^\x89PNG/,
  WebP: /^RIFF[^]{4}WEBP/,
  AVIF: /^[^]{4}ftyp[^]{0,32}avi[fs]/,
  HEIC: /^[^]{4}ftyp(?:hei[cxms]|hev[cx]|m[is]f1)/,
  GIF: /^GIF8/,
}

/** Throws an error with no place, whose message starts with `path`. */
export function readHeader(bytes: Buffer, path: string): Header {
  const type = checkType(bytes, path)
  const size = sizeOf(bytes)
  if (type === 'SVG') return { size, isCopied: true }
  if (!size) throw new UserError(`${path} is cut short or damaged: its size cannot be read.`)
  const { width, height } = size
  if (width * height > MAX_MEGAPIXELS * 1e6) {
    throw new UserError(
      `${path} has ${width} by ${height} pixels, which is over the limit of ${MAX_MEGAPIXELS} megapixels.`,
      {
        hint: 'Scale it down.',
      },
    )
  }
  const upright = isOnItsSide(bytes, type) ? { width: height, height: width } : size
  return { size: upright, isCopied: isAnimated(bytes, type) }
}

function checkType(bytes: Buffer, path: string): string {
  const start = bytes.toString('latin1', 0, 64)
  if (start.startsWith('version https://git-lfs')) {
    throw new UserError(`${path} is a Git LFS pointer, and not the picture itself.`, {
      hint: 'Run `git lfs pull`. In the workflow, set `lfs: true`.',
    })
  }
  const actual = Object.keys(SIGNATURES).find((type) => SIGNATURES[type]!.test(start))
  const extension = extensionOf(path)
  if (actual === 'HEIC' || /^hei[cf]$/.test(extension)) {
    throw new UserError(`${path} is a HEIC picture, which most browsers cannot show.`, {
      hint: 'Export it as JPEG.',
    })
  }
  const named = TYPE_BY_EXTENSION[extension]
  if (!named) throw new UserError(`${path} is not a JPEG, PNG, WebP, AVIF, GIF or SVG picture.`)
  if (named === (actual ?? 'SVG')) return named
  const what = actual ? `a ${actual} picture` : bytes.length === 0 ? 'empty' : 'not a picture'
  throw new UserError(`${path} is ${what}, though its name says ${named}.`, {
    hint: actual && `Give it the extension .${actual.toLowerCase()}.`,
  })
}

function sizeOf(bytes: Buffer): Header['size'] {
  try {
    const { width, height } = imageMeta(bytes)
    return width && height ? { width: Math.round(width), height: Math.round(height) } : undefined
  } catch {
    return undefined
  }
}

function isAnimated(bytes: Buffer, type: string): boolean {
  if (type === 'WebP') return chunksOf(bytes, type).has('ANIM')
  if (type === 'PNG') return chunksOf(bytes, type).has('acTL')
  return type === 'GIF' || (type === 'AVIF' && bytes.subarray(0, 44).includes('avis'))
}

/** Whether turning it upright swaps its width and its height. */
function isOnItsSide(bytes: Buffer, type: string): boolean {
  try {
    if (type === 'JPEG') return (imageMeta(bytes).orientation ?? 1) > 4
    if (type === 'AVIF') {
      const rotation = bytes
        .subarray(0, bytes.indexOf('mdat'))
        .indexOf('\0\0\0\x09irot', 0, 'latin1')
      return rotation !== -1 && bytes[rotation + 8]! % 2 === 1
    }
    const exif =
      type === 'GIF' ? undefined : chunksOf(bytes, type).get(type === 'PNG' ? 'eXIf' : 'EXIF')
    return exif !== undefined && orientationIn(exif) > 4
  } catch {
    // The codec, too, passes over metadata that is damaged.
    return false
  }
}

/** The chunks of a PNG or a WebP file, by name. */
function chunksOf(bytes: Buffer, type: string): Map<string, Buffer> {
  const isPng = type === 'PNG'
  const chunks = new Map<string, Buffer>()
  for (let at = isPng ? 8 : 12; at + 8 <= bytes.length;) {
    const length = isPng ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at + 4)
    const nameAt = isPng ? at + 4 : at
    chunks.set(
      bytes.toString('latin1', nameAt, nameAt + 4),
      bytes.subarray(at + 8, at + 8 + length),
    )
    // PNG has a checksum after each chunk, and WebP pads each to an even length.
    at += 8 + length + (isPng ? 4 : length % 2)
  }
  return chunks
}

const ORIENTATION_TAG = 0x112

/** EXIF data is a TIFF file, whose first table has entries of twelve bytes. */
function orientationIn(exif: Buffer): number {
  const tiff = exif.subarray(exif.toString('latin1', 0, 4) === 'Exif' ? 6 : 0)
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length)
  const isLittleEndian = tiff.toString('latin1', 0, 2) === 'II'
  const table = view.getUint32(4, isLittleEndian)
  for (let entry = 0; entry < view.getUint16(table, isLittleEndian); entry++) {
    const at = table + 2 + 12 * entry
    if (view.getUint16(at, isLittleEndian) === ORIENTATION_TAG)
      return view.getUint16(at + 8, isLittleEndian)
  }
  return 1
}

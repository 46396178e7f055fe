// The pictures that one build shows, and the names of their variants.
//
// A *variant* is a picture at one width in one format. Its name has only a hash of the picture's
// bytes, the width and the format, so nothing else can make it be encoded again.
import { readFileSync } from 'node:fs'
import { inputKey } from '../../engine/index.ts'
import { extensionOf, type Site } from '../../site/index.ts'
import { hash, UserError } from '../../support/index.ts'
import type { Header } from './header.ts'
import { DEFAULT_WIDTHS, MAX_SIDE, type ImageFormat } from './options.ts'

export const FOLDER = 'assets/images/'
/** Captures a picture's key, and for a variant its width. */
export const FILE_NAME = /assets\/images\/([0-9a-f]{16})(?:-(\d+))?\.([a-z]+)/g

/** Change it with the codec's version or its settings, so that every variant gets a new name. */
export const RECIPE = 'sharp 0.35.6, 1'

const PICTURE = 'picture'
const WIDTHS = 'the widths of site.images'

/** The attributes of an `<img>`. */
export interface Picture {
  src: string
  srcset?: string
  sizes?: string
  width: number
  height: number
}

export class Pictures {
  #widths = DEFAULT_WIDTHS
  readonly #site: Site
  readonly #headers = new Map<string, Header>()
  /** By key, the pictures that a page has been given, or that a cached page depends on. */
  readonly #paths = new Map<string, string>()

  constructor(site: Site) {
    this.#site = site
    site.engine.cache.inputKinds.define(PICTURE, {
      fingerprint: (path) => this.#keyOf(path),
      describe: (path) => `${path} changed`,
    })
  }

  setWidths(widths = DEFAULT_WIDTHS): void {
    this.#widths = widths
    this.#site.defineSetting(WIDTHS, widths.join())
  }

  get isUsed(): boolean {
    return this.#paths.size > 0
  }

  pathOf(key: string): string | undefined {
    return this.#paths.get(key)
  }

  /** What a page that shows a picture depends on, as keys with their fingerprints. */
  inputsOf(path: string): [string, string][] {
    return [[inputKey(PICTURE, path), this.#keyOf(path)], this.#site.settingInput(WIDTHS)]
  }

  headerOf(path: string): Header {
    if (!this.#headers.has(path)) {
      const { files } = this.#site.engine.cache
      if (!files.stat(path)?.isFile()) throw new UserError(`There is no picture at ${path}.`)
      const { readHeader } = require('./header.ts') as typeof import('./header.ts')
      this.#headers.set(path, readHeader(readFileSync(files.absolute(path)), path))
    }
    return this.#headers.get(path)!
  }

  /** `src` is the largest variant. No variant is wider than the picture. */
  describe(path: string, format: ImageFormat = 'webp', wanted = this.#widths): Picture {
    const { size, isCopied } = this.headerOf(path)
    const start = `/${FOLDER}${this.#keyOf(path)}`
    if (!size) throw new UserError(`${path} has no size.`, { hint: 'Give its <svg> a viewBox.' })
    if (isCopied) return { src: `${start}.${extensionOf(path)}`, ...size }

    const widest = Math.max(
      1,
      Math.min(size.width, Math.floor((MAX_SIDE * size.width) / size.height)),
    )
    const widths = [...new Set(wanted.map((width) => Math.min(width, widest)))].sort(
      (a, b) => a - b,
    )
    const urlAt = (width: number): string =>
      `${start}-${width}.${format === 'jpeg' ? 'jpg' : format}`
    const width = widths.at(-1)!
    const picture = { src: urlAt(width), width, height: heightAt(size, width) }
    if (widths.length === 1) return picture
    const srcset = widths.map((one) => `${urlAt(one)} ${one}w`).join(', ')
    return { ...picture, srcset, sizes: sizesFor(width) }
  }

  #keyOf(path: string): string {
    const digest = this.#site.engine.cache.files.content(path)
    const key = Buffer.from(hash(`${RECIPE} ${digest}`), 'base64url')
      .toString('hex')
      .slice(0, 16)
    this.#paths.set(key, path)
    return key
  }
}

export function heightAt(size: { width: number; height: number }, width: number): number {
  return Math.max(1, Math.round((size.height * width) / size.width))
}

/** A picture is as wide as the screen, up to its own width. */
export function sizesFor(width: number): string {
  return `(max-width: ${width}px) 100vw, ${width}px`
}

// What the bundler is asked for, and what it gives back. All of it is plain data.
import type { Problem } from '../../support/index.ts'

export interface AssetRequest {
  /** The project's folder, absolute. */
  root: string
  source: string
  basePath: string
}

export interface AssetFile {
  /** Relative to the out folder: `assets/NAME-HASH.EXT`. */
  path: string
  /** The HASH part: 12 hex digits of the bytes' SHA-256. */
  hash: string
  contents?: Uint8Array
  /** In place of `contents`: the project's file that has them. */
  copyOf?: string
}

export interface BundledAsset {
  /** The asset itself, then what it needs. Two assets may need the same file. */
  files: AssetFile[]
  /** All that could change the result, relative to the project. Some of the files do not exist. */
  inputs: { files: string[]; folders: string[] }
  warnings: Problem[]
}

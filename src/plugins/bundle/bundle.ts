// What asset() publishes for a source: a bundle or a copy, under a name that changes with its bytes.
import { realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf, MAX_SOURCE_BYTES, UserError, type Problem } from '../../support/index.ts'
import { copiedFile, type AssetFile } from './files.ts'

export type { AssetFile } from './files.ts'

export interface AssetRequest {
  /** The project's folder, absolute. */
  root: string
  source: string
  basePath: string
}

export interface BundledAsset {
  /** The asset itself, then what it needs. Two assets may need the same file. */
  files: AssetFile[]
  /** All that could change the result, relative to the project. Some of the files do not exist. */
  inputs: { files: string[]; folders: string[] }
  warnings: Problem[]
}

const BUNDLED = /\.(?:[cm]?[jt]s|[jt]sx|css)$/i

export async function bundleAsset({ root, source, basePath }: AssetRequest): Promise<BundledAsset> {
  const size = sizeOf(root, source)
  if (!BUNDLED.test(source)) {
    return {
      files: [await copiedFile(root, source)],
      inputs: { files: [source], folders: [] },
      warnings: [],
    }
  }
  if (size > MAX_SOURCE_BYTES) {
    throw new UserError('this file is over 32 MB, the limit for a source.', {
      file: source,
      hint: 'Put it in public/ to publish it as it is.',
    })
  }
  const { compile } = await import('./compile.ts')
  // esbuild reports real paths, which are relative to the project only if its own path is real too.
  return compile({ root: realpathSync(root), source, basePath })
}

function sizeOf(root: string, source: string): number {
  const hint = "asset() takes the path of a file, from the project's folder."
  try {
    const stats = statSync(join(root, source))
    if (stats.isFile()) return stats.size
  } catch (error) {
    if (codeOf(error) === 'ELOOP')
      throw new UserError(`the asset ${source} is a loop of symbolic links.`)
    if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') throw error
    throw new UserError(`the asset ${source} does not exist.`, { hint })
  }
  throw new UserError(`the asset ${source} is not a file.`, { hint })
}

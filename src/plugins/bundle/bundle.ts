// What asset() publishes for a source: a bundle or a copy, under a name that changes with its bytes.
import { realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { codeOf, MAX_SOURCE_BYTES, UserError, type Problem } from '../../support/index.ts'
import { copiedFile } from './files.ts'
import { preprocessorRecipe } from './recipes.ts'
import type { AssetRequest, BundledAsset } from './types.ts'

export type { AssetFile, AssetRequest, BundledAsset } from './types.ts'

const BUNDLED = /\.(?:[cm]?[jt]s|[jt]sx|css)$/i

export async function bundleAsset({ root, source, basePath }: AssetRequest): Promise<BundledAsset> {
  const size = sizeOf(root, source)
  if (!BUNDLED.test(source)) {
    return {
      files: [await copiedFile(root, source)],
      inputs: { files: [source], folders: [] },
      warnings: warningsForCopy(source),
    }
  }
  if (size > MAX_SOURCE_BYTES) {
    throw new UserError('this file is over 32 MB, the limit for a source.', {
      file: source,
      hint: 'Put it in public/ to publish it as it is.',
    })
  }
  const { compile } = await import('./compile.ts')
  // esbuild reports real paths, so the project's own path has to be real too.
  return compile({ root: realpathSync(root), source, basePath })
}

function warningsForCopy(file: string): Problem[] {
  const hint = preprocessorRecipe(file)
  const message = 'asset() publishes this style sheet uncompiled, and browsers read only CSS.'
  return hint === undefined ? [] : [{ severity: 'warning', file, message, hint }]
}

/** It throws unless the source is a file. */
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

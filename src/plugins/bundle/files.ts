// Names the files that asset() publishes, after their source and the hash of their bytes.
import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { join, posix, relative, resolve } from 'node:path'
import type { AssetFile } from './types.ts'

export function generatedFile(source: string, extension: string, text: string): AssetFile {
  const contents = Buffer.from(text)
  const digest = createHash('sha256').update(contents).digest('hex')
  return { ...hashedName(source, extension, digest), contents }
}

/** Streams the file, which may be a video. */
export async function copiedFile(root: string, source: string): Promise<AssetFile> {
  const hash = createHash('sha256')
  for await (const chunk of createReadStream(join(root, source))) hash.update(chunk as Buffer)
  return { ...hashedName(source, posix.extname(source), hash.digest('hex')), copyOf: source }
}

function hashedName(source: string, extension: string, digest: string): AssetFile {
  const hash = digest.slice(0, 12)
  // Cut so that the name stays within a file system's 255 bytes, in any script.
  const name = [...posix.parse(source).name.normalize('NFC')].slice(0, 50).join('')
  return { path: `assets/${name}-${hash}${extension}`, hash }
}

/** Relative to the project, with forward slashes, as esbuild writes paths: also for one outside it. */
export function projectPath(root: string, path: string): string {
  return relative(root, resolve(root, path)).replaceAll('\\', '/')
}

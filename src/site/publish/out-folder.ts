// Refuses an out folder that would put the project's own files at risk.
import { realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { OUTPUT_LIST, type Files } from '../../engine/index.ts'
import { CACHE_FOLDER, isWithin, TRASH_FOLDER, UserError } from '../../support/index.ts'

/** Where a path leads through links, even if its end does not exist yet. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path))
  }
}

/** All that is in the out folder gets published, and may be written over, so it must hold nothing that the site is made from. */
export function checkOutFolder(files: Files, out: string, sourceFolders: string[]): void {
  const real = realPath(resolve(files.root, out))
  const refuse = (why: string): never => {
    throw new UserError(`The out folder "${out}" ${why}.`, {
      hint: 'Choose a folder of its own, such as _site.',
    })
  }
  if (isWithin(real, files.root)) refuse('is or holds the project itself')
  for (const name of [
    ...sourceFolders,
    CACHE_FOLDER,
    TRASH_FOLDER,
    'node_modules',
    '.git',
    '.github',
  ]) {
    const kept = realPath(join(files.root, name))
    if (isWithin(kept, real) || isWithin(real, kept)) refuse(`overlaps the project's ${name}/`)
  }
  const stats = files.stat(out)
  if (stats && !stats.isDirectory()) refuse('is a file')
  if (!stats || files.stat(`${out}/${OUTPUT_LIST}`)) return
  files.walk(out, (path) => {
    if (/\.(tsx?|jsx)$/.test(path) && !path.endsWith('.d.ts')) refuse(`holds source code (${path})`)
    return !path.endsWith('/.git')
  })
}

// Which file GitHub Pages would answer a path with.
import { realpathSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { isWithin, projectPath } from '../../engine/paths.ts'

export interface PublishedFile {
  /** As it was asked for. Its extension decides the type, even if it is a link to a file with another. */
  path: string
  size: number
}

/** What a Pages artifact never holds. */
const UNPUBLISHED = /(^|\/)\.git(hub)?(\/|$)|^\.tsx-pages-outputs$/

/** The file `name`, if it is in `out` with exactly that spelling and would be deployed. */
export function publishedFile(out: string, name: string): PublishedFile | undefined {
  if (
    name
      .split('/')
      .some((part) => part === '' || part === '.' || part === '..' || part.includes(sep))
  )
    return
  try {
    const folder = realpathSync.native(out)
    const path = join(folder, name)
    // The native call follows links, and also gives each name's true case where the file system ignores case.
    const real = realpathSync.native(path)
    if (!isWithin(folder, real)) return
    if (real.toLowerCase() === path.toLowerCase() && real !== path) return
    if (UNPUBLISHED.test(name) || UNPUBLISHED.test(projectPath(folder, real))) return
    const stats = statSync(real)
    return stats.isFile() ? { path, size: stats.size } : undefined
  } catch {
    // Missing, not a folder, too long, a loop, a null byte: to a visitor these are all the same.
    return undefined
  }
}

/** `name` is decoded, and relative to the site's root. 'folder' means that it lacks only its closing slash. */
export function lookUp(out: string, name: string): PublishedFile | 'folder' | undefined {
  if (name === '' || name.endsWith('/')) return publishedFile(out, `${name}index.html`)
  const file = publishedFile(out, name) ?? publishedFile(out, `${name}.html`)
  return file ?? (publishedFile(out, `${name}/index.html`) && 'folder')
}

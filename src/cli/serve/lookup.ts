// Maps a URL's path to a file in the out folder, by the rules of GitHub Pages.
import { realpathSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { isWithin, projectPath } from '../../support/index.ts'

/** A file in the out folder that would be deployed. */
export interface PublishedFile {
  /**
   * Absolute, with a link in the out folder left unresolved: the name that was asked for decides
   * the content type, even if it links to a file with another extension.
   */
  path: string
  size: number
}

/** The paths that are left out of a GitHub Pages artifact. */
const UNPUBLISHED = /(^|\/)\.git(hub)?(\/|$)|^\.tsx-pages-outputs$/

/** Whether a part of a path names an entry of its folder, rather than leading elsewhere. */
function isPlainSegment(part: string): boolean {
  return part !== '' && part !== '.' && part !== '..' && !part.includes(sep)
}

/** The file `name`, if it is in `out` with exactly that spelling and would be deployed. */
export function publishedFile(out: string, name: string): PublishedFile | undefined {
  if (!name.split('/').every(isPlainSegment)) return
  try {
    const folder = realpathSync.native(out)
    const path = join(folder, name)
    // The native realpath follows links, and also gives each name's true case on a file system that
    // ignores case. GitHub Pages does not ignore it.
    const real = realpathSync.native(path)
    if (!isWithin(folder, real)) return
    const hasWrongCase = real !== path && real.toLowerCase() === path.toLowerCase()
    if (hasWrongCase) return
    if (UNPUBLISHED.test(name) || UNPUBLISHED.test(projectPath(folder, real))) return
    const stats = statSync(real)
    return stats.isFile() ? { path, size: stats.size } : undefined
  } catch {
    // Every failure is a 404: a missing file, too long a name, a loop of links, a null byte.
    return undefined
  }
}

/**
 * The file that answers a request. `name` is the decoded path, relative to the site's root. The
 * result 'folder' means that the path lacks only its closing slash, and needs a redirect.
 *
 * @example
 * lookUp(out, 'about/') // about/index.html
 * lookUp(out, 'about') // about, else about.html, else 'folder' if about/index.html exists
 */
export function lookUp(out: string, name: string): PublishedFile | 'folder' | undefined {
  if (name === '' || name.endsWith('/')) return publishedFile(out, `${name}index.html`)
  const file = publishedFile(out, name) ?? publishedFile(out, `${name}.html`)
  return file ?? (publishedFile(out, `${name}/index.html`) && 'folder')
}

// Paths as keys and reports spell them: relative to the project, with forward slashes.
import { isAbsolute, parse, relative, resolve, sep } from 'node:path'

export const CACHE_FOLDER = '.tsx-pages'
export const TRASH_FOLDER = '.tsx-pages-trash'

export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/')
}

/** Whether `path` is `folder` or lies in it. Both are absolute. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/**
 * The one spelling of a path in keys and reports: relative to the project, so that it survives a move.
 * A path that shares no folder with the project, such as /etc/hosts, does not move with it and stays absolute.
 */
export function projectPath(root: string, path: string): string {
  const absolute = resolve(root, path)
  if (absolute.startsWith(root) && absolute[root.length] === sep)
    return withSlashes(absolute.slice(root.length + 1))
  const top = root.split(sep, 2).join(sep)
  return withSlashes(
    root === parse(root).root || isWithin(top, absolute)
      ? relative(root, absolute) || '.'
      : absolute,
  )
}

/** Whether a stored relative path goes only downwards, so that joining it to a folder cannot leave that folder. */
export function isPlainRelative(path: string): boolean {
  return !/(^|\/)\.{0,2}(\/|$)|\0/.test(path) && (sep === '/' || !/[\\:]/.test(path))
}

/** Whether one project path is strictly inside another. */
export function liesIn(path: string, folder: string): boolean {
  return folder === '.' ? path !== '.' : path[folder.length] === '/' && path.startsWith(folder)
}

export function isAtOrIn(path: string, folder: string): boolean {
  return path === folder || liesIn(path, folder)
}

/** The folder part of a path with forward slashes; empty at the top. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

/** Every folder on the way to any of the paths. */
export function foldersAbove(paths: Iterable<string>): Set<string> {
  const folders = new Set<string>()
  for (const path of paths)
    for (let up = folderOf(path); up && !folders.has(up); up = folderOf(up)) folders.add(up)
  return folders
}

/** By UTF-16 code unit, which no locale changes. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

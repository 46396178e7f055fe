// The helpers that TDBuilder's scripts import from its FSUtil.ts.
import * as fs from 'node:fs/promises'
import { dirname, join, sep } from 'node:path'
import { UserError } from '../support/index.ts'

/**
 * Creates the directory that a file goes in, and those above it.
 *
 * @example
 * await mkParentDirs('out/logs/today.txt') // Creates out/logs.
 */
export async function mkParentDirs(file: string): Promise<void> {
  // The last name of `out/logs/` is empty, so `out/logs` is its parent.
  await fs.mkdir(file.endsWith('/') ? file : dirname(file), { recursive: true })
}

/**
 * Splits a path at its last slash. With no slash, the directory is `defaultDir`.
 *
 * @example
 * splitPath('out/logs/today.txt') // { dir: 'out/logs', name: 'today.txt' }
 */
export function splitPath(path: string, defaultDir = '.'): { dir: string; name: string } {
  const folders = path.split('/')
  const name = folders.pop()!
  return { dir: folders.length > 0 ? folders.join('/') : defaultDir, name }
}

/** Sets a directory's modification time to now. */
export async function touchDir(dir: string): Promise<void> {
  const now = new Date()
  await fs.utimes(dir, now, now)
}

/**
 * Copies a file, or a directory and all in it, following links. Other files in `dest` stay.
 *
 * @example
 * await cpR('assets', 'out/assets')
 */
export async function cpR(source: string, dest: string): Promise<void> {
  await fs.cp(source, dest, { recursive: true, dereference: true })
}

/** Removes `dest`, and then copies as `cpR` does. If `source` is missing, nothing is removed. */
export async function cpRReplacing(source: string, dest: string): Promise<void> {
  const from = join(await fs.realpath(source), sep)
  const existing = await unlessMissing(fs.realpath(dest))
  const to = existing && join(existing, sep)
  // Removing `dest` would destroy some of the files that are to be copied.
  if (to && (from.startsWith(to) || to.startsWith(from))) {
    throw new UserError(`Cannot replace ${dest} with ${source}, since one contains the other.`, {
      hint: 'Copy to a path outside the source.',
    })
  }
  await makeRemoved(dest, { recursive: true })
  await cpR(source, dest)
}

/**
 * Removes a file or an empty directory, if it is there. With `recursive`, removes any directory.
 *
 * @example
 * await makeRemoved('out', { recursive: true })
 */
export async function makeRemoved(
  path: string | URL,
  { recursive = false }: { recursive?: boolean } = {},
): Promise<void> {
  const stats = await unlessMissing(fs.lstat(path))
  if (stats?.isDirectory() && !recursive) await fs.rmdir(path)
  else await fs.rm(path, { recursive, force: true })
}

/**
 * A path's modification time in milliseconds. A directory is as new as the newest thing in it.
 *
 * @param onNotFound The time of a missing path, or 'error' to reject.
 * @param limit Once a later time than this is found, the search ends with Infinity.
 * @param mtimeFunction Gives a path's time, or undefined to ask the file system.
 * @example
 * await mtimeR('src', -Infinity)
 */
export async function mtimeR(
  path: string,
  onNotFound: number | 'error',
  limit = Infinity,
  mtimeFunction?: (path: string) => Promise<number | undefined>,
): Promise<number> {
  const given = await mtimeFunction?.(path)
  if (given !== undefined) return given

  const stats = await (onNotFound === 'error' ? fs.stat(path) : unlessMissing(fs.stat(path)))
  if (!stats) return onNotFound as number
  let newest = stats.mtime.getTime()
  if (newest > limit) return Infinity

  for (const name of stats.isDirectory() ? await fs.readdir(path) : []) {
    newest = Math.max(newest, await mtimeR(`${path}/${name}`, onNotFound, limit, mtimeFunction))
    if (newest === Infinity) break
  }
  return newest
}

/** Turns the error of a missing path into undefined. */
async function unlessMissing<T>(call: Promise<T>): Promise<T | undefined> {
  try {
    return await call
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw error
  }
}

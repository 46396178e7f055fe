// A folder for code that we later run: the unpacked esbuild, and the caches of compiled code.
import { lstatSync, mkdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export interface PrivateFolder {
  path: string
  /** This call made it. */
  isNew: boolean
}

/**
 * This user's own folder in the temporary folder, or undefined if there can be none.
 * Its name is easy to guess, so one that another user made, linked or can write to is never used.
 */
export function privateFolder(): PrivateFolder | undefined {
  // Windows has no user ids, and gives each user a temporary folder of their own.
  const user = process.geteuid?.()
  const path = join(tmpdir(), `tsx-pages-${user ?? 'user'}`)
  try {
    const isNew = mkdirSync(path, { recursive: true, mode: 0o700 }) !== undefined
    const stats = lstatSync(path)
    const isOurs = user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0)
    return stats.isDirectory() && isOurs ? { path, isNew } : undefined
  } catch {
    return undefined
  }
}

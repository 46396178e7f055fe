// Writes a file by rename, so that neither a reader nor a killed build ever sees half of one.
import { mkdirSync, renameSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'

/**
 * `fill` writes the file `temporary`, which must be on the same file system as `path`. If it returns
 * false or throws, `path` stays as it was. Returns whether `path` was replaced.
 */
export function replaceFile(path: string, temporary: string, fill: () => boolean | void): boolean {
  let isReplaced = false
  try {
    mkdirSync(dirname(path), { recursive: true })
    if (fill() === false) return false
    renameSync(temporary, path)
    return (isReplaced = true)
  } finally {
    try {
      if (!isReplaced) rmSync(temporary)
    } catch {
      // It was never made.
    }
  }
}

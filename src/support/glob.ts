// Globs, with forward slashes on every system.
import picomatch from 'picomatch'

export function matcher(glob: string): (path: string) => boolean {
  return picomatch(glob, { windows: false })
}

/** The folder that a glob starts with, before its first wildcard. `.` if there is none. */
export function globBase(glob: string): string {
  return picomatch.scan(glob, { unescape: true }).base || '.'
}

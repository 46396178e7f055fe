import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { isAbsolute, join, relative, sep } from 'node:path'

/** With forward slashes on every system, as annotations and cache keys want it. */
export function portablePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/')
}

/** Whether `path` is `folder` or lies under it. */
export function isWithin(folder: string, path: string): boolean {
  const steps = portablePath(folder, path)
  return !/^\.\.(\/|$)/.test(steps) && !isAbsolute(steps)
}

export function makeTemporaryFolder(): string {
  return mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'tsx-pages-'))
}

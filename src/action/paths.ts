import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { withSlashes } from '../support/index.ts'

/** With forward slashes on every system, as annotations and cache keys want it. */
export function portablePath(from: string, to: string): string {
  return withSlashes(relative(from, to))
}

export function makeTemporaryFolder(): string {
  return mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'tsx-pages-'))
}

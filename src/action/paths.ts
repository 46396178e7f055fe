// Paths as the runner wants them.
import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { withSlashes } from '../support/index.ts'

/** A relative path with forward slashes on every system, for annotations and cache keys. */
export function portablePath(from: string, to: string): string {
  return withSlashes(relative(from, to))
}

/** The runner empties RUNNER_TEMP after each job. */
export function makeTemporaryFolder(): string {
  return mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'tsx-pages-'))
}

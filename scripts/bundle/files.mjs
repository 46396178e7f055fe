// What every step of the bundle shares.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export const root = join(import.meta.dirname, '..', '..')

/** esbuild's options. Paths in its output are relative to the root, even where node_modules is a link. */
export const commonOptions = {
  absWorkingDir: root,
  preserveSymlinks: true,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
}

export const readText = (...path) => readFileSync(join(root, ...path), 'utf8')
export const readJson = (...path) => JSON.parse(readText(...path))

export function write(file, content, options) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, content, options)
}

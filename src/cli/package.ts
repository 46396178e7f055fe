// Where the running copy of tsx-pages is installed, and what its package.json says.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The dist/ folder. This code always runs from the bundle, which lies there. */
export const distFolder = __dirname

/** The fields of dist/package.json that the CLI uses. */
export function readPackage(): { version: string; repository: { url: string } } {
  return JSON.parse(readFileSync(join(distFolder, 'package.json'), 'utf8'))
}

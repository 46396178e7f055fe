// The running copy of tsx-pages. In the bundle, __dirname is its dist/ folder.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export const distFolder = __dirname

export function readPackage(): { version: string; repository: { url: string } } {
  return JSON.parse(readFileSync(join(distFolder, 'package.json'), 'utf8'))
}

// Gives an editor the types of tsx-pages in a site that does not install the package. They are
// copied into the cache's folder, where the tsconfig.json that `init` writes looks for them.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CACHE_FOLDER, toolVersion } from '../support/index.ts'
import { distFolder } from './package.ts'

/** One of tsconfig.json's `typeRoots`. TypeScript prefers an installed package to these. */
export const TYPES_FOLDER = `${CACHE_FOLDER}/types`

/** Does nothing unless tsconfig.json asks for the types, and they are missing or another copy's. */
export function refreshEditorTypes(root: string): void {
  const folder = join(root, TYPES_FOLDER, 'tsx-pages')
  const stamp = join(folder, 'version')
  try {
    if (!readFileSync(join(root, 'tsconfig.json'), 'utf8').includes(TYPES_FOLDER)) return
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === toolVersion()) return
    rmSync(folder, { recursive: true, force: true })
    cpSync(join(distFolder, 'types'), folder, { recursive: true })
    writeFileSync(stamp, toolVersion())
    // A site's own .gitignore may not list the cache's folder.
    writeFileSync(join(root, TYPES_FOLDER, '.gitignore'), '*\n')
  } catch {
    // There is no tsconfig.json, or the cache's folder is read-only, which the build reports.
  }
}

// The builds that users already have, taken from the repository's history.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { scratchFolder } from './project.ts'

/** The commit of each release. */
export const RELEASES = ['48c4c7f']

const folders = new Map()

/** A folder with the package.json and dist/ of that commit. It needs a clone with its history. */
export function releasedPackage(commit) {
  if (!folders.has(commit)) {
    const folder = scratchFolder()
    const archive = join(folder, 'release.tar')
    execFileSync('git', ['archive', '-o', archive, commit, 'dist', 'package.json', 'action.yml'], {
      cwd: join(__dirname, '..', '..'),
    })
    execFileSync('tar', ['-xf', archive], { cwd: folder })
    folders.set(commit, folder)
  }
  return folders.get(commit)
}

// Finds the GitHub repository that hosts tsx-pages, which a new site's workflow has to name.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { distFolder, readPackage } from './package.ts'

/** Stands for the account in package.json, until `npm run set-repository` has been run. */
export const PLACEHOLDER = 'OWNER'

const GITHUB_URL = /(?:^|[@/])github\.com[:/]([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/

/** The account, a slash and the name. The account is the placeholder if nothing tells it. */
export function hostRepository(): string {
  const declared = GITHUB_URL.exec(readPackage().repository.url)![1]!
  if (!hasPlaceholder(declared)) return declared
  return GITHUB_URL.exec(originOfClone())?.[1] ?? declared
}

export function hasPlaceholder(repository: string): boolean {
  return repository.startsWith(`${PLACEHOLDER}/`)
}

/** Where this copy was cloned from. Empty if it is no clone. */
function originOfClone(): string {
  // Naming the folder keeps git from answering for a repository that this copy is installed in.
  const gitFolder = join(dirname(distFolder), '.git')
  if (!existsSync(gitFolder)) return ''
  const args = ['--git-dir', gitFolder, 'config', '--get', 'remote.origin.url']
  return spawnSync('git', args, { encoding: 'utf8' }).stdout?.trim() ?? ''
}

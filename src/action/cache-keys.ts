// Makes the keys under which the store is kept in the Actions cache. The build checks each restored
// cache record against the sources, so a key decides how much is reused, never what is built.
import { createHash, randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isWithin } from '../support/index.ts'
import type { Settings } from './inputs.ts'
import { portablePath } from './paths.ts'

export const LOCK_FILES = [
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'yarn.lock',
]

export interface CacheKeys {
  /** The key to save under. It is new on every run, because the service never replaces one. */
  key: string
  /** What to restore, best first. Among the keys with one prefix, the service picks the newest. */
  prefixes: string[]
  /** Those among them that match only what was saved for a branch, and not for a pull request. */
  branchPrefixes: string[]
}

/** A user's text is hashed, because a key has no commas and at most 512 characters. */
function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16)
}

/** Tells apart the sites of one repository, and is the same on every runner. */
export function siteId({ workspace, build, cacheKey }: Settings): string {
  const path = portablePath(workspace, build.root)
  const out = portablePath(build.root, build.out)
  return digest(path, out, cacheKey)
}

export async function cacheKeys(settings: Settings): Promise<CacheKeys> {
  const { shard, targets, baseUrl } = settings.build
  const part = shard ? `${shard.index}of${shard.count}` : 'whole'
  const system = `${process.platform}-${process.arch}`
  const setup = digest(await hashLockFiles(settings), targets, baseUrl)
  const prefixesFor = (kind: string): string[] => {
    const sameSite = `${kind}-${system}-${siteId(settings)}-${part}-`
    return [`${sameSite}${setup}-`, sameSite]
  }
  // A pull request saves under keys of its own, so that its base can still get the branch's cache.
  const branchPrefixes = prefixesFor('tsx-pages')
  const prefixes = [
    ...(settings.isPullRequest ? prefixesFor('tsx-pages-pr') : []),
    ...branchPrefixes,
  ]
  const run = `${process.env.GITHUB_RUN_ID ?? 0}-${randomBytes(4).toString('hex')}`
  return { key: prefixes[0] + run, prefixes, branchPrefixes }
}

/** In a monorepo, the lock file may be in any folder above the site. */
async function hashLockFiles({ workspace, build }: Settings): Promise<string> {
  const files: string[] = []
  for (let folder = build.root; isWithin(workspace, folder); folder = dirname(folder)) {
    files.push(...LOCK_FILES.map((name) => join(folder, name)).filter(existsSync))
    if (folder === dirname(folder)) break
  }
  if (files.length === 0) return ''
  const { hashFiles } = await import('./globs.ts')
  return hashFiles(workspace, files)
}

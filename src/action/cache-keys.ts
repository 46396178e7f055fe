import { createHash, randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isWithin } from '../support/index.ts'
import type { Settings } from './inputs.ts'
import { portablePath } from './paths.ts'

const LOCK_FILES = ['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock']

export interface CacheKeys {
  /** New on every run, because an entry can never be replaced. */
  key: string
  /** Best first. Among the entries with one prefix, the service gives the newest. */
  prefixes: string[]
}

/** Hashed, because a key may hold no comma, is short, and loses its case under act. */
function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16)
}

/** Tells apart the sites of one repository, and is the same on every runner. */
export function siteId({ workspace, build, cacheKey }: Settings): string {
  return digest(portablePath(workspace, build.root), portablePath(build.root, build.out), cacheKey)
}

/** The build checks every entry of what is restored, so the keys only decide how much of it is of use. */
export async function cacheKeys(settings: Settings): Promise<CacheKeys> {
  const { shard, targets, baseUrl } = settings.build
  const part = shard ? `${shard.index}of${shard.count}` : 'whole'
  const sameSite = `tsx-pages-${process.platform}-${process.arch}-${siteId(settings)}-${part}-`
  const sameSetup = `${sameSite}${digest(await hashLockFiles(settings), targets, baseUrl)}-`
  const run = `${process.env.GITHUB_RUN_ID ?? 0}-${randomBytes(4).toString('hex')}`
  return { key: sameSetup + run, prefixes: [sameSetup, sameSite] }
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

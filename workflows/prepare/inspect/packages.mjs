// Finds the site's lock file, and from it the package manager and the version to install with.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { command, fail } from './runner.mjs'

const MANAGERS = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'npm-shrinkwrap.json': 'npm',
  'package-lock.json': 'npm',
}

/**
 * For each format of lock file, a version that takes it unchanged. Left to itself, Corepack runs
 * the latest pnpm, or Yarn 1. pnpm 9 and later share one format, and 10 is the last that does not
 * fail on a dependency's build script that nobody has approved.
 */
const VERSIONS_BY_FORMAT = {
  pnpm: { 5.3: '6', 5.4: '7', 6: '8', 6.1: '8', 9: '10' },
  yarn: { 1: '1', 4: '2', 5: '3.1', 6: '3', 8: '4.13', 9: '4.14', 10: '4' },
}
const FORMAT_PATTERNS = {
  pnpm: /^lockfileVersion: ['"]?([\d.]+)/m,
  yarn: /^__metadata:\s+version: (\d+)/m,
}

/** The step's outputs, which are none if there is nothing to install. */
export function findPackages(workspace, root) {
  // In a monorepo, the lock file may be in any folder above the site.
  const folders = foldersUpTo(workspace, root)
  const folder = folders.find(lockFileIn)
  if (!folder) {
    warnOfUnlockedPackages(workspace, folders)
    return {}
  }
  const name = lockFileIn(folder)
  const manager = MANAGERS[name]
  const lock = readFileSync(join(folder, name), 'utf8')
  // Corepack obeys the nearest pin, if that is for this manager.
  const isPinned = foldersUpTo(workspace, folder).map(pinnedManager).find(Boolean) === manager
  const version = manager === 'npm' || isPinned ? '' : versionFor(manager, lock)
  if (version === undefined) {
    fail(
      `${relative(workspace, join(folder, name))} does not show which version of ${manager} ` +
        `wrote it. Add "packageManager": "${manager}@VERSION" to the package.json beside it.`,
    )
    return {}
  }
  return { manager, version, folder, 'lock-hash': createHash('sha256').update(lock).digest('hex') }
}

/** From `folder` up to the workspace, nearest first. */
function foldersUpTo(workspace, folder) {
  const isTop = folder === workspace || folder === dirname(folder)
  return isTop ? [folder] : [folder, ...foldersUpTo(workspace, dirname(folder))]
}

/** Where a folder has several lock files, its package.json may say which one counts. */
function lockFileIn(folder) {
  const found = Object.keys(MANAGERS).filter((name) => existsSync(join(folder, name)))
  return found.find((name) => MANAGERS[name] === pinnedManager(folder)) ?? found[0]
}

function manifestIn(folder) {
  try {
    const text = readFileSync(join(folder, 'package.json'), 'utf8')
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch {
    // If there is one that does not parse, the package manager or the build says where.
    return undefined
  }
}

function pinnedManager(folder) {
  const { packageManager, devEngines } = manifestIn(folder) ?? {}
  const engine = devEngines?.packageManager
  return /^(\w+)@/.exec(packageManager ?? '')?.[1] ?? (engine?.version && engine.name)
}

function versionFor(manager, lock) {
  // Yarn 1 writes no metadata.
  const format = FORMAT_PATTERNS[manager].exec(lock)?.[1] ?? (manager === 'yarn' ? 1 : undefined)
  return VERSIONS_BY_FORMAT[manager][Number(format)]
}

function warnOfUnlockedPackages(workspace, folders) {
  const folder = folders.find(manifestIn)
  if (!folder) return
  const { dependencies, devDependencies } = manifestIn(folder)
  // The Action brings its own tsx-pages.
  const names = Object.keys({ ...dependencies, ...devDependencies })
  if (names.every((name) => name === 'tsx-pages')) return
  command(
    'warning',
    `${relative(workspace, join(folder, 'package.json'))} has dependencies but no lock file, so ` +
      'none was installed. If the site uses them, commit the lock file of npm, pnpm or Yarn.',
  )
}

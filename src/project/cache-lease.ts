// Opens a project's cache once for all the builds in this process. A build that a rule starts could
// never get the lock, as the outer build holds it.
import { Cache, HELD_LOCKS, heldLocks, LocalFolder } from '../engine/index.ts'

export interface CacheLease {
  cache: Cache
  local: LocalFolder | undefined
  /** The last user's call saves and unlocks. Returns whether the portable part changed. */
  release(whole: boolean): boolean
}

const open = new Map<string, { opening: Promise<Omit<CacheLease, 'release'>>; users: number }>()

/**
 * The names go in our own environment, so that every process that we or the project start sees
 * them.
 */
function setHeldLocks(names: string[]): void {
  if (names.length > 0) process.env[HELD_LOCKS] = names.join()
  else delete process.env[HELD_LOCKS]
}

export async function leaseCache(
  root: string,
  onWait: (text: string) => void,
  isReadOnly = false,
): Promise<CacheLease> {
  // During a dry run, every other build of the project is one too.
  const key = isReadOnly || open.has(`${root}\0dry`) ? `${root}\0dry` : root
  let shared = open.get(key)
  if (!shared) {
    const local = LocalFolder.tryOpen(root, !isReadOnly)
    const opened = isReadOnly
      ? Promise.resolve(new Cache(root, { local, isReadOnly }))
      : Cache.open(root, local, heldLocks(), onWait)
    const opening = opened.then((cache) => {
      setHeldLocks(heldLocks(cache.lockName))
      return { cache, local }
    })
    open.set(key, (shared = { opening, users: 0 }))
  }
  shared.users++
  const { cache, local } = await shared.opening
  const release = (whole: boolean): boolean => {
    if (--shared.users > 0) return false
    open.delete(key)
    setHeldLocks(heldLocks().filter((name) => name !== cache.lockName))
    return cache.close(whole)
  }
  return { cache, local, release }
}

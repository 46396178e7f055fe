import { Cache } from '../engine/cache.ts'
import { LocalFolder } from '../engine/local-folder.ts'
import { heldLocks } from '../engine/lock.ts'

export interface CacheLease {
  cache: Cache
  local: LocalFolder | undefined
  /** The last user's call saves and unlocks. Returns whether the portable part changed. */
  release(whole: boolean): boolean
}

const open = new Map<string, { opening: Promise<Omit<CacheLease, 'release'>>; users: number }>()

/** Opens a project's cache. Builds in one process share it: one that a rule starts could never get the lock. */
export async function leaseCache(root: string, onWait: (text: string) => void): Promise<CacheLease> {
  let shared = open.get(root)
  if (!shared) {
    const local = LocalFolder.tryOpen(root)
    const opening = Cache.open(root, local, heldLocks(), onWait).then((cache) => ({ cache, local }))
    open.set(root, (shared = { opening, users: 0 }))
  }
  shared.users++
  const { cache, local } = await shared.opening
  const release = (whole: boolean): boolean => {
    if (--shared.users > 0) return false
    open.delete(root)
    return cache.close(whole)
  }
  return { cache, local, release }
}

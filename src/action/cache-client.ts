// The child process of ActionsCache. It reads one request a line, and ends the output for each with `::answer::JSON`.
import { isFeatureAvailable, restoreCache, saveCache } from '@actions/cache'
import { cpSync, lstatSync, rmSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { messageOf } from '../support/index.ts'
import type { CacheKeys } from './cache-keys.ts'
import { Watchdog } from './watchdog.ts'

/**
 * The client works on a copy of the store, in this process's own temporary folder. That keeps a half-unpacked entry from
 * the build, gives every checkout the same path (an entry's version hashes it), and keeps the project's path out of the
 * client's command line for tar, which breaks at a space.
 */
const COPY = 'store'
/**
 * The client unpacks with `tar -P`, which would follow an absolute path, `..` or a link out of that folder.
 * This has GNU tar flatten every name, and every link's target, to one in the folder or in the copy.
 */
const CONFINED = `--transform=s,[^a-z0-9-],_,g;s,^${COPY}_,${COPY}/,`
const PATIENCE_MS = 10_000

export interface CacheRequest extends CacheKeys {
  operation: 'restore' | 'save'
  /** The portable part of the project's cache, as an absolute path. */
  store: string
}

export interface CacheAnswer {
  /** The entry that was restored or saved. */
  key?: string
  error?: string
}

export async function serveCacheRequests(): Promise<void> {
  const watchdog = new Watchdog(PATIENCE_MS, () => {
    answer({ error: `the cache service made no progress in ${PATIENCE_MS / 1000} s.` }, () =>
      process.exit(),
    )
  })
  // The input closes when the step ends, however it ends.
  const requests = createInterface(process.stdin).on('close', () => process.exit())
  for await (const line of requests)
    answer(await watchdog.watch(perform(JSON.parse(line) as CacheRequest)))
}

function answer(result: CacheAnswer, done?: () => void): void {
  process.stdout.write(`\n::answer::${JSON.stringify(result)}\n`, done)
}

async function perform({ operation, store, key, prefixes }: CacheRequest): Promise<CacheAnswer> {
  try {
    if (!isFeatureAvailable())
      return { error: 'this runner has no cache service. Set "cache: false" to do without.' }
    process.env.TAR_OPTIONS = operation === 'restore' ? CONFINED : ''
    if (operation === 'save') {
      cpSync(store, COPY, { recursive: true })
      return (await saveCache([COPY], key)) === -1 ? {} : { key }
    }
    const restored = await restoreCache([COPY], key, prefixes)
    if (restored) {
      rmSync(store, { recursive: true, force: true })
      // A link could lead the build to read or write outside its cache.
      cpSync(COPY, store, { recursive: true, filter: (path) => !lstatSync(path).isSymbolicLink() })
    }
    return { key: restored }
  } catch (error) {
    return { error: messageOf(error) }
  } finally {
    rmSync(COPY, { recursive: true, force: true })
  }
}

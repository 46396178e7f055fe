// The child process in which @actions/cache runs; cache.ts says why there is one. It reads one
// JSON request a line, and ends its output for each with the line `::answer::JSON`.
import { isFeatureAvailable, restoreCache, saveCache } from '@actions/cache'
import { cpSync, lstatSync, rmSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { messageOf } from '../support/index.ts'
import type { CacheKeys } from './cache-keys.ts'
import { Watchdog } from './watchdog.ts'

/**
 * @actions/cache works on a copy of the store, under this name in the process's temporary folder:
 * - The build never sees a half-unpacked archive.
 * - The path is the same in every checkout. The service matches an archive by a hash of its paths.
 * - The project's path stays out of the command line for tar, which breaks at a space.
 */
const STORE_COPY = 'store'
/**
 * @actions/cache unpacks with `tar -P`, which follows an absolute path, `..` or a link out of the
 * folder. This option has GNU tar flatten each name and link target, so that all stay inside.
 */
const FLATTEN_NAMES = `--transform=s,[^a-z0-9-],_,g;s,^${STORE_COPY}_,${STORE_COPY}/,`
const IDLE_TIMEOUT_MS = 10_000

export interface CacheRequest extends Pick<CacheKeys, 'key' | 'prefixes'> {
  operation: 'restore' | 'save'
  /** The absolute path of the store: the part of the project's cache that any machine can use. */
  store: string
}

export interface CacheAnswer {
  /** The key that was restored or saved. */
  key?: string
  error?: string
}

export async function serveCacheRequests(): Promise<void> {
  const watchdog = new Watchdog(IDLE_TIMEOUT_MS, () => {
    const error = `the cache service made no progress in ${IDLE_TIMEOUT_MS / 1000} s.`
    // Exiting is the only way to cancel the transfer.
    sendAnswer({ error }, () => process.exit())
  })
  // Standard input closes when the step ends, however it ends.
  const lines = createInterface(process.stdin).on('close', () => process.exit())
  for await (const line of lines) {
    const request = JSON.parse(line) as CacheRequest
    sendAnswer(await watchdog.watch(perform(request)))
  }
}

function sendAnswer(answer: CacheAnswer, onSent?: () => void): void {
  process.stdout.write(`\n::answer::${JSON.stringify(answer)}\n`, onSent)
}

async function perform(request: CacheRequest): Promise<CacheAnswer> {
  try {
    if (!isFeatureAvailable())
      return { error: 'this runner has no cache service. Set "cache: false" to do without.' }
    return await (request.operation === 'save' ? save(request) : restore(request))
  } catch (error) {
    return { error: messageOf(error) }
  } finally {
    rmSync(STORE_COPY, { recursive: true, force: true })
  }
}

async function save({ store, key }: CacheRequest): Promise<CacheAnswer> {
  process.env.TAR_OPTIONS = ''
  cpSync(store, STORE_COPY, { recursive: true })
  const id = await saveCache([STORE_COPY], key)
  return id === -1 ? {} : { key }
}

async function restore({ store, key, prefixes }: CacheRequest): Promise<CacheAnswer> {
  process.env.TAR_OPTIONS = FLATTEN_NAMES
  const restoredKey = await restoreCache([STORE_COPY], key, prefixes)
  if (restoredKey) {
    rmSync(store, { recursive: true, force: true })
    // A symbolic link could lead the build to read or write outside its cache.
    const isNoLink = (path: string): boolean => !lstatSync(path).isSymbolicLink()
    cpSync(STORE_COPY, store, { recursive: true, filter: isNoLink })
  }
  return { key: restoredKey }
}

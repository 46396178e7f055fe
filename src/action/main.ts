// The entry of dist/action.js, which runs as the step, and again as the step's cache client.
import { CACHE_CLIENT_FLAG, cacheProcess } from './cache-process.ts'

export async function main(): Promise<void> {
  if (process.argv[2] === CACHE_CLIENT_FLAG) {
    const { serveCacheRequests } = await import('./cache-client.ts')
    return serveCacheRequests()
  }
  // The build waits for the cache, so start its client first: it loads while this process does.
  const usesCache = /^(true)?$/i.test(process.env.INPUT_CACHE?.trim() ?? '')
  if (usesCache) cacheProcess()
  // @actions/artifact unzips with `new Buffer()`, and a user can do nothing about that warning.
  process.noDeprecation = true

  const { runStep } = await import('./step.ts')
  const succeeded = await runStep()
  // Exit once the output is flushed. The service clients leave sockets and timers open, which
  // would hold the step for minutes.
  process.stdout.write('', () => process.exit(succeeded ? 0 : 1))
}

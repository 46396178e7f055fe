import { CACHE_CLIENT_FLAG, cacheProcess } from './cache-process.ts'

/** dist/action.js is the step, and also the child that the step starts to talk to the cache service. */
export async function main(): Promise<void> {
  if (process.argv[2] === CACHE_CLIENT_FLAG)
    return (await import('./cache-client.ts')).serveCacheRequests()
  // All else waits for the cache, so its client starts before our own libraries load, and the inputs are checked.
  if (/^(true)?$/i.test(process.env.INPUT_CACHE?.trim() ?? '')) cacheProcess()
  // The artifact client's unzipping uses `new Buffer()`, which is nothing that a user can act on.
  process.noDeprecation = true
  const succeeded = await (await import('./step.ts')).runStep()
  // The service clients leave sockets and timers open, which would hold the step for minutes.
  process.stdout.write('', () => process.exit(succeeded ? 0 : 1))
}

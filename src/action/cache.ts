import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { CACHE_FOLDER } from '../project/options.ts'
import type { CacheAnswer, CacheRequest } from './cache-client.ts'
import { type CacheKeys, cacheKeys } from './cache-keys.ts'
import { cacheProcess } from './cache-process.ts'
import type { Settings } from './inputs.ts'
import type { Log } from './log.ts'

/**
 * The Actions cache. A fault of the service costs one warning and a bounded wait.
 *
 * @actions/cache runs in a child process. It cannot be cancelled in any other way, it tells of faults only by printing
 * annotations, some of them errors, and this way it works on while the site is packed.
 */
export class ActionsCache {
  readonly #child = cacheProcess()
  readonly #lines: AsyncIterator<string, undefined>
  readonly #keys: Promise<CacheKeys>
  readonly #log: Log
  readonly #store: string
  #warned = false

  constructor(settings: Settings, log: Log) {
    this.#store = join(settings.build.root, CACHE_FOLDER, 'store')
    this.#lines = createInterface(this.#child.stdout)[Symbol.asyncIterator]()
    this.#keys = cacheKeys(settings)
    this.#log = log
  }

  /** Resolves to whether an entry was restored. */
  async restore(): Promise<boolean> {
    const { key, fault } = await this.#ask('restore')
    if (key) this.#log.info(`Restored the cache ${key}.`)
    else if (fault) this.#warn(`The cache was not restored, so this build may be slower: ${fault}`)
    else this.#log.info('There is no cache yet.')
    return key !== undefined
  }

  async save(): Promise<void> {
    const { key, fault } = await this.#ask('save')
    if (key) this.#log.info(`Saved the cache ${key}.`)
    else this.#warn(`The cache was not saved, so the next build may be slower: ${fault}`)
  }

  close(): void {
    this.#child.kill()
  }

  #warn(message: string): void {
    if (this.#warned) this.#log.info(message)
    else this.#log.warn(message)
    this.#warned = true
  }

  /** The client tells of a fault only in what it prints. */
  async #ask(operation: CacheRequest['operation']): Promise<CacheAnswer> {
    const request: CacheRequest = { operation, store: this.#store, ...(await this.#keys) }
    this.#child.stdin.write(`${JSON.stringify(request)}\n`)
    let complaint: string | undefined
    let retry = ''
    for (;;) {
      const { value: line } = await this.#lines.next()
      if (line === undefined) return { fault: 'the cache client had stopped.' }
      const [, command, text = line] = /^::([\w-]+)::(.*)/.exec(line) ?? []
      if (command === 'answer') {
        const { key, fault = complaint } = JSON.parse(text) as CacheAnswer
        // On the older protocol, a save that fails midway still gives an ID.
        if (key && !(operation === 'save' && complaint)) return { key }
        return {
          fault:
            fault === undefined && operation === 'restore'
              ? undefined
              : `${fault ?? 'refused.'}${retry}`,
        }
      }
      if (command === 'add-mask') process.stdout.write(`${line}\n`)
      else if (process.env.RUNNER_DEBUG === '1') process.stdout.write(`::debug::${text}\n`)
      if (
        command === 'warning' ||
        command === 'error' ||
        /^(Failed to save|Cache \w+ skipped):/.test(text)
      ) {
        complaint ??= text
          .replace(/^(Failed to \w+|Cache \w+ skipped): /, '')
          .replace(/%0[AD]/g, ' ')
      }
      retry = /^Attempt .* failed with error:( .*\.) Retrying/.exec(text)?.[1] ?? retry
    }
  }
}

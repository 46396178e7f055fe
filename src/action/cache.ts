// Restores and saves the build's store through the Actions cache. A failure of the service costs
// one warning and a bounded wait, and never fails the step.
//
// @actions/cache runs in a child process, cache-client.ts, for three reasons: it cannot be
// cancelled in any other way, it reports failures only by printing annotations, some of them
// errors, and this way it can save while the step packs the site.
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { CACHE_FOLDER } from '../support/index.ts'
import type { CacheAnswer, CacheRequest } from './cache-client.ts'
import { cacheKeys, type CacheKeys } from './cache-keys.ts'
import { cacheProcess } from './cache-process.ts'
import type { Settings } from './inputs.ts'
import type { Log } from './log.ts'

type Operation = CacheRequest['operation']

/** The values of a workflow's `cache-mode` that forbid each operation. */
const FORBIDDING_MODES: Record<Operation, string[]> = {
  restore: ['none', 'write-only'],
  save: ['none', 'read'],
}

/** What the child printed while it worked on one request. */
interface ClientOutput {
  answer: CacheAnswer
  /** The first warning or error of @actions/cache. */
  failure?: string
  /** Why its last retried request had failed. */
  retryCause?: string
}

export function storeOf(root: string): string {
  return join(root, CACHE_FOLDER, 'store')
}

export class ActionsCache {
  readonly #child = cacheProcess()
  readonly #lines: AsyncIterator<string, undefined>
  readonly #keys: Promise<CacheKeys>
  readonly #log: Log
  readonly #store: string
  #hasWarned = false
  #wasRestored = false
  /** The child takes one request at a time. This settles when it has answered the latest. */
  #queue: Promise<unknown> = Promise.resolve()

  constructor(settings: Settings, log: Log) {
    this.#store = storeOf(settings.build.root)
    this.#lines = createInterface(this.#child.stdout)[Symbol.asyncIterator]()
    this.#keys = cacheKeys(settings)
    this.#log = log
  }

  /** Resolves to whether a cache was restored. */
  async restore(): Promise<boolean> {
    if (!this.#modeAllows('restore')) return false
    const { key, error } = await this.#request('restore')
    if (key) this.#log.info(`Restored the cache ${key}.`)
    else if (error) this.#warn(`The cache was not restored, so this build may be slower: ${error}`)
    else this.#log.info('There is no cache yet.')
    return (this.#wasRestored = key !== undefined)
  }

  /** Puts the base branch's cache in `store`, after `restore`. Resolves to whether there was one. */
  async restoreForBase(store: string): Promise<boolean> {
    if (!this.#wasRestored) return false
    const { branchPrefixes } = await this.#keys
    const { key } = await this.#request('restore', { store, prefixes: branchPrefixes })
    return key !== undefined
  }

  async save(): Promise<void> {
    if (!this.#modeAllows('save')) return
    const { key, error } = await this.#request('save')
    if (key) this.#log.info(`Saved the cache ${key}.`)
    else this.#warn(`The cache was not saved, so the next build may be slower: ${error}`)
  }

  /** Lets a request in progress finish. */
  async close(): Promise<void> {
    await this.#queue
    this.#child.kill()
  }

  /** A `cache-mode` is the repository's policy and not a failure, so it gets no warning. */
  #modeAllows(operation: Operation): boolean {
    const mode = process.env.ACTIONS_CACHE_MODE?.trim().toLowerCase() ?? ''
    if (!FORBIDDING_MODES[operation].includes(mode)) return true
    this.#log.info(`The job's cache-mode is "${mode}", so it does not ${operation} the cache.`)
    return false
  }

  /** Only the first failure is an annotation, since a second usually has the same cause. */
  #warn(message: string): void {
    if (this.#hasWarned) this.#log.info(message)
    else this.#log.warn(message)
    this.#hasWarned = true
  }

  async #request(operation: Operation, fields?: Partial<CacheRequest>): Promise<CacheAnswer> {
    const { key, prefixes } = await this.#keys
    const request: CacheRequest = { operation, store: this.#store, key, prefixes, ...fields }
    const answer = this.#queue.then(() => this.#send(request))
    this.#queue = answer
    return answer
  }

  async #send(request: CacheRequest): Promise<CacheAnswer> {
    const { operation } = request
    this.#child.stdin.write(`${JSON.stringify(request)}\n`)
    const { answer, failure, retryCause } = await this.#readOutput()

    // On version 1 of the protocol, a save that fails midway still looks like a success.
    const isFailedSave = operation === 'save' && failure !== undefined
    if (answer.key && !isFailedSave) return { key: answer.key }
    const error = answer.error ?? failure
    const isMiss = operation === 'restore' && error === undefined
    if (isMiss) return {}
    return { error: [error ?? 'refused.', retryCause].filter(Boolean).join(' ') }
  }

  /** Reads the child's lines up to its next answer. */
  async #readOutput(): Promise<ClientOutput> {
    let failure: string | undefined
    let retryCause: string | undefined
    for (;;) {
      const { value: line } = await this.#lines.next()
      if (line === undefined) return { answer: { error: 'the cache client had stopped.' } }
      const [, command, text = line] = /^::([\w-]+)::(.*)/.exec(line) ?? []
      if (command === 'answer')
        return { answer: JSON.parse(text) as CacheAnswer, failure, retryCause }

      // The runner must learn of the signed URLs to hide. All else is only for debugging.
      if (command === 'add-mask') process.stdout.write(`${line}\n`)
      else if (process.env.RUNNER_DEBUG === '1') process.stdout.write(`::debug::${text}\n`)
      failure ??= failureIn(command, text)
      retryCause = /^Attempt .* failed with error: (.*\.) Retrying/.exec(text)?.[1] ?? retryCause
    }
  }
}

/** The cause, if this line of @actions/cache reports a failure. Some come as plain lines. */
function failureIn(command: string | undefined, text: string): string | undefined {
  const isAnnotation = command === 'warning' || command === 'error'
  if (!isAnnotation && !/^(Failed to save|Cache \w+ skipped):/.test(text)) return undefined
  const cause = text.replace(/^(Failed to \w+|Cache \w+ skipped): /, '')
  // A workflow command has its line breaks escaped.
  return cause.replace(/%0[AD]/g, ' ')
}

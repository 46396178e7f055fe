// Which files' code led to the present call, across awaits, callbacks and timers.
//
// The stack alone does not tell. In `cached ??= load()`, the caller is gone by the time that `load` resumes and reads.
import { createHook, executionAsyncResource } from 'node:async_hooks'
import { fileURLToPath } from 'node:url'

const MAX_DEPTH = 200
const ORIGIN = Symbol('origin')

/** Undefined stands for a stack that was too deep to see the end of. */
type Paths = ReadonlySet<string> | undefined
type Resource = { [ORIGIN]?: Origin }

/** A stack, and the one that started the asynchronous work that it is part of. Reading it is slow, so that is put off. */
class Origin {
  #trace: Error | undefined
  #parent = (executionAsyncResource() as Resource)[ORIGIN]
  #paths: Paths

  constructor() {
    const { stackTraceLimit } = Error
    Error.stackTraceLimit = MAX_DEPTH
    this.#trace = new Error()
    Error.stackTraceLimit = stackTraceLimit
  }

  paths(): Paths {
    const unread: Origin[] = this.#trace ? [this] : []
    for (const origin of unread)
      if (origin.#parent && origin.#parent.#trace) unread.push(origin.#parent)
    for (const origin of unread.reverse()) {
      const own = pathsOn(origin.#trace!)
      const earlier = origin.#parent ? origin.#parent.#paths : []
      origin.#paths = own && earlier && new Set([...earlier, ...own])
      origin.#trace = origin.#parent = undefined
    }
    return this.#paths
  }
}

function pathsOn(trace: Error): string[] | undefined {
  const { prepareStackTrace } = Error
  Error.prepareStackTrace = (_, sites) => sites
  const sites: unknown = trace.stack
  Error.prepareStackTrace = prepareStackTrace
  if (!Array.isArray(sites) || sites.length >= MAX_DEPTH) return undefined
  return (sites as NodeJS.CallSite[]).map((site) => {
    const name = site.getFileName() ?? ''
    return name.startsWith('file:') ? fileURLToPath(name) : name
  })
}

let isFollowing = false

/** From now on, asynchronous work remembers who started it, whenever `isWanted` says so. That slows every promise. */
export function followCallers(isWanted: () => boolean): void {
  if (isFollowing) return
  isFollowing = true
  createHook({
    init(_id, _type, _trigger, resource: Resource) {
      if (isWanted()) resource[ORIGIN] = new Origin()
    },
  }).enable()
}

/** Absolute paths, or undefined if they cannot all be known. */
export function callers(): Paths {
  return new Origin().paths()
}

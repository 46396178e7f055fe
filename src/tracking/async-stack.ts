// Tells which files' code led to the present call, across awaits, callbacks and timers.
//
// The stack alone does not tell. In `cached ??= load()`, the caller is gone by the time that `load`
// resumes and reads. So an async hook gives each promise or timer the stack that created it.
import { createHook, executionAsyncResource } from 'node:async_hooks'
import { fileURLToPath } from 'node:url'
import { callSitesOf, captureStack, MAX_DEPTH } from './call-stack.ts'

const CREATED_BY = Symbol('created by')

/** Undefined stands for a stack that was too deep to see the end of. */
type Paths = ReadonlySet<string> | undefined
type Resource = { [CREATED_BY]?: AsyncStack }

/** A stack, with the one that started the asynchronous work that it is part of. */
class AsyncStack {
  /** These two are dropped once `#paths` has been worked out from them. */
  #trace: Error | undefined = captureStack()
  #parent = (executionAsyncResource() as Resource)[CREATED_BY]
  #paths: Paths

  paths(): Paths {
    // A chain can be thousands of stacks long, which is too many for recursion.
    const unread: AsyncStack[] = this.#trace ? [this] : []
    for (const stack of unread) {
      if (stack.#parent && stack.#parent.#trace) unread.push(stack.#parent)
    }
    for (const stack of unread.reverse()) stack.#read()
    return this.#paths
  }

  /** The parent must have been read already. */
  #read(): void {
    const own = pathsOn(this.#trace!)
    const earlier = this.#parent ? this.#parent.#paths : []
    this.#paths = own && earlier && new Set([...earlier, ...own])
    this.#trace = undefined
    this.#parent = undefined
  }
}

function pathsOn(trace: Error): string[] | undefined {
  const sites = callSitesOf(trace)
  if (!sites || sites.length >= MAX_DEPTH) return undefined
  return sites.map((site) => {
    const name = site.getFileName() ?? ''
    return name.startsWith('file:') ? fileURLToPath(name) : name
  })
}

let isFollowing = false

/**
 * From now on, asynchronous work remembers the stack that started it, whenever `isWanted` says so.
 * That slows every promise in the process, so call it only when it is needed.
 */
export function followAsyncCalls(isWanted: () => boolean): void {
  if (isFollowing) return
  isFollowing = true
  createHook({
    init(_id, _type, _trigger, resource: Resource) {
      if (isWanted()) resource[CREATED_BY] = new AsyncStack()
    },
  }).enable()
}

/** Absolute paths, or undefined if they cannot all be known. */
export function asyncCallingFiles(): Paths {
  return new AsyncStack().paths()
}

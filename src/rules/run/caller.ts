// Calls a rule's code, and knows which rule is running when that code asks to build something.
import { AsyncLocalStorage } from 'node:async_hooks'
import type { Node } from '../../engine/index.ts'
import { checkTargetNames } from '../check-options.ts'
import type { RuleContext } from '../context.ts'
import type { BuildResult } from '../types.ts'

const storage = new AsyncLocalStorage<Caller>()

let hasCalled = false

/** Whether any rule's function has run in this process, and so may have left state in a package. */
export function hasCalledRule(): boolean {
  return hasCalled
}

/** The rule whose code is running. A request made on the Builder itself counts as that rule's. */
export function currentCaller(): Caller | undefined {
  const caller = storage.getStore()
  return caller?.isFinished ? undefined : caller
}

/** Calls one rule's code, and takes the requests that this makes. */
export class Caller {
  readonly context: RuleContext
  isFinished = false
  readonly #node: Node
  readonly #need: (keys: string[]) => Promise<BuildResult>
  readonly #requests = new Set<Promise<unknown>>()

  constructor(context: RuleContext, node: Node, need: (keys: string[]) => Promise<BuildResult>) {
    this.context = context
    this.#node = node
    this.#need = need
  }

  call<T>(code: () => T | Promise<T>): Promise<T> {
    const { engine } = this.context
    engine.signal.throwIfAborted()
    hasCalled = true
    const running = storage.run(this, async () => code())
    const isWaitingForOthers = (): boolean => this.#requests.size > 0
    return engine.watchdog.watch(running, false, isWaitingForOthers)
  }

  async build(names: Iterable<string>): Promise<BuildResult> {
    const { engine, ruleSet } = this.context
    const keys = ruleSet.keysOf(checkTargetNames(names))
    // A rule's `builder` can still build after the rule has ended, but not on its behalf.
    if (this.isFinished)
      return this.context.result(keys, await engine.needAll(keys, this.#node.chain()))
    const request = this.#need(keys)
    this.#requests.add(request)
    try {
      return await request
    } finally {
      this.#requests.delete(request)
    }
  }

  /** A request that the rule did not wait for is its prerequisite all the same. */
  async finish(): Promise<void> {
    for (const request of this.#requests) await request.catch(() => {})
    this.isFinished = true
  }
}

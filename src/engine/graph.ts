// The graph of targets: each is built once, and a cycle is an error.
import { attempt, describeChain, elapsed, type MaybePromise } from '../support/index.ts'
import { Failure } from './failure.ts'

export interface Built {
  /** Stands for the result in the keys of the rules that depend on it. */
  fingerprint: string
  /** Set when times decide what is fresh. */
  mtime?: number
}

/** In a dry run, the result of a target that would have been built. */
export const PENDING: Built = { fingerprint: 'pending', mtime: Infinity }

/** A failure is a value here, so that one target's does not stop its siblings. */
export type Outcome = Built | Failure
export type Task = (node: Node) => MaybePromise<Outcome>

export class Node {
  readonly name: string
  /** The first node to ask for this one, or the trace that an outside caller gave. */
  readonly parent: Node | string[]
  outcome: MaybePromise<Outcome> | undefined
  /**
   * The unfinished nodes that it waits for. An edge to one that had already started has a way to
   * cut it.
   */
  waits: Map<Node, ((failure: Failure) => void)[]> | undefined

  constructor(name: string, parent: Node | string[]) {
    this.name = name
    this.parent = parent
  }

  chain(): string[] {
    const names = [this.name]
    let above = this.parent
    for (; above instanceof Node; above = above.parent) names.push(above.name)
    return [...above, ...names.reverse()]
  }
}

/** Runs each named task at most once, and turns a cycle of waits into a failure. */
export class Graph {
  readonly #nodes = new Map<string, Node>()
  readonly #unfinished = new Set<Node>()
  readonly #fail: (error: unknown, node: Node) => Failure
  #search: NodeJS.Timeout | undefined
  #searchDelay = 1

  constructor(fail: (error: unknown, node: Node) => Failure) {
    this.#fail = fail
  }

  get started(): number {
    return this.#nodes.size
  }

  get finished(): number {
    return this.#nodes.size - this.#unfinished.size
  }

  /** Undefined unless the task has finished. */
  outcomeOf(name: string): Outcome | undefined {
    const outcome = this.#nodes.get(name)?.outcome
    return outcome instanceof Promise ? undefined : outcome
  }

  /** A task that needs others must yield before it asks, or a long chain would overflow the stack. */
  need(name: string, from: Node | string[], task: Task): MaybePromise<Outcome> {
    const known = this.#nodes.get(name)
    const node = known ?? this.#start(new Node(name, from), task)
    const outcome = node.outcome!
    if (!(outcome instanceof Promise) || !(from instanceof Node)) return outcome
    const cuts = (from.waits ??= new Map()).get(node) ?? []
    from.waits.set(node, cuts)
    if (!known) return outcome
    // Only an edge like this one can close a cycle. One search for many of them keeps a big graph
    // linear.
    this.#search ??= setTimeout(() => this.#cutCycles(), this.#searchDelay)
    return new Promise((resolve) => {
      cuts.push(resolve)
      void outcome.then(resolve)
    })
  }

  /** Resolves when nothing is running, not even a task that nobody waited for. */
  async idle(): Promise<void> {
    for (const node of this.#unfinished) await node.outcome
    clearTimeout(this.#search)
    this.#search = undefined
  }

  #start(node: Node, task: Task): Node {
    this.#nodes.set(node.name, node)
    node.outcome = attempt(
      () => task(node),
      (error) => this.#fail(error, node),
    )
    if (node.outcome instanceof Promise) {
      this.#unfinished.add(node)
      node.outcome = node.outcome.then((outcome) => {
        this.#unfinished.delete(node)
        node.waits = undefined
        return (node.outcome = outcome)
      })
    }
    return node
  }

  #cutCycles(): void {
    const began = elapsed()
    this.#search = undefined
    const visited = new Set<Node>()
    for (const start of this.#unfinished) {
      if (visited.has(start)) continue
      const path = [{ node: start, edges: start.waits?.keys() }]
      const depths = new Map([[start, 0]])
      visited.add(start)
      for (let top; (top = path.at(-1));) {
        const next: Node | undefined = top.edges?.next().value
        if (!next) depths.delete(path.pop()!.node)
        else if (depths.has(next)) this.#cut(path.slice(depths.get(next)).map(({ node }) => node))
        else if (!visited.has(next)) {
          visited.add(next)
          depths.set(next, path.push({ node: next, edges: next.waits?.keys() }) - 1)
        }
      }
    }
    this.#searchDelay = Math.max(1, (elapsed() - began) * 20)
  }

  #cut(cycle: Node[]): void {
    const after = (index: number): Node => cycle[(index + 1) % cycle.length]!
    const edges = cycle.map((node, index) => node.waits?.get(after(index)))
    // An edge that is gone has been cut for another cycle.
    if (edges.includes(undefined)) return
    // The edge that started a node cannot be cut, but no cycle is made of those alone.
    const index = cycle.findLastIndex((node, at) => after(at).parent !== node)
    const node = cycle[index]!
    const message = `These targets depend on each other in a cycle: ${describeChain([...cycle, cycle[0]!].map(({ name }) => name))}`
    const failure = new Failure([
      { severity: 'error', message, target: node.name, chain: node.chain() },
    ])
    node.waits!.delete(after(index))
    for (const cut of edges[index]!) cut(failure)
    // Cutting one cycle can leave another that shared its nodes.
    this.#search ??= setTimeout(() => this.#cutCycles(), this.#searchDelay)
  }
}

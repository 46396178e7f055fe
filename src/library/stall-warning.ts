// Under Node, the watchdog fails a rule that can never finish, when the event loop runs empty.
// Deno reports no empty loop while a script awaits at its top level, and does not list its own
// pending work. A stuck rule cannot be told from a slow one there, so we warn and keep waiting.
import type { Graph } from '../engine/index.ts'
import { childrenOf } from '../support/process-tree.ts'
import { printableLine } from './wording.ts'

const STALL_S = 10
const MAX_NAMES = 5

/**
 * Warns once if no target finishes for a while and no child process is running.
 * Returns the function that stops watching.
 */
export function warnOfStall(
  graph: Graph,
  runningTargets: () => string[],
  warn: (message: string) => void,
): () => void {
  let finishedBefore = graph.finished
  const timer = setInterval(() => {
    const hasProgressed = graph.finished !== finishedBefore
    finishedBefore = graph.finished
    if (hasProgressed || childrenOf(process.pid).length > 0) return
    clearInterval(timer)
    const names = runningTargets().slice(0, MAX_NAMES).join(', ') || 'a list of prerequisites'
    warn(
      `Still waiting for ${printableLine(names)}, and nothing has finished in ${STALL_S} seconds.\n` +
        '  Under Deno, a promise that never settles makes the build wait until it is interrupted.',
    )
  }, STALL_S * 1000).unref()
  return () => clearInterval(timer)
}

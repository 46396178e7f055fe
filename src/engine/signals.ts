import type { Engine } from './engine.ts'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const
/** A build that has run no rule, and is younger than this, has nothing to stop and little to save. */
const WORTH_SAVING_MS = 2000

/**
 * Makes SIGINT and SIGTERM stop a build in good order: commands end, and what succeeded is saved.
 * Call the result after saving. If a signal came and nobody else listens for it, the process then dies of it as it would have.
 *
 * A listener keeps a signal from ending code that is stuck in a loop, so there is none until it is needed.
 */
export function stopOnSignals(engine: Engine): () => void {
  let received: NodeJS.Signals | undefined
  const stop = (signal: NodeJS.Signals): void => {
    received = signal
    engine.stop({ severity: 'error', message: `Stopped by ${signal}.` }, signal)
  }
  const timer = setTimeout(() => listen(), WORTH_SAVING_MS).unref()
  const cancel = (): void => {
    clearTimeout(timer)
    engine.onRule = undefined
  }
  const listen = (engine.onRule = (): void => {
    cancel()
    for (const signal of SIGNALS) process.on(signal, stop)
  })
  if (SIGNALS.some((signal) => process.listenerCount(signal) > 0)) listen()
  return () => {
    cancel()
    for (const signal of SIGNALS) process.off(signal, stop)
    if (!received || process.listenerCount(received) > 0) return
    // Those that a rule's function started.
    const { childrenOf, signalTrees } =
      require('../support/process-tree.ts') as typeof import('../support/process-tree.ts')
    signalTrees(childrenOf(process.pid), received)
    process.kill(process.pid, received)
  }
}

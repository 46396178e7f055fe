import type { Engine } from './engine.ts'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/**
 * Makes SIGINT and SIGTERM stop a build in good order: commands end, and what succeeded is saved.
 * Call the result after saving. If a signal came and nobody else listens for it, the process then dies of it as it would have.
 */
export function stopOnSignals(engine: Engine): () => void {
  let received: NodeJS.Signals | undefined
  const stop = (signal: NodeJS.Signals): void => {
    received = signal
    engine.stop({ severity: 'error', message: `Stopped by ${signal}.` }, signal)
  }
  for (const signal of SIGNALS) process.on(signal, stop)
  return () => {
    for (const signal of SIGNALS) process.off(signal, stop)
    if (!received || process.listenerCount(received) > 0) return
    // Those that a rule's function started.
    const { childrenOf, signalTrees } = require('./command-tree.ts') as typeof import('./command-tree.ts')
    signalTrees(childrenOf(process.pid), received)
    process.kill(process.pid, received)
  }
}

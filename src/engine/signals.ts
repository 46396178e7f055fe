// Makes SIGINT and SIGTERM stop a build in good order: commands end, and what succeeded is saved.
import type { Engine } from './engine.ts'

const SIGNALS = ['SIGINT', 'SIGTERM'] as const
/** A younger build that has run no rule has no command to stop, and little to save. */
const WORTH_SAVING_MS = 2000

/**
 * Stops the engine on a signal. Call the result after saving the cache: if a signal came and nobody
 * else listens for it, the process then dies of that signal.
 *
 * With a listener, a signal can no longer end code that is stuck in a loop. So listening starts
 * only when a rule runs, or the build is worth saving, or someone else is listening anyway.
 */
export function stopOnSignals(engine: Engine): () => void {
  let received: NodeJS.Signals | undefined
  const timer = setTimeout(listen, WORTH_SAVING_MS).unref()
  const stopWaitingForRule = engine.beforeEachRule(listen)
  if (SIGNALS.some((signal) => process.listenerCount(signal) > 0)) listen()

  function stopWaiting(): void {
    clearTimeout(timer)
    stopWaitingForRule()
  }

  function listen(): void {
    stopWaiting()
    for (const signal of SIGNALS) process.on(signal, onSignal)
  }

  function onSignal(signal: NodeJS.Signals): void {
    received = signal
    engine.stop({ severity: 'error', message: `Stopped by ${signal}.` }, signal)
  }

  return () => {
    stopWaiting()
    for (const signal of SIGNALS) process.off(signal, onSignal)
    if (received && process.listenerCount(received) === 0) dieOf(received)
  }
}

/** Commands have been stopped by now, but not the processes that a rule's function started. */
function dieOf(signal: NodeJS.Signals): void {
  const { childrenOf, signalTrees } =
    require('../support/process-tree.ts') as typeof import('../support/process-tree.ts')
  signalTrees(childrenOf(process.pid), signal)
  process.kill(process.pid, signal)
}

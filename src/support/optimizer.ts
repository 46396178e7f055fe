/** By then a build is long enough for the optimizer to pay. */
const HOLD_MS = 3000

/**
 * Holds back V8's top compiler for a while, and returns the way to end that early.
 *
 * With both cores at work, it takes 15% of a two-second build and gives less back. The tier below it, which stays on,
 * is there from Node 24. The flag is V8's own and may change, so it is used only where it is known. While it is set,
 * V8 refuses all stored bytecode, even that of Node's own modules.
 */
export function holdOptimizer(): () => void {
  if (!/^1[34]\./.test(process.versions.v8) || 'Deno' in globalThis) return () => {}
  const { setFlagsFromString } = require('node:v8') as typeof import('node:v8')
  const release = (): void => {
    clearTimeout(timer)
    setFlagsFromString('--opt')
  }
  const timer = setTimeout(release, HOLD_MS).unref()
  setFlagsFromString('--no-opt')
  return release
}

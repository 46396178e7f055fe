// Keeps standard output free for `--json`, by sending all else that is printed to standard error.
import { syncBuiltinESMExports } from 'node:module'
import { observe } from '../tracking/index.ts'

let stdoutIsReserved = false
let watchesChildren = false

/** A child that inherits standard output gets standard error in its place. */
function redirectChildren(): void {
  if (watchesChildren) return
  watchesChildren = true
  const processes = require('node:child_process') as Record<string, object>
  const redirect = (args: unknown[]): void =>
    args.forEach((options, at) => {
      const stdio = stdoutIsReserved && (options as { stdio?: unknown } | undefined)?.stdio
      const list: unknown = stdio === 'inherit' ? [stdio, stdio, stdio] : stdio
      if (Array.isArray(list) && ['inherit', 1, process.stdout].includes(list[1])) {
        args[at] = { ...(options as object), stdio: list.with(1, 2) }
      }
    })
  observe((processes.ChildProcess as { prototype: object }).prototype, 'spawn', redirect)
  for (const name of ['execSync', 'execFileSync', 'spawnSync']) observe(processes, name, redirect)
  syncBuiltinESMExports()
}

/** Sends all that is printed to standard error, until the result is called. */
export function reserveStdout(): () => void {
  const { write } = process.stdout
  stdoutIsReserved = true
  process.stdout.write = process.stderr.write.bind(process.stderr)
  redirectChildren()
  // Deno's console does not go through that stream.
  const { log, info, debug, error } = console
  const isDeno = 'Deno' in globalThis
  if (isDeno) Object.assign(console, { log: error, info: error, debug: error })
  return () => {
    if (isDeno) Object.assign(console, { log, info, debug })
    stdoutIsReserved = false
    process.stdout.write = write
  }
}

// Notes each way to run code where our patches do not reach: another process, a worker thread or
// a node:vm context. What that code reads is unknown, so a page that runs it cannot be cached.
import vm from 'node:vm'
import { callers } from '../call-stack.ts'
import { noteVolatile } from '../recording.ts'
import { outside, VM_CONTEXT, type VolatileKind } from '../volatile-kinds.ts'
import { applyPatches, before, observe, type Around } from './patch.ts'

const uses = (kind: VolatileKind): Around => before(() => noteVolatile(kind))

export function watchSignals(): void {
  applyPatches([[process, 'kill execve', uses(outside('another process'))]])
}

/** A context has a `Date` and a `Math` of its own. */
export function watchContexts(): void {
  // Every form of `runInContext` and `runInNewContext` goes through this method.
  observe(vm.Script.prototype, 'runInContext', () => isNodesOwnCall() || noteVolatile(VM_CONTEXT))
  observe(vm, 'compileFunction', ([, , options]) => {
    if ((options as vm.CompileFunctionOptions | undefined)?.parsingContext) noteVolatile(VM_CONTEXT)
  })
}

/** Node makes a context for itself, to have a `RegExp` that no code has tampered with. */
function isNodesOwnCall(): boolean {
  const scripts = callers().map(({ site }) => site?.getFileName())
  const caller = scripts.find((script) => script !== 'node:vm')
  return caller?.startsWith('node:internal/util') ?? false
}

export function watchChildProcesses(): void {
  const processes = require('node:child_process') as typeof import('node:child_process')
  const threads = require('node:worker_threads') as typeof import('node:worker_threads')
  const usesChild = uses(outside('a child process'))
  const usesThread = uses(outside('a worker thread'))
  applyPatches([
    // Every asynchronous way to start a process goes through this method.
    [processes.ChildProcess.prototype, 'spawn', usesChild],
    [processes, 'execSync execFileSync spawnSync', usesChild],
    [threads, 'Worker receiveMessageOnPort postMessageToThread', usesThread],
    // A pool may hold a thread that was started for another page.
    [threads.Worker.prototype, 'postMessage on', usesThread],
  ])
}

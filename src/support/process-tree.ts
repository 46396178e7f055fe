// Stops a process and all that it started. A process group would be simpler, but would take the terminal away from it.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { elapsed } from './clock.ts'

/** How long a process has to end by itself once it is told to. */
const GRACE_MS = 2000

export function childrenOf(pid: number): number[] {
  let list: string
  try {
    const tasks = readdirSync(`/proc/${pid}/task`)
    list = tasks
      .map((task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'latin1'))
      .join(' ')
  } catch {
    list = spawnSync('pgrep', ['-P', String(pid)], { encoding: 'latin1' }).stdout ?? ''
  }
  return list.match(/\d+/g)?.map(Number) ?? []
}

function send(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal)
  } catch {
    return false
  }
}

function isRunning(pid: number): boolean {
  try {
    // In a container, an orphan that has ended may never be reaped.
    return !readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ').at(-1)!.startsWith('Z')
  } catch {
    return send(pid, 0)
  }
}

/** Signals processes and their descendants, and returns them all. */
export function signalTrees(roots: number[], signal: NodeJS.Signals): number[] {
  const pids = [...roots]
  if (process.platform === 'win32')
    for (const pid of roots) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'])
  else for (const parent of pids) pids.push(...childrenOf(parent))
  return pids.filter((pid) => send(pid, signal))
}

/** Resolves when they have ended, or been killed for taking too long. */
export async function stopTree(root: number, signal: NodeJS.Signals): Promise<void> {
  let left = signalTrees([root], signal)
  const deadline = elapsed() + GRACE_MS
  while ((left = left.filter(isRunning)).length > 0 && elapsed() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, 10))
  }
  signalTrees(left, 'SIGKILL')
}

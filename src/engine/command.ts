import { spawn, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import type { Failure } from './failure.ts'
import { codeOf, messageOf, UserError } from './problem.ts'

export interface CommandOptions {
  cwd: string
  env: NodeJS.ProcessEnv
  /** Sends the command's standard output to our standard error. */
  reserveStdout?: boolean
  signal: AbortSignal
}

/** How long a command has to end by itself once it is told to. */
const GRACE_MS = 2000

export function showCommand(args: string[]): string {
  return args.map((arg) => (/^[\w@%+=:,./-]+$/.test(arg) ? arg : JSON.stringify(arg))).join(' ')
}

function childrenOf(pid: number): number[] {
  try {
    const list =
      process.platform === 'linux'
        ? readdirSync(`/proc/${pid}/task`)
            .map((task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'latin1'))
            .join(' ')
        : spawnSync('pgrep', ['-P', String(pid)], { encoding: 'latin1' }).stdout
    return list.match(/\d+/g)?.map(Number) ?? []
  } catch {
    return []
  }
}

function signalAll(pids: number[], signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal)
    } catch {
      // It has ended.
    }
  }
}

/**
 * Signals a command and all that it started, and returns them.
 * A process group would be simpler, but would take the terminal away from the command.
 */
function stopTree(pid: number, signal: NodeJS.Signals): number[] {
  const pids = [pid]
  if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'])
  else for (const parent of pids) pids.push(...childrenOf(parent))
  signalAll(pids, signal)
  return pids
}

/** Settles only once the command has ended, even when it is stopped, so that nothing writes after the build. */
export function runCommand(args: string[], { cwd, env, reserveStdout, signal }: CommandOptions): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = spawn(args[0]!, args.slice(1), { cwd, env, stdio: [0, reserveStdout ? 2 : 1, 2] })
    let tree: number[] = []
    let grace: NodeJS.Timeout | undefined
    const stop = (): void => {
      if (child.pid !== undefined) tree = stopTree(child.pid, (signal.reason as Failure).cause as NodeJS.Signals)
      grace = setTimeout(() => signalAll(tree, 'SIGKILL'), GRACE_MS)
    }
    const end = (problem: string | false): void => {
      signal.removeEventListener('abort', stop)
      clearTimeout(grace)
      signalAll(tree.slice(1), 'SIGKILL')
      if (signal.aborted) reject(signal.reason)
      else if (problem) reject(new UserError(problem))
      else resolve()
    }
    signal.addEventListener('abort', stop)
    child.on('error', (error) => {
      end(`Cannot run \`${showCommand(args)}\`: ${codeOf(error) === 'ENOENT' ? 'no such program' : messageOf(error)}.`)
    })
    child.on('exit', (code, killer) => {
      end(
        code !== 0 && `\`${showCommand(args)}\` ${killer ? `was killed by ${killer}` : `exited with status ${code}`}.`,
      )
    })
  })
}

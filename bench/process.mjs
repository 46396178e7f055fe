// Runs a tool as a whole process, and measures its time and memory.
import { execFileSync, spawn } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { PATH } from './tools.mjs'

/** Waits for the disk, so that one tool's writes are not flushed on the next one's time. */
export const settleDisk = () => execFileSync('sync')

function statusField(pid, name) {
  try {
    return Number(
      new RegExp(`^${name}:\\s*(\\d+)`, 'm').exec(
        readFileSync(`/proc/${pid}/status`, 'latin1'),
      )?.[1] ?? 0,
    )
  } catch {
    return 0 // It has ended.
  }
}

/** Returns a function that gives the most that a process and its descendants have been seen to hold. Linux only. */
export function memoryGauge(root) {
  if (!existsSync('/proc/self/status')) return () => undefined
  const parents = new Map()
  const isInTree = (pid) => pid === root || (parents.has(pid) && isInTree(parents.get(pid)))
  let peak = 0
  return () => {
    const pids = readdirSync('/proc').map(Number).filter(Boolean)
    for (const pid of pids) if (!parents.has(pid)) parents.set(pid, statusField(pid, 'PPid'))
    const kibibytes = pids.filter(isInTree).reduce((sum, pid) => sum + statusField(pid, 'VmHWM'), 0)
    return (peak = Math.max(peak, kibibytes * 1024))
  }
}

/** Every tool gets the same small environment. `home` is also its temporary folder, so it holds all its user caches. */
export function start([command, ...args], { cwd, home, env }) {
  const child = spawn(command, args, {
    cwd,
    env: {
      PATH,
      HOME: home,
      TMPDIR: home,
      LANG: 'C.UTF-8',
      TZ: 'UTC',
      NODE_ENV: 'production',
      NO_COLOR: '1',
      ...env,
    },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text))
  const failure = (what) =>
    new Error(
      `${[command, ...args].join(' ')} ${what} in ${cwd}:\n${(output.stdout + output.stderr).slice(-3000)}`,
    )
  return { child, output, failure }
}

/** Resolves to `{ ms, bytes, stdout }`. Watching memory takes processor time, so that run's `ms` is of no use. */
export async function measure(command, { watchMemory, ...options }) {
  settleDisk()
  const began = performance.now()
  const { child, output, failure } = start(command, options)
  const gauge = watchMemory ? memoryGauge(child.pid) : undefined
  const timer = gauge && setInterval(gauge, 2)
  try {
    const end = await new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (code, signal) => resolve(code ?? signal))
    })
    const ms = performance.now() - began
    if (end !== 0) throw failure(`ended with ${end}`)
    return { ms, bytes: gauge?.(), stdout: output.stdout }
  } finally {
    clearInterval(timer)
  }
}

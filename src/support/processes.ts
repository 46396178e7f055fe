// Names a process in a file's name, so that a later build can tell whether it is still running.
import { readFileSync } from 'node:fs'
import { codeOf } from './problem.ts'

/** Tells a process from a later one with the same id. Empty where the system does not show it. */
function startTime(pid: number): string {
  try {
    const afterName = readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ').at(-1)!
    const [state, ...fields] = afterName.split(' ')
    return state === 'Z' ? 'ended' : fields[18]!
  } catch {
    return ''
  }
}

let ownName: string | undefined

/** This process, as `PID-START`. */
export function processName(): string {
  return (ownName ??= `${process.pid}-${startTime(process.pid)}`)
}

/** Whether the process is running. `name` starts with what `processName` gave in that process. */
export function isProcessAlive(name: string): boolean {
  const [id, started] = name.split('-')
  const pid = Number(id)
  if (!(pid > 0)) return false
  try {
    process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
  return startTime(pid) === started
}

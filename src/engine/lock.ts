// One build at a time in a project.
//
// Each contender adds a file named for its process, and holds the lock if it then finds no other live one.
// Nobody ever takes over another's file, so clearing up after a killed build has no race.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { makeRealFolder, type LocalFolder } from './local-folder.ts'
import { codeOf } from './problem.ts'

/** Lists the locks that our ancestors hold. A command that builds the same project must not wait for its own parent. */
export const HELD_LOCKS = 'TSX_PAGES_LOCKS'

export interface Lock {
  name: string
  release(): void
}

/** The locks of the builds that started this process, and `own`. */
export function heldLocks(own?: string): string[] {
  return [...(process.env[HELD_LOCKS]?.split(',') ?? []), ...(own === undefined ? [] : [own])]
}

const held = new Set<string>()

/** Tells a process from a later one with its number, where the system shows that. */
function startTime(pid: number): string {
  try {
    const [state, ...fields] = readFileSync(`/proc/${pid}/stat`, 'latin1')
      .split(') ')
      .at(-1)!
      .split(' ')
    return state === 'Z' ? 'ended' : fields[18]!
  } catch {
    return ''
  }
}

function isLive(name: string, local: LocalFolder): boolean {
  const [number, started, identity] = name.split('-')
  const pid = Number(number)
  if (identity !== local.identity || !(pid > 0)) return false
  if (pid === process.pid) return held.has(name)
  try {
    process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
  return startTime(pid) === started
}

/** Removes a dead build's lock, and the files that it was in the middle of writing. */
function clearUpAfter(name: string, local: LocalFolder): void {
  const scraps = readdirSync(local.path).filter((file) =>
    file.endsWith(`.${name.split('-')[0]}.tmp`),
  )
  for (const path of [...scraps, join('locks', name)])
    rmSync(join(local.path, path), { force: true, recursive: true })
}

/** Waits for the lock. Undefined: the build that started this one holds it. */
export async function takeLock(
  local: LocalFolder,
  inherited: string[],
  onWait: (pid: string) => void,
): Promise<Lock | undefined> {
  const name = `${process.pid}-${startTime(process.pid)}-${local.identity}`
  for (let tries = 0; ; tries++) {
    const folder = makeRealFolder(join(local.path, 'locks'))
    const release = (): void => {
      held.delete(name)
      rmSync(join(folder, name), { force: true })
    }
    let rival: string | undefined = name
    if (!held.has(name)) {
      writeFileSync(join(folder, name), '')
      held.add(name)
      rival = undefined
      for (const other of readdirSync(folder)) {
        if (other === name) continue
        if (isLive(other, local)) rival = other
        else clearUpAfter(other, local)
      }
      if (rival === undefined) return { name, release }
      release()
    }
    if (inherited.includes(rival)) return undefined
    if (tries === 20) onWait(rival.split('-')[0]!)
    await new Promise((resolve) => setTimeout(resolve, 20 + Math.random() * 60))
  }
}

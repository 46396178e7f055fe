// One build at a time in a project.
//
// Each contender adds a file named for its process, and holds the lock if it then finds no other
// live one. Nobody ever takes over another's file, so clearing up after a killed build has no race.
import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isProcessAlive, processName } from '../../support/index.ts'
import { makeRealFolder, type LocalFolder } from './local-folder.ts'

/**
 * Lists the locks that our ancestors hold. A command that builds the same project must not wait for
 * its own parent.
 */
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

function isLive(name: string, local: LocalFolder): boolean {
  const [pid, , identity] = name.split('-')
  if (identity !== local.identity) return false
  return Number(pid) === process.pid ? held.has(name) : isProcessAlive(name)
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
  const name = `${processName()}-${local.identity}`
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

import { type ChildProcessByStdio, spawn } from 'node:child_process'
import { join } from 'node:path'
import type { Readable, Writable } from 'node:stream'
import { makeTemporaryFolder } from './paths.ts'

export const CACHE_CLIENT_FLAG = '--cache-client'

let child: ChildProcessByStdio<Writable, Readable, null> | undefined

/** The process that runs cache-client.ts. The first call starts it, and it does nothing until it is asked. */
export function cacheProcess(): NonNullable<typeof child> {
  if (!child) {
    child = spawn(process.execPath, [join(__dirname, 'action.js'), CACHE_CLIENT_FLAG], {
      cwd: makeTemporaryFolder(),
      env: { ...process.env, GITHUB_WORKSPACE: undefined },
      stdio: ['pipe', 'pipe', 'ignore'],
    })
    // A child that is gone shows as the end of its output.
    child.on('error', () => {}).stdin.on('error', () => {})
  }
  return child
}

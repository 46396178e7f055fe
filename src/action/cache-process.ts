// Starts the child process that runs cache-client.ts. It is apart from cache.ts so that main.ts can
// start the child before the rest of the Action has loaded.
import { type ChildProcessByStdio, spawn } from 'node:child_process'
import { join } from 'node:path'
import type { Readable, Writable } from 'node:stream'
import { makeTemporaryFolder } from './paths.ts'

export const CACHE_CLIENT_FLAG = '--cache-client'

let child: ChildProcessByStdio<Writable, Readable, null> | undefined

/** The first call starts the child, which then waits for a request. */
export function cacheProcess(): NonNullable<typeof child> {
  if (!child) {
    child = spawn(process.execPath, [join(__dirname, 'action.js'), CACHE_CLIENT_FLAG], {
      cwd: makeTemporaryFolder(),
      // Without a workspace, @actions/cache takes paths from the current folder.
      env: { ...process.env, GITHUB_WORKSPACE: undefined },
      stdio: ['pipe', 'pipe', 'ignore'],
    })
    // cache.ts learns that the child has died from the end of its output.
    const ignore = (): void => {}
    child.on('error', ignore)
    child.stdin.on('error', ignore)
  }
  return child
}

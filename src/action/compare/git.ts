// Runs git on what the checkout already holds. No command here can reach the network.
import { execFile } from 'node:child_process'
import { UserError } from '../../support/index.ts'

const OFFLINE = {
  // A partial clone would fetch a missing object as soon as it is read. This allows no protocol.
  GIT_ALLOW_PROTOCOL: 'none',
  GIT_LFS_SKIP_SMUDGE: '1',
}

/** Resolves to what the command printed. Rejects with git's own words. */
export function git(folder: string, ...args: string[]): Promise<string> {
  const options = { cwd: folder, env: { ...process.env, ...OFFLINE }, maxBuffer: Infinity }
  return new Promise((resolve, reject) => {
    execFile('git', args, options, (error, stdout, stderr) => {
      if (error) reject(new UserError(stderr.trim().split('\n').at(-1) || error.message))
      else resolve(stdout.replace(/\n$/, ''))
    })
  })
}

/** The same, but undefined for a failure. */
export function askGit(folder: string, ...args: string[]): Promise<string | undefined> {
  return git(folder, ...args).catch(() => undefined)
}

/** The fields that a command prints with `-z`. */
export async function gitList(
  folder: string,
  command: string,
  ...args: string[]
): Promise<string[]> {
  return (await git(folder, command, '-z', ...args)).split('\0').filter(Boolean)
}

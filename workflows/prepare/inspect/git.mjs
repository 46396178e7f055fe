// Runs git in a checkout that keeps no credentials, with the job's token lent to each command.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

const TIMEOUT_MS = 10 * 60_000

export class Git {
  #token

  constructor(folder, token) {
    this.folder = folder
    this.#token = token
  }

  submodule(path) {
    return new Git(join(this.folder, path), this.#token)
  }

  /** What the command printed. Throws with git's own words. */
  run(...args) {
    const { status, stdout, stderr, error } = spawnSync('git', args, {
      cwd: this.folder,
      env: signedIn(this.#token),
      encoding: 'utf8',
      timeout: TIMEOUT_MS,
      maxBuffer: Infinity,
    })
    if (status !== 0) throw new Error(error?.message ?? stderr.trim())
    return stdout.trim()
  }

  /** The same, but undefined for a failure. */
  ask(...args) {
    try {
      return this.run(...args)
    } catch {
      return undefined
    }
  }

  fetch(commit, ...flags) {
    this.run('fetch', ...flags, '--no-tags', '--no-recurse-submodules', 'origin', commit)
  }
}

/** An environment that gives git the token for one command, so that no file ever holds it. */
function signedIn(token) {
  const { env } = process
  const credentials = Buffer.from(`x-access-token:${token}`).toString('base64')
  const server = new URL(env.GITHUB_SERVER_URL || 'https://github.com')
  const settings = [
    [`http.${server.origin}/.extraheader`, `AUTHORIZATION: basic ${credentials}`],
    // The token works only over HTTPS, and a submodule may have an SSH address.
    [`url.${server.origin}/.insteadOf`, `git@${server.hostname}:`],
  ]
  const first = Number(env.GIT_CONFIG_COUNT ?? 0)
  const variables = settings.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${first + index}`, key],
    [`GIT_CONFIG_VALUE_${first + index}`, value],
  ])
  return {
    ...env,
    ...Object.fromEntries(variables),
    GIT_CONFIG_COUNT: String(first + settings.length),
    GIT_TERMINAL_PROMPT: '0',
  }
}

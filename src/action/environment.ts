// Decides which of the step's environment variables the project's code can see.

/** The step's inputs, and the runner's service credentials. */
const PRIVATE_PREFIXES = /^(INPUT|ACTIONS)_/i
/** The runner's file commands: files through which a step talks to the runner and later steps. */
const FILE_COMMANDS = /^GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY|ARTIFACTS|ARTIFACTS_LIST)$/i

/** `env` without the private variables, and without any whose value is the token. */
export function projectEnvironment(env: NodeJS.ProcessEnv, token: string): NodeJS.ProcessEnv {
  const visible = Object.entries(env).filter(([name, value]) => {
    const holdsToken = token !== '' && value === token
    return !holdsToken && !PRIVATE_PREFIXES.test(name) && !FILE_COMMANDS.test(name)
  })
  return Object.fromEntries(visible)
}

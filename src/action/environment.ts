/** The step's inputs, the runner's service credentials, and the files through which a step alters later steps. */
const PRIVATE = /^(INPUT_|ACTIONS_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$)/i

/** The environment of the project's code. The token goes under whatever name it has. */
export function projectEnvironment(env: NodeJS.ProcessEnv, token: string): NodeJS.ProcessEnv {
  const isPrivate = (name: string, value?: string): boolean =>
    PRIVATE.test(name) || (token !== '' && value === token)
  return Object.fromEntries(Object.entries(env).filter(([name, value]) => !isPrivate(name, value)))
}

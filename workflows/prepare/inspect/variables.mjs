// Turns the `env` input and the `env` secret into variables of the job.
import { command, fail, setVariables } from './runner.mjs'

/** The runner ignores or refuses some of these, and the Action keeps the rest from the site. */
const RESERVED = /^(GITHUB_|RUNNER_|ACTIONS_|INPUT_|NODE_OPTIONS$)/i

export function exportSiteVariables(publicLines, secretLines) {
  const secrets = parseVariables('secret', secretLines)
  // The runner hides each whole line of a secret, but not the value by itself.
  for (const value of Object.values(secrets)) if (value) command('add-mask', value)
  setVariables({ ...parseVariables('input', publicLines), ...secrets })
}

/** A message never quotes a line, which may be a secret. */
function parseVariables(source, text) {
  const variables = {}
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    if (/^\s*(#|$)/.test(line)) continue
    const [, name, value] = /^\s*([a-z_]\w*)\s*=(.*)$/is.exec(line) ?? []
    const place = `Line ${index + 1} of the env ${source}`
    if (!name) fail(`${place} must be KEY=value, with the whole value on that line.`)
    else if (RESERVED.test(name))
      fail(`${place} sets ${name}, a name that the runner keeps for itself.`)
    else variables[name] = value.trim().replace(/^(["'])(.*)\1$/, '$2')
  }
  return variables
}

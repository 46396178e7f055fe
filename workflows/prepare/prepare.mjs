// Sets the site's variables for the later steps, and says which package manager the site uses, if any.
// It runs from a bare checkout on the runner's own Node, so it uses no package.
import { randomUUID } from 'node:crypto'
import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

const MANAGERS = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'npm-shrinkwrap.json': 'npm',
  'package-lock.json': 'npm',
}
/** The runner ignores or refuses some of these, and the Action keeps the rest from the site's code. */
const RESERVED = /^(GITHUB_|RUNNER_|ACTIONS_|INPUT_|NODE_OPTIONS$)/i

function command(name, text) {
  console.log(`::${name}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`)
}

function fail(message) {
  command('error', message)
  process.exitCode = 1
}

function append(file, values) {
  const end = randomUUID()
  for (const [name, value] of Object.entries(values))
    appendFileSync(file, `${name}<<${end}\n${value}\n${end}\n`)
}

/** A message never quotes a line, which may be a secret. */
function parseVariables(source, text = '') {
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

/** Where a folder has several lock files, its package.json may say which one counts. */
function lockFileIn(folder) {
  const found = Object.keys(MANAGERS).filter((name) => existsSync(join(folder, name)))
  if (found.length < 2) return found[0]
  const manifest = join(folder, 'package.json')
  const named =
    existsSync(manifest) &&
    /"packageManager"\s*:\s*"(\w+)@/.exec(readFileSync(manifest, 'utf8'))?.[1]
  return found.find((name) => MANAGERS[name] === named) ?? found[0]
}

/** In a monorepo, the lock file may be in any folder above the site. */
function findPackages(workspace, folder) {
  const name = lockFileIn(folder)
  if (name) return { manager: MANAGERS[name], folder, 'lock-file': join(folder, name) }
  return folder === workspace || folder === dirname(folder)
    ? {}
    : findPackages(workspace, dirname(folder))
}

const { SITE_PATH, SITE_ENV, SITE_SECRET_ENV, GITHUB_WORKSPACE, GITHUB_ENV, GITHUB_OUTPUT } =
  process.env
const secrets = parseVariables('secret', SITE_SECRET_ENV)
// The runner hides each whole line of a secret, but not the value by itself.
for (const value of Object.values(secrets)) if (value) command('add-mask', value)
append(GITHUB_ENV, { ...parseVariables('input', SITE_ENV), ...secrets })
append(
  GITHUB_OUTPUT,
  findPackages(resolve(GITHUB_WORKSPACE), resolve(GITHUB_WORKSPACE, SITE_PATH ?? '')),
)

// Runs the workflows' install steps with the real package managers, which it downloads from the
// registry that npm is set to use. `node scripts/test-installs.mjs yarn@4` runs only that one.
//
// Each manager writes a lock file for a site that needs esbuild, which has an install script, as a
// devDependency. The steps must then install it from that file alone, with NODE_ENV=production.
import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { readJson, root, write } from './bundle/files.mjs'
import { node24 } from './tools.mjs'

const MANAGERS = ['npm', 'pnpm@8', 'pnpm@10', 'yarn@1', 'yarn@4']
const LOCK_FILES = { npm: 'package-lock.json', pnpm: 'pnpm-lock.yaml', yarn: 'yarn.lock' }
const { esbuild } = readJson('package.json').dependencies
const manifest = { name: 'site', private: true, devDependencies: { esbuild } }
/** Laid out as Yarn would rewrite it. */
const MANIFEST = `${JSON.stringify(manifest, undefined, 2)}\n`

const prepare = join(root, 'workflows', 'prepare')
const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tsx-pages-installs-')))
const newFolder = () => fs.mkdtempSync(join(scratch, 'f-'))
const registry = execFileSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).trim()
const machine = {
  ...process.env,
  PATH: dirname(node24()) + delimiter + process.env.PATH,
  COREPACK_NPM_REGISTRY: registry.replace(/\/$/, ''),
  YARN_REGISTRY: registry,
  YARN_NPM_REGISTRY_SERVER: registry,
}

function run([command, ...args], cwd, env) {
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim()
}

/** What a person would commit after installing with that manager. */
function writeLockFile(release) {
  const [manager] = release.split('@')
  const folder = newFolder()
  write(join(folder, 'package.json'), MANIFEST)
  const command = manager === 'npm' ? ['npm'] : ['corepack', release]
  run([...command, 'install'], folder, {
    ...machine,
    COREPACK_HOME: join(scratch, 'corepack'),
    COREPACK_ENABLE_AUTO_PIN: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  })
  return { [LOCK_FILES[manager]]: fs.readFileSync(join(folder, LOCK_FILES[manager]), 'utf8') }
}

/** One job: each step gets the variables and the PATH that the steps before it have set. */
class Job {
  #temp = newFolder()

  constructor(workspace) {
    this.env = {
      ...machine,
      CI: 'true',
      NODE_ENV: 'production',
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: this.#temp,
    }
  }

  /** Gives the step's outputs. */
  step(command, cwd, variables) {
    const files = {}
    for (const name of ['GITHUB_ENV', 'GITHUB_OUTPUT', 'GITHUB_PATH'])
      write((files[name] = join(this.#temp, name)), '')
    run(command, cwd, { ...this.env, ...files, ...variables })
    Object.assign(this.env, valuesIn(files.GITHUB_ENV))
    const folder = fs.readFileSync(files.GITHUB_PATH, 'utf8').trim()
    if (folder) this.env.PATH = folder + delimiter + this.env.PATH
    return valuesIn(files.GITHUB_OUTPUT)
  }
}

function valuesIn(file) {
  const pairs = fs.readFileSync(file, 'utf8').matchAll(/^([\w-]+)(?:=(.*)|<<.*\n(.*)\n.*)$/gm)
  return Object.fromEntries([...pairs].map(([, name, plain, long]) => [name, plain ?? long]))
}

/** Throws unless the site then builds with its package. Gives the manager's version. */
function install(lockFile, path) {
  const workspace = newFolder()
  const site = join(workspace, path)
  // The site's manager must run even under a root that pins another.
  const other = 'package-lock.json' in lockFile ? 'yarn@1.22.22' : 'npm@11.0.0'
  write(join(workspace, 'package.json'), JSON.stringify({ packageManager: other }))
  const page = "import { version } from 'esbuild'\nexport default version"
  const files = { ...lockFile, 'package.json': MANIFEST, 'pages/version.txt.ts': page }
  for (const [name, text] of Object.entries(files)) write(join(site, name), text)

  const job = new Job(workspace)
  const inspect = ['node', join(prepare, 'inspect', 'main.mjs')]
  const { manager, version, folder } = job.step(inspect, workspace, { INPUT_PATH: path })
  const variables = { MANAGER: manager, MANAGER_VERSION: version }
  const { downloads } = job.step(['bash', join(prepare, 'set-up-manager.sh')], folder, variables)
  job.step(['bash', join(prepare, 'install.sh')], folder, variables)
  job.step(['node', join(root, 'dist', 'cli.js'), 'build'], site)

  const built = fs.readFileSync(join(site, '_site', 'version.txt'), 'utf8')
  if (built !== esbuild) throw new Error(`The page has esbuild ${built}, not ${esbuild}.`)
  if (!fs.existsSync(downloads)) throw new Error(`There are no downloads to keep at ${downloads}.`)
  for (const [name, text] of Object.entries(files))
    if (fs.readFileSync(join(site, name), 'utf8') !== text) throw new Error(`${name} was changed.`)
  return run([manager, '--version'], folder, job.env)
}

const chosen = process.argv.slice(2)
for (const release of chosen.length > 0 ? chosen : MANAGERS) {
  const lockFile = writeLockFile(release)
  for (const path of ['.', 'web']) {
    try {
      console.log(`ok      ${release} in ${path}, installed with ${install(lockFile, path)}`)
    } catch (error) {
      console.log(`FAILED  ${release} in ${path}\n${error.stdout ?? ''}${error.message}`)
      process.exitCode = 1
    }
  }
}
fs.rmSync(scratch, { recursive: true, force: true })

// Runs the workflows of the repository in the current folder under act, with no Docker and no GitHub.
//
//   node act.mjs [--network] [--state DIR] [--kit DIR] -- [act's arguments]
//
// --state keeps the caches, the artifacts and the deployed site. --kit is the copy of tsx-pages that workflows get.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { basename, delimiter, dirname, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { freePort, startGateway } from './act/gateway.mjs'
import { root } from './bundle/files.mjs'
import { repositoryName } from './repository.mjs'
import { node24, tool } from './tools.mjs'

const STAND_INS = ['checkout', 'setup-node', 'cache', 'deploy-pages']

const { values: options, positionals: actArguments } = parseArgs({
  allowPositionals: true,
  options: {
    network: { type: 'boolean' },
    state: { type: 'string', default: join(root, '.tools', 'act-state', basename(process.cwd())) },
    kit: { type: 'string', default: root },
  },
})
const state = resolve(options.state)
const [act, node] = [tool('act'), node24()]

async function run(command, args, env) {
  const [code] = await once(
    spawn(command, args, { stdio: 'inherit', env: { ...process.env, ...env } }),
    'close',
  )
  return code ?? 1
}

function runIsolated() {
  const script = [
    // Whatever its flags, act opens a socket to a public address at every start. So it gets a network of only loopback.
    'PATH="$PATH:/usr/sbin:/sbin" ip link set lo up',
    // When a step fails, act closes its terminal with the last lines unread. With none to be had it uses pipes, as GitHub does.
    'mount --bind /dev/null /dev/ptmx',
    'exec "$@"',
  ].join(' && ')
  const again = [process.execPath, process.argv[1], '--network', ...process.argv.slice(2)]
  return run('unshare', ['--map-root-user', '--net', '--mount', 'sh', '-c', script, 'sh', ...again])
}

/** act copies the whole folder of an action, so it gets only what a run needs. */
function copyKit() {
  const kit = join(state, 'kit')
  fs.rmSync(kit, { recursive: true, force: true })
  for (const part of ['action.yml', 'dist'])
    fs.cpSync(join(options.kit, part), join(kit, part), { recursive: true })
  for (const part of ['workflows', '.github'])
    fs.cpSync(join(root, part), join(kit, part), { recursive: true })
  return kit
}

/** act wants each replaced action with its exact ref, so gather the refs in use. */
function replacements(kit) {
  const folders = new Map(
    STAND_INS.map((name) => [`actions/${name}`, join(root, 'scripts', 'act', name)]),
  )
  folders.set(repositoryName, kit)
  const flags = new Set()
  for (const folder of ['.github', join(kit, 'workflows')].filter(fs.existsSync)) {
    for (const file of fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => /\.ya?ml$/.test(name))) {
      const text = fs.readFileSync(join(folder, file), 'utf8')
      for (const [, name, ref] of text.matchAll(
        /uses:\s*['"]?([\w-]+\/[\w.-]+)[^@\s]*@([\w./-]+)/g,
      )) {
        if (folders.has(name)) flags.add(`--local-repository=${name}@${ref}=${folders.get(name)}`)
      }
    }
  }
  return [...flags]
}

/** act names the repository after its origin. One that is not on GitHub yet needs a name too. */
function nameIfNotOnGitHub() {
  const { stdout } = spawnSync('git', ['remote', 'get-url', 'origin'], { encoding: 'utf8' })
  if (/github\.com[:/]/.test(stdout)) return {}
  return { GITHUB_REPOSITORY: `you/${basename(process.cwd()).replace(/[^\w.-]/g, '-')}` }
}

async function runAct() {
  const kit = copyKit()
  const port = await freePort()
  const gateway = await startGateway(port)
  const variables = {
    ...nameIfNotOnGitHub(),
    GITHUB_API_URL: gateway.origin,
    // act files artifacts under the run's ID, which is otherwise always 1.
    GITHUB_RUN_ID: Math.floor(Date.now() / 1000),
    // act's artifact server appends blocks in the order that they arrive.
    ACTIONS_ARTIFACT_UPLOAD_CONCURRENCY: 1,
    STAND_IN_KIT: kit,
    STAND_IN_SITE: process.cwd(),
    STAND_IN_DEPLOYED: join(state, 'deployed'),
  }
  const flags = [
    '--platform=ubuntu-latest=-self-hosted',
    '--secret=GITHUB_TOKEN=not-a-real-token',
    '--artifact-server-addr=127.0.0.1',
    `--artifact-server-port=${port}`,
    `--artifact-server-path=${join(state, 'artifacts')}`,
    '--cache-server-addr=127.0.0.1',
    `--cache-server-path=${join(state, 'cache')}`,
    `--action-cache-path=${join(state, 'jobs')}`,
    ...Object.entries(variables).map(([name, value]) => `--env=${name}=${value}`),
    ...replacements(kit),
  ]
  const code = await run(act, [...flags, ...actArguments], {
    ACT_DISABLE_VERSION_CHECK: '1',
    ACTIONS_RUNTIME_URL: `${gateway.origin}/`,
    // Jobs run on this machine, with the `node` on act's PATH.
    PATH: dirname(node) + delimiter + process.env.PATH,
    no_proxy: '127.0.0.1',
  })
  gateway.close()
  return code
}

process.exitCode = await (process.platform === 'linux' && !options.network
  ? runIsolated()
  : runAct())

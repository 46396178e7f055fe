// Runs workflows under real act, by way of scripts/act.mjs, which on Linux gives act a network of only loopback.
import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { openArtifact } from './action.ts'
import { commit, git } from './git.ts'
import { checkout, listFiles, project, scratchFolder, start } from './project.ts'
import { doWithout, findTool, repository } from './tools.ts'

const SKIPPED = 'the tests under act were SKIPPED'

function canRunAct() {
  if (process.platform === 'win32')
    return doWithout(SKIPPED, 'The workflows need bash and a POSIX system.')
  if (process.platform === 'linux') {
    const { status, stderr, error } = spawnSync('unshare', [
      '--map-root-user',
      '--net',
      '--mount',
      'true',
    ])
    if (status !== 0)
      return doWithout(SKIPPED, `No network namespace could be made: ${error ?? stderr}`)
  }
  return findTool('act', SKIPPED) && findTool('node', SKIPPED)
}

export const describeUnderAct = canRunAct() ? describe : describe.skip

export const starter = (name) =>
  fs.readFileSync(join(repository, 'workflows', 'starters', name), 'utf8')

/** A git repository with one workflow. Its caches last from one run to the next. */
export async function repositoryWith(workflow, files) {
  const source = await project({ ...files, '.github/workflows/site.yml': workflow })
  await commit(source)
  git(source, 'remote', 'add', 'origin', 'https://github.com/octo/site.git')
  const state = await project({}, scratchFolder())
  let runs = 0

  /** act copies the working files. With `fetches`, the checkout step fetches HEAD, as on GitHub. */
  async function run(event = 'push', { runId = ++runs, args = [], payload, fetches } = {}) {
    const script = join(repository, 'scripts', 'act.mjs')
    const flags = [event, '--json', `--env=GITHUB_RUN_ID=${runId}`, ...args]
    if (fetches) flags.push('--no-skip-checkout')
    if (payload) {
      await state.write('event.json', JSON.stringify(payload))
      flags.push(`--eventpath=${state.path('event.json')}`)
    }
    const { code, stdout, stderr } = await start(
      process.execPath,
      [script, '--state', state.root, '--kit', checkout, '--', ...flags],
      // The user's own .actrc has no say.
      { cwd: source.root, env: { XDG_CONFIG_HOME: state.root, HOME: state.root } },
    ).done
    const events = stdout
      .split('\n')
      .flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []))
    const log = events.map(({ job, msg }) => `[${job}] ${msg.trimEnd()}\n`).join('') + stderr
    const outputs = {}
    for (const { command, jobID, name, arg } of events)
      if (command === 'set-output') (outputs[jobID] ??= {})[name] = arg
    const artifacts = join(state.root, 'artifacts', String(runId))
    const zip = (name) => fs.readFileSync(join(artifacts, name, `${name}.zip`))
    return {
      code,
      log,
      summary: events
        .flatMap(({ command, content }) => (command === 'summary' ? content : []))
        .join(''),
      /** The outputs of each job's steps. */
      outputs,
      artifactNames: fs.existsSync(artifacts) ? fs.readdirSync(artifacts).sort() : [],
      artifact: (name) => openArtifact(zip(name)),
      zip,
    }
  }

  async function succeed(event, options) {
    const result = await run(event, options)
    if (result.code !== 0) throw new Error(`The workflow failed:\n${result.log}`)
    return result
  }

  /** The site as the last deployment left it. */
  const deployed = () =>
    Object.fromEntries(
      listFiles(state.path('deployed')).map((name) => [name, state.read(`deployed/${name}`)]),
    )

  return { ...source, run, succeed, deployed }
}

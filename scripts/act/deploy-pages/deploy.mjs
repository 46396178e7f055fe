import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'

const { env } = process
const name = env.INPUT_ARTIFACT_NAME
const lines = (command, ...args) =>
  execFileSync(command, args, { encoding: 'utf8', maxBuffer: Infinity }).split('\n').filter(Boolean)

function demand(condition, rule) {
  if (condition) return
  console.log(`::error::Pages would refuse ${name}: ${rule}`)
  process.exit(1)
}

async function call(method, fields) {
  const claims = JSON.parse(Buffer.from(env.ACTIONS_RUNTIME_TOKEN.split('.')[1], 'base64url'))
  const [, run, job] = claims.scp.split(':')
  const url = new URL(
    `/twirp/github.actions.results.api.v1.ArtifactService/${method}`,
    env.ACTIONS_RESULTS_URL,
  )
  const body = JSON.stringify({
    workflowRunBackendId: run,
    workflowJobRunBackendId: job,
    ...fields,
  })
  const headers = { authorization: `Bearer ${env.ACTIONS_RUNTIME_TOKEN}` }
  return (await fetch(url, { method: 'POST', headers, body })).json()
}

const { artifacts = [] } = await call('ListArtifacts')
const matches = artifacts.filter((artifact) => artifact.name === name).length
demand(matches === 1, `the run must have one artifact of that name, and has ${matches}.`)

const folder = fs.mkdtempSync(join(env.RUNNER_TEMP, 'deploy-'))
const [zip, tar] = [join(folder, 'artifact.zip'), join(folder, 'artifact.tar')]
const { signedUrl } = await call('GetSignedArtifactURL', { name })
await fs.promises.writeFile(zip, (await fetch(signedUrl)).body)
demand(
  lines('unzip', '-Z1', zip).join() === 'artifact.tar',
  'it must hold artifact.tar and nothing else.',
)
execFileSync('unzip', ['-q', zip, '-d', folder])

demand(fs.statSync(tar).size <= 10 * 1024 ** 3, 'it is over 10 GB.')
for (const entry of lines('tar', '-tf', tar))
  demand(entry.startsWith('./'), `${entry} does not start with "./".`)
for (const entry of lines('tar', '-tvf', tar)) {
  demand(
    /^(-rw-r--r--|drwxr-xr-x)/.test(entry),
    `this is not a file or folder that all can read: ${entry}`,
  )
}

fs.rmSync(env.STAND_IN_DEPLOYED, { recursive: true, force: true })
fs.mkdirSync(env.STAND_IN_DEPLOYED, { recursive: true })
execFileSync('tar', ['-xf', tar, '-C', env.STAND_IN_DEPLOYED])
console.log(`Deployed ${name} to ${env.STAND_IN_DEPLOYED}`)

const { html_url: url } = await (
  await fetch(`${env.GITHUB_API_URL}/repos/${env.GITHUB_REPOSITORY}/pages`)
).json()
fs.appendFileSync(env.GITHUB_OUTPUT, `page_url=${url}\n`)

// Runs the real Action as a runner would: on Node 24, in a fresh checkout, against loopback services.
import { unzipSync } from 'fflate'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { extract } from 'tar-stream'
import { checkout, project, scratchFolder, start } from './project.ts'
import { startServices } from './services.mjs'
import { findTool } from './tools.ts'

const node =
  findTool('node', `the Action's tests run on Node ${process.version}, not on 24`) ??
  process.execPath

const started = []
afterAll(() => started.forEach((services) => services.close()))

const unescape = (text) => text.replace(/%(0A|0D|25|2C|3A)/g, decodeURIComponent)

/** The workflow commands that a runner would obey in this output. */
export function commandsIn(output) {
  const commands = []
  let resume
  for (const line of output.split(/\r\n?|\n/)) {
    const [, name, properties = '', text] =
      /^\s*::([^\s:]+)(?: (.*?))?::(.*)/.exec(line) ??
      /##\[([\w-]+)(?: (.*?))?\](.*)/.exec(line) ??
      []
    if (resume) resume = name === resume ? undefined : resume
    else if (name === 'stop-commands') resume = text
    else if (name) {
      const pairs = properties.split(',').filter(Boolean)
      commands.push({
        name,
        text: unescape(text),
        ...Object.fromEntries(pairs.map((p) => p.split('=').map(unescape))),
      })
    }
  }
  return commands
}

/** The values in a GITHUB_OUTPUT or GITHUB_ENV file. */
export function valuesIn(file) {
  const matches = fs.readFileSync(file, 'utf8').matchAll(/^(.+?)<<(.+)\r?\n([^]*?)\r?\n\2$/gm)
  return Object.fromEntries([...matches].map(([, name, , value]) => [name, value]))
}

/** Opens a Pages artifact with readers that share no code with the Action's writer. */
export async function openArtifact(zip) {
  const members = unzipSync(zip)
  expect(Object.keys(members)).toEqual(['artifact.tar'])
  const tar = Buffer.from(members['artifact.tar'])
  const reader = extract()
  reader.end(tar)
  const headers = []
  const files = {}
  for await (const entry of reader) {
    const content = await buffer(entry)
    headers.push(entry.header)
    if (entry.header.type === 'file')
      files[entry.header.name.slice('./'.length)] = content.toString()
  }
  return { tar, headers, files, names: Object.keys(files) }
}

/** A repository, with services of its own. Each `run` is a new workflow run unless it is given a `runId`. */
export async function repositoryOf(files, serviceOptions) {
  const source = await project(files)
  const services = await startServices(serviceOptions)
  started.push(services)
  let runs = 0

  async function run(inputs = {}, { env, runId = ++runs, before, checkOut, payload } = {}) {
    const workspace = await (checkOut?.() ?? source.freshCheckout([]))
    await before?.(workspace)
    const temp = scratchFolder()
    const commandFiles = {}
    for (const name of ['GITHUB_OUTPUT', 'GITHUB_STEP_SUMMARY', 'GITHUB_ENV', 'GITHUB_PATH']) {
      fs.writeFileSync((commandFiles[name] = join(temp, name)), '')
    }
    fs.writeFileSync(join(temp, 'event.json'), JSON.stringify(payload ?? {}))
    const { done } = start(node, [join(checkout, 'dist', 'action.js')], {
      cwd: workspace.root,
      env: {
        ...{ RUNNER_DEBUG: undefined, ACTIONS_CACHE_MODE: undefined, ACTIONS_CACHE_URL: undefined },
        GITHUB_EVENT_NAME: payload ? 'pull_request' : 'push',
        GITHUB_EVENT_PATH: join(temp, 'event.json'),
        ...services.env(runId),
        ...commandFiles,
        GITHUB_WORKSPACE: workspace.root,
        RUNNER_TEMP: temp,
        ...Object.fromEntries(
          Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
        ),
        ...env,
      },
    })
    const { code, stdout, stderr } = await done
    const commands = commandsIn(stdout + stderr)
    const outputs = valuesIn(commandFiles.GITHUB_OUTPUT)
    return {
      code,
      log: stdout + stderr,
      commands,
      errors: commands.filter(({ name }) => name === 'error'),
      warnings: commands.filter(({ name }) => name === 'warning'),
      outputs,
      summary: fs.readFileSync(commandFiles.GITHUB_STEP_SUMMARY, 'utf8'),
      workspace,
      artifact: () =>
        openArtifact(services.artifacts.find(({ id }) => id === outputs['artifact-id']).blob.bytes),
    }
  }

  /** The same, for a run that must succeed. */
  async function succeed(inputs, options) {
    const result = await run(inputs, options)
    if (result.code !== 0 || result.errors.length > 0)
      throw new Error(`The step failed:\n${result.log}`)
    return result
  }

  return { ...source, services, run, succeed }
}

/** The rows of the job summary's table of that title, as the text of their cells. */
export function tableIn(summary, title) {
  const table = summary.split('\n').find((line) => line.includes(`<summary>${title}`)) ?? ''
  const text = (cell) =>
    cell.replace(/<\/?code>/g, '').replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
  return [...table.matchAll(/<tr><td>(.*?)<\/td><\/tr>/g)].map(([, row]) =>
    row.split('</td><td>').map(text),
  )
}

export const post = (title, body = 'Text.') => `---\ntitle: ${title}\n---\n${body}\n`

/** Two posts, and an index that lists their titles. */
export const blog = {
  'pages/a.md': post('First'),
  'pages/b.md': post('Second'),
  'pages/index.tsx': `import { collection } from 'tsx-pages'
export default async () => (
  <html><body>{(await collection('*.md')).map(({ url, data }) => <a href={url}>{data.title}</a>)}</body></html>
)`,
}

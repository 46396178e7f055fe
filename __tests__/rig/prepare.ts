// Runs the steps of workflows/prepare as a runner would, with no act.
import { join } from 'node:path'
import { commandsIn, valuesIn } from './action.ts'
import { project, start } from './project.ts'
import { repository } from './tools.ts'

export const prepareFolder = join(repository, 'workflows', 'prepare')

/** Runs the first step, which says what to install and fetches what the checkout lacks. */
export async function inspect(workspace, inputs = {}, trigger = {}) {
  const { event = 'push', payload = {}, server = 'https://github.test' } = trigger
  const runner = await project({ env: '', output: '', event: JSON.stringify(payload) })
  const env = {
    GITHUB_WORKSPACE: workspace.root,
    GITHUB_SERVER_URL: server,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: runner.path('event'),
    GITHUB_ENV: runner.path('env'),
    GITHUB_OUTPUT: runner.path('output'),
  }
  for (const [name, value] of Object.entries(inputs)) env[`INPUT_${name.toUpperCase()}`] = value
  const script = join(prepareFolder, 'inspect', 'main.mjs')
  const { code, stdout, stderr } = await start(process.execPath, [script], { env }).done
  expect(stderr).toBe('')
  return {
    code,
    commands: commandsIn(stdout),
    env: valuesIn(env.GITHUB_ENV),
    found: valuesIn(env.GITHUB_OUTPUT),
  }
}

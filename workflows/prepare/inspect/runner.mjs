// Talks to the runner, as @actions/core would: inputs, outputs, variables and workflow commands.
import { randomUUID } from 'node:crypto'
import { appendFileSync } from 'node:fs'

export function input(name) {
  return process.env[`INPUT_${name.toUpperCase()}`] ?? ''
}

/** The text is escaped to one line, so nothing in it is read as another command. */
export function command(name, text) {
  console.log(`::${name}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`)
}

export function fail(message) {
  command('error', message)
  process.exitCode = 1
}

function append(file, values) {
  const end = randomUUID()
  for (const [name, value] of Object.entries(values))
    appendFileSync(file, `${name}<<${end}\n${value}\n${end}\n`)
}

export const setOutputs = (values) => append(process.env.GITHUB_OUTPUT, values)
export const setVariables = (values) => append(process.env.GITHUB_ENV, values)

// The lasting facts about the machine and the process that can be inputs, each known by a name.
import os from 'node:os'

/** The kind of input whose subject is the name of a fact. */
export const MACHINE = 'machine'

/** `process.argv`, less the paths of Node and the script, which differ in a copy of the project. */
export const ARGUMENTS = 'the command line'
export const PROCESSOR_MODELS = "the processors' model"

/** Any name but the special ones is the way to the value, as `os.hostname` or `process.title` is. */
export function machineFact(name: string): unknown {
  switch (name) {
    case ARGUMENTS:
      return process.argv.slice(2)
    case PROCESSOR_MODELS:
      return os.cpus().map(({ model }) => model)
    case 'os.cpus':
      return os.cpus().length
    case 'tty.isatty': {
      const { isatty } = require('node:tty') as typeof import('node:tty')
      return [0, 1, 2].map((descriptor) => isatty(descriptor))
    }
    default:
      return valueAt(name.split('.'))
  }
}

function valueAt(members: string[]): unknown {
  let owner: unknown
  let value: unknown = { os, process }
  for (const member of members) {
    owner = value
    value = (owner as Record<string, unknown>)[member]
  }
  return typeof value === 'function' ? value.call(owner) : value
}

// The entry point of the CLI: picks the command, runs it, and turns the outcome into an exit code
// (0 for success, 1 for a failure, 2 for wrong usage).
import { parseFlags } from '../library/flags.ts'
import { codeOf, didYouMean, messageOf, UserError, type Problem } from '../support/index.ts'
import type { CommandModule, PreparedCommand } from './command.ts'
import { commandHelp, commands, generalHelp, type CommandName } from './help.ts'
import { readPackage } from './package.ts'
import { Terminal } from './terminal.ts'

/** Each command is loaded on demand, so that `build` does not pay for the server's packages. */
const loaders: Record<CommandName, () => Promise<CommandModule>> = {
  build: () => import('./build.ts'),
  serve: () => import('./serve/serve.ts'),
  init: () => import('./init.ts'),
}

function isCommand(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(commands, word)
}

/** A command that only prints the text. */
function printing(text: string): PreparedCommand {
  return async () => {
    process.stdout.write(text)
    return 0
  }
}

/** Chooses the command and checks its arguments. Throws a UserError for wrong usage. */
async function prepare([word, ...args]: string[]): Promise<PreparedCommand> {
  if (word === undefined || word === '--help' || word === '-h' || word === 'help') {
    return printing(isCommand(args[0]) ? commandHelp(args[0]) : generalHelp())
  }
  const version = (): PreparedCommand => printing(`${readPackage().version}\n`)
  if (word === '--version') return version()
  if (word.startsWith('-'))
    throw new UserError(`The command comes first, as in: tsx-pages build ${word}`)
  if (!isCommand(word)) {
    const advice =
      didYouMean(word, Object.keys(commands)) || ' The commands are init, serve and build.'
    throw new UserError(`There is no command ${JSON.stringify(word)}.${advice}`)
  }

  // This parse only looks for --help and --version. The command reads the other flags itself.
  const { values } = parseFlags(args, {
    ...commands[word].flags,
    version: { type: 'boolean', help: '' },
  })
  if (values.help) return printing(commandHelp(word))
  if (values.version) return version()
  return (await loaders[word]()).prepare(args)
}

/** Runs the command that the arguments name, prints any expected error, and gives the exit code. */
async function run(args: string[]): Promise<number> {
  let command: PreparedCommand
  try {
    command = await prepare(args)
  } catch (error) {
    const help = isCommand(args[0]) ? `tsx-pages ${args[0]} --help` : 'tsx-pages --help'
    printOrRethrow(error, { hint: `See ${help}.` })
    return 2
  }
  try {
    return await command()
  } catch (error) {
    printOrRethrow(error)
    return 1
  }
}

/**
 * Prints a UserError, or a system error such as a folder that cannot be written. Any other error is
 * a bug in tsx-pages, and is thrown again so that its stack is shown.
 */
function printOrRethrow(error: unknown, defaults: Partial<Problem> = {}): void {
  const isSystemError = codeOf(error) !== undefined
  if (!(error instanceof UserError) && !isSystemError) throw error
  const details = error instanceof UserError ? error.details : {}
  const problem: Problem = { severity: 'error', message: messageOf(error), ...defaults, ...details }
  new Terminal().problems([problem], process.cwd())
}

/** Runs the CLI on `process.argv`, and ends the process. */
export async function main(): Promise<void> {
  // Keep the real process.exit, since a build replaces it while the project's code runs.
  const exit = process.exit.bind(process)
  const streams = [process.stdout, process.stderr]
  for (const stream of streams) {
    // EPIPE means that the reader closed the pipe, as `head` does. The build should still finish.
    stream.on('error', (error) => codeOf(error) === 'EPIPE' || exit(1))
  }
  const code = await run(process.argv.slice(2))
  // Exit explicitly, since the project's code may have left timers running. Flush both streams
  // first: writes to a pipe can be asynchronous, and exiting would cut them off.
  await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))))
  exit(code)
}

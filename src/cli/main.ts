import { codeOf, messageOf, UserError } from '../engine/problem.ts'
import { didYouMean } from '../engine/suggest.ts'
import { parseFlags } from '../library/flags.ts'
import { commandHelp, type CommandName, commands, generalHelp } from './help.ts'
import { readPackage } from './package.ts'
import { Terminal } from './terminal.ts'

/** A command whose arguments have been checked. It resolves to the exit code. */
export type Task = () => Promise<number>

const loaders: Record<CommandName, () => Promise<{ prepare(args: string[]): Task }>> = {
  build: () => import('./build.ts'),
  serve: () => import('./serve/serve.ts'),
  init: () => import('./init.ts'),
}

function isCommand(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(commands, word)
}

function printing(text: string): Task {
  return async () => {
    process.stdout.write(text)
    return 0
  }
}

/** Throws a UserError for wrong usage, before anything has been done. */
async function prepare([word, ...args]: string[]): Promise<Task> {
  if (word === undefined || word === '--help' || word === '-h' || word === 'help') {
    return printing(isCommand(args[0]) ? commandHelp(args[0]) : generalHelp())
  }
  const version = (): Task => printing(`${readPackage().version}\n`)
  if (word === '--version') return version()
  if (word.startsWith('-'))
    throw new UserError(`The command comes first, as in: tsx-pages build ${word}`)
  if (!isCommand(word)) {
    const advice =
      didYouMean(word, Object.keys(commands)) || ' The commands are init, serve and build.'
    throw new UserError(`There is no command ${JSON.stringify(word)}.${advice}`)
  }
  const { values } = parseFlags(args, {
    ...commands[word].flags,
    version: { type: 'boolean', help: '' },
  })
  if (values.help) return printing(commandHelp(word))
  if (values.version) return version()
  return (await loaders[word]()).prepare(args)
}

async function run(args: string[]): Promise<number> {
  let task: Task | undefined
  try {
    task = await prepare(args)
    return await task()
  } catch (error) {
    // A system error, such as a folder that cannot be written, says enough by itself. Anything else is our fault.
    if (!(error instanceof UserError) && codeOf(error) === undefined) throw error
    const usage = task
      ? {}
      : { hint: `See tsx-pages ${isCommand(args[0]) ? `${args[0]} ` : ''}--help.` }
    const details = error instanceof UserError ? error.details : {}
    new Terminal().problems(
      [{ severity: 'error', message: messageOf(error), ...usage, ...details }],
      process.cwd(),
    )
    return task ? 1 : 2
  }
}

export async function main(): Promise<void> {
  // Taken now, since a build replaces process.exit while the project's code runs.
  const exit = process.exit.bind(process)
  const streams = [process.stdout, process.stderr]
  for (const stream of streams) {
    // A reader that has seen enough, like `head`, is no reason to abandon a build.
    stream.on('error', (error) => codeOf(error) === 'EPIPE' || exit(1))
  }
  const code = await run(process.argv.slice(2))
  // The project may have left timers running, so exit explicitly, but not before the pipes have taken our output.
  await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write('', resolve))))
  exit(code)
}

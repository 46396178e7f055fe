// The list of commands, and the text that `--help` prints.
import { flagHelp } from '../library/flags.ts'
import { buildFlags, initFlags, serveFlags } from './flags.ts'

/**
 * The usage line, summary, flags and examples of each command, in the order that help lists them.
 */
export const commands = {
  init: {
    usage: 'init [dir]',
    about: 'Write a small site and its GitHub workflow. Overwrites nothing.',
    flags: initFlags,
    examples: ['init my-site'],
  },
  serve: {
    usage: 'serve [--port N]',
    about: 'Serve the site on this machine, and rebuild and reload as you edit.',
    flags: serveFlags,
    examples: ['serve --drafts', 'serve --base-url https://name.github.io/repo/'],
  },
  build: {
    usage: 'build [targets...]',
    about: 'Build the targets, or with none, the whole site.',
    flags: buildFlags,
    examples: [
      'build --base-url https://name.github.io/repo/',
      'build _site/about/index.html --explain',
    ],
  },
}

export type CommandName = keyof typeof commands

/** The text of `tsx-pages COMMAND --help`. */
export function commandHelp(name: CommandName): string {
  const { usage, about, flags, examples } = commands[name]
  const exampleLines = examples.map((example) => `  tsx-pages ${example}\n`)
  return `Usage: tsx-pages ${usage} [flags]

${about}

Flags:
${flagHelp(flags)}
Examples:
${exampleLines.join('')}`
}

/** The text of `tsx-pages --help`. */
export function generalHelp(): string {
  const commandLines = Object.values(commands).map(
    ({ usage, about }) => `  ${usage.padEnd(18)}  ${about}\n`,
  )
  return `tsx-pages turns the TSX and Markdown in pages/ into a static site in _site/.

Usage: tsx-pages COMMAND [flags]

Commands:
${commandLines.join('')}
Flags of build:
${flagHelp(buildFlags)}
tsx-pages COMMAND --help lists a command's flags, and tsx-pages --version prints the version.
The exit code is 0 for success, 1 for a failed build and 2 for wrong usage.
`
}

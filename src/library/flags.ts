// The flags that the CLI shares with a make.ts that is run directly, and their parser.
import { parseArgs } from 'node:util'
import { parseCount } from '../project/index.ts'
import { didYouMean, UserError } from '../support/index.ts'

/**
 * An option of `parseArgs`, with its line in --help. A flag that takes a value names it: `N`,
 * `DIR`.
 */
export type Flag = { short?: string; help: string } & (
  { type: 'boolean' } | { type: 'string'; value: string }
)
export type FlagTable = Record<string, Flag>
export type FlagValues<Table extends FlagTable> = {
  [Name in keyof Table]?: Table[Name]['type'] extends 'string' ? string : true
}

/**
 * The flags of anything that runs rules: `tsx-pages build`, and a make.ts that Node or Deno runs
 * directly.
 */
export const ruleFlags = {
  force: { type: 'boolean', help: 'Ignore the cache' },
  'dry-run': {
    type: 'boolean',
    short: 'n',
    help: 'Say what would run or be removed, and why, and change nothing',
  },
  explain: { type: 'boolean', help: 'Say why each target ran' },
  json: { type: 'boolean', help: 'Print the result as JSON, and nothing else, on standard output' },
  jobs: {
    type: 'string',
    short: 'j',
    value: 'N',
    help: 'Run at most N commands at once (default: the cores, and at least 8)',
  },
  serial: { type: 'boolean', help: 'Run one rule at a time' },
  parallel: { type: 'boolean', help: 'Run rules in parallel (the default)' },
  verbose: { type: 'boolean', short: 'v', help: 'Print each target as it runs' },
  quiet: { type: 'boolean', short: 'q', help: 'Print errors only' },
  verbosity: {
    type: 'string',
    value: 'N',
    help: 'Below 100 is --quiet, and from 200 up is --verbose',
  },
  'list-targets': { type: 'boolean', help: "Print the targets' names, one a line" },
  'describe-targets': {
    type: 'boolean',
    help: 'Print the targets with their descriptions, and the defaults',
  },
  help: { type: 'boolean', short: 'h', help: 'Print this help' },
} as const satisfies FlagTable

export interface RuleFlags {
  targets: string[]
  force: boolean
  dryRun?: boolean
  explain: boolean
  json: boolean
  verbose: boolean
  quiet: boolean
  help: boolean
  list?: 'names' | 'descriptions'
  jobs?: number
  concurrency?: 'serial' | 'parallel'
}

/**
 * `parseArgs` in its lenient mode, with checks of our own, because its strict mode words errors for
 * programmers.
 */
export function parseFlags<Table extends FlagTable>(
  args: string[],
  table: Table,
): { values: FlagValues<Table>; positionals: string[] } {
  const { values, positionals, tokens } = parseArgs({
    args,
    options: table as FlagTable,
    strict: false,
    tokens: true,
  })
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const flag = Object.hasOwn(table, token.name) ? table[token.name] : undefined
    if (!flag) {
      const known = Object.keys(table).map((name) => `--${name}`)
      throw new UserError(`There is no flag ${token.rawName}.${didYouMean(token.rawName, known)}`)
    }
    if (flag.type === 'boolean') {
      if (token.value !== undefined) throw new UserError(`${token.rawName} takes no value.`)
    } else if (!token.value || (!token.inlineValue && /^-\D/.test(token.value))) {
      throw new UserError(`${token.rawName} needs a value: ${token.rawName} ${flag.value}.`)
    }
  }
  return { values: values as FlagValues<Table>, positionals }
}

const conflicts = [
  ['serial', 'parallel'],
  ['verbose', 'quiet'],
  ['verbose', 'verbosity'],
  ['quiet', 'verbosity'],
  ['list-targets', 'describe-targets'],
  ['list-targets', 'json'],
  ['describe-targets', 'json'],
] as const

/** TDBuilder's levels: the lowest that shows warnings, and the lowest that shows everything. */
const VERBOSITY = { warnings: 100, info: 200 }

function parseVerbosity(value: string): Pick<RuleFlags, 'quiet' | 'verbose'> {
  if (!/^\d+$/.test(value)) {
    throw new UserError(`--verbosity must be a whole number, not ${JSON.stringify(value)}.`)
  }
  const level = Number(value)
  return { quiet: level < VERBOSITY.warnings, verbose: level >= VERBOSITY.info }
}

export function readRuleFlags(values: FlagValues<typeof ruleFlags>, targets: string[]): RuleFlags {
  for (const [one, other] of conflicts) {
    if (values[one] && values[other]) throw new UserError(`Give --${one} or --${other}, not both.`)
  }
  const {
    force = false,
    explain = false,
    json = false,
    verbose = false,
    quiet = false,
    help = false,
  } = values
  const flags: RuleFlags = { targets, force, explain, json, verbose, quiet, help }
  if (values.verbosity !== undefined) Object.assign(flags, parseVerbosity(values.verbosity))
  if (values['dry-run']) flags.dryRun = true
  if (values['list-targets']) flags.list = 'names'
  if (values['describe-targets']) flags.list = 'descriptions'
  if (values.jobs !== undefined) flags.jobs = parseCount('-j', values.jobs)
  if (values.serial) flags.concurrency = 'serial'
  if (values.parallel) flags.concurrency = 'parallel'
  return flags
}

export function parseRuleFlags(args: string[]): RuleFlags {
  const { values, positionals } = parseFlags(args, ruleFlags)
  return readRuleFlags(values, positionals)
}

export function flagHelp(table: FlagTable): string {
  const rows = Object.entries(table).map(([name, flag]) => ({
    usage: `${flag.short ? `-${flag.short},` : '   '} --${name}${flag.type === 'string' ? ` ${flag.value}` : ''}`,
    help: flag.help,
  }))
  const width = Math.max(...rows.map(({ usage }) => usage.length))
  return rows.map(({ usage, help }) => `  ${usage.padEnd(width)}  ${help}\n`).join('')
}

export function ruleHelp(scriptName: string): string {
  const about = 'Builds the targets, or with none, the default ones.'
  return `Usage: ${scriptName} [flags] [targets...]\n\n${about}\n\nFlags:\n${flagHelp(ruleFlags)}`
}

import { UserError } from '../engine/problem.ts'
import { parseFlags, readRuleFlags } from '../library/flags.ts'
import { jsonReport, targetList } from '../library/wording.ts'
import { buildProject } from '../project/build.ts'
import { type BuildOptions, parseShard } from '../project/options.ts'
import { buildFlags, readOptions } from './flags.ts'
import type { Task } from './main.ts'
import { Terminal } from './terminal.ts'

export function prepare(args: string[]): Task {
  const { values, positionals } = parseFlags(args, buildFlags)
  const flags = readRuleFlags(values, positionals)
  const rival = (['verify', 'shard'] as const).find((name) => values[name] !== undefined)
  if (flags.dryRun && rival) throw new UserError(`Give --dry-run or --${rival}, not both.`)
  const options: BuildOptions = {
    ...readOptions(values, flags),
    verify: values.verify,
    dryRun: flags.dryRun,
    shard: values.shard === undefined ? undefined : parseShard('--shard', values.shard),
    listTargets: flags.list !== undefined,
    reserveStdout: flags.json || flags.list !== undefined,
  }
  return async () => {
    const terminal = new Terminal({ ...flags, reserveStdout: options.reserveStdout })
    const report = await terminal.follow(options.root, (onEvent) => buildProject(options, onEvent))
    if (flags.json) process.stdout.write(jsonReport(report))
    if (flags.list && report.exitCode === 0)
      process.stdout.write(targetList(report.targets, flags.list))
    return report.exitCode
  }
}

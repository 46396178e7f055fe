// The `build` command: turns its flags into options, runs one build and prints the result.
import type { BuildEvent } from '../engine/index.ts'
import { parseFlags, readRuleFlags } from '../library/flags.ts'
import { jsonReport, targetList } from '../library/wording.ts'
import {
  buildProject,
  parseShard,
  startOverIfNeeded,
  type BuildOptions,
  type Report,
} from '../project/index.ts'
import { UserError } from '../support/index.ts'
import type { PreparedCommand } from './command.ts'
import { refreshEditorTypes } from './editor-types.ts'
import { buildFlags, readOptions } from './flags.ts'
import { Terminal } from './terminal.ts'

/** Checks the arguments of `build`. Throws a UserError for wrong usage. */
export function prepare(args: string[]): PreparedCommand {
  const { values, positionals } = parseFlags(args, buildFlags)
  const flags = readRuleFlags(values, positionals)
  const conflicting = (['verify', 'shard'] as const).find((name) => values[name] !== undefined)
  if (flags.dryRun && conflicting)
    throw new UserError(`Give --dry-run or --${conflicting}, not both.`)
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
    const report = await terminal.follow(options.root, (onEvent) => build(options, onEvent))
    if (!flags.dryRun) refreshEditorTypes(options.root)
    if (flags.json) process.stdout.write(jsonReport(report))
    if (flags.list && report.exitCode === 0)
      process.stdout.write(targetList(report.targets, flags.list))
    return report.exitCode
  }
}

async function build(options: BuildOptions, onEvent: (event: BuildEvent) => void): Promise<Report> {
  return startOverIfNeeded(await buildProject(options, onEvent), async () => {
    const { BuildProcess } = await import('../project/build-process.ts')
    const buildProcess = new BuildProcess({ env: process.env })
    return buildProcess.build(options, onEvent).finally(() => buildProcess.close())
  })
}
